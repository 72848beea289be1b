import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { controllerUnder } from './signals.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported by now ends without. */
const CANCELLATION_MS = 5000

const pending = new Set<() => void>()
let cancellable: AbortController | undefined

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

/** A run that can be cancelled gets a moment to report. It still ends by that signal, and by a second one at once. */
function onSignal(signal: NodeJS.Signals): void {
  if (cancellable === undefined || cancellable.signal.aborted) return endBySignal(signal)
  cancellable.abort()
  // This empty task keeps the listeners on for the rest of the process.
  onExit(() => {})
  process.once('exit', () => endBySignal(signal))
  setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref()
}

// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change: 'on' | 'off'): void {
  process[change]('exit', runPending)
  for (const signal of SIGNALS) process[change](signal, onSignal)
}

/** While `use` runs, a signal aborts the one that it is lent, and the process ends once it has nothing left to do. */
export async function withCancellation<T>(use: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const withdraw = onExit(() => {})
  cancellable = controllerUnder()
  try {
    return await use(cancellable.signal)
  } finally {
    cancellable = undefined
    withdraw()
  }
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
