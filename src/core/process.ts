import { spawn, type ChildProcess, type ChildProcessByStdio } from 'node:child_process'
import { once } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { onExit } from './cleanup.js'
import type { Environment } from './options.js'
import { childEnvironment, findProgram } from './programs.js'

export interface ProcessSettings {
  readonly env: Environment
  readonly cwd?: string
  /** Its standard input: text, or an open file. */
  readonly input?: string | Buffer | number
  readonly timeoutMs?: number
  /** Aborting it kills the program, whose result then has no `status`. */
  readonly signal?: AbortSignal
}

export interface ProcessResult {
  /** Null when a signal ended it. */
  readonly status: number | null
  readonly timedOut: boolean
  readonly stdout: string
  readonly stderr: string
}

export interface RunningProcess {
  /** The caller must read both of its output streams, or it blocks when they are full. */
  readonly child: ChildProcessByStdio<Writable | null, Readable, Readable>
  /** Kills it and all that it started. Calling it again does nothing. */
  readonly stop: () => void
}

const HAS_GROUPS = process.platform !== 'win32'

/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
export async function runProcess(
  program: string,
  args: readonly string[],
  settings: ProcessSettings,
): Promise<ProcessResult> {
  const { timeoutMs, signal } = settings
  if (signal?.aborted) return { status: null, timedOut: false, stdout: '', stderr: '' }
  const { child, stop } = spawnInGroup(program, args, settings)
  let timedOut = false
  const expire = (): void => {
    timedOut = true
    stop()
  }
  const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs)
  signal?.addEventListener('abort', stop)
  const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)]
  try {
    const [status] = (await once(child, 'close')) as [number | null]
    return { status, timedOut, stdout: stdout(), stderr: stderr() }
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', stop)
  }
}

/**
 * Starts a program that runs until it is stopped or we end, even by SIGKILL. In that case `privateFolders` go too.
 * Rejects as `runProcess` does.
 */
export async function startProcess(
  program: string,
  args: readonly string[],
  settings: Pick<ProcessSettings, 'env' | 'cwd'> & { readonly privateFolders?: readonly string[] },
): Promise<RunningProcess> {
  const running = spawnInGroup(program, args, settings)
  const { child, stop } = running
  // On Windows, Node puts children into a job that ends with it.
  const watchdog =
    HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings.privateFolders ?? []) : undefined
  child.once('exit', () => {
    stop()
    watchdog?.kill('SIGKILL')
  })
  await once(child, 'spawn')
  return running
}

/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program: string, args: readonly string[], { env, cwd, input }: ProcessSettings): RunningProcess {
  const child = spawn(findProgram(program, env), args, {
    env: childEnvironment(env),
    cwd,
    detached: HAS_GROUPS,
    windowsHide: true,
    stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
  }) as RunningProcess['child']
  // Once the group is gone, its id may become another's.
  let isOver = false
  const stop = (): void => {
    if (!isOver) killGroup(child)
    isOver = true
  }
  const withdraw = onExit(stop)
  child.once('close', () => {
    isOver = true
    withdraw()
  })
  // A child that ends without reading its input says why in its status.
  child.stdin?.on('error', () => {}).end(input)
  return { child, stop }
}

/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group: number, folders: readonly string[]): ChildProcess {
  const script = `read -r line; kill -s KILL -- -${group}; command -p rm -rf -- "$@"`
  return spawn('/bin/sh', ['-c', script, 'watchdog', ...folders], {
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', () => {})
}

function killGroup(child: ChildProcess): void {
  if (child.pid === undefined) return
  try {
    process.kill(-child.pid, 'SIGKILL')
  } catch {
    // Windows has no groups, and elsewhere the group has just ended.
    child.kill('SIGKILL')
  }
}

function collect(stream: Readable): () => string {
  const chunks: Buffer[] = []
  stream.on('data', (chunk: Buffer) => chunks.push(chunk))
  return () => Buffer.concat(chunks).toString()
}
