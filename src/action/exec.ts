import * as core from '@actions/core'
import { getExecOutput } from '@actions/exec'
import type { ProcessResult, ProcessSettings } from '../core/process.js'
import { childEnvironment, findProgram } from '../core/programs.js'

/**
 * Runs a program through the toolkit, and names the command in the runner's debug log. The toolkit cannot stop a
 * child, so this is for commands that end by themselves.
 */
export async function execInJob(
  program: string,
  args: readonly string[],
  { env, cwd }: ProcessSettings,
): Promise<ProcessResult> {
  if (core.isDebug()) core.debug([program, ...args].join(' '))
  const variables = Object.entries(childEnvironment(env)).map(([name, value]) => [name, value ?? ''] as const)
  const settings = { cwd, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true }
  // The toolkit splits an unquoted path at its spaces.
  const { exitCode, stdout, stderr } = await getExecOutput(`"${findProgram(program, env)}"`, [...args], settings)
  return { status: exitCode, timedOut: false, stdout, stderr }
}
