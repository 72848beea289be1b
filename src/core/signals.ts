import { setMaxListeners } from 'node:events'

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

/** A signal that is aborted `delayMs` after `signal`. */
export function delayed(signal: AbortSignal, delayMs: number): AbortSignal {
  const controller = controllerUnder()
  const abortLater = (): void => void setTimeout(() => controller.abort(), delayMs).unref()
  if (signal.aborted) abortLater()
  else signal.addEventListener('abort', abortLater, { once: true })
  return controller.signal
}
