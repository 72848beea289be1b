import { type Json, parseJson, textAt } from '../../core/json.js'
import type { Environment } from '../../core/options.js'
import { UserError, type Warn } from '../../core/problems.js'
import {
  type LongLivedSettings,
  type ProcessResult,
  type RunningProcess,
  runProcess,
  startProcess,
} from '../../core/process.js'
import { installHint, notStarted } from '../../core/programs.js'
import { answerTooLarge, ApiError } from './errors.js'
import { errorFromKubectl } from './kubectl-errors.js'

/** The tests also run with this version. */
const OLDEST_SUPPORTED_MINOR = 28
/** Earlier versions lack flags that every apply needs. */
const OLDEST_USABLE_MINOR = 21
const LOCAL_CALL_MS = 60_000

export interface KubectlCall {
  readonly input?: string
  readonly timeoutMs: number
  readonly maxOutputBytes?: number
  readonly signal?: AbortSignal
}

export interface KubectlResult {
  readonly stdout: string
  readonly stderr: string
  /** Set when it did not exit with 0. */
  readonly error?: ApiError
}

/** The user's kubectl program. */
export class Kubectl {
  constructor(
    private readonly program: string,
    private readonly env: Environment,
    private readonly cwd: string,
    readonly debug: (line: string) => void,
  ) {}

  async run(args: readonly string[], call: KubectlCall): Promise<KubectlResult> {
    const start = performance.now()
    const result = await runProcess(this.program, args, { ...call, env: this.env, cwd: this.cwd }).catch(
      (error: unknown) => {
        throw notStarted('kubectl', this.program, error)
      },
    )
    this.debug(`kubectl ${args.join(' ')}: exit ${result.status} in ${Math.round(performance.now() - start)} ms`)
    return { ...result, error: errorOf(result, call) }
  }

  /** Starts a kubectl that runs until it is stopped. */
  start(
    args: readonly string[],
    settings: Pick<LongLivedSettings, 'privateFolders' | 'marker'>,
  ): Promise<RunningProcess> {
    return startProcess(this.program, args, { env: this.env, cwd: this.cwd, ...settings }).catch((error: unknown) => {
      throw notStarted('kubectl', this.program, error)
    })
  }

  /** The answer of a command that needs no cluster. */
  async ask(args: readonly string[], signal?: AbortSignal): Promise<Json | ApiError> {
    const { stdout, error } = await this.run([...args, '--output=json'], { timeoutMs: LOCAL_CALL_MS, signal })
    try {
      return error ?? parseJson(stdout)
    } catch {
      return new ApiError('kubectl', `"${this.program}" does not answer as kubectl does. Check the "kubectl" option.`)
    }
  }

  /** Returns kubectl's minor version, if it prints one. Throws when kubectl is too old to work. */
  async checkVersion(warn: Warn, signal?: AbortSignal): Promise<number | undefined> {
    const answer = await this.ask(['version', '--client'], signal)
    const version = answer instanceof ApiError ? undefined : textAt(answer, 'clientVersion', 'gitVersion')
    this.debug(`kubectl ${version ?? 'of unknown version'}, Node ${process.version}`)
    // v1.33.2, v1.33.2-eks-4096722
    const minor = Number(/^v1\.(\d+)/.exec(version ?? '')?.[1])
    if (Number.isNaN(minor)) return undefined
    const message = `kubectl ${version} is too old: the oldest that is supported is 1.${OLDEST_SUPPORTED_MINOR}`
    if (minor < OLDEST_USABLE_MINOR) throw new UserError(message, { hint: installHint('kubectl') })
    if (minor < OLDEST_SUPPORTED_MINOR) warn({ message, hint: installHint('kubectl'), severity: 'notice' })
    return minor
  }
}

function errorOf(
  { status, timedOut, overflowed, stderr }: ProcessResult,
  { timeoutMs, maxOutputBytes = 0 }: KubectlCall,
): ApiError | undefined {
  if (overflowed) return answerTooLarge(maxOutputBytes)
  if (timedOut) return new ApiError('no-answer', `kubectl got no answer in ${Math.round(timeoutMs / 1000)}s`)
  if (status === null) return new ApiError('no-answer', 'kubectl was stopped before it had an answer')
  return status === 0 ? undefined : errorFromKubectl(stderr, status)
}
