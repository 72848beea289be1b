import { SYSTEM_CLOCK } from '../../src/core/time.js'
import { Secrets } from '../../src/secrets/secrets.js'

/** A `RunContext` for one stage by itself. `lines` and `advice` collect what it logs and warns of. */
export function makeContext(changes = {}) {
  const [lines, advice] = [[], []]
  return {
    command: 'apply',
    timeoutMs: 60_000,
    clock: SYSTEM_CLOCK,
    signal: new AbortController().signal,
    log: { progress: (line) => lines.push(line), debug: () => {}, stage: () => {} },
    warn: (problem) => advice.push(problem),
    secrets: new Secrets(),
    caches: { streams: new Map() },
    lines,
    advice,
    ...changes,
  }
}
