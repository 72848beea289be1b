import { RE2JS, RE2JSSyntaxException } from 're2js'
import type { Matches } from './expectations.js'

/** A pull request may bring its own CRD. A larger pattern could stall the run, so only the server checks it. */
const MAX_PATTERN_LENGTH = 2000
const MAX_STATES_TIMES_LENGTH = 10_000_000

/** Matches as the server does, with Go's syntax. A pattern that cannot be tried matches everything. */
export function patternMatcher(): Matches {
  const compiled = new Map<string, RE2JS | undefined>()
  return (pattern, text) => {
    if (!compiled.has(pattern)) compiled.set(pattern, compile(pattern))
    const regex = compiled.get(pattern)
    return (
      regex === undefined || regex.programSize() * text.length > MAX_STATES_TIMES_LENGTH || regex.matcher(text).find()
    )
  }
}

function compile(pattern: string): RE2JS | undefined {
  try {
    return pattern.length > MAX_PATTERN_LENGTH ? undefined : RE2JS.compile(pattern)
  } catch (error: unknown) {
    if (error instanceof RE2JSSyntaxException) return undefined
    throw error
  }
}
