import { toBytes } from '../core/bytes.js'
import { parseJson, textsIn } from '../core/json.js'
import { MIN_SUBSTRING_LENGTH } from './finder.js'
import { isCommonWord, isOrdinaryLine, isPlainName, isPublicSetting, isSecretKey } from './ordinary.js'

// The other texts that give a secret away.

/** Shorter lines are not matched by themselves: "}" and "- name:" stand everywhere. */
const MIN_LINE_LENGTH = 8
const MAX_QUERY_LENGTH = 1000
/** `host: db`, `export HOST=db`, `"host":"db"`, but not a line of base64 that ends in `==`. */
const SETTING = /^(?:- |export )?"?([\w.-]+)"?(?::$|: +|(?<="):| *= *(?=[^=]))(.*)$/
/** `"id":"x9"` */
const JSON_FIELD = /"[\w.-]+" ?: ?"[^"]*"/g
/** `://app:hunter2@` */
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/g

export interface Part {
  readonly text: string
  /** Whether other files may well have it too. */
  readonly isOrdinary: boolean
}

/** How kubectl, the API server and URLs spell a text when they quote it. */
export function encodingsOf(secret: string): string[] {
  const trimmed = secret.trim()
  if (trimmed.length < MIN_SUBSTRING_LENGTH) return []
  const bytes = toBytes(secret)
  if (/^[\w.-]+$/.test(trimmed)) return [bytes.toString('base64')]
  const json = JSON.stringify(trimmed).slice(1, -1)
  const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
  const twice = [json, goJson].map((once) => JSON.stringify(once).slice(1, -1))
  return [bytes.toString('base64'), json, goJson, ...twice, encodeURIComponent(bytes.toString().trim())]
}

/** The secret as it appears inside the base64 of a longer text, such as `user:password`, at each of three offsets. */
export function withinBase64(secret: string): string[] {
  const bytes = toBytes(secret.trim())
  if (bytes.length < MIN_LINE_LENGTH) return []
  return [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      // A character stands for six bits, and those at the ends may share them with a neighbour.
      .slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6)),
  )
}

/**
 * The lines and values of a secret that is a whole file, which indenting or parsing it sets apart.
 * With `credentialsOnly`, a value counts by itself only when its key says that it is secret.
 */
export function partsOf(secret: string, { credentialsOnly }: { credentialsOnly: boolean }): Part[] {
  // YAML takes what follows " #" for a comment.
  const lines = secret.startsWith('{') && !secret.includes('\n') ? secret.match(JSON_FIELD) : secret.split(/[\r\n]| #/)
  const parts = (lines ?? []).flatMap((line) => {
    const texts = line === secret ? [] : partsOfLine(line.trim(), credentialsOnly)
    return texts.map((text) => ({ text, isOrdinary: isOrdinaryLine(line.trim()) && !line.includes('@') }))
  })
  const passwords = secret.includes('@') ? Array.from(secret.matchAll(URL_PASSWORD), ([, found = '']) => found) : []
  const telling = passwords.filter((password) => isTelling(password) && !isPlainName(password))
  return [...parts, ...telling.map((text) => ({ text, isOrdinary: false }))]
}

function partsOfLine(line: string, credentialsOnly: boolean): string[] {
  const [, key, written = ''] = SETTING.exec(line) ?? []
  if (key === undefined) {
    const item = line.replace(/^- /, '')
    const isListedName = credentialsOnly && item !== line && isPlainName(item)
    return isTelling(item) && !isListedName ? [item] : []
  }
  const value = written.replace(/^["']|["']?,?$/g, '')
  if (value === '' || isPublicSetting(key, value)) return []
  // `key: instance` in a label selector is no credential.
  if (isSecretKey(key) && !(key === 'key' && isPlainName(value))) {
    // `auth: basic` and `token_ttl: 3600` must not blot out that word or number everywhere.
    const shortest = credentialsOnly ? MIN_LINE_LENGTH : MIN_SUBSTRING_LENGTH
    return value.length < shortest ? [line] : [line, value]
  }
  if (credentialsOnly) return isTelling(value) ? [line] : []
  return isTelling(value) ? [line, value] : [line]
}

function isTelling(text: string): boolean {
  return text.length >= MIN_LINE_LENGTH && !isCommonWord(text)
}

/** The secret as Go's `urlquery` escapes it, which differs from JavaScript. The digest does not search for this. */
export function escapedInQuery(secret: string): string[] {
  if (secret.length > MAX_QUERY_LENGTH || !/[!'()* ]/.test(secret.trim())) return []
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`
  const escaped = encodeURIComponent(toBytes(secret.trim()).toString()).replace(/[!'()*]/g, escape)
  return [escaped, escaped.replaceAll('%20', '+')]
}

const MAX_VALUE_LENGTH = 1000

/**
 * Each text among a chart's values that Helm's `toYaml` has spelled in another way, with that spelling: it doubles a
 * single quote, and folds a long line at its spaces. A secret must be masked in that form too.
 */
export function respellings(values: string, output: string): [value: string, spelling: string][] {
  const texts = new Set(textsIn(parseJson(values)))
  return [...texts].flatMap((value) => {
    if (value.length > MAX_VALUE_LENGTH || value.includes('\n') || !/\S\s+\S|'/.test(value)) return []
    const words = value.trim().split(/\s+/)
    const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/'+/g, "'+")).join('\\s+')
    const found = new Set(output.match(new RegExp(pattern, 'g')))
    return [...found].filter((spelling) => spelling !== value).map((spelling): [string, string] => [value, spelling])
  })
}
