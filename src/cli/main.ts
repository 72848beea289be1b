import { tmpdir } from 'node:os'
import { Invocation } from '../commands/invocation.js'
import { runCommand } from '../commands/main.js'
import { toBytes } from '../core/bytes.js'
import { splitAssignment } from '../core/inputs.js'
import { describeBug, UserError } from '../core/problems.js'
import { Reach } from '../secrets/spans.js'
import { joinFiles } from '../templates/output.js'
import { type Arguments, expandArgumentFiles, splitArguments } from './arguments.js'
import { helpText, versionText } from './flags.js'
import { readRequest } from './request.js'
import type { Ending } from './show.js'
import { print, tell, tellAdvice, tellProblems, TERMINAL_LOG } from './terminal.js'

const EXIT_CODES = { same: 0, changed: 0, failed: 1 }
/** `diff` exits as `kubectl diff` does. */
const DIFF_EXIT_CODES = { same: 0, changed: 1, failed: 2 }

async function run(given: Arguments, invocation: Invocation): Promise<Ending> {
  const request = readRequest(given, { cwd: process.cwd(), tempDir: tmpdir(), env: process.env })
  if (request.kind === 'values') return (await import('./show.js')).showValues(request.options, invocation)
  if (request.kind !== 'run') {
    await print(request.kind === 'help' ? helpText(request.command) : versionText())
    return 'same'
  }
  const { options, planFile } = request
  const { report, files } = await runCommand(options, invocation)
  if (options.parseOutput) return (await import('./show.js')).showReport(report, planFile)
  tellAdvice(report)
  tellProblems(report.errors, 'error')
  if (report.errors.length > 0) return 'failed'
  if (options.outputDir === undefined) await print(toBytes(joinFiles(files)))
  return 'same'
}

function fail(error: unknown, { secrets }: Invocation): Ending {
  if (error instanceof UserError) tellProblems(error.problems, 'error')
  else tell(secrets.mask(describeBug(error)))
  return 'failed'
}

const given = splitArguments(expandArgumentFiles(process.argv.slice(2)))
// The value of an unknown flag may stand before the command.
const isDiff = given.faults.length > 0 ? given.words.includes('diff') : given.words[0] === 'diff'
const invocation = new Invocation(TERMINAL_LOG)
for (const assignment of given.flags.get('secret-var') ?? []) {
  invocation.secrets.add(splitAssignment(assignment)?.[1] ?? '', { reach: Reach.messages })
}
const ending = await run(given, invocation).catch((error: unknown) => fail(error, invocation))
// Not process.exit(), which would cut off what is still on its way through a pipe.
process.exitCode = (isDiff ? DIFF_EXIT_CODES : EXIT_CODES)[ending]
