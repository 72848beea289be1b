import { dig, type JsonObject, own } from '../../core/json.js'
import { idOf } from '../identity.js'
import { isBuiltIn } from '../kinds.js'
import { builtInReadiness } from './built-in.js'
import { byConventions } from './conventions.js'
import { familyOf } from './families/families.js'
import { type Family, hasNoStatusToGive, judgeIn } from './families/family.js'
import { ageOf } from './generation.js'
import { awaitingPerson, type Judge, pending, type Readiness, READY, type ReadyRules, unchecked } from './model.js'
import { hasStatus, namesCurrentGeneration, outdated } from './status.js'

/** Tries the cluster file's rules, then Kubernetes' own kinds and the known families, then the conventions. */
export function readinessOf(object: JsonObject, rules?: ReadyRules): Readiness {
  if (dig(object, 'metadata', 'deletionTimestamp')) return pending('being deleted')
  const id = idOf(object)
  const rule = rules?.judgeOf(id)
  if (rule !== undefined) return judgeGeneration(object, rule)
  if (isBuiltIn(id)) return builtInReadiness(object)

  const family = familyOf(id)
  if (hasNoStatusToGive(family, id, object)) return READY
  const suspension = family?.suspension?.(object)
  if (suspension) return awaitingPerson(suspension)
  if (!hasStatus(object)) return { ...unchecked('it has no status'), noStatus: family ? 'expected' : 'possible' }
  return judgeGeneration(object, judgeIn(family, id) ?? byConventions, family)
}

/** Judges a status unless it is about an earlier generation, and marks a verdict that might be. */
function judgeGeneration(object: JsonObject, judge: Judge, family?: Family): Readiness {
  const age = family?.ageOf?.(object) ?? ageOf(own(object, 'status'), object)
  if (age === 'outdated') return outdated(object)
  const readiness = judge(object)
  const isCertain = readiness.state === 'pending' || age === 'current' || namesCurrentGeneration(object)
  return isCertain || !hasStatus(object) ? readiness : { ...readiness, lacksGeneration: true }
}
