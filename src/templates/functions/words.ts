import { type Budget, joinTexts, replaceMatches, TextBuilder } from '../values/budget.js'
import {
  editBytes,
  fromByteString,
  isSpace,
  lower,
  lowerCharacter,
  SPACE,
  titleCharacter,
  toByteString,
  upperCharacter,
  withoutStrayBytes,
} from '../values/characters.js'
import { deriving, type Family, type TemplateFunction } from './define.js'

const ELLIPSIS = '...'
const CONNECTOR = `-_${SPACE}`

export const functions: Family = {
  title: byCharacter((character, previous) => (endsWord(previous) ? titleCharacter(character) : character)),
  untitle: byCharacter((character, previous) => (isSpace(previous) ? lowerCharacter(character) : character)),
  swapcase: byCharacter((character, previous) => {
    if (/[\p{Lu}\p{Lt}]/u.test(character)) return lowerCharacter(character)
    if (!/\p{Ll}/u.test(character)) return character
    return isSpace(previous) ? titleCharacter(character) : upperCharacter(character)
  }),
  initials: byCharacter((character, previous) => (isSpace(previous) && !isSpace(character) ? character : '')),
  nospace: deriving(['string'], (text, { budget }) =>
    replaceMatches(text, new RegExp(`[${SPACE}]+`, 'g'), budget, () => ''),
  ),
  camelcase: deriving(['string'], (text, { budget }) => camelCase(text, budget)),
  snakecase: deriving(['string'], (text, { budget }) => separateWords(text, '_', budget)),
  kebabcase: deriving(['string'], (text, { budget }) => separateWords(text, '-', budget)),
  abbrev: deriving(['int', 'string'], (width, text, { budget }) =>
    editBytes(text, budget, (bytes) => abbreviate(bytes, 0, width)),
  ),
  abbrevboth: deriving(['int', 'int', 'string'], (offset, width, text, { budget }) =>
    editBytes(text, budget, (bytes) => abbreviate(bytes, offset, width)),
  ),
  wrap: deriving(['int', 'string'], (width, text, { budget }) =>
    wrap(text, { width, lineBreak: '\n', cutsWords: false }, budget),
  ),
  wrapWith: deriving(['int', 'string', 'string'], (width, lineBreak, text, { budget }) =>
    wrap(text, { width, lineBreak: lineBreak || '\n', cutsWords: true }, budget),
  ),
}

/** Changes each character, knowing the one before it. The first follows a space. */
function byCharacter(change: (character: string, previous: string) => string): TemplateFunction {
  return deriving(['string'], (text, { budget }) => {
    budget.step(text.length / 2)
    const result = new TextBuilder(budget)
    let previous = ' '
    for (const character of withoutStrayBytes(text, budget)) {
      result.add(change(character, previous))
      previous = character
    }
    return result.toString()
  })
}

function endsWord(character: string): boolean {
  return character < '\x80' ? /\W/.test(character) : isSpace(character)
}

/** Drops the last "-", "_" or space before each word but the first, and capitalises each word. */
function camelCase(text: string, budget: Budget): string {
  budget.scanText(text.length)
  const start = text.search(new RegExp(`[^${CONNECTOR}]`))
  if (start < 0) return text
  const words = new RegExp(`(?:^|[${CONNECTOR}])([^${CONNECTOR}])|[^${CONNECTOR}]{1,999}`, 'gu')
  const joined = replaceMatches(text.slice(start), words, budget, ([letters, initial]) =>
    initial === undefined ? lower(letters, budget) : upperCharacter(initial),
  )
  return text.slice(0, start) + joined
}

/** One letter for each class of character: connector, space, punctuation, upper case, number, letter, or other. */
function characterClass(character: string): string {
  if (character === '-' || character === '_') return 'c'
  if (isSpace(character)) return 's'
  if (/\p{P}/u.test(character)) return 'p'
  if (/\p{Lu}/u.test(character)) return 'U'
  if (/\p{N}/u.test(character)) return 'n'
  return /(?![\u4e00-\u9fcc\u3400-\u4d85\u{20000}-\u{2b81d}])[\p{L}\p{Cs}]/u.test(character) ? 'l' : 'o'
}

/** Matches a word in those letters. A number ends a word (`v2`), unless letters follow (`http_2xx`). */
const WORD = /[cs]+|p[pc]*|n+l[nl]*|n+|(?:Ul+|U+(?!l)|l+|o+)(?:n+(?![nl]))?/g

function separateWords(text: string, separator: string, budget: Budget): string {
  budget.step(text.length)
  const characters = [...text]
  let afterWord = false
  return replaceMatches(characters.map(characterClass).join(''), WORD, budget, ({ 0: kinds, index }) => {
    const word = characters.slice(index, index + kinds.length).join('')
    const needsSeparator = afterWord
    afterWord = !/^[csp]/.test(kinds)
    if (!afterWord) return kinds.startsWith('p') ? word : separator.repeat(kinds.length)
    return (needsSeparator ? separator : '') + (kinds.startsWith('U') ? word.replace(/\p{Lu}/gu, lowerCharacter) : word)
  })
}

/** At most `width` bytes that show the text from about `offset`. */
function abbreviate(text: string, offset: number, width: number): string {
  const room = width - ELLIPSIS.length
  if (room < 1 || (offset > 0 && room <= ELLIPSIS.length) || text.length <= width) return text
  const start = Math.min(offset, text.length - room)
  if (start <= ELLIPSIS.length + 1) return text.slice(0, room) + ELLIPSIS
  return ELLIPSIS + (start + room < text.length ? abbreviate(text.slice(start), 0, room) : text.slice(start))
}

interface Wrapping {
  readonly width: number
  readonly lineBreak: string
  readonly cutsWords: boolean
}

/** Breaks at spaces only, and counts bytes. A line break in the text does not restart the count. */
function wrap(text: string, { width, lineBreak, cutsWords }: Wrapping, budget: Budget): string {
  budget.scanText(text.length)
  const room = Math.max(width, 1)
  const lines: string[] = []
  let rest = toByteString(text, budget)
  while (rest.length > room) {
    if (rest.startsWith(' ')) {
      rest = rest.slice(1)
      continue
    }
    budget.step()
    const space = rest.lastIndexOf(' ', room)
    const end = space >= 0 ? space : cutsWords ? room : rest.indexOf(' ')
    if (end < 0) break
    lines.push(rest.slice(0, end))
    rest = rest.slice(rest[end] === ' ' ? end + 1 : end)
  }
  return fromByteString(joinTexts([...lines, rest], toByteString(lineBreak, budget), budget), budget)
}
