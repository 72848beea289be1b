import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git } from '../sources/support/git.js'
import { makeFolder, runCli, writeFiles } from '../support/project.js'

const object = (apiVersion, kind, rest = '') =>
  `---\napiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {name: a}\n${rest}`
const CLUSTER = 'include: [{name: app}]\n'
const pod = (container) => object('v1', 'Pod', `spec:\n  containers:\n    - name: app\n      ${container}\n`)

async function run(cwd, command, ...flags) {
  const result = await runCli([command, 'cluster.yaml', '--plan=plan.json', ...flags], { cwd })
  return { ...result, plan: JSON.parse(readFileSync(join(cwd, 'plan.json'), 'utf8')) }
}

const validate = (template, cluster = CLUSTER, ...flags) =>
  run(makeFolder({ 'cluster.yaml': cluster, 'app/a.yaml': template }), 'validate', ...flags)
const brief = (problems) => problems.map(({ location, message }) => `${location.line} ${message}`)

test('a value that no server could read is an error at its line, and a Secret keeps its value', async () => {
  const { status, plan, stderr } = await validate(
    object('v1', 'ConfigMap', 'data:\n  PORT: 8080\n') +
      object('v1', 'Secret', 'data:\n  pin: a b\n') +
      pod('resources: {limits: {memory: 128MB}}'),
  )
  expect(status).toBe(1)
  expect(brief(plan.errors)).toEqual([
    '6 ConfigMap a: "data.PORT" must be text, but is the number 8080',
    '12 Secret a: "data.pin" must be base64',
    '20 Pod a: "spec.containers[0].resources.limits.memory" must be a quantity, but is the text "128MB"',
  ])
  expect(stderr).toContain('Put it in quotes')
})

test('an unknown field or kind is a notice, which strict ignores', async () => {
  const template = pod('imagee: app') + object('apps/v1', 'Deploymnt') + object('v1', 'Ingress')
  const { status, plan } = await validate(template, CLUSTER, '--strict')
  expect(status).toBe(0)
  expect(plan.notices.map(({ location, hint }) => `${location.line} ${hint}`)).toEqual([
    '8 Did you mean "image"?',
    '11 Did you mean "Deployment"?',
    '15 Did you mean apiVersion "networking.k8s.io/v1"?',
  ])
})

test('a set with --validate=false may have unknown fields, and what SOPS encrypted is not checked', async () => {
  const encrypted = object(
    'v1',
    'Secret',
    'data: {a: "ENC[AES256_GCM,data:x]"}\nsops: {mac: "ENC[AES256_GCM,data:x]"}\n',
  )
  const { status, plan } = await validate(
    pod('imagee: app') + encrypted,
    'include: [{name: app, args: [--validate=false]}]',
  )
  expect([status, plan.notices]).toMatchObject([0, [{ message: expect.stringContaining('still encrypted') }]])
})

test('a custom resource is checked against the CRD that the run renders', async () => {
  const schema = '{openAPIV3Schema: {type: object, properties: {size: {type: integer}}}}'
  const spec = `spec: {group: a.example, scope: Cluster, names: {kind: Widget}, versions: [{name: v1, served: true, schema: ${schema}}]}\n`
  const { plan } = await validate(
    object('a.example/v1', 'Widget', 'size: big\n') +
      object('apiextensions.k8s.io/v1', 'CustomResourceDefinition', spec),
  )
  expect(brief(plan.errors)).toEqual(['5 Widget a: "size" must be a whole number, but is the text "big"'])
})

test.each([
  { version: 'kubernetes: "1.25"', errors: 1, notices: 0 },
  { version: 'kubernetes: "1.24"', errors: 0, notices: 1 },
  { version: '', errors: 0, notices: 1 },
])('an API that 1.25 removed, with "$version"', async ({ version, errors, notices }) => {
  const { plan } = await validate(object('batch/v1beta1', 'CronJob'), CLUSTER + version)
  expect([plan.errors.length, plan.notices.length]).toEqual([errors, notices])
  expect([...plan.errors, ...plan.notices]).toMatchObject([
    { location: { line: 2 }, message: expect.stringContaining('1.25 and later do not serve'), hint: 'Use "batch/v1".' },
  ])
})

test('a diff against the base fails on a fault and still shows the change', async () => {
  const cwd = makeFolder({ 'cluster.yaml': CLUSTER, 'app/a.yaml': pod('tty: true') })
  git(cwd, 'init', '--quiet')
  git(cwd, 'add', '.')
  git(cwd, 'commit', '--quiet', '--message=base')
  writeFiles(cwd, { 'app/a.yaml': pod('tty: "true"') })
  const { status, plan } = await run(cwd, 'diff', '--base=HEAD')
  expect([status, plan.errors.length, plan.changes.map(({ action }) => action)]).toEqual([2, 1, ['update']])
})
