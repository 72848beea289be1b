// The readiness of a kind that no rule covers, from the habits that most controllers share.
import { type JsonObject, listAt, numberAt } from '../../core/json.js'
import { Conditions } from './conditions.js'
import { policy } from './families/gateway.js'
import { awaitingPerson, OUTDATED, pending, type Readiness, READY, unchecked } from './model.js'
import { type Sign, signsOf } from './signs.js'
import { namesCurrentGeneration } from './status.js'

/** Only `Stalled` promises that a controller has given up. Any other fault may be tried again, and so is pending. */
export function byConventions(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const stalled = conditions.failedIf('Stalled', true)
  if (stalled !== undefined) return stalled
  // Gateway API asks the policies of all vendors to report in this form.
  if (listAt(object, 'status', 'ancestors').length > 0) return policy(object)

  const all = signsOf(object)
  const signs = all.filter(({ condition }) => condition?.age !== 'outdated')
  const old = all.filter(({ condition }) => condition?.age === 'outdated')
  const main = signs.filter(({ isMain }) => isMain)
  const pause = main.find(({ says }) => says === 'paused')
  if (pause !== undefined) return awaitingPerson(pause.text)
  const objection = mostTelling(main)
  // A workload that is scaled to zero is never available.
  const isIdle = objection?.condition?.type === 'Available' && numberAt(object, 'spec', 'replicas') === 0
  if (objection !== undefined) return (isIdle ? unchecked : pending)(objection.text)
  if (isOutdated(object, signs, old)) return OUTDATED
  return byParts(signs)
}

/** What the status complains of, for a verdict that rests on something else. */
export function complaintOf(object: JsonObject): string | undefined {
  const signs = signsOf(object)
  return (mostTelling(signs.filter(({ isMain }) => isMain)) ?? mostTelling(signs))?.text
}

/** Controllers write some conditions only once, so an old one counts only where no newer one outranks it. */
function isOutdated(object: JsonObject, signs: readonly Sign[], old: readonly Sign[]): boolean {
  if (signs.some(({ condition }) => condition?.type === 'Ready' && condition.age === 'current')) return false
  return namesCurrentGeneration(object) ? old.some(({ isMain }) => isMain) : old.length > 0
}

/** Decides when nothing that speaks for the whole object is against it. A contradiction leaves it unchecked. */
function byParts(signs: readonly Sign[]): Readiness {
  const first = (says: Sign['says']): Sign | undefined => signs.find((sign) => sign.says === says)
  const isTrue = (type: string): boolean => signs.some(({ condition }) => condition?.type === type)
  if (isTrue('Ready') || isTrue('Available')) {
    // Beside such a summary, an unmet part is often just a feature that is not used.
    const trouble = first('trouble')
    if (trouble !== undefined && !isTrue('Ready')) return pending(trouble.text)
    const doubt = trouble ?? signs.find(({ says, isMain }) => says === 'unclear' && !isMain)
    return doubt ? unchecked(`it says that it is ready, but ${doubt.text}`) : READY
  }
  // A part is also unmet while it is paused, and unknown if it was never needed.
  const isSaidReady = signs.some(({ says, isMain }) => says === 'ready' && isMain)
  const objection = mostTelling(
    signs.filter(({ condition }) => !isSaidReady || !condition || condition.value !== undefined),
  )
  if (objection !== undefined && first('paused') === undefined) return pending(objection.text)
  const doubt = first('paused') ?? first('unclear') ?? first('unmet')
  if (doubt === undefined && first('ready') !== undefined) return READY
  return unchecked(`no rule understands its status${doubt ? ` (${doubt.text})` : ''}`)
}

/** Picks the objection with the longest text, since that one has the message. */
function mostTelling(signs: readonly Sign[]): Sign | undefined {
  const objections = signs.filter(({ says }) => says === 'unmet' || says === 'trouble')
  return objections.reduce<Sign | undefined>(
    (best, sign) => (best && best.text.length >= sign.text.length ? best : sign),
    undefined,
  )
}
