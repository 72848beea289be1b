import { spawn, type ChildProcess } from 'node:child_process'
import { onExit } from './cleanup.js'
import type { Environment } from './options.js'

export interface ProcessSettings {
  readonly env: Environment
  readonly cwd?: string
  /** Its standard input: text, or an open file. */
  readonly input?: string | Buffer | number
  readonly timeoutMs?: number
}

export interface ProcessResult {
  /** Null when a signal ended it. */
  readonly status: number | null
  readonly timedOut: boolean
  readonly stdout: string
  readonly stderr: string
}

/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with Node's own error, only when the program cannot be started.
 */
export function runProcess(
  program: string,
  args: readonly string[],
  settings: ProcessSettings,
): Promise<ProcessResult> {
  const { env, cwd, input, timeoutMs } = settings
  return new Promise((resolve, reject) => {
    // A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers.
    const detached = process.platform !== 'win32'
    const stdin = typeof input === 'number' ? input : 'pipe'
    const child = spawn(program, args, { env, cwd, detached, windowsHide: true, stdio: [stdin, 'pipe', 'pipe'] })
    const withdraw = onExit(() => killGroup(child))
    let timedOut = false
    const expire = (): void => {
      timedOut = true
      killGroup(child)
    }
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs)
    const stdout: Buffer[] = []
    const stderr: Buffer[] = []
    child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk))
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => {})
    child.stdin?.end(input)
    child.on('error', reject)
    child.on('close', (status) => {
      clearTimeout(timer)
      withdraw()
      resolve({ status, timedOut, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() })
    })
  })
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
