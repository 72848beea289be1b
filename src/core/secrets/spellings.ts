import { toBytes } from '../bytes.js'
import { SHORTEST_SUBSTRING } from './finder.js'

// The other texts that give a secret away.

/** Shorter lines are not matched by themselves: "}" and "- name:" stand everywhere. */
const SHORTEST_LINE = 8
/** A line of a config file. The padding that ends a line of base64 makes none. */
const SETTING = /^(?:- |export )?"?([\w.-]+)"?(?::$|: +|(?<="):| *= *(?=[^=]))(.*)$/
const JSON_FIELD = /"[\w.-]+" ?: ?"[^"]*"/g
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/g

const SECRET_KEY = /pass|pwd|secret|token|key|credential|auth|^pin$/i
/** `token_file` and `authType` only tell of a credential. */
const ABOUT_A_SECRET = /(file|path|dir|ref|name|type|method|mode|header|keyspace|topologykey)$/i
const PUBLIC_KEY =
  /(user|name|namespace|host|cluster|context|env|environment|profiles?|mode|level|region|database|db|type|kind|version)$/i
const PLAIN_NAME = /^[A-Za-z]+(?:[-_./][a-z]+)*(?:[-/]?v?\d)?$/
const COMMON_WORD =
  /^(true|false|null|none|default|(en|dis)abled|required?|production|staging|development|localhost|kubernetes|password|secret)$/i

/** Whether a value that stands among secrets is a word such as any manifest has: `NODE_ENV: production`. */
export function isOrdinary(key: string, value: string): boolean {
  return COMMON_WORD.test(value) || (PUBLIC_KEY.test(key) && !isSecretKey(key) && isPlainName(value))
}

function isSecretKey(key: string): boolean {
  return SECRET_KEY.test(key) && !ABOUT_A_SECRET.test(key)
}

function isPlainName(text: string): boolean {
  return text.length < 64 && PLAIN_NAME.test(text)
}

/** How kubectl, the API server and URLs spell a text when they quote it. */
export function encodingsOf(secret: string): string[] {
  const trimmed = secret.trim()
  if (trimmed.length < SHORTEST_SUBSTRING) return []
  const bytes = toBytes(secret)
  if (/^[\w.-]+$/.test(trimmed)) return [bytes.toString('base64')]
  const json = JSON.stringify(trimmed).slice(1, -1)
  const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
  const twice = [json, goJson].map((once) => JSON.stringify(once).slice(1, -1))
  return [bytes.toString('base64'), json, goJson, ...twice, encodeURIComponent(bytes.toString().trim())]
}

/** What the base64 of a longer text has of it, such as that of `user:password`, at each of the three offsets. */
export function withinBase64(secret: string): string[] {
  const bytes = toBytes(secret.trim())
  if (bytes.length < SHORTEST_LINE) return []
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
export function partsOf(secret: string, { credentialsOnly }: { credentialsOnly: boolean }): string[] {
  // YAML takes what follows " #" for a comment.
  const lines = secret.startsWith('{') && !secret.includes('\n') ? secret.match(JSON_FIELD) : secret.split(/[\r\n]| #/)
  const parts = (lines ?? []).flatMap((line) => (line === secret ? [] : partsOfLine(line.trim(), credentialsOnly)))
  const passwords = secret.includes('@') ? Array.from(secret.matchAll(URL_PASSWORD), ([, found = '']) => found) : []
  return [...parts, ...passwords.filter((password) => isTelling(password) && !isPlainName(password))]
}

function partsOfLine(line: string, credentialsOnly: boolean): string[] {
  const [, key, written = ''] = SETTING.exec(line) ?? []
  if (key === undefined) {
    const item = line.replace(/^- /, '')
    const isListedName = credentialsOnly && item !== line && isPlainName(item)
    return isTelling(item) && !isListedName ? [item] : []
  }
  const value = written.replace(/^["']|["']?,?$/g, '')
  if (value === '' || isOrdinary(key, value)) return []
  // A selector's `key: instance` is none.
  if (isSecretKey(key) && !(key === 'key' && isPlainName(value))) {
    // `auth: basic` and `token_ttl: 3600` must not blot out that word or number everywhere.
    const shortest = credentialsOnly ? SHORTEST_LINE : SHORTEST_SUBSTRING
    return value.length < shortest ? [line] : [line, value]
  }
  if (credentialsOnly) return isTelling(value) ? [line] : []
  return isTelling(value) ? [line, value] : [line]
}

function isTelling(text: string): boolean {
  return text.length >= SHORTEST_LINE && !COMMON_WORD.test(text)
}
