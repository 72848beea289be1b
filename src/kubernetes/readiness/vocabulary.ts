// What the words in phases and in the types of conditions commonly mean.

/** `done` is evidence of readiness. A `step` is needed for it, but more may follow. */
export type Meaning = 'done' | 'step' | 'busy' | 'broken' | 'paused'

const wordSet = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/))

const DONE = wordSet(`ready available healthy synced synchronized reconciled succeeded successful successfully success
  complete completed valid programmed applied deployed installed established compliant provisioned`)
const STEP = wordSet(`accepted admitted scheduled initialized configured created bound resolved registered validated
  connected approved`)
/** As conditions, these say too little: `Active` may only mean that there is traffic, and `Running` a reconciliation. */
const DONE_AS_PHASE = wordSet('running active ok green online operational bound connected exists done finished stable')
const BUSY = wordSet(`reconciling progressing progress inprogress pending updating upgrading creating provisioning
  initializing initialising installing deploying scaling rolling restarting waiting terminating deleting starting
  stopping expanding migrating restoring syncing processing preparing configuring applying bootstrapping building
  issuing pausing resuming recovering retrying queued submitted unpacking`)
const BROKEN = wordSet(`failed failure failures failing fail error errors errored degraded invalid stalled unhealthy
  terminal fatal unavailable unready notready not non denied rejected refused missing conflict conflicted mismatch
  orphan orphaned aborted canceled cancelled unreachable unrecoverable unschedulable blocked expired exceeded timeout
  crash backoff broken insufficient unable cannot`)
const BROKEN_AS_PHASE = wordSet('unknown red err down offline lost disconnected')
const PAUSED = wordSet('paused suspended stopped hibernated')
const MAX_TEXT_LENGTH = 200

/** What a condition of this type says when it is true. The last word decides: `DatabaseReady`, `example.com/app-ready`. */
export function meaningOfCondition(type: string): Meaning | undefined {
  const words = wordsOf(type.slice(type.lastIndexOf('/') + 1))
  const last = words.at(-1) ?? ''
  // `NoErrors` is good news, and `NoPodsReady` is not.
  if (words[0] === 'no') return undefined
  if (words.includes('not') || BROKEN.has(last) || BROKEN.has(words[0] ?? '')) return 'broken'
  if (BUSY.has(last)) return 'busy'
  if (PAUSED.has(last)) return 'paused'
  if (DONE.has(last)) return 'done'
  return STEP.has(last) ? 'step' : undefined
}

/** What a phase says. It may be a word, such as `UpdateFailed`, or a sentence. */
export function meaningOfPhase(phase: string): Meaning | undefined {
  const words = wordsOf(phase)
  const has = (...sets: ReadonlySet<string>[]): boolean => words.some((word) => sets.some((set) => set.has(word)))
  if (words[0] === 'no' || words.includes('partially')) return undefined
  if (has(BROKEN, BROKEN_AS_PHASE) || words.join('') === 'outofsync') return 'broken'
  if (has(PAUSED)) return 'paused'
  const last = words.at(-1) ?? ''
  if (has(BUSY)) return 'busy'
  return DONE.has(last) || DONE_AS_PHASE.has(last) || words.join('') === 'uptodate' ? 'done' : undefined
}

/** `HTTPRouteNotReady` and `NOT_READY` fall into words in lower case. */
function wordsOf(text: string): string[] {
  const words = text.slice(0, MAX_TEXT_LENGTH).match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []
  return words.map((word) => word.toLowerCase())
}
