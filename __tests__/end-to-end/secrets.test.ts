import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { startArtifactService } from '../support/artifacts.js'
import { pullRequestEvent, startGithub } from '../support/github.js'
import { ADMIN, project, unique } from './cluster.js'
import { configMap, deployment, object, secret } from './objects.js'

// In a hook, or they would keep Jest running when a name filter skips this whole file.
let github, artifacts
beforeAll(async () => {
  github = await startGithub()
  artifacts = await startArtifactService()
})
afterAll(() => Promise.all([github.close(), artifacts.close()]))

const plant = () => unique('Planted')
const TOKEN = parse(ADMIN).users[0].user.token

/** Runs the Action with every channel open, and searches them all for `values` and the cluster's token. */
async function runAndSearch(app, command, inputs, values, env = {}) {
  const all = { wait: false, artifact: true, 'artifact-name': unique('files'), 'github-token': github.token, ...inputs }
  const result = await app.run(command, all, {
    env: { ...github.env, ...artifacts.env, ...env },
    event: pullRequestEvent(1),
  })
  const { log, summary, planText, outputs, annotations } = result
  const others = JSON.stringify([
    outputs,
    annotations,
    github.requests.map(({ body }) => body),
    artifacts.artifacts.map(({ files }) => files),
  ])
  const channels = [log, summary, planText, others].join('\n').toLowerCase()
  for (const value of [...values, TOKEN]) {
    // Base64 at each of the three offsets, without the characters that depend on its neighbours.
    const encoded = ['', ' ', '  '].map((shift) => btoa(shift + value).slice(4, -4))
    expect([value, ...encoded].filter((spelling) => channels.includes(spelling.toLowerCase()))).toEqual([])
  }
  return result
}

test.each([{ 'server-side': false }, { 'server-side': true }])(
  'new, rotated and removed values reach the cluster alone (%o)',
  async (mode) => {
    const app = project()
    const objects = (literal) => [
      secret('plain', { password: '{{ .password }}', literal }),
      {
        apiVersion: 'v1',
        kind: 'List',
        items: [object('v1', 'Secret', 'listed', { data: { literal: btoa(literal) } })],
      },
      configMap('settings', {
        'app.conf': 'host = db\npassword = {{ .password }}\n',
        loud: '{{ .password | upper }}',
        copy: literal,
      }),
      deployment('web', {
        container: {
          args: ['--verbose', '--token={{ env `API_TOKEN` }}'],
          env: [{ name: 'BASIC', value: '{{ printf `user:%s` .password | b64enc }}' }],
        },
      }),
      configMap('harmless'),
    ]
    const seen = []
    for (const round of ['create', 'update']) {
      const [password, token, literal] = [plant(), plant(), plant()]
      seen.push(password, token, literal)
      app.write({ app: objects(literal) }, { inventory: `${app.namespace}/inventory` })
      for (const command of ['diff', 'apply']) {
        // The first apply is client-side, so that the last-applied annotation is there to leak.
        const inputs = { ...(round === 'update' && mode), 'secret-vars': `password=${password}` }
        const { status, actions, summary } = await runAndSearch(app, command, inputs, seen, { API_TOKEN: token })
        expect([status, actions['Secret/listed'], actions['Deployment/web']]).toEqual([0, round, round])
        expect(summary).toMatch(/^\+ +password: .*\*\*\*/m)
        expect(summary).toContain('host = db')
      }
      expect(atob(app.get('secret/plain').data.password)).toBe(password)
      expect(app.get('configmap/settings').data.loud).toBe(password.toUpperCase())
    }
    expect(Object.values(artifacts.artifacts.at(-1).files).map((text) => parse(text).metadata.name)).toEqual([
      'harmless',
    ])
    app.write({ app: [configMap('harmless')] }, { inventory: `${app.namespace}/inventory` })
    expect((await runAndSearch(app, 'diff', { prune: true }, seen)).outputs.deleted).toBe('4')
  },
)

test("the server's errors quote no secret, old or new", async () => {
  const app = project()
  const [old, foreign, fresh, oldInEnv] = [plant(), plant(), plant(), plant()]
  const withEnv = (value, fields) => deployment('web', { container: { env: [{ name: 'PASSWORD', value }], ...fields } })
  app.create(
    { ...secret('locked', { key: old }), immutable: true },
    secret('typo', { key: old, short: 'q7Zx' }),
    withEnv(oldInEnv),
  )
  app.kubectl(['patch', 'secret/typo', '-p', JSON.stringify({ stringData: { foreign } })])
  app.write({
    app: [
      secret('locked', { key: '{{ .password }}' }),
      { ...secret('typo', { key: '{{ .password }}' }), tpye: 'Opaque' },
      object('v1', 'Secret', 'unencoded', { data: { key: '{{ .password }}!' } }),
      configMap('labelled', {}, { labels: { key: '{{ .password }}!' } }),
      withEnv('{{ .password }}', { imagePulPolicy: 'Always' }),
    ],
  })
  for (const mode of [
    {},
    { 'server-side': true },
    { kubeconfig: app.accountWith([{ apiGroups: ['*'], resources: ['*'], verbs: ['get'] }]) },
  ]) {
    const { errors } = await runAndSearch(app, 'apply', { ...mode, 'secret-vars': `password=${fresh}` }, [
      old,
      foreign,
      fresh,
      oldInEnv,
    ])
    expect(errors).toHaveLength(5)
    expect(JSON.stringify(errors)).not.toContain(btoa('q7Zx'))
  }
})

test('errors of YAML parsing quote no secret', async () => {
  const app = project()
  const [literal, value] = [plant(), plant()]
  const head = 'apiVersion: v1\nkind: Secret\nmetadata:\n  name: broken\nstringData:\n'
  app.write({
    app: [
      `${head}  key: ${literal}: [x\n`,
      `${head}  key: "{{ .password }}\n`,
      `${head}  key: *${literal}\n`,
      `${literal}\n`,
    ],
  })
  const { errors } = await runAndSearch(app, 'diff', { 'secret-vars': `password=${value}` }, [literal, value])
  expect(errors).toHaveLength(4)
})

test("a pod's status and events are masked", async () => {
  const app = project()
  const value = plant()
  app.write({ app: [deployment('web', { image: 'missing:{{ .password }}' })] })
  const { summary } = await runAndSearch(
    app,
    'apply',
    { wait: true, timeout: '5s', 'secret-vars': `password=${value}` },
    [value],
  )
  expect(summary).toContain('Back-off pulling image')
})

test('a change to 2,000 objects gives one valid comment', async () => {
  const app = project()
  const objects = Array.from({ length: 2000 }, (_, index) =>
    configMap(`settings-${index}`, { text: 'line\n'.repeat(20) }),
  )
  app.write({ app: objects }, { file: 'large.yaml' })
  const { outputs } = await runAndSearch(app, 'diff', { 'cluster-file': 'large.yaml', artifact: false }, [])
  const { body, html_url } = github.comments.at(-1)
  expect(outputs).toMatchObject({ created: '2000', 'comment-url': html_url })
  expect(body).toContain('2,000 to create')
  expect(body).toContain('/actions/runs/')
})
