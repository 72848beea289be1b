import { spawn, type ChildProcess, type ChildProcessByStdio } from 'node:child_process'
import { once } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { onExit } from './cleanup.js'
import type { Environment } from './options.js'
import { killTree } from './process-tree.js'
import { childEnvironment, findProgram } from './programs.js'

export interface ProcessSettings {
  readonly env: Environment
  readonly cwd?: string
  /** Its standard input: text, or an open file. */
  readonly input?: string | Buffer | number
  readonly timeoutMs?: number
  /** A program that prints more than this is killed. */
  readonly maxOutputBytes?: number
  /** Aborting it kills the program, whose result then has no `status`. */
  readonly signal?: AbortSignal
}

export interface ProcessResult {
  /** Null when a signal ended it. */
  readonly status: number | null
  readonly timedOut: boolean
  /** Whether it printed more than `maxOutputBytes`. */
  readonly overflowed?: boolean
  readonly stdout: string
  readonly stderr: string
}

export interface RunningProcess {
  /** The caller must read both of its output streams, or it blocks when they are full. */
  readonly child: ChildProcessByStdio<Writable | null, Readable, Readable>
  /** Kills it and all that it started, and closes its pipes. Calling it again does nothing. */
  readonly stop: () => void
}

export interface LongLivedSettings extends Pick<ProcessSettings, 'env' | 'cwd'> {
  /** They are removed if we are killed while the program runs. */
  readonly privateFolders?: readonly string[]
  /** An unguessable text in the arguments, by which a shim's child is found once the shim has ended. */
  readonly marker?: string
}

const HAS_GROUPS = process.platform !== 'win32'
/** When a program has ended and something else holds its pipes, its output is complete after this much silence. */
const SILENCE_AFTER_EXIT_MS = 1000
/** A program that succeeds without a word may be a shim that has left the work to its child. */
const SILENCE_AFTER_SHIM_MS = 10_000
/** A program that runs as another user cannot be killed, and is left behind after this long. */
const KILL_WAIT_MS = 1000

/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
export async function runProcess(
  program: string,
  args: readonly string[],
  settings: ProcessSettings,
): Promise<ProcessResult> {
  const { timeoutMs, maxOutputBytes = Infinity, signal } = settings
  if (signal?.aborted) return { status: null, timedOut: false, stdout: '', stderr: '' }
  const { child, stop, stopped } = spawnInGroup(program, args, settings)
  let timedOut = false
  const expire = (): void => {
    timedOut = true
    stop()
  }
  const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs)
  signal?.addEventListener('abort', stop)
  const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)]
  let outputBytes = 0
  child.stdout.on('data', (chunk: Buffer) => (outputBytes += chunk.length) > maxOutputBytes && stop())
  child.once('exit', (status) => {
    const mayBeShim = status === 0 && outputBytes === 0 && !child.stdout.readableEnded
    stopWhenSilent(child, mayBeShim ? SILENCE_AFTER_SHIM_MS : SILENCE_AFTER_EXIT_MS, stop)
  })
  const waiting = new AbortController()
  try {
    const givenUp = stopped.then(() => sleep(KILL_WAIT_MS, undefined, { signal: waiting.signal }))
    await Promise.race([once(child, 'close'), givenUp])
    const overflowed = outputBytes > maxOutputBytes
    // A shim may have exited with 0 before its child was cut off.
    const status = timedOut || overflowed || (signal?.aborted && !child.stdout.readableEnded) ? null : child.exitCode
    return { status, timedOut, overflowed, stdout: stdout(), stderr: stderr() }
  } finally {
    waiting.abort()
    clearTimeout(timer)
    signal?.removeEventListener('abort', stop)
  }
}

/** Starts a program that runs until it is stopped or we end, even by SIGKILL. Rejects as `runProcess` does. */
export async function startProcess(
  program: string,
  args: readonly string[],
  settings: LongLivedSettings,
): Promise<RunningProcess> {
  const { child, stop, stopped } = spawnInGroup(program, args, settings)
  // On Windows, Node puts children into a job that ends with it.
  const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings) : undefined
  void stopped.then(() => watchdog?.kill('SIGKILL'))
  child.once('exit', stop)
  await once(child, 'spawn')
  return { child, stop }
}

/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(
  program: string,
  args: readonly string[],
  { env, cwd, input, marker }: ProcessSettings & LongLivedSettings,
): RunningProcess & { readonly stopped: Promise<unknown> } {
  const child = spawn(findProgram(program, env), args, {
    env: childEnvironment(env),
    cwd,
    detached: HAS_GROUPS,
    windowsHide: true,
    stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
  }) as RunningProcess['child']
  // Once the group is gone, its id may become another's.
  let isOver = false
  let announceStop = (): void => {}
  const stopped = new Promise<void>((resolve) => (announceStop = resolve))
  const stop = (): void => {
    if (isOver) return
    isOver = true
    killTree(child, marker)
    // Whatever has survived must not keep us alive.
    for (const pipe of child.stdio) pipe?.destroy()
    child.unref()
    announceStop()
  }
  const withdraw = onExit(stop)
  child.once('close', () => {
    isOver = true
    withdraw()
  })
  // A child that ends without reading its input says why in its status.
  child.stdin?.on('error', () => {}).end(input)
  return { child, stop, stopped }
}

/** A program's child can outlive it and hold its pipes open for ever, as a daemon that a login plugin starts does. */
function stopWhenSilent(child: RunningProcess['child'], firstSilenceMs: number, stop: () => void): void {
  let timer: NodeJS.Timeout | undefined
  const restart = (silenceMs: number): void => {
    clearTimeout(timer)
    // After a busy spell, timers fire before the output that has come meanwhile is read.
    const started = setTimeout(() => setImmediate(() => timer === started && stop()), silenceMs).unref()
    timer = started
  }
  restart(firstSilenceMs)
  child.stdout.on('data', () => restart(SILENCE_AFTER_EXIT_MS)).once('end', () => restart(SILENCE_AFTER_EXIT_MS))
}

/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group: number, { privateFolders = [], marker }: LongLivedSettings): ChildProcess {
  const killMarked = `command -p ps -A -ww -o pid= -o args= | while read -r pid args; do
    case $args in *"$MARKER"*) kill -s KILL "$pid" ;; esac
  done`
  const steps = ['read -r line', `kill -s KILL -- -${group}`, marker && killMarked, 'command -p rm -rf -- "$@"']
  return spawn('/bin/sh', ['-c', steps.filter(Boolean).join('\n'), 'watchdog', ...privateFolders], {
    // In an argument, the marker would make the watchdog find itself.
    env: { MARKER: marker },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', () => {})
}

function collect(stream: Readable): () => string {
  const chunks: Buffer[] = []
  stream.on('data', (chunk: Buffer) => chunks.push(chunk))
  return () => Buffer.concat(chunks).toString()
}
