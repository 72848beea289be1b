import { formatLocation, type Location, type Problem } from '../core/problems.js'
import { excerptOf, linesOf, oneLine, visible } from '../core/wording.js'

export type Severity = 'error' | 'warning' | 'notice'

const EXCERPT_WIDTH = 160
const SEVERITY_COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', notice: 'cyan' }

/** A problem as a compiler prints one, with no newline at the end. */
export function terminalProblem(problem: Problem, severity: Severity, settings: TerminalSettings): string {
  const { message, at, set, hint } = problem
  const paint = painter(settings)
  const label = paint(SEVERITY_COLOURS[severity], `${severity}:`)
  const place = at === undefined ? '' : `${paint('bold', oneLine(formatLocation(at)))}: `
  const [first = '', ...rest] = linesOf(message).map(visible)
  const details = [
    ...rest,
    ...(at === undefined ? [] : quoteSource(at)),
    ...(set === undefined ? [] : [paint('dim', `in resource set ${oneLine(set)}`)]),
    ...(at?.via === undefined ? [] : [paint('dim', `included at ${oneLine(formatLocation(at.via))}`)]),
    ...(hint === undefined ? [] : linesOf(`${paint('cyan', 'hint:')} ${linesOf(hint).map(visible).join('\n')}`)),
  ]
  return [`${label} ${place}${first}`, ...details.map((line) => `  ${line}`)].join('\n')
}

/** The faulty line, and a caret under its column. A long line is cut around the caret. */
export function quoteSource({ excerpt, line, column }: Location): string[] {
  if (excerpt === undefined) return []
  const text = excerpt.trimEnd()
  const offset = Math.min((column ?? 1) - 1, text.length)
  const start = text.length <= EXCERPT_WIDTH ? 0 : Math.max(0, offset - EXCERPT_WIDTH / 2)
  const gutter = String(line ?? '')
  const quoted = `${gutter} | ${oneLine(excerptOf(text, start, start + EXCERPT_WIDTH))}`
  if (column === undefined) return [quoted]
  const lead = oneLine(excerptOf(text.slice(0, offset), start, offset))
  return [quoted, `${' '.repeat(gutter.length)} | ${' '.repeat(Array.from(lead).length)}^`]
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const

export type Colour = keyof typeof CODES
export type Paint = (colour: Colour | undefined, text: string) => string

export interface TerminalSettings {
  readonly colour: boolean
}

export function painter(settings: TerminalSettings): Paint {
  return (colour, text) => (settings.colour && colour !== undefined ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text)
}
