import { tmpdir } from 'node:os'
import { runCommand } from '../commands/run.js'
import { toBytes } from '../core/bytes.js'
import { describeBug, splitAssignment } from '../core/inputs.js'
import { UserError } from '../core/problems.js'
import { Secrets } from '../secrets/secrets.js'
import { joinFiles } from '../templates/output.js'
import { expandArgumentFiles, splitArguments, type Arguments } from './arguments.js'
import { helpText, versionText } from './help.js'
import { readRequest } from './request.js'
import type { Ending } from './show.js'
import { print, tell, tellAdvice, tellProblems, TERMINAL_LOG } from './terminal.js'

const EXIT_CODES = { same: 0, changed: 0, failed: 1 }
/** As kubectl's. */
const DIFF_EXIT_CODES = { same: 0, changed: 1, failed: 2 }

async function run(given: Arguments): Promise<Ending> {
  const request = readRequest(given, { cwd: process.cwd(), tempDir: tmpdir(), env: process.env })
  if (request.kind === 'values')
    return (await (await import('./show-values.js')).showValues(request.options)) ? 'same' : 'failed'
  if (request.kind !== 'run') {
    await print(request.kind === 'help' ? helpText(request.command) : versionText())
    return 'same'
  }
  const { options, planFile } = request
  const { report, files } = await runCommand(options, TERMINAL_LOG)
  if (options.command !== 'template') return (await import('./show.js')).showReport(report, planFile)
  await tellAdvice(report)
  await tellProblems(report.errors, 'error')
  if (report.errors.length > 0) return 'failed'
  if (options.outputDir === undefined) await print(toBytes(joinFiles(files)))
  return 'same'
}

async function fail(error: unknown, given: Arguments): Promise<Ending> {
  if (error instanceof UserError) await tellProblems(error.problems, 'error')
  else {
    const secrets = new Secrets()
    for (const assignment of given.flags.get('secret-var') ?? []) secrets.add(splitAssignment(assignment)?.[1] ?? '')
    tell(secrets.mask(describeBug(error)))
  }
  return 'failed'
}

const given = splitArguments(expandArgumentFiles(process.argv.slice(2)))
// The value of an unknown flag may stand before the command.
const isDiff = given.faults.length > 0 ? given.words.includes('diff') : given.words[0] === 'diff'
const ending = await run(given).catch((error: unknown) => fail(error, given))
// Not process.exit(), which would cut off what is still on its way through a pipe.
process.exitCode = (isDiff ? DIFF_EXIT_CODES : EXIT_CODES)[ending]
