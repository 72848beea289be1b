import { setMaxListeners } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported after this long ends without a report. */
const CANCELLATION_MS = 5000

// A process has one exit and one set of signals, however many invocations run in it.
const pending = new Set<() => void>()
const cancellable = new Set<{ readonly controller: AbortController }>()

function runPending(): void {
  // Tasks run in reverse order, so that a process is stopped before its folder goes.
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
  const running = [...cancellable].filter(({ controller }) => !controller.signal.aborted)
  if (running.length === 0) return endBySignal(signal)
  for (const { controller } of running) controller.abort()
  // This empty task keeps the listeners on for the rest of the process.
  onExit(() => {})
  process.once('exit', () => endBySignal(signal))
  setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref()
}

// We listen only while there is something to clean, since a listener keeps a signal from ending a synchronous render.
function listen(change: 'on' | 'off'): void {
  process[change]('exit', runPending)
  for (const signal of SIGNALS) process[change](signal, onSignal)
}

/** While `work` runs, a signal aborts `controller`, and the process ends once it has nothing left to do. */
export async function abortingOnSignal<T>(controller: AbortController, work: () => Promise<T>): Promise<T> {
  const withdraw = onExit(() => {})
  const entry = { controller }
  cancellable.add(entry)
  try {
    return await work()
  } finally {
    cancellable.delete(entry)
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

/** A controller that is also aborted when one of `parents` is. Every request of a run may listen to its signal. */
export function controllerUnder(...parents: (AbortSignal | undefined)[]): AbortController {
  const controller = new AbortController()
  setMaxListeners(0, controller.signal)
  for (const parent of parents) {
    if (parent?.aborted) controller.abort()
    parent?.addEventListener('abort', () => controller.abort(), { once: true, signal: controller.signal })
  }
  return controller
}
