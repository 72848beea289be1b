import type { SyntaxNode } from '../source.js'
import type { Value } from '../values/value.js'

export type Expression =
  | { readonly kind: 'literal'; readonly offset: number; readonly value: Value }
  | { readonly kind: 'dot'; readonly offset: number }
  | { readonly kind: 'variable'; readonly offset: number; readonly name: string }
  | Field
  | Call
  | { readonly kind: 'pipeline'; readonly offset: number; readonly stages: readonly Expression[] }
  | Binding
  // Go refuses some commands only when it reaches them, so a branch that never runs may hold one.
  | { readonly kind: 'fault'; readonly offset: number; readonly message: string }

/** `.a.b`, `$x.a` or `(…).a`. The last name may be a method, which gets `args`. */
export interface Field extends SyntaxNode<'field'> {
  /** The value whose field is read. Undefined means the dot. */
  readonly target: Expression | undefined
  readonly names: readonly string[]
  readonly args: readonly Expression[]
}

export interface Call extends SyntaxNode<'call'> {
  readonly name: string
  readonly args: readonly Expression[]
  /** Whether the last argument, written or piped, is a string literal: `default` then looks a value up by name. */
  readonly endsInString: boolean
}

/** `$x := …` or `$x = …`. Only `range` takes two names. */
export interface Binding extends SyntaxNode<'binding'> {
  readonly names: readonly string[]
  readonly declares: boolean
  readonly value: Expression
}

export interface Branch {
  readonly condition: Expression
  readonly body: Block
}

export interface Range extends SyntaxNode<'range'> {
  readonly over: Expression
  readonly body: Block
  readonly otherwise: Block
}

/** A chain of `else if` or `else with` is one flat list of branches, so that its length costs no stack. */
export interface Choice extends SyntaxNode<'if' | 'with'> {
  readonly branches: readonly Branch[]
  readonly otherwise: Block
}

export type Statement =
  | { readonly kind: 'text'; readonly offset: number; readonly text: string }
  | { readonly kind: 'print'; readonly offset: number; readonly end: number; readonly value: Expression }
  | { readonly kind: 'template'; readonly offset: number; readonly name: string; readonly data: Expression | undefined }
  | { readonly kind: 'break' | 'continue'; readonly offset: number }
  | Choice
  | Range

export type Block = readonly Statement[]
