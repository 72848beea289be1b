import { splitArguments } from '../../src/cli/arguments.js'
import { readRequest } from '../../src/cli/request.js'
import { Invocation } from '../../src/commands/invocation.js'
import { runCommand } from '../../src/commands/main.js'
import { toJson } from '../../src/core/json.js'
import { formatLocation } from '../../src/core/problems.js'
import { splitDocuments } from '../../src/yaml/documents.js'
import { readYaml } from '../../src/yaml/read.js'
import { commit } from '../sources/support/git.js'
import { makeFolder } from './project.js'

const tempDir = makeFolder()
const describe = ({ at, message, hint }) => [at && `${formatLocation(at)}:`, message, hint].filter(Boolean).join(' ')

export function optionsOf(cwd, [command, ...flags], env = {}) {
  const surroundings = { cwd, tempDir, env: { PATH: process.env.PATH, ...env } }
  return readRequest(splitArguments([command, 'cluster.yaml', ...flags]), surroundings).options
}

/**
 * Runs a command in this process. `shown` is all that a log, comment or plan file is made of, `objects` is what the
 * cluster would get, and problems come as `file:line: message hint`.
 */
export async function runIn(cwd, args, env) {
  const lines = []
  const log = { progress: (line) => lines.push(line), debug: (line) => lines.push(line), stage: () => {} }
  const { report, files, withoutSecrets } = await runCommand(optionsOf(cwd, args, env), new Invocation(log))
  const objects = files
    .flatMap(({ text, name }) => [...splitDocuments(text, name)])
    .map(({ text }) => toJson(readYaml(text, { file: 'output' }).value))
    .filter((object) => object !== null)
  const artifact = withoutSecrets()
  const shown = JSON.stringify([lines, report, artifact], (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  )
  const [errors, warnings, notices] = [report.errors, report.warnings, report.notices].map((each) => each.map(describe))
  return { report, files, objects, artifact: artifact.files, shown, errors, warnings, notices }
}

const ONE_SET = { 'cluster.yaml': 'include: [{name: app}]' }

export function run(files, args = ['validate'], env = {}) {
  return runIn(makeFolder({ ...ONE_SET, ...files }), args, env)
}

/** `diff --base` of `changes` on top of a commit of `files`. `after` and `before` hold the objects by name. */
export async function diff(files, changes, flags = [], env = {}) {
  const cwd = makeFolder({ ...ONE_SET, ...files })
  commit(cwd)
  commit(cwd, changes)
  const result = await runIn(cwd, ['diff', '--base', 'HEAD~', ...flags], env)
  const byName = (side) => Object.fromEntries(result.report.changes.map((change) => [change.id.name, change[side]]))
  return { ...result, cwd, before: byName('before'), after: byName('after') }
}

export function object(kind, name, body = '') {
  return `---\napiVersion: ${kind === 'Widget' ? 'example.com/v1' : 'v1'}\nkind: ${kind}\nmetadata:\n  name: ${name}\n${body}\n`
}
