import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../support/project.js'
import { object } from '../support/run.js'
import { makeAgeKey, sopsFor } from '../support/sops.js'

const key = await makeAgeKey()
const cwd = makeFolder({
  'cluster.yaml': `sops: true
merge: deep
import: [secrets.yaml]
global:
  image: { tag: v1 }
include:
  - name: shop
    values: { hosts: [a.example.com] }
    include:
      - name: api
        values:
          replicas: 3
          literal: Planted9
  - name: other
`,
  'secrets.yaml': (await sopsFor(key))({ db: { password: 'Planted7', tls: true } }),
  'shop/api/default.yaml': 'replicas: 1\nimage:\n  name: api\n  tag: latest\nlabels: {}\n',
  'shop/api/a.yaml': object('Secret', 's', 'stringData: {k: {{ .literal }}}'),
  'shop/api/broken.yaml': '{{ .missing }}',
  'other/a.yaml': '',
})

test.each([{ SOPS_AGE_KEY: key.identity }, {}])(
  "values shows each set's values and their origins (%#)",
  async (env) => {
    const flags = ['-i', 'shop/api', '--var=stage=1', '--secret-var=pin=7', '--set=image.tag=v2']
    const { status, stdout } = await runCli(['values', 'cluster.yaml', ...flags], { cwd, env })
    expect([status, stdout]).toEqual([
      0,
      `shop/api:
  db.password: ***           # secrets.yaml:2
  db.tls: ***                # secrets.yaml:3
  hosts[0]: "a.example.com"  # cluster.yaml:8
  image.name: "api"          # shop/api/default.yaml:3
  image.tag: "v2"            # set
  labels: {}                 # shop/api/default.yaml:5
  literal: ***               # cluster.yaml:13
  pin: ***                   # secret-vars
  replicas: 3                # cluster.yaml:12
  stage: "1"                 # vars
`,
    ])
  },
)

test('values prints nothing after an error', async () => {
  expect(await runCli(['values', 'cluster.yaml', '--set=no.such=1'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('"set" cannot replace "no.such"'),
  })
})
