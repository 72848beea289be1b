import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Log } from '../core/log.js'
import type { Environment, Options } from '../core/options.js'
import { UserError } from '../core/problems.js'
import { type ProcessResult, runProcess } from '../core/process.js'
import { notStarted, type Tool } from '../core/programs.js'
import type { PackageFile } from './model.js'

const MAX_SECONDS = 60
/** What a program needs to start, also through a version manager's shim, and to load a chart's remote schema. */
const KEPT_VARIABLE =
  /^(?:PATH|PATHEXT|HOME|USERPROFILE|(?:LOCAL)?APPDATA|SYSTEMROOT|TMPDIR|TE?MP|LANG|TZ|(?:XDG|ASDF|MISE|AQUA|SSL_CERT)_\w+|(?:HTTPS?|NO)_PROXY)$/i

export interface ProgramSettings {
  readonly options: Pick<Options, 'helm' | 'kubectl' | 'env' | 'tempDir'>
  readonly log?: Log
  readonly maxSeconds?: number
}

interface Call {
  readonly args: readonly string[]
  /** The private folder of this call. */
  readonly folder: string
  readonly env: Environment
  readonly input?: string
}

/** Runs Helm or kubectl on other people's files, with no credentials and no cluster. */
export async function runProgram(name: Tool, call: Call, settings: ProgramSettings): Promise<ProcessResult> {
  const { options, log, maxSeconds = MAX_SECONDS } = settings
  const { args, folder, input } = call
  const kept = Object.entries(options.env).filter(([variable]) => KEPT_VARIABLE.test(variable))
  const env = { ...Object.fromEntries(kept), KUBECONFIG: join(folder, 'no-kubeconfig'), ...call.env }
  log?.debug(`${options[name]} ${args.join(' ')}`)
  const result = await runProcess(options[name], args, { env, input, timeoutMs: maxSeconds * 1000 }).catch(
    (error: unknown) => {
      throw notStarted(name, options[name], error)
    },
  )
  if (!result.timedOut) return result
  throw new UserError(`${name} ${args[0]} did not finish within the limit of ${maxSeconds} s`, {
    hint: name === 'helm' ? 'Look for a loop in the chart that does not end with these values.' : undefined,
  })
}

export function writeFiles(folder: string, files: readonly PackageFile[]): void {
  for (const { path, bytes } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), bytes)
  }
}
