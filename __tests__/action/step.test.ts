import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { runAction, startAction } from '../support/action.js'
import { pullRequestEvent, startGithub } from '../support/github.js'
import { makeFolder } from '../support/project.js'
import { configMap, smallRepository } from '../support/samples.js'

function run(inputs, files, settings) {
  const cwd = makeFolder(smallRepository(files))
  return runAction({ 'cluster-file': 'prod.yaml', command: 'validate', ...inputs }, { cwd, ...settings })
}
const withValue = (value) => ({ 'app/config.yaml': configMap('app', value) })
const errorsOf = ({ annotations }) => annotations.filter(({ level }) => level === 'error')

describe('a good run', () => {
  test('sets the outputs, writes the summary and leaves only its results', async () => {
    const { status, outputs, summary, log, annotations, runnerTemp } = await run(
      { vars: 'x=two' },
      withValue('{{ .x }}'),
    )
    expect([status, annotations]).toEqual([0, []])
    expect(outputs).toMatchObject({ objects: '1', changed: 'false', created: '0', updated: '0', deleted: '0' })
    expect(outputs.digest).toMatch(/[0-9a-f]{64}$/)
    expect(readFileSync(join(outputs.manifests, 'app-config.yaml'), 'utf8')).toBe(configMap('app', 'two'))
    expect(JSON.parse(readFileSync(outputs.plan, 'utf8'))).toMatchObject({ digest: outputs.digest })
    for (const text of [summary, log]) expect(text).toContain('Validated 1 object')
    expect(readdirSync(runnerTemp)).toEqual([expect.stringMatching(/^kontemplate-results-/)])
  })

  test('two steps of a job keep their results apart, and past the post step', async () => {
    const env = { RUNNER_TEMP: makeFolder() }
    const [first, second] = await Promise.all([run({}, {}, { env }), run({}, {}, { env })])
    expect(await first.runPost()).toMatchObject({ status: 0, log: '' })
    for (const name of ['manifests', 'plan']) {
      expect(first.outputs[name]).not.toBe(second.outputs[name])
      expect(existsSync(first.outputs[name])).toBe(true)
    }
  })

  test('inputs may have stray spaces, blank lines and CRLF', async () => {
    const inputs = {
      'cluster-file': ' .\\prod.yaml\r\n',
      include: '\r\n app ,\r\n',
      vars: '\r\n x = two \r\n',
      strict: ' true ',
    }
    const { status, outputs } = await run({ ...inputs, 'output-dir': 'où ça ' }, withValue('{{ .x }}'))
    expect([status, outputs.manifests]).toEqual([0, expect.stringMatching(/\/où ça$/)])
    expect(readFileSync(join(outputs.manifests, 'app-config.yaml'), 'utf8')).toContain('key: two\n')
  })
})

describe('bad input', () => {
  test.each([
    { name: 'no such cluster file', inputs: { 'cluster-file': 'gone.yaml' }, says: 'gone.yaml' },
    { name: 'no such folder', files: { 'prod.yaml': 'include:\n- name: gone\n' }, says: 'gone', at: ['prod.yaml', 2] },
    { name: 'broken YAML', files: { 'prod.yaml': 'a: 1\nb: c: d\n' }, says: 'prod.yaml:2', at: ['prod.yaml', 2] },
    { name: 'a missing variable', files: withValue('{{ .gone }}'), says: 'gone', at: ['app/config.yaml', 6] },
    {
      name: 'output that is no Kubernetes object',
      inputs: { command: 'template' },
      files: { 'app/config.yaml': 'just: text\n' },
      says: 'not a Kubernetes object',
      at: ['app/config.yaml', 1],
    },
    { name: 'an unknown command', inputs: { command: 'deploy' }, says: 'template, validate, diff' },
    { name: 'a boolean that is neither', inputs: { strict: 'yes' }, says: 'true, false' },
    {
      name: 'a kubeconfig that is not one',
      inputs: { command: 'apply', kubeconfig: 'hello' },
      says: 'not a kubeconfig',
    },
  ])('$name', async ({ inputs, files, says, at }) => {
    const result = await run(inputs, files)
    const place = at && { file: at[0], line: at[1] }
    expect([result.status, errorsOf(result)]).toMatchObject([1, [{ message: expect.stringContaining(says), ...place }]])
    expect(result.log).not.toMatch(/^\s+at .*:\d+/m)
    expect(result.summary).toContain('failed')
    expect(Object.keys(result.outputs)).toEqual(['plan'])
  })

  test('every faulty input is named at once', async () => {
    const result = await run({ command: 'aply', wait: 'no', timeout: '5', vars: 'lonely' })
    const named = errorsOf(result).map(({ message }) => /nput "(.*?)"/.exec(message)[1])
    expect(named.sort()).toEqual(['command', 'timeout', 'vars', 'wait'])
  })

  test('errors past the tenth annotation still reach the log', async () => {
    const names = Array.from({ length: 12 }, (_, index) => `app/${index + 10}.yaml`)
    const result = await run({}, Object.fromEntries(names.map((name) => [name, '{{ .gone }}'])))
    expect(errorsOf(result).map(({ file }) => file)).toEqual(names.slice(0, 10))
    expect(result.log).toContain('app/21.yaml:1')
  })

  test("with strict, the Action's own warning stops the command", async () => {
    const { status, annotations, outputs } = await run({ command: 'apply', strict: true, 'secret-vars': 'key=' })
    expect([status, outputs.manifests]).toEqual([1, undefined])
    expect(annotations).toMatchObject([
      { level: 'error', message: expect.stringContaining('strict') },
      { level: 'warning', message: expect.stringContaining('"key"') },
    ])
  })
})

describe('the log', () => {
  test('has the time of each stage, in its group, only when the runner is debugging', async () => {
    const steps = async (env) =>
      (await run({}, {}, { env })).commands.flatMap(({ name, data }) =>
        /group|debug/.test(name) ? `${name} ${data.replace(/\d+/, 'N')}`.trim() : [],
      )
    expect(await steps({})).toEqual([])
    expect((await steps({ RUNNER_DEBUG: '1' })).filter((line) => !/^debug (?!.* took)/.test(line))).toEqual(
      ['Render', 'Validate'].flatMap((stage) => [`group ${stage}`, `debug ${stage} took N ms`, 'endgroup']),
    )
  })

  test('has the whole of an error that the runner would cut', async () => {
    const { log } = await run({}, withValue('{{ fail (print (repeat 5000 "x") "end") }}'))
    expect(log).toMatch(/^error: .*x{5000}end/m)
  })
})

describe('annotations', () => {
  test('include notices, which stand in every report and do not fail a strict step', async () => {
    const { status, annotations, summary, outputs } = await run({ strict: true }, withValue('a\nspeck: {}\n#'))
    const notice = { message: expect.stringContaining('speck') }
    expect([status, annotations]).toMatchObject([0, [{ level: 'notice', file: 'app/config.yaml', ...notice }]])
    expect(summary).toMatch(/1 notice[^]*speck/)
    expect(JSON.parse(readFileSync(outputs.plan, 'utf8'))).toMatchObject({ warnings: [], notices: [notice] })
  })

  const repository = Object.entries(smallRepository({ ...withValue('{{ .gone }}'), '.git/HEAD': '' }))

  test('name a file from the root of a checkout in a subfolder', async () => {
    const cwd = makeFolder(Object.fromEntries(repository.map(([path, text]) => [`my shop/${path}`, text])))
    const result = await runAction({ 'cluster-file': 'my shop/prod.yaml' }, { cwd })
    expect(errorsOf(result)).toMatchObject([{ file: 'app/config.yaml', line: 6 }])
  })

  test("put a remote template's error on the cluster file's line", async () => {
    const server = createServer((_request, response) => response.end(configMap('app', '{{ .gone }}')))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${server.address().port}/app.yaml`
    const clusterFile = `include:\n  - name: app\n    hash: ignore\n    location: ${url}\n`
    const result = await run({}, { 'prod.yaml': clusterFile }).finally(() => server.close())
    expect(errorsOf(result)).toMatchObject([
      { file: 'prod.yaml', line: 4, message: expect.stringContaining(`${url}:6`) },
    ])
  })

  test('name no file outside the workspace', async () => {
    const elsewhere = makeFolder(Object.fromEntries(repository))
    const [error] = errorsOf(await run({ 'cluster-file': join(elsewhere, 'prod.yaml') }))
    expect([error.file, error.message]).toEqual([undefined, expect.stringContaining(`${elsewhere}/app/config.yaml:6`)])
  })
})

describe('trust', () => {
  test('secrets are masked before anything is logged, and then shown nowhere', async () => {
    const kubeconfig = 'apiVersion: v1\nkind: Config\nusers:\n- name: a\n  user: { token: planted-token }\n'
    const inputs = { kubeconfig, 'secret-vars': 'x=planted-value', 'remote-auth': 'example.com=X-Key: planted-key' }
    const { masks, commands, log, summary, outputs } = await run(inputs, withValue('{{ fail .x }}'))
    expect(masks).toEqual(expect.arrayContaining(['planted-token', 'planted-value', 'planted-key']))
    expect(masks.join()).not.toContain('apiVersion')
    expect(commands.findLastIndex(({ name }) => name === 'add-mask')).toBe(masks.length - 1)
    expect(log).toContain('***')
    expect(log + summary + readFileSync(outputs.plan, 'utf8')).not.toContain('planted')
  })

  test('a faulty input is quoted without known secrets, and not at all in the comment', async () => {
    const github = await startGithub()
    const inputs = { command: 'diff', vars: 'key=one\nsecond line', 'secret-vars': 'x=planted', timeout: 'planted' }
    const settings = { env: github.env, event: pullRequestEvent(7) }
    const { log, summary, outputs } = await run({ ...inputs, 'github-token': github.token }, {}, settings).finally(
      github.close,
    )
    expect(log).toContain('second line')
    expect(log + summary + readFileSync(outputs.plan, 'utf8')).not.toContain('planted')
    const { body } = github.requests.find(({ method, path }) => method === 'POST' && path.endsWith('/comments')).body
    expect(body).toContain('inputs are faulty')
    expect(body).not.toContain('second line')
  })

  test("templates see neither inputs nor the runner's tokens", async () => {
    const hidden = ['ACTIONS_RUNTIME_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_URL']
    const env = Object.fromEntries([...hidden, 'REGION'].map((name) => [name, 'seen']))
    const template = [...hidden, 'INPUT_GITHUB-TOKEN', 'REGION'].map((name) => `-{{ env "${name}" }}`).join('')
    const { outputs } = await run({}, withValue(template), { env })
    expect(readFileSync(join(outputs.manifests, 'app-config.yaml'), 'utf8')).toContain('key: -----seen\n')
  })

  test('pull_request_target is restricted', async () => {
    const result = await run({}, withValue('{{ env "HOME" }}'), { event: { name: 'pull_request_target' } })
    expect(errorsOf(result)).toMatchObject([{ line: 6, message: expect.stringMatching(/restricted/i) }])
  })

  test('an error cannot start a workflow command', async () => {
    const text = String.raw`a\n::set-output name=x::y\r::add-mask::z ##[error]forged %0A::notice::n`
    const { commands, log } = await run({ 'github-token': '' }, withValue(`{{ fail "${text}" }}`))
    expect(commands.map(({ name }) => name)).toEqual(['error'])
    expect(log).toContain('##[error]forged %0A')
  })
})

test('the post step removes the private folder of a step that was killed', async () => {
  // Kills the step at a known moment of its work.
  const killer = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'
    const write = fs.writeFileSync
    fs.writeFileSync = (path, ...rest) => { if (String(path).endsWith('plan.json')) process.kill(process.pid, 'SIGKILL'); write(path, ...rest) }
    syncBuiltinESMExports()`
  const nodeArgs = ['--import', `data:text/javascript,${encodeURIComponent(killer)}`]
  const { finished } = startAction({ 'cluster-file': 'prod.yaml' }, { cwd: makeFolder(smallRepository()), nodeArgs })
  const { signal, runnerTemp, runPost } = await finished
  const privateFolders = () => readdirSync(runnerTemp).filter((name) => name.includes('private'))
  expect([signal, privateFolders().length]).toEqual(['SIGKILL', 1])
  expect((await runPost()).status).toBe(0)
  expect(privateFolders()).toEqual([])
})
