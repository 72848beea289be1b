import { listAt, textAt, type Json, type JsonObject } from '../../core/json.js'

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
