// A chart may put a generated password into a longer text, such as a config file or a URL. Only the generated words of
// it may keep their earlier value, or a change to the rest would never be shown or deployed.
import type { Path } from '../../core/data.js'
import type { Json } from '../../core/json.js'
import { MASK } from '../../secrets/secrets.js'

/** A field of which only a part differs between two renders. */
export interface GeneratedText {
  readonly path: Path
  /** Its text in the two renders, decoded. */
  readonly renders: readonly [string, string]
  readonly isBase64: boolean
}

interface CarriedOver {
  readonly value: string
  /** What was taken from the earlier value. */
  readonly carried: readonly string[]
}

/** A PEM block, or else a line. */
const UNIT = /^.*?-----BEGIN ([A-Z ]+)-----[^]*?-----END \1-----.*$|^.*$/gm
/** Cuts a line into separators (at even places) and words, which may hold the characters of base64. */
const WORD = /([\w+/-]+)/

/** The text without its generated lines, which is the same in every render. */
export function fixedPartOf({ renders: [text, other] }: GeneratedText): string {
  const fixed = new Set(unitsOf(other))
  return text.replace(UNIT, (unit) => (fixed.has(unit) ? unit : MASK))
}

/** Whether each line's generated words can be told from its others. If not, the line keeps its earlier value whole. */
export function isSeparable(field: GeneratedText): boolean {
  const isWhole = (unit: string): boolean => unit.includes('-----BEGIN ')
  const lines = generatedLines(field)
  return lines?.every(([line, twin]) => isWhole(line) || generatedWordIndexes(line, twin) !== undefined) ?? false
}

/** The rendered text, with the generated words that `earlier` has in their places. A line that is new keeps its own. */
export function carryOver(field: GeneratedText, earlier: Json | undefined): CarriedOver | undefined {
  const lines = generatedLines(field)
  if (typeof earlier !== 'string' || lines === undefined) return undefined
  const [text, other] = field.renders
  const fixed = new Set(unitsOf(other))
  const decoded = field.isBase64 ? Buffer.from(earlier, 'base64').toString() : earlier
  const candidates = unitsOf(decoded).filter((unit) => !fixed.has(unit))
  const carried: string[] = []
  const merged = text.replace(UNIT, (unit) => {
    const [line, twin] = fixed.has(unit) ? [] : (lines.shift() ?? [])
    if (line === undefined || twin === undefined) return unit
    const match = bestMatch(line, twin, candidates)
    if (match === undefined) return line
    candidates.splice(candidates.indexOf(match), 1)
    const words = earlierWords(line, twin, match)
    carried.push(...(words?.values() ?? [match]))
    if (words === undefined) return match
    const parts = line.split(WORD).map((part, index) => words.get(index) ?? part)
    return parts.join('')
  })
  return { value: field.isBase64 ? Buffer.from(merged).toString('base64') : merged, carried }
}

/** Whether the masked text has a word that is not generated, and that its counterpart among `others` lacks. */
export function hasWordsBeyond(
  { path, renders: [text, again] }: GeneratedText,
  others: readonly GeneratedText[] = [],
  mask: (text: string) => string,
): boolean {
  const other = others.find((each) => String(each.path) === String(path))?.renders[0] ?? ''
  const [repeated, shared] = [again, other].map((each) => new Set(each.split(WORD)))
  return mask(text)
    .split(WORD)
    .some((word, index) => index % 2 === 1 && repeated?.has(word) && !shared?.has(word))
}

function unitsOf(text: string): string[] {
  return text.match(UNIT) ?? []
}

/** Each line that differs between the renders, with its counterpart. Undefined if they do not pair up. */
function generatedLines({ renders }: GeneratedText): [line: string, twin: string][] | undefined {
  const [ours = [], theirs = []] = [renders, renders.toReversed()].map(([one = '', other = '']) => {
    const fixed = new Set(unitsOf(other))
    return unitsOf(one).filter((unit) => !fixed.has(unit))
  })
  return ours.length === theirs.length ? ours.map((line, index) => [line, theirs[index] ?? '']) : undefined
}

/** The earlier line that starts most like this one. If its key was renamed, one with words of the right lengths. */
function bestMatch(line: string, twin: string, candidates: readonly string[]): string | undefined {
  const firstWord = (unit: string): string | undefined => unit.split(WORD)[1]
  const fixedLength = sharedLength(line, twin)
  const likeness = (candidate: string): number => Math.min(fixedLength, sharedLength(line, candidate))
  const key = firstWord(line)
  const namesakes = key === firstWord(twin) ? candidates.filter((candidate) => firstWord(candidate) === key) : []
  const [best] = namesakes.sort((a, b) => likeness(b) - likeness(a))
  const hasRoom = (candidate: string): boolean =>
    candidate.length === line.length || earlierWords(line, twin, candidate, { byLength: true }) !== undefined
  return best ?? candidates.find(hasRoom)
}

function sharedLength(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** The indexes of a line's generated words. Undefined if punctuation differs too, so that words cannot be paired. */
function generatedWordIndexes(line: string, twin: string): number[] | undefined {
  const [parts, others] = [line.split(WORD), twin.split(WORD)]
  const holes = parts.flatMap((part, index) => (part === others[index] ? [] : [index]))
  const isWordOfOneLength = (index: number): boolean =>
    index % 2 === 1 && parts[index]?.length === others[index]?.length
  return parts.length === others.length && holes.every(isWordOfOneLength) && !line.includes('\n') ? holes : undefined
}

/** The words of the earlier line that stand where the generated ones do, by index. */
function earlierWords(
  line: string,
  twin: string,
  earlier: string,
  { byLength = false } = {},
): Map<number, string> | undefined {
  const holes = generatedWordIndexes(line, twin)
  if (holes === undefined) return undefined
  const [parts, old] = [line.split(WORD), earlier.split(WORD)]
  const isAlike = parts.length === old.length && parts.every((part, index) => index % 2 === 1 || part === old[index])
  if (isAlike && !byLength) return new Map(holes.map((hole) => [hole, old[hole] ?? '']))
  const lengths = holes.map((hole) => parts[hole]?.length)
  const found = old.filter((word, index) => index % 2 === 1 && lengths.includes(word.length) && !parts.includes(word))
  const fits = found.length === holes.length && found.every((word, index) => word.length === lengths[index])
  return fits ? new Map(holes.map((hole, index) => [hole, found[index] ?? ''])) : undefined
}
