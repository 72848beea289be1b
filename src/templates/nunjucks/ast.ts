import type { SyntaxNode } from '../source.js'
import type { Value } from '../values/value.js'

// Chains of operators, look-ups, filters and `elif` are flat lists, so that their length costs no stack.

export type Expression =
  | { readonly kind: 'literal'; readonly offset: number; readonly value: Value }
  | { readonly kind: 'name'; readonly offset: number; readonly name: string }
  | { readonly kind: 'list'; readonly offset: number; readonly items: readonly Expression[] }
  | { readonly kind: 'map'; readonly offset: number; readonly entries: readonly Pair[] }
  | { readonly kind: 'not' | '-' | '+'; readonly offset: number; readonly operand: Expression }
  | { readonly kind: 'capture'; readonly offset: number; readonly body: Block }
  | Operations
  | Chain
  | Conditional
  | Macro

export type Pair = readonly [name: string, value: Expression]

/** Operators of one precedence, applied from the left. */
export interface Operations extends SyntaxNode<'operations'> {
  readonly first: Expression
  readonly rest: readonly { readonly offset: number; readonly operator: string; readonly operand: Expression }[]
}

export interface Chain extends SyntaxNode<'chain'> {
  readonly head: Expression
  readonly links: readonly Link[]
}

export type Link =
  | { readonly kind: 'member'; readonly offset: number; readonly key: Expression }
  | { readonly kind: 'call'; readonly offset: number; readonly args: Arguments }
  | { readonly kind: 'filter' | 'test'; readonly offset: number; readonly name: string; readonly args: Arguments }

export interface Arguments {
  readonly positional: readonly Expression[]
  readonly keywords: readonly Pair[]
}

interface Conditional extends SyntaxNode<'conditional'> {
  readonly condition: Expression
  readonly value: Expression
  readonly otherwise: Expression
}

/** A macro, or the body of a `call`. */
export interface Macro extends SyntaxNode<'macro'> {
  readonly name: string
  /** The parameters by name, each with its default if it has one. */
  readonly parameters: ReadonlyMap<string, Expression | undefined>
  readonly body: Block
}

export interface Branch {
  readonly condition: Expression
  readonly body: Block
}

/** An `if`, or a `switch`, whose branches are compared with `subject`. */
export interface Choice extends SyntaxNode<'choice'> {
  readonly subject?: Expression
  readonly branches: readonly Branch[]
  readonly otherwise: Block
}

export interface Loop extends SyntaxNode<'for'> {
  readonly names: readonly string[]
  readonly over: Expression
  readonly body: Block
  readonly otherwise: Block
}

export interface Import extends SyntaxNode<'import'> {
  readonly path: Expression
  /** The one name of `import … as`, or the names of `from … import` with their aliases. */
  readonly names: string | readonly (readonly [name: string, alias: string])[]
  readonly withContext: boolean
}

export type Statement =
  | { readonly kind: 'text'; readonly offset: number; readonly text: string }
  | { readonly kind: 'print'; readonly offset: number; readonly value: Expression }
  | { readonly kind: 'set'; readonly offset: number; readonly names: readonly string[]; readonly value: Expression }
  | { readonly kind: 'include'; readonly offset: number; readonly path: Expression; readonly optional: boolean }
  | { readonly kind: 'extends'; readonly offset: number; readonly path: Expression }
  | { readonly kind: 'block'; readonly offset: number; readonly name: string }
  | Choice
  | Loop
  | Import

export type Block = readonly Statement[]

export interface File {
  readonly body: Block
  readonly blocks: ReadonlyMap<string, Block>
  readonly hasExtends: boolean
}
