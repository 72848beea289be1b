export { pairItems, type ItemPair } from '../../manifests/lists.js'

/** One step on the way into an object: a key, or the label of a list's item. */
export interface Step {
  readonly label: string
  readonly isItem?: boolean
}
