import { dig, type Json, type JsonObject, own } from '../../core/json.js'

/** Which spec a status, or one condition of it, is about. */
export type Age = 'current' | 'outdated' | 'unknown'

/** The age of a status or a condition, by its `observedGeneration`. */
export function ageOf(report: Json | undefined, object: JsonObject): Age {
  return compareGenerations(own(report, 'observedGeneration'), dig(object, 'metadata', 'generation'))
}

/** A number beyond the generation proves nothing: it is a hash, or comes from a backup of another cluster. */
export function compareGenerations(observed: Json | undefined, generation: Json | undefined): Age {
  const [seen, wanted] = [integerOf(observed), integerOf(generation)]
  if (seen === undefined || wanted === undefined || seen > wanted) return 'unknown'
  return seen < wanted ? 'outdated' : 'current'
}

/** Argo Rollouts, among others, writes a generation as text. */
function integerOf(value: Json | undefined): number | undefined {
  if (typeof value === 'string') return /^-?\d{1,15}$/.test(value) ? Number(value) : undefined
  return typeof value === 'number' ? value : undefined
}
