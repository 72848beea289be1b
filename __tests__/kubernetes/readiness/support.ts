import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'

/** Makes objects of one kind, at generation 2. */
export const kind =
  (apiVersion, name) =>
  (status, spec = {}, metadata = {}) => ({
    apiVersion,
    kind: name,
    metadata: { name: 'a', namespace: 'shop', generation: 2, ...metadata },
    spec,
    status,
  })

/** `Ready=False/Reason@1` is a condition with that status, reason and generation. The status defaults to True. */
export function conditions(...texts) {
  return {
    conditions: texts.map((text) => {
      const [, type, status = 'True', reason, generation] = /^([^=@]+)(?:=(\w+)(?:\/(\w+))?)?(?:@(\d+))?$/.exec(text)
      return { type, status, ...(reason && { reason }), ...(generation && { observedGeneration: Number(generation) }) }
    }),
  }
}

/** The state, or for an unchecked object why it is so: `person`, `expected` or `possible`. */
export function outcomeOf(object, rules) {
  const { state, awaitsPerson, noStatus } = readinessOf(object, rules)
  return state === 'unchecked' ? (awaitsPerson ? 'person' : (noStatus ?? state)) : state
}
