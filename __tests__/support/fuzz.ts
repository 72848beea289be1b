/** Settings for fast-check: the same few cases in `npm test`, many new ones in `npm run fuzz`. */
export function fuzzSettings() {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) }
}
