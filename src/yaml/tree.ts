import { LIMITS } from '../core/limits.js'
import { UserError, type Location } from '../core/problems.js'

interface NodeBase {
  readonly line: number
  readonly anchor?: string
}

export interface ScalarNode extends NodeBase {
  readonly kind: 'scalar'
  readonly text: string
  /** Neither in quotes nor a block, so its text decides its type. */
  readonly plain: boolean
  readonly tag?: string
}

export interface MapNode extends NodeBase {
  readonly kind: 'map'
  readonly pairs: readonly Pair[]
}

interface ListNode extends NodeBase {
  readonly kind: 'list'
  readonly items: readonly Node[]
}

interface AliasNode extends NodeBase {
  readonly kind: 'alias'
  readonly name: string
}

export interface Pair {
  readonly key: Node
  readonly value: Node
}

/** YAML's syntax, before scalars get their types and aliases their values. */
export type Node = ScalarNode | MapNode | ListNode | AliasNode

export interface Tree {
  readonly root: Node
  /** The line of a later document that is not empty. */
  readonly extraLine?: number
}

export function emptyNode(line: number): ScalarNode {
  return { kind: 'scalar', line, text: '', plain: true }
}

/** The value of the key `name`, if `node` is a map that has it. */
export function fieldOf(node: Node, name: string): Node | undefined {
  if (node.kind !== 'map') return undefined
  return node.pairs.find(({ key }) => key.kind === 'scalar' && key.text === name)?.value
}

export function fieldText(node: Node, name: string): string | undefined {
  const field = fieldOf(node, name)
  return field?.kind === 'scalar' ? field.text : undefined
}

/** A file that exceeds a limit of size or depth, as opposed to one that is not valid YAML. */
export class YamlLimitError extends UserError {}

export function nestingError(at: Location): YamlLimitError {
  return new YamlLimitError(`The YAML exceeds the limit of ${LIMITS.depth} levels of nesting`, { at })
}
