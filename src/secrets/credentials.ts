import { dig, type Json, listAt, objectAt, textAt, toJson } from '../core/json.js'
import { unlessUserError } from '../core/problems.js'
import { readYaml } from '../yaml/read.js'

const CREDENTIAL_FIELDS = ['token', 'password', 'client-key-data', 'client-certificate-data']
const CREDENTIAL_NAME = /token|secret|password|key(?![-_]?id)/i
/** A text that is secret only by a guess must be this long, or masking it would blot out ordinary words. */
const MIN_GUESS_LENGTH = 12

export function isLong(text: string): boolean {
  return text.length >= MIN_GUESS_LENGTH
}

/** What is secret in the text of a kubeconfig, even of one that cannot be parsed. */
export function kubeconfigCredentials(text: string): string[] {
  const config = unlessUserError(() => toJson(readYaml(text, { file: 'kubeconfig' }).value))
  if (config === undefined) {
    const lines = text.split('\n').filter((line) => CREDENTIAL_NAME.test(line))
    return lines.map((line) => line.slice(line.indexOf(':') + 1).replace(/["',\s]/g, '')).filter(isLong)
  }
  const addresses = listAt(config, 'clusters').flatMap((entry) =>
    ['server', 'proxy-url'].map((field) => textAt(entry, 'cluster', field) ?? ''),
  )
  return [
    ...listAt(config, 'users').flatMap((entry) => userCredentials(dig(entry, 'user'))),
    ...addresses.map((address) => (URL.canParse(address) ? new URL(address).password : '')),
  ]
}

function userCredentials(user: Json | undefined): string[] {
  const args = listAt(user, 'exec', 'args').map(String)
  const settings: [name: Json | undefined, value: Json | undefined][] = [
    ...Object.entries(objectAt(user, 'auth-provider', 'config')),
    ...listAt(user, 'exec', 'env').map((entry): [Json?, Json?] => [dig(entry, 'name'), dig(entry, 'value')]),
    ...args.flatMap((arg, index): [Json?, Json?][] => {
      const [, flag, attached] = /^(--[\w-]+)(?:=(.*))?$/s.exec(arg) ?? []
      return flag === undefined ? [] : [[flag, attached ?? args[index + 1]?.replace(/^-.*/s, '')]]
    }),
  ].map(([name, value]) => [name, value])
  const guessed = settings
    .filter(([name]) => CREDENTIAL_NAME.test(String(name)))
    .map(([, value]) => String(value ?? ''))
  // The runner decodes nothing, so the lines of the key need masks of their own.
  const keyLines = Buffer.from(textAt(user, 'client-key-data') ?? '', 'base64')
    .toString()
    .split(/\r?\n/)
    .filter((line) => /^[\w+/=]+$/.test(line))
  return [...CREDENTIAL_FIELDS.map((field) => textAt(user, field) ?? ''), ...[...guessed, ...keyLines].filter(isLong)]
}

/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim

/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
export function ageIdentitiesIn(text: string): string[] {
  return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase())
}

/** The credentials in a line of `remote-auth`. It is lenient, since a line that will be refused still holds one. */
export function remoteCredentials(line: string): string[] {
  const credential = line.slice(line.indexOf('=') + 1).trim()
  const value = credential.slice(credential.indexOf(':') + 1).trim()
  if (/^basic\s/i.test(credential)) return [value, Buffer.from(credential.slice(6).trim()).toString('base64')]
  return [value.replace(/^(bearer|basic|token)(\s+|$)/i, '')]
}
