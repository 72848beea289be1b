/** Maps `items` with at most `concurrency` calls under way, keeping their order. After a failure it starts no more. */
export async function mapParallel<T, R>(
  items: readonly T[],
  concurrency: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = []
  const failures: unknown[] = []
  const queue = items.entries()
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failures.length > 0) return
      results[index] = await work(item)
    }
  }
  const workers = Array.from({ length: Math.min(concurrency, items.length) }, worker)
  // All calls end before a failure is passed on, so none outlives what its caller cleans up.
  await Promise.all(workers.map((running) => running.catch((error: unknown) => failures.push(error))))
  if (failures.length > 0) throw failures[0]
  return results
}

/** Runs tasks in the order in which they come, with at most `concurrency` of them under way. */
export class Queue {
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(private readonly concurrency: number) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.running < this.concurrency) this.running++
    else await new Promise<void>((resolve) => this.waiting.push(resolve))
    try {
      return await task()
    } finally {
      const next = this.waiting.shift()
      if (next === undefined) this.running--
      else next()
    }
  }
}

/** As `Promise.all`, but both have ended before a failure is passed on, so that neither outlives the clean-up. */
export async function settleBoth<A, B>(a: A | Promise<A>, b: B | Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([a, b])
  return [await a, await b]
}
