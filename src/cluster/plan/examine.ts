import type { KeepLiveRule } from '../../config/keep-live.js'
import { hasGeneratedName } from '../../kubernetes/identity.js'
import { isSecret } from '../../kubernetes/kinds.js'
import { lastApplied } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import { learnSecretData } from '../../secrets/secret-data.js'
import { Lookups } from '../lookups.js'
import { checkReadable, type LiveState, readLive } from '../read.js'
import { type Placed, warnOfServer } from '../target.js'
import { findAutoscaled, replicasNotice } from './autoscalers.js'
import { type Examined, isUnidentified, planningDeadline } from './entry.js'
import { intentOf, type WritePolicy } from './intent.js'
import { KeepRules, learnKeptSecrets, withGeneratedWordsKept } from './keep-rules.js'

export interface ExamineSettings extends Pick<WritePolicy, 'verb' | 'serverSide' | 'forceConflicts'> {
  readonly keepLive: readonly KeepLiveRule[]
  readonly isFiltered: boolean
}

export type LiveObjects = readonly (Placed & LiveState)[]

/** Decides how each rendered object would be written, given the live one. */
export async function examine(read: LiveObjects, settings: ExamineSettings, context: RunContext): Promise<Examined[]> {
  const { verb, serverSide, forceConflicts } = settings
  const { secrets } = context
  const subjects = read.map((subject) => withGeneratedWordsKept({ ...subject, rendered: subject.manifest }, secrets))
  const rules = await KeepRules.of(subjects, settings.keepLive)
  const autoscaled = await findAutoscaled(subjects, new Lookups(planningDeadline(context)))
  const examined = subjects.map((subject) => {
    const policy = {
      // A chart's hook is always applied, also by `create` and `replace`.
      verb: subject.manifest.hook === undefined ? verb : 'apply',
      serverSide,
      forceConflicts,
      kept: rules.patternsFor(subject),
      isAutoscaled: autoscaled.has(subject),
    }
    return { ...subject, intent: intentOf(subject, subject.live, policy) }
  })
  for (const subject of examined)
    if (subject.live !== undefined) learnKeptSecrets(subject, subject.intent.wanted, secrets)
  const notices = [
    ...rules.unusedRuleNotices(settings),
    ...examined.flatMap((subject) => replicasNotice(subject) ?? []),
  ]
  for (const notice of notices) context.warn(notice)
  return examined
}

export async function readLiveObjects(placed: readonly Placed[], context: RunContext): Promise<LiveObjects> {
  const { secrets, warn, log } = context
  log.progress('Reading the live objects')
  const mayExist = placed.filter(({ manifest }) => !hasGeneratedName(manifest.object) && !isUnidentified(manifest))
  const states = await readLive(mayExist, planningDeadline(context), (target, text) => warnOfServer(target, warn)(text))
  checkReadable(states)
  const objects = [...states.values()].flatMap(({ live }) => (live ? [live] : []))
  // A Secret's live data must be masked as well as its rendered data.
  learnSecretData([...objects, ...objects.filter(isSecret).map((secret) => lastApplied(secret) ?? {})], secrets)
  return placed.map((subject) => ({ ...subject, ...states.get(subject) }))
}
