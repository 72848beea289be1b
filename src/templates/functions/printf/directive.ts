import type { Budget } from '../../values/budget.js'

/** One `%...` of a format. */
export interface Directive {
  readonly verb: string
  readonly width?: number
  readonly precision?: number
  readonly plus: boolean
  readonly minus: boolean
  readonly sharp: boolean
  readonly space: boolean
  readonly zero: boolean
}

/** Pads to the width, which counts characters. */
export function pad(text: string, { width = 0, minus, zero }: Directive, budget: Budget): string {
  if (text.length >= width * 2) return text
  budget.makeText(width)
  const padding = (zero && !minus ? '0' : ' ').repeat(Math.max(0, width - [...text].length))
  return minus ? text + padding : padding + text
}

export function signOf(negative: boolean, { plus, space }: Directive): string {
  return negative ? '-' : plus ? '+' : space ? ' ' : ''
}
