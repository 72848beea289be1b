/** Maps `items` with at most `width` calls under way, keeping their order. After a failure it starts no more. */
export async function mapParallel<T, R>(
  items: readonly T[],
  width: number,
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
  const workers = Array.from({ length: Math.min(width, items.length) }, worker)
  // All calls end before a failure is passed on, so none outlives what its caller cleans up.
  await Promise.all(workers.map((running) => running.catch((error: unknown) => failures.push(error))))
  if (failures.length > 0) throw failures[0]
  return results
}
