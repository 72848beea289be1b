import { type ChildProcess, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { win32 } from 'node:path'
import { groupBy } from './collections.js'

const TOOL_TIMEOUT_MS = 5000

interface Listed {
  readonly pid: number
  readonly parent: number
  readonly commandLine: () => string
}

/**
 * Kills a child and all that it started, also what has left its process group. A process whose parent has ended is
 * nobody's descendant, so it is found only by `marker`: an unguessable text in the child's arguments.
 */
export function killTree(child: ChildProcess, marker?: string): void {
  const { pid } = child
  if (pid === undefined) return
  // Once the child has ended, its id may become another's.
  const isRunning = child.exitCode === null && child.signalCode === null
  if (process.platform === 'win32') {
    if (isRunning) killOnWindows(pid)
  } else {
    const all = listProcesses()
    const marked = marker === undefined ? [] : all.filter(({ commandLine }) => commandLine().includes(marker))
    const tree = withDescendants([...(isRunning ? [pid] : []), ...marked.map((listed) => listed.pid)], all)
    for (const id of [-pid, ...tree]) killIfPossible(id)
  }
  child.kill('SIGKILL')
}

function withDescendants(roots: readonly number[], all: readonly Listed[]): Set<number> {
  const byParent = groupBy(all, ({ parent }) => parent)
  const tree = new Set(roots)
  for (const parent of tree) for (const { pid } of byParent.get(parent) ?? []) tree.add(pid)
  return tree
}

/** Slim Linux images have no ps, and macOS has no /proc. */
function listProcesses(): Listed[] {
  return existsSync('/proc/self/stat') ? listFromProc() : listFromPs()
}

function listFromProc(): Listed[] {
  const read = (pid: string, file: string): string => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, 'utf8')
    } catch {
      // The process has just ended.
      return ''
    }
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => {
      // 4321 (any name) S 4300 ...
      const parent = Number(/^[^]*\) \S (\d+)/.exec(read(pid, 'stat'))?.[1])
      return { pid: Number(pid), parent, commandLine: () => read(pid, 'cmdline') }
    })
}

function listFromPs(): Listed[] {
  const args = ['-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'args=']
  const { stdout } = spawnSync('/bin/ps', args, { encoding: 'utf8', timeout: TOOL_TIMEOUT_MS, maxBuffer: Infinity })
  return Array.from((stdout ?? '').matchAll(/^ *(\d+) +(\d+) (.*)/gm), ([, pid, parent, commandLine = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    commandLine: () => commandLine,
  }))
}

/** Windows has no process groups, and killing a shim leaves its child running. */
function killOnWindows(pid: number): void {
  const taskkill = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], {
    stdio: 'ignore',
    windowsHide: true,
    timeout: TOOL_TIMEOUT_MS,
  })
}

function killIfPossible(id: number): void {
  try {
    process.kill(id, 'SIGKILL')
  } catch {
    // It has just ended, or runs as another user, as under sudo.
  }
}
