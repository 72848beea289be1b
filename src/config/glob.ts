import { RE2JS, RE2JSSyntaxException } from 're2js'
import { UserError } from '../core/problems.js'

/** One piece of a glob: two stars with their slash, a run of stars, a class such as `[!a-z]`, or any one character */
const TOKEN = /(?<=^|\/)\*\*\/|\/\*\*$|\*+|\[[!^]?[^[\]]+\]|./gsu
const WILDCARDS = new Map([
  ['**/', '(?:.*/)?'],
  ['/**', '(?:/.*)?'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
])

/**
 * Matches names against `*`, `**`, `?`, `[a-z]` and `{a,b}`. Glob libraries make a backtracking regular expression, on
 * which a pull request's `*a*a*a*a*a*b` would spend hours.
 */
export function globMatcher(glob: string): (name: string) => boolean {
  let braces = 0
  const source = glob.replace(TOKEN, (part) => {
    if (part === '{' || (part === '}' && braces > 0)) {
      braces += part === '{' ? 1 : -1
      return part === '{' ? '(?:' : ')'
    }
    if (part === ',' && braces > 0) return '|'
    if (part.length > 2 && part.startsWith('[')) return part.replace('[!', '[^')
    return WILDCARDS.get(part) ?? (part.startsWith('**') ? '.*' : RE2JS.quote(part))
  })
  try {
    const pattern = RE2JS.compile(source)
    return (name) => pattern.matches(name)
  } catch (error: unknown) {
    if (!(error instanceof RE2JSSyntaxException)) throw error
    throw new UserError(`"${glob}" is not a valid glob`, { hint: 'Check its braces and brackets.' })
  }
}
