import { expect, test } from '@jest/globals'
import { load } from '../sources/support/load.js'
import { chartFiles, inFolder } from '../support/charts.js'
import { makeFolder, runCli } from '../support/project.js'

const MAP = 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\n'
const APP = 'include:\n- name: app\n'

test.each([
  `kubernetes: &k { zone: eu }\n${APP}`,
  `kubernetes: &k prod-eu\n${APP}`,
  `sops: &s { key: abc }\n${APP}`,
  `sops: &s age1abc\n${APP}`,
  `keepLive: &k { a: b }\n${APP}`,
  `ops: &o { a: b }\n${APP}`,
  `${APP}  helm: &h { timeout: 5m }\n`,
  `${APP}  helm: { inner: &h [a] }\n`,
  `${APP}  path: app\n  helm: &h { chart: redis }\n`,
  'include:\n- name: ""\n  helm: &h { chart: redis }\n  include: [{ name: app }]\n',
])('a key that only holds an anchor is ignored in %j', async (text) => {
  const { sets, errors, warnings } = await load({ 'cluster.yaml': text, 'app/a.yaml': MAP })
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] })
  expect(sets.map(({ templates }) => templates[0].name)).toEqual(['a.yaml'])
})

test("an encrypted cluster file's own sops map only gets a warning", async () => {
  const { names, warnings } = await load({ 'cluster.yaml': `${APP}sops: { mac: "ENC[x]" }\n`, 'app/a.yaml': MAP })
  expect({ names, warnings }).toEqual({
    names: ['app'],
    warnings: [expect.stringContaining('"sops" is ignored, as it is a map')],
  })
})

test('a helm map with an anchor is a chart unless the set has templates of its own', async () => {
  const files = {
    'cluster.yaml': `${APP}  helm: &h { chart: shop }\n  values: *h\n`,
    ...inFolder('shop', chartFiles()),
  }
  expect((await load(files)).sets[0].package.kind).toBe('chart')
  const { sets, warnings } = await load({ ...files, 'app/a.yaml': MAP })
  expect(sets[0].package).toBeUndefined()
  expect(warnings).toEqual([expect.stringContaining('"helm" is taken as a place for an anchor')])
})

test.each([
  [`values: { a: b }\n${APP}`, 'belong under "global"'],
  [`${APP}  depends_on: [db]\n`, 'Write "needs"'],
  [`${APP}  dependsOn: [db]\n`, 'Write "needs"'],
  [`${APP}  chart: redis\n`, 'belong under "helm"'],
  ['include:\n- name: shop\n  helm: { chart: shop, releaseName: a }\n', 'Did you mean "release"?'],
])('%j gets the hint %s', async (text, hint) => {
  const { warnings } = await load({ 'cluster.yaml': text, 'app/a.yaml': MAP, ...inFolder('shop', chartFiles()) })
  expect(warnings).toEqual([expect.stringContaining(hint)])
})

test('with the engine none, a default file that is a manifest is not lost', async () => {
  const files = { 'cluster.yaml': `${APP}  engine: none\n`, 'app/default.yaml': MAP, 'app/default.json': '{"a": 1}' }
  const { sets, warnings } = await load(files, { engine: 'go' })
  expect(sets[0].templates.map(({ name }) => name)).toEqual(['default.yaml'])
  expect({ engine: sets[0].set.engine, warnings }).toEqual({ engine: 'none', warnings: [] })
})

test.each([
  ['Chart.yaml', 'apiVersion: v2\nname: shop\n', 'helm: { chart: FOLDER }'],
  ['kustomization.yaml', 'resources: []\n', 'engine: kustomize'],
])('a folder with a %s that is used as templates gets a hint', async (name, text, hint) => {
  const cwd = makeFolder({ 'cluster.yaml': APP, [`app/${name}`]: text })
  const { status, stderr } = await runCli(['validate', 'cluster.yaml'], { cwd })
  expect(stderr.slice(stderr.indexOf('error:'))).toContain(hint)
  expect(status).toBe(1)
})
