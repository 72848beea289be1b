import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, relative } from 'node:path'
import { afterAll } from '@jest/globals'
import { parse } from 'yaml'
import { DIST, makeFolder, ROOT, startNode } from './project.js'
import { readKeyValueFile, readRunnerLog } from './runner-log.js'

export const METADATA = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))
export const JOB_TOKEN = 'ghs_tokenOfTheTestJob0123456789'

const EXPRESSIONS = { '${{ github.token }}': JOB_TOKEN, '${{ toJSON(matrix) }}': 'null' }
const SUMMARY_BYTES = 1024 * 1024

// Where requests end when a test brings no stand-in for GitHub, so that none goes to the real one.
const nowhere = createServer((_request, response) => {
  response.writeHead(404, { 'content-type': 'application/json', connection: 'close' }).end('{"message":"Not Found"}')
})
await once(nowhere.listen(0, '127.0.0.1').unref(), 'listening')
afterAll(() => void nowhere.close())

function inputVariables(inputs) {
  const unknown = Object.keys(inputs).filter((name) => !(name in METADATA.inputs))
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(', ')}`)
  return Object.fromEntries(
    Object.entries(METADATA.inputs).map(([name, { default: fallback = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? EXPRESSIONS[fallback] ?? fallback),
    ]),
  )
}

function startStep(script, { cwd, env, nodeArgs }) {
  const folder = makeFolder({ output: '', state: '', summary: '' })
  const [output, state, summary] = ['output', 'state', 'summary'].map((name) => join(folder, name))
  const { child, finished } = startNode([...nodeArgs, join(DIST, relative('dist', script))], {
    cwd,
    env: { GITHUB_OUTPUT: output, GITHUB_STATE: state, GITHUB_STEP_SUMMARY: summary, ...env },
  })
  const read = ({ status, signal, stdout, stderr }) => {
    if (readFileSync(summary).length > SUMMARY_BYTES) throw new Error('The runner drops a summary of more than 1 MiB')
    return {
      status,
      signal,
      ...readRunnerLog([stdout, stderr]),
      outputs: readKeyValueFile(readFileSync(output, 'utf8')),
      state: readKeyValueFile(readFileSync(state, 'utf8')),
      summary: readFileSync(summary, 'utf8'),
    }
  }
  return { child, finished: finished.then(read) }
}

/**
 * Starts the built Action as the runner does. `finished` gives `status`, `signal`, `log` (not masked), `annotations`
 * (`level`, `file`, `line`, `col`, `title`, `message`), `masks`, `commands` (`name`, `properties`, `data`), `outputs`,
 * `summary`, `runnerTemp` and `runPost()`.
 */
export function startAction(inputs, { cwd, env = {}, event = {}, nodeArgs = [] }) {
  const { name = 'workflow_dispatch', payload = {}, sha = 'a'.repeat(40) } = event
  const runnerTemp = env.RUNNER_TEMP ?? makeFolder()
  const apiUrl = env.GITHUB_API_URL ?? `http://127.0.0.1:${nowhere.address().port}`
  const job = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: apiUrl,
    GITHUB_GRAPHQL_URL: `${apiUrl}/graphql`,
    // Only ever written into links. The toolkit counts a .localhost name as a server that takes artifacts.
    GITHUB_SERVER_URL: 'https://github.localhost',
    GITHUB_REPOSITORY: 'example/shop',
    GITHUB_WORKSPACE: cwd,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(makeFolder({ 'event.json': JSON.stringify(payload) }), 'event.json'),
    GITHUB_SHA: sha,
    GITHUB_REF: name === 'pull_request' ? `refs/pull/${payload.pull_request?.number}/merge` : 'refs/heads/main',
    GITHUB_JOB: 'test',
    GITHUB_RUN_ID: '1000',
    GITHUB_RUN_NUMBER: '1',
    GITHUB_RUN_ATTEMPT: '1',
    RUNNER_TEMP: runnerTemp,
    ...inputVariables(inputs),
    ...env,
  }
  const { child, finished } = startStep(METADATA.runs.main, { cwd, env: job, nodeArgs })
  const withPost = (result) => {
    const saved = Object.fromEntries(Object.entries(result.state).map(([key, value]) => [`STATE_${key}`, value]))
    const runPost = () => startStep(METADATA.runs.post, { cwd, env: { ...job, ...saved }, nodeArgs }).finished
    return { ...result, runnerTemp, runPost }
  }
  return { child, finished: finished.then(withPost) }
}

export function runAction(inputs, settings) {
  return startAction(inputs, settings).finished
}
