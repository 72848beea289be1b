import type { Budget } from '../values/budget.js'
import { codeOf, hasStrayBytes, isAscii } from '../values/characters.js'
import { replaceMatches } from '../values/text-builder.js'

// Go changes the case of each character by itself and into one character. JavaScript makes "SS" of "ß", and looks at
// the neighbours of a sigma.

export function upperCharacter(character: string): string {
  if (hasStrayBytes(character)) return '\ufffd'
  // Greek letters with an iota below.
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character)) return String.fromCharCode(codeOf(character) + 8)
  if (/[\u1fb3\u1fc3\u1ff3]/.test(character)) return String.fromCharCode(codeOf(character) + 9)
  const upper = character.toUpperCase()
  return upper.length === character.length ? upper : character
}

export function lowerCharacter(character: string): string {
  if (hasStrayBytes(character)) return '\ufffd'
  return character === 'İ' ? 'i' : character.toLowerCase()
}

export function titleCharacter(character: string): string {
  const digraph = 'ǄǅǆǇǈǉǊǋǌǱǲǳ'.indexOf(character)
  if (digraph >= 0) return 'ǅǈǋǲ'.charAt(Math.floor(digraph / 3))
  // Georgian has capitals, but does not begin words with them.
  return /[\u10d0-\u10ff]/.test(character) ? character : upperCharacter(character)
}

export function upper(text: string, budget: Budget): string {
  return replaceMatches(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) =>
    isAscii(run) ? run.toUpperCase() : upperCharacter(run),
  )
}

export function lower(text: string, budget: Budget): string {
  return replaceMatches(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => lowerCharacter(run))
}
