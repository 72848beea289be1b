import { createDecipheriv, createHash } from 'node:crypto'
import { fromBytes, toBytes } from '../../core/bytes.js'
import { type JsonObject, textAt } from '../../core/json.js'
import { type Location, UserError } from '../../core/problems.js'
import type { Plaintext } from '../../secrets/stand-ins.js'
import type { Cipher, EncryptedFile, Leaf, Plaintexts } from './model.js'
import { cipherOf, editedError, plaintextOf, WRONG_MAC } from './parse.js'

const TYPES: Readonly<Record<string, Plaintext['type']>> = {
  str: 'text',
  bytes: 'text',
  time: 'text',
  int: 'number',
  float: 'number',
  bool: 'boolean',
}
/** The text that SOPS writes for each type: `-1.5`, `True`. It is checked since the type is not authenticated. */
const VALID_TEXT: Partial<Record<string, RegExp>> = { number: /^-?\d+(?:\.\d+)?$/, boolean: /^(?:true|false)$/i }

/** Decrypts every value with the file's data key. Throws unless the file is as SOPS left it. */
export async function decryptLeaves(file: EncryptedFile, dataKey: Uint8Array): Promise<Plaintexts> {
  const { metadata, at } = file
  const mustBeEncrypted = await encryptionRule(metadata, at)
  const onlyEncrypted = metadata.mac_only_encrypted === true
  const mac = createHash('sha512')
  if (onlyEncrypted) mac.update(createHash('sha256').update('sops').digest())
  const plaintexts = new Map<Leaf, Plaintext>()
  for (const leaf of file.leaves) {
    const keys = leaf.path.filter((step) => typeof step === 'string')
    const isEncrypted = mustBeEncrypted(keys) ?? leaf.cipher !== undefined
    const plaintext = isEncrypted ? decryptLeaf(leaf, keys, dataKey, at) : plaintextOf(leaf.node)
    plaintexts.set(leaf, plaintext)
    if (isEncrypted || !onlyEncrypted) mac.update(toBytes(macTextOf(plaintext)))
  }
  const stored = cipherOf(textAt(metadata, 'mac') ?? '')
  const modified = textAt(metadata, 'lastmodified')?.replace('+00:00', 'Z') ?? ''
  const expected = stored && decrypt(stored, modified, dataKey)
  if (expected !== mac.digest('hex').toUpperCase()) throw editedError(at, WRONG_MAC)
  return plaintexts
}

export function plaintextTypeOf({ type }: Cipher): Plaintext['type'] | undefined {
  return Object.hasOwn(TYPES, type) ? TYPES[type] : undefined
}

function decryptLeaf({ node, cipher }: Leaf, keys: readonly string[], dataKey: Uint8Array, at: Location): Plaintext {
  const here = { ...at, line: node.line }
  if (cipher === undefined) {
    const plaintext = plaintextOf(node)
    // SOPS leaves empty texts and nulls as they are.
    if (plaintext.text === '') return plaintext
    throw editedError(here, 'this value is not encrypted')
  }
  const text = decrypt(cipher, keys.map((key) => `${key}:`).join(''), dataKey)
  const type = plaintextTypeOf(cipher)
  if (text === undefined || type === undefined || VALID_TEXT[type]?.test(text) === false) {
    throw editedError(here, 'this value was altered, or moved to another key')
  }
  return { type, text: type === 'boolean' ? text.toLowerCase() : text }
}

function decrypt({ data, iv, tag }: Cipher, associatedData: string, dataKey: Uint8Array): string | undefined {
  try {
    const decipher = createDecipheriv('aes-256-gcm', dataKey, Buffer.from(iv, 'base64'), { authTagLength: 16 })
    decipher.setAAD(Buffer.from(associatedData)).setAuthTag(Buffer.from(tag, 'base64'))
    return fromBytes(Buffer.concat([decipher.update(data, 'base64'), decipher.final()]))
  } catch {
    return undefined
  }
}

function macTextOf({ type, text }: Plaintext): string {
  return type === 'boolean' ? text.charAt(0).toUpperCase() + text.slice(1) : text
}

/** Whether the value below these keys must be encrypted. Undefined if comments decide. */
type EncryptionRule = (keys: readonly string[]) => boolean | undefined

async function encryptionRule(metadata: JsonObject, at: Location): Promise<EncryptionRule> {
  if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex) return () => undefined
  for (const kind of ['encrypted', 'unencrypted']) {
    const [suffix, pattern] = [textAt(metadata, `${kind}_suffix`), textAt(metadata, `${kind}_regex`)]
    const matches = pattern ? await matcherOf(pattern, at) : suffix && ((key: string) => key.endsWith(suffix))
    if (matches) return (keys) => keys.some(matches) === (kind === 'encrypted')
  }
  return (keys) => !keys.some((key) => key.endsWith('_unencrypted'))
}

async function matcherOf(pattern: string, at: Location): Promise<(key: string) => boolean> {
  const { RE2JS, RE2JSSyntaxException } = await import('re2js')
  try {
    const compiled = RE2JS.compile(pattern)
    return (key) => compiled.matcher(key).find()
  } catch (error: unknown) {
    if (!(error instanceof RE2JSSyntaxException)) throw error
    throw new UserError('The regular expression under "sops" is not valid', { at })
  }
}
