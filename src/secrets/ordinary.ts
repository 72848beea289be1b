import { MIN_SUBSTRING_LENGTH } from './finder.js'

// Tells the texts that any manifest may have by chance from those that can only be credentials.

/** `password`, `api_key`, `authToken` */
const SECRET_KEY = /pass|pwd|secret|token|key|credential|auth|^pin$/i
/** `token_file` and `authType` describe a credential, and do not hold one. */
const ABOUT_A_SECRET = /(file|path|dir|ref|name|type|method|mode|header|keyspace|topologykey)$/i
/** `DB_USER`, `logLevel` */
const PUBLIC_KEY =
  /(user|name|namespace|host|cluster|context|env|environment|profiles?|mode|level|region|database|db|type|kind|version)$/i
/** `postgres`, `eu-west-1`, `apps/v1` */
const PLAIN_NAME = /^[A-Za-z]+(?:[-_./][a-z]+)*(?:[-/]?v?\d)?$/
const COMMON_WORD =
  /^(true|false|null|none|default|(en|dis)abled|required?|production|staging|development|localhost|kubernetes|password|secret)$/i
/** `port`, `HTTP`, `maxIdleTime` */
const WORD = /^(?:[A-Z]{1,14}|[A-Za-z][a-z]{0,13}(?:[A-Z][a-z]{1,13})*)$/
/** `5432`, `k8s`, `30s`, `v1beta1` */
const SHORT_CODE = /^(?:\d{1,5}|[a-z\d]{1,4}|\d{1,4}[KMGT]i?|v\d+(?:alpha|beta)\d+)$/
/** Six consonants in a row: random letters have such runs, as in `qzxkvbt`, and words do not. */
const UNPRONOUNCEABLE = /[^aeiouy]{6}/i
/** `filesystem`, `"namespace"`, `1.24.0-rc.1`, `db.shop.svc:5432`, `https://example.com/health` */
const ONE_SETTING = /^["']?(?:[A-Za-z\d]+|(?:[a-z]+:\/\/)?[\w-]*[./][\w./-]*(?::\d+[\w./-]*)?)["']?$/

export function isSecretKey(key: string): boolean {
  return SECRET_KEY.test(key) && !ABOUT_A_SECRET.test(key)
}

export function isPlainName(text: string): boolean {
  return text.length < 64 && PLAIN_NAME.test(text)
}

export function isCommonWord(text: string): boolean {
  return COMMON_WORD.test(text)
}

/** Whether a value that stands among secrets is none itself: `NODE_ENV: production`. */
export function isPublicSetting(key: string, value: string): boolean {
  return isCommonWord(value) || (PUBLIC_KEY.test(key) && !isSecretKey(key) && isPlainName(value))
}

/** Whether a text stands in so many places that masking it in a message would hide nothing and spoil much. */
export function isTrivial(text: string): boolean {
  return text.length < MIN_SUBSTRING_LENGTH || isCommonWord(text)
}

/** Whether a line is made of words and small numbers, with nothing random in it. */
export function isWordy(text: string): boolean {
  if (text.length > 200 || text.includes('\n')) return false
  const tokens = text.match(/[\p{L}\p{N}]+/gu) ?? []
  return tokens.every((token) => SHORT_CODE.test(token) || (WORD.test(token) && !UNPRONOUNCEABLE.test(token)))
}

/** Whether a line of a config file is wordy, and does not speak of a credential as `requirepass swordfish` does. */
export function isOrdinaryLine(line: string): boolean {
  return isWordy(line) && !SECRET_KEY.test(line)
}

/** Whether an entry of a Secret looks like a setting that other objects may have too, such as a version or a host. */
export function isOrdinaryEntry(key: string, value: string): boolean {
  return !isSecretKey(key) && isOrdinaryLine(value) && ONE_SETTING.test(value)
}
