import { expect, test } from '@jest/globals'
import { stringify } from 'yaml'
import { commit } from '../sources/support/git.js'
import { makeFolder, runCli, writeFiles } from '../support/project.js'
import { PATH, project } from './cluster.js'

const DEPLOYMENT = `apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
spec:
  selector:
    matchLabels: { app: web }
  template:
    metadata:
      labels: { app: web }
    spec:
      containers:
        - { name: main, image: web, envFrom: [{ configMapRef: { name: settings } }] }
`
const BASE = { 'base/kustomization.yaml': 'resources: [deployment.yaml]\n', 'base/deployment.yaml': DEPLOYMENT }
const clusterFile = (set, top = {}) => stringify({ include: [{ name: 'web', engine: 'kustomize', ...set }], ...top })

test('an edit of a generated ConfigMap is one change, and the old one goes only after the rollout', async () => {
  const { cwd, namespace, ok, run, kubectl } = project()
  const write = (level, image = 'web') =>
    writeFiles(cwd, {
      ...BASE,
      'cluster.yaml': clusterFile({}, { inventory: `${namespace}/inventory` }),
      'web/kustomization.yaml': stringify({
        resources: ['../base'],
        images: [{ name: 'web', newName: image }],
        configMapGenerator: [{ name: 'settings', literals: [`LEVEL=${level}`, 'SAME=same'] }],
      }),
    })
  const maps = () => kubectl('get configmaps --output=name').match(/settings-\w+/g)
  write('info')
  await ok('apply')
  const [old] = maps()

  write('debug')
  const { summary } = await ok('diff', { prune: 'true' })
  expect(summary.match(/^\|.*ConfigMap.*/gm)).toHaveLength(1)
  expect(summary).toMatch(/^-\s+LEVEL: info\n\+\s+LEVEL: debug$/m)

  write('debug', 'missing')
  expect((await run('apply', { prune: 'true', timeout: '3s' })).status).toBe(1)
  expect(maps()).toContain(old)
  write('debug')
  await ok('apply', { prune: 'true' })
  expect(maps()).toEqual([expect.not.stringContaining(old)])
})

test('a kustomization in git and a local one with a remote base give what kustomize gives', async () => {
  const repository = makeFolder()
  commit(repository, { ...BASE, 'prod/kustomization.yaml': 'namePrefix: prod-\nresources: [../base]\n' })
  const expected = project({ createNamespace: false }).kubectl(['kustomize', `${repository}/prod`])
  for (const files of [
    { 'cluster.yaml': clusterFile({ location: `git::${repository}//prod?ref=main` }) },
    {
      'cluster.yaml': clusterFile({}),
      'web/kustomization.yaml': `resources: ["file://${repository}//prod?ref=main"]\n`,
    },
  ]) {
    const { stdout, stderr } = await runCli(['template', 'cluster.yaml'], { cwd: makeFolder(files), env: { PATH } })
    expect(stdout.trim()).toBe(`---\n${expected.trim()}`)
    expect(stderr).toContain('is not pinned')
  }
})

test.each([
  [
    'a patch without a target',
    'resources: [../base]\npatches: [{ path: patch.yaml }]\n',
    [],
    /^error: cluster.yaml:2: kubectl kustomize failed: .*other/,
  ],
  ['a broken base', 'resources: [../base, ../base/]\n', [], /failed: .*'base'/],
  ['a chart', 'helmCharts: [{ name: a }]\n', [], /hint: Make the chart a set of its own/],
  [
    'no kubectl',
    'resources: [../base]\n',
    ['--kubectl=no-such-kubectl'],
    /kubectl is not installed[^]*azure\/setup-kubectl/,
  ],
])('%s is an error', async (_, text, args, error) => {
  const files = {
    ...BASE,
    'cluster.yaml': clusterFile({}),
    'web/kustomization.yaml': text,
    'web/patch.yaml': DEPLOYMENT.replace('name: web', 'name: other'),
  }
  const { status, stdout, stderr } = await runCli(['template', 'cluster.yaml', ...args], {
    cwd: makeFolder(files),
    env: { PATH },
  })
  expect(stderr).toMatch(error)
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
})
