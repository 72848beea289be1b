import { groupBy } from '../../core/collections.js'
import type { Path } from '../../core/data.js'
import { canonical, dig, isEqual, isObject, type Json, objectAt, own } from '../../core/json.js'
import { idOf, keyOf } from '../../kubernetes/identity.js'
import { foldStringData, isSecret } from '../../kubernetes/kinds.js'
import type { ChartDocument } from './documents.js'
import type { GeneratedText } from './generated-text.js'

/** A field that differs between two renders of one chart. */
export interface GeneratedField {
  readonly path: Path
  /** The words that differ, unless they are public: a certificate, or something in metadata. */
  readonly secrets: readonly string[]
  /** Set when it is a text of which only a part is generated. */
  readonly text?: GeneratedText
}

const PEM_BLOCK = /-----BEGIN ([A-Z ]+)-----[^-]*-----END \1-----/g
/** A run of letters and digits, with the other characters of base64. */
const WORD = /[\w+/-]+/g
const MIN_SECRET_LENGTH = 6

/** For each of `first`, the fields that differ in its counterpart in `second`. Undefined if they do not pair up. */
export function generatedFields(
  first: readonly ChartDocument[],
  second: readonly ChartDocument[],
): GeneratedField[][] | undefined {
  const counterparts = pairUp(first, second)
  return counterparts?.map((other, index) => {
    const document = first[index]
    if (document === undefined || document.text === other.text) return []
    const [one, another] = [foldStringData(objectAt(document.value)), foldStringData(objectAt(other.value))]
    return Array.from(differences(one, another, []), ([path, mine, theirs]) => {
      const isEncoded = (isSecret(one) && path[0] === 'data') || path.at(-1) === 'caBundle'
      const textOf = (value: Json | undefined): string =>
        typeof value !== 'string' ? '' : isEncoded ? Buffer.from(value, 'base64').toString() : value
      return withSecrets({ path, renders: [textOf(mine), textOf(theirs)], isBase64: isEncoded })
    })
  })
}

/** Finds each document's counterpart: by identity, or by order where the name itself is generated. */
function pairUp(first: readonly ChartDocument[], second: readonly ChartDocument[]): ChartDocument[] | undefined {
  const identity = ({ source, value }: ChartDocument): string => `${source} ${keyOf(idOf(objectAt(value)))}`
  const byIdentity = groupBy(second, identity)
  const named = first.map((document) => byIdentity.get(identity(document))?.shift())
  const paired = new Set(named)
  const unpaired = second.filter((document) => !paired.has(document))
  const rest = groupBy(unpaired, ({ source }) => source)
  const all = first.flatMap(({ source }, index) => named[index] ?? rest.get(source)?.shift() ?? [])
  return all.length === first.length && all.length === second.length ? all : undefined
}

/**
 * Go walks a map in random order, so a chart may shuffle items or words. Those are not generated: to keep their live
 * value would hide every later change to them.
 */
function* differences(one: Json, another: Json | undefined, path: Path): Generator<[Path, Json, Json | undefined]> {
  if (isObject(one) && isObject(another)) {
    for (const [key, value] of Object.entries(one)) yield* differences(value, own(another, key), [...path, key])
  } else if (Array.isArray(one) && Array.isArray(another) && one.length === another.length) {
    const equal = groupBy(another, canonical)
    const changed = [...one.entries()].filter(([, item]) => equal.get(canonical(item))?.pop() === undefined)
    const left = new Set([...equal.values()].flat())
    const others = another.filter((item) => left.has(item))
    for (const [place, [index, item]] of changed.entries()) {
      const name = dig(item, 'name')
      const namesake = name === undefined ? undefined : others.find((other) => dig(other, 'name') === name)
      yield* differences(item, namesake ?? others[place], [...path, index])
    }
  } else if (!isEqual(one, another) && !isShuffled(one, another)) {
    yield [path, one, another]
  }
}

function isShuffled(one: Json, another: Json | undefined): boolean {
  if (typeof one !== 'string' || typeof another !== 'string') return false
  const [mine, theirs] = [wordsOf(one), wordsOf(another)]
  return mine.length > 1 && mine.sort().join() === theirs.sort().join()
}

function withSecrets(field: GeneratedText): GeneratedField {
  const { path, renders } = field
  const [text, other] = renders
  if (path.includes('metadata')) return { path, secrets: [] }
  const keys = Array.from(text.matchAll(PEM_BLOCK), ([block]) => block).filter((block) =>
    block.includes('PRIVATE KEY-----'),
  )
  const theirs = new Set(wordsOf(other.replace(PEM_BLOCK, '')))
  const words = wordsOf(text.replace(PEM_BLOCK, ''))
  const differing = words.filter((word) => word.length >= MIN_SECRET_LENGTH && !theirs.has(word))
  // Random punctuation cuts a password into short words, some of which recur by chance.
  const isMixed = words.some((word) => word.length > 2 && theirs.has(word)) || /^\$2[aby]\$/.test(text)
  const whole = !isMixed && words.length > 0 && text.length >= MIN_SECRET_LENGTH && !text.includes('\n') ? [text] : []
  return { path, secrets: [...keys, ...whole, ...differing], text: isMixed ? field : undefined }
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? []
}
