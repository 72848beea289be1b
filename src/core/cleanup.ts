import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const pending = new Set<() => void>()

function runPending(): void {
  // Last first: a process is stopped before its folder goes.
  for (const task of [...pending].reverse()) task()
  pending.clear()
}

function endBySignal(signal: NodeJS.Signals): void {
  runPending()
  listen('off')
  process.kill(process.pid, signal)
}

// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change: 'on' | 'off'): void {
  process[change]('exit', runPending)
  for (const signal of SIGNALS) process[change](signal, endBySignal)
}

/** Runs a synchronous `task` if the process exits or is signalled. Returns the function that withdraws it. */
export function onExit(task: () => void): () => void {
  if (pending.size === 0) listen('on')
  pending.add(task)
  return () => {
    if (pending.delete(task) && pending.size === 0) listen('off')
  }
}

/** Lends `use` a private folder (mode 0700), and removes it on every way out. */
export async function withTempFolder<T>(parent: string, use: (folder: string) => Promise<T>): Promise<T> {
  let folder: string | undefined
  const remove = (): void => {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
  const withdraw = onExit(remove)
  try {
    folder = mkdtempSync(join(parent, 'kontemplate-'))
    return await use(folder)
  } finally {
    remove()
    withdraw()
  }
}
