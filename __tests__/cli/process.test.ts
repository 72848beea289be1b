import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parseAllDocuments } from 'yaml'
import { COMMANDS } from '../../src/core/commands.js'
import { DIST, makeFolder, NODE, ROOT, runCli, startNode, writeFiles } from '../support/project.js'
import { configMap, exampleShop, smallRepository } from '../support/samples.js'

const CLI = join(DIST, 'cli/index.js')
const run = (line, files, settings) => runCli(line.split(' '), { cwd: makeFolder(smallRepository(files)), ...settings })
const BROKEN = { 'app/config.yaml': configMap('app', '{{ .missing }}') }

describe('help and version', () => {
  test.each(COMMANDS)('%s --help', async (command) => {
    const { status, stdout, stderr } = await run(`${command} --help`)
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toContain(`Usage: kontemplate ${command} `)
    expect(stdout.includes('--base REF')).toBe(command === 'diff')
  })

  test("the version is the package's", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    expect((await run('version')).stdout).toBe(`kontemplate-action version ${version}\n`)
  })
})

describe('the example', () => {
  test.each([
    ['staging', 'registry.example.com/shop/frontend:2.10.0'],
    ['prod', 'registry.example.com/shop/frontend:2.9.1'],
  ])('%s renders without a warning', async (name, image) => {
    const { status, stdout, stderr } = await runCli(['template', `examples/shop/${name}.yaml`], { cwd: ROOT })
    expect([status, stderr]).toEqual([0, ''])
    const objects = parseAllDocuments(stdout).map((document) => document.toJS())
    expect(objects.map(({ kind }) => kind).join(' ')).toBe(
      'Namespace Job ConfigMap Deployment Service Deployment Service Ingress',
    )
    expect(objects[5].spec.template.spec.containers[0].image).toBe(image)
    const validated = await runCli(['validate', '--strict', `examples/shop/${name}.yaml`], { cwd: ROOT })
    expect(validated).toMatchObject({ status: 0, stdout: 'Validated 8 objects\n' })
  })

  test('renders through a link in a bin folder, with its lazy parts', () => {
    const link = join(makeFolder(), 'kontemplate')
    symlinkSync(CLI, link)
    const settings = { cwd: exampleShop(), env: { PATH: dirname(NODE) }, encoding: 'utf8' }
    expect(execFileSync(link, ['validate', 'prod.yaml'], settings)).toBe('Validated 8 objects\n')
  })
})

test('@FILE stands for its lines, except as the value of a flag', async () => {
  const files = { args: '\ufeff# note\r\n--var\r\nx=a b\r\n\r\nprod.yaml\r\n', 'app/config.yaml': '{{ .x }}' }
  expect(await run('template @args --context @args', files)).toMatchObject({ status: 0, stdout: 'a b\n' })
})

describe('output', () => {
  test('-o writes files and prints nothing', async () => {
    const cwd = makeFolder(smallRepository())
    expect(await runCli(['template', 'prod.yaml', '-o', 'new/out'], { cwd })).toMatchObject({ status: 0, stdout: '' })
    expect(readFileSync(join(cwd, 'new/out/app-config.yaml'), 'utf8')).toBe(configMap('app'))
  })

  test('bytes that are no UTF-8 pass through', () => {
    const bytes = Buffer.from([0xff, 0x00, 0xc3])
    const cwd = makeFolder(smallRepository({ 'app/config.yaml': '{{ insertFile "raw" }}', 'app/raw': bytes }))
    expect([...execFileSync(NODE, [CLI, 'template', 'prod.yaml'], { cwd })]).toEqual([...bytes, 0x0a])
  })

  const LARGE = { 'app/config.yaml': 'line\n'.repeat(1_000_000) }

  test('is whole when it is large', async () => {
    expect((await run('template prod.yaml', LARGE)).stdout).toHaveLength(5_000_001)
  })

  test('ends quietly when the reader leaves', async () => {
    const { child, finished } = startNode([CLI, 'template', 'prod.yaml'], { cwd: makeFolder(smallRepository(LARGE)) })
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await finished).toMatchObject({ status: 0, stderr: '' })
  })

  test('has colour on a terminal only, and not with NO_COLOR', async () => {
    const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true']
    const settings = [{}, { nodeArgs: terminal }, { nodeArgs: terminal, env: { NO_COLOR: '1' } }]
    const results = await Promise.all(settings.map((each) => run('validate prod.yaml', BROKEN, each)))
    expect(results.map(({ stderr }) => stderr.includes('\x1b['))).toEqual([false, true, false])
  })

  test('a warning goes to standard error, and fails only with --strict', async () => {
    const lenient = await run('template prod.yaml -e ap')
    expect(lenient).toMatchObject({
      status: 0,
      stdout: `${configMap('app')}\n`,
      stderr: expect.stringMatching(/^warning/),
    })
    expect(await run('template prod.yaml -e ap --strict')).toMatchObject({ status: 1, stdout: '' })
  })

  test('--plan writes the report, also after an error', async () => {
    const cwd = makeFolder(smallRepository(BROKEN))
    expect((await runCli(['validate', 'prod.yaml', '--plan', 'out/plan.json'], { cwd })).status).toBe(1)
    expect(JSON.parse(readFileSync(join(cwd, 'out/plan.json'), 'utf8'))).toMatchObject({
      failed: true,
      errors: [{ set: 'app' }],
    })
  })
})

describe('errors leave standard output empty', () => {
  test.each([
    { line: 'template gone.yaml', status: 1, says: 'gone.yaml' },
    { line: 'template prod.yaml', files: BROKEN, status: 1, says: 'app/config.yaml:6' },
    { line: 'validate prod.yaml', files: { 'app/config.yaml': 'just: text\n' }, status: 1, says: 'app/config.yaml:1' },
    { line: 'validate prod.yaml --plan prod.yaml/plan', status: 1, says: 'Cannot write the plan' },
    { line: 'templat prod.yaml', status: 1, says: 'Did you mean "template"?' },
    { line: 'apply prod.yaml --dryrun', status: 1, says: 'Did you mean "--dry-run"?' },
    { line: 'diff prod.yaml --base HEAD', files: BROKEN, status: 2, says: 'app/config.yaml:6' },
    { line: 'diff', status: 2, says: 'needs a cluster file' },
    { line: '--namespace x diff prod.yaml', status: 2, says: 'Unknown flag' },
  ])('$line exits $status', async ({ line, files, status, says }) => {
    const result = await run(line, files)
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(says) })
    expect(result.stderr).not.toMatch(/^\s+at .*:\d+/m)
  })
})

test('diff exits 0 without changes and 1 with them', async () => {
  const cwd = makeFolder(smallRepository())
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  for (const args of ['init', 'add .', 'commit -m first']) {
    expect(spawnSync('git', [...identity, ...args.split(' ')], { cwd, env: { PATH: process.env.PATH } }).status).toBe(0)
  }
  const diff = () => runCli(['diff', 'prod.yaml', '--base', 'HEAD'], { cwd })
  expect(await diff()).toMatchObject({ status: 0, stdout: 'No changes\n' })
  writeFiles(cwd, { 'app/config.yaml': configMap('app', 'two') })
  expect(await diff()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^\+ +key: two$/m) })
})

test('the bundle has its licences, and nothing of the Actions toolkit', () => {
  const files = readdirSync(join(DIST, 'cli'))
  expect(files.filter((name) => readFileSync(join(DIST, 'cli', name), 'utf8').includes('add-mask'))).toEqual([])
  expect(existsSync(join(DIST, 'cli/licenses.txt'))).toBe(true)
})
