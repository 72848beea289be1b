import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../support/project.js'

const configMap = (name, rest = '') => `---\napiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n${rest}`

async function run(files, command, ...flags) {
  const cwd = makeFolder({ 'cluster.yaml': 'include: [{name: app}]', ...files })
  return { cwd, ...(await runCli([command, 'cluster.yaml', ...flags], { cwd })) }
}

async function digest(template, ...flags) {
  const { cwd } = await run({ 'app/a.yaml': template }, 'validate', '--plan=plan.json', ...flags)
  return JSON.parse(readFileSync(join(cwd, 'plan.json'), 'utf8')).digest
}

test('the digest follows the objects, not their order, layout or secrets', async () => {
  const secret = (value) => `---\n{apiVersion: v1, kind: Secret, metadata: {name: s}, stringData: {key: ${value}}}\n`
  const withSecret = configMap('b', 'data: {key: {{ .key | b64enc }} }\n')
  const first = await digest(configMap('a') + withSecret + secret('one'), '--secret-var=key=first')
  // Users store it between a diff and its approval, so it must not change from release to release.
  expect(first).toBe('518390985c4681a8570a4edafc6b8e133873a1690d665844cf73082f16e2ea20')
  expect(await digest(secret('two') + withSecret + configMap('"a" # note'), '--secret-var=key=second')).toBe(first)
  expect(await digest(configMap('c') + withSecret + secret('one'), '--secret-var=key=first')).not.toBe(first)
})

test('one run reports the faults of templates and of objects', async () => {
  const { status, stderr } = await run(
    { 'app/a.yaml': '{{ .missing }}', 'app/b.yaml': 'words', 'app/c.yaml': configMap('1') },
    'validate',
  )
  expect([status, stderr.match(/app\/\w.yaml:\d/g)]).toEqual([1, ['app/a.yaml:1', 'app/b.yaml:1', 'app/c.yaml:5']])
})

test('an object that is rendered twice is a warning, and an error when strict', async () => {
  const files = { 'app/a.yaml': configMap('a'), 'app/b.yaml': configMap('a') }
  expect(await run(files, 'validate')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/b.yaml:2.*rendered twice[^]*a.yaml:2/),
  })
  expect((await run(files, 'validate', '--strict')).status).toBe(1)
})

test('a selector cuts the printed files down, and must select something', async () => {
  const files = {
    'app/a.yaml': configMap('a') + configMap('b', '  labels: {tier: web}\n'),
    'app/b.yaml': configMap('c'),
  }
  expect((await run(files, 'template', '-l', 'tier')).stdout).toBe(`${configMap('b', '  labels: {tier: web}\n')}\n`)
  expect(await run(files, 'template', '-l', 'tier=db')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('matches none'),
  })
})

test.each([
  { args: ['--namespace=shop', '-n', 'shop'], says: undefined },
  { args: ['--server=https://127.0.0.1:1'], says: 'does not allow --server' },
  { args: ['-shttps://127.0.0.1:1'], says: 'does not allow --server' },
  { args: ['--validate', '--kubeconfig', 'evil'], says: 'does not allow --kubeconfig' },
  { args: ['-f', '/etc/passwd'], says: 'does not allow --filename' },
  { args: ['--validate', 'word'], says: 'not a kubectl flag' },
  { args: ['--'], says: 'not a kubectl flag' },
])('restricted mode and the args $args', async ({ args, says }) => {
  const files = { 'cluster.yaml': JSON.stringify({ include: [{ name: 'app', args }] }), 'app/a.yaml': configMap('a') }
  const { status, stderr } = await run(files, 'validate', '--simple')
  expect([status, stderr]).toEqual(says ? [1, expect.stringContaining(says)] : [0, ''])
})

test("neither a set's name nor a link leads out of the output folder", async () => {
  const cwd = makeFolder({
    'cluster.yaml': "include: [{name: '../..\\up', path: app}]",
    'app/a.yaml': 'text',
    'out/keep': '',
    victim: 'intact',
  })
  symlinkSync('../victim', join(cwd, 'out/..-..-up-a.yaml'))
  expect((await runCli(['template', 'cluster.yaml', '-o', 'out'], { cwd })).status).toBe(0)
  expect(readdirSync(join(cwd, 'out'))).toEqual(['..-..-up-a.yaml', 'keep'])
  expect(['out/..-..-up-a.yaml', 'victim'].map((path) => readFileSync(join(cwd, path), 'utf8'))).toEqual([
    'text',
    'intact',
  ])
})

test('restricted mode does not write into a folder that is a link', async () => {
  const [cwd, elsewhere] = [
    makeFolder({ 'cluster.yaml': 'include: [{name: app}]', 'app/a.yaml': 'text' }),
    makeFolder(),
  ]
  symlinkSync(elsewhere, join(cwd, 'out'))
  const { status, stderr } = await runCli(['template', 'cluster.yaml', '--simple', '-o', 'out/new'], { cwd })
  expect([status, stderr, readdirSync(elsewhere)]).toEqual([1, expect.stringContaining('out is a symbolic link'), []])
})

test('two files that would get one name are an error, and nothing is written', async () => {
  const files = { 'cluster.yaml': 'include: [{name: a}, {name: a-b}]', 'a/b-c.yaml': '1', 'a-b/c.yaml': '2' }
  const { cwd, status, stderr } = await run(files, 'template', '-o', 'out')
  expect([status, stderr]).toEqual([1, expect.stringContaining('would both be written as "a-b-c.yaml"')])
  expect(readdirSync(cwd)).not.toContain('out')
})
