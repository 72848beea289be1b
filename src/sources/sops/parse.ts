import type { Path } from '../../core/data.js'
import { type Json, type JsonObject, listAt, objectAt, textAt, toJson } from '../../core/json.js'
import { type Location, UserError } from '../../core/problems.js'
import type { Plaintext } from '../../secrets/stand-ins.js'
import { documentOf, parseYaml } from '../../yaml/read.js'
import { plainScalar, taggedScalar } from '../../yaml/scalars.js'
import { fieldOf, fieldText, type MapNode, type Node, type ScalarNode } from '../../yaml/tree.js'
import { type Cipher, type EncryptedFile, isDecryptedInCluster, type Leaf } from './model.js'

/** `ENC[AES256_GCM,data:X2g=,iv:c2Fs…,tag:dGFn…,type:int]` */
const CIPHER = /^ENC\[AES256_GCM,data:(?<data>[^,]+),iv:(?<iv>[^,]+),tag:(?<tag>[^,]+),type:(?<type>\w+)\]$/
/** `---`, perhaps with a comment */
const SEPARATOR = /^---(?:[ \t].*)?$/m

export const WRONG_MAC = 'its MAC does not match, so values were added, removed, changed or reordered'

export function cipherOf(text: string): Cipher | undefined {
  return CIPHER.exec(text)?.groups as Cipher | undefined
}

export function editedError(at: Location, cause: string): UserError {
  return new UserError(`This file was changed after SOPS encrypted it: ${cause}`, {
    at,
    hint: 'Restore it from git, and change it with "sops edit" or "sops set".',
  })
}

/** Undefined for a file without a `sops` map, and for one that an operator decrypts in the cluster. */
export function parseEncrypted(source: string, at: Location): EncryptedFile | undefined {
  const text = source.replace(/\r\n?/g, '\n')
  const roots = parseDocuments(text, at)
  const metadata = roots.map((root) => fieldOf(root, 'sops')).find((node) => node?.kind === 'map')
  if (metadata === undefined) return undefined
  if (roots.some((root) => isDecryptedInCluster(fieldText(root, 'apiVersion'), fieldText(root, 'kind'))))
    return undefined
  const documents = roots.map((root): MapNode => {
    if (root.kind !== 'map') throw editedError({ ...at, line: root.line }, 'a document is not a map')
    return { ...root, pairs: root.pairs.filter(({ value }) => value !== fieldOf(root, 'sops')) }
  })
  return {
    at,
    text,
    isJson: text.trimStart().startsWith('{'),
    documents,
    metadata: objectAt(toJson(documentOf({ root: metadata }, at, text.length).value)),
    leaves: leavesOf(documents, at),
  }
}

/** The documents that are not empty. Their nodes have the lines of the whole text. */
export function parseDocuments(text: string, { file }: Location): Node[] {
  let linesAbove = 0
  return text.split(SEPARATOR).flatMap((piece) => {
    const { root } = parseYaml('\n'.repeat(linesAbove) + piece, { file })
    linesAbove += piece.split('\n').length - 1
    return root.kind === 'scalar' && root.text === '' ? [] : [root]
  })
}

export function leavesOf(documents: readonly Node[], at: Location): Leaf[] {
  const visit = (node: Node, document: number, path: Path): Leaf[] => {
    if (node.kind === 'scalar') return [{ node, document, path, cipher: cipherOf(node.text) }]
    if (node.kind === 'list')
      return itemsOf(node.items).flatMap((item, index) => visit(item, document, [...path, index]))
    if (node.kind === 'alias') throw editedError({ ...at, line: node.line }, 'SOPS writes no aliases')
    return node.pairs.flatMap(({ key, value }) => {
      if (key.kind !== 'scalar') throw editedError({ ...at, line: key.line }, 'a key is not text')
      return visit(value, document, [...path, key.text])
    })
  }
  return documents.flatMap((root, document) => visit(root, document, []))
}

/** A list's items without its comments, which SOPS stores as encrypted items. */
export function itemsOf(items: readonly Node[]): Node[] {
  return items.filter((item) => item.kind !== 'scalar' || cipherOf(item.text)?.type !== 'comment')
}

/** To SOPS, unlike kubectl, `yes` and `on` are text. */
const BOOLEAN = /^(?:true|false)$/i

/** The type and text that SOPS gives to a scalar that is not encrypted. */
export function plaintextOf({ text, plain, tag }: ScalarNode): Plaintext {
  const value = tag ? taggedScalar(text, tag) : plain ? plainScalar(text) : text
  if (value === null) return { type: 'null', text: '' }
  if (typeof value === 'boolean' && BOOLEAN.test(text)) return { type: 'boolean', text: String(value) }
  if (typeof value === 'number' || typeof value === 'bigint') return { type: 'number', text: digitsOf(value) }
  return { type: 'text', text: typeof value === 'string' ? value : text }
}

/** A number without an exponent: 1e-7 is 0.0000001. */
function digitsOf(value: number | bigint): string {
  if (Object.is(value, -0)) return '-0'
  // -1.25e-7
  const [, sign = '', first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d+)$/.exec(String(value)) ?? []
  if (first === undefined) return String(value)
  const shift = Number(exponent)
  return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${first}${rest}` : (first + rest).padEnd(shift + 1, '0'))
}

/** For each kind of key that SOPS knows, the field that names one. */
const NAME_FIELDS = {
  age: 'recipient',
  kms: 'arn',
  gcp_kms: 'resource_id',
  azure_kv: 'vault_url',
  hckms: 'key_id',
  hc_vault: 'vault_address',
  pgp: 'fp',
}
/** `age1…` and `age1pq1…`, but neither an SSH key nor a plugin's, such as `age1yubikey1…`. */
const NATIVE_AGE = /^age1(?:pq1)?[02-9ac-hj-np-z]+$/

export interface Recipient {
  readonly kind: string
  readonly name: string
  /** The data key, encrypted for this recipient. Set only if an age identity alone can decrypt it, without `sops`. */
  readonly armouredKey?: string
}

export function recipientsOf(metadata: JsonObject): Recipient[] {
  const groups = listAt(metadata, 'key_groups')
  // Each of several groups holds only a share of the data key.
  const isSplit = groups.length > 1
  return [metadata, ...groups].flatMap((group: Json) =>
    Object.entries(NAME_FIELDS).flatMap(([kind, field]) =>
      listAt(group, kind).map((entry) => {
        const name = textAt(entry, field) ?? ''
        const isNative = kind === 'age' && !isSplit && NATIVE_AGE.test(name)
        return { kind, name, armouredKey: isNative ? textAt(entry, 'enc') : undefined }
      }),
    ),
  )
}

export function describeRecipients(recipients: readonly Recipient[]): string {
  return recipients.map(({ kind, name }) => (kind === 'age' ? name : `${kind} ${name}`)).join(', ') || 'nobody'
}
