// Kontemplate ignores the keys that it does not know, so a cluster file may use the name of one of our fields for
// something else: a place for an anchor, or the `sops` map of an encrypted file. Such a key stays ignored.
import type { Problem } from '../core/problems.js'
import type { SetFields, TopFields } from './field-names.js'
import { Fields, kindOf, type Reading } from './fields.js'
import { HELM_FIELDS, HELM_HINTS, parseHelm } from './helm.js'
import { parseKeepLive, type KeepLiveRule } from './keep-live.js'
import type { DeclaredChart, KubernetesVersion } from './model.js'

/** `1.33`, `v1.33.2`, `v1.33.2-eks-4096722` */
const KUBERNETES_VERSION = /^v?(1\.(\d+)(?:\.\d+(?:[-+][\w.+-]+)?)?)$/

export function kubernetesOf(reading: Reading, fields: TopFields): KubernetesVersion | undefined {
  if (isOtherData(reading, fields, 'kubernetes', 'a version such as "1.33"')) return undefined
  // YAML reads an unquoted 1.30 as the number 1.3.
  const written = fields.literal('kubernetes')
  if (written === undefined) return undefined
  const [, text, minor] = KUBERNETES_VERSION.exec(written.trim()) ?? []
  if (text !== undefined) return { text, minor: Number(minor), at: fields.atOf('kubernetes') }
  if (!fields.holdsAnchor('kubernetes')) {
    fields.fail('kubernetes', `must be a version such as "1.33", but is ${JSON.stringify(written)}`)
  }
  return undefined
}

export function sopsOf(reading: Reading, fields: TopFields): boolean {
  if (isOtherData(reading, fields, 'sops', 'true or false')) return false
  if (fields.holdsAnchor('sops')) return fields.nested('sops').value === true
  return fields.choice('sops', ['true', 'false']) === 'true'
}

export function keepLiveOf(reading: Reading, fields: TopFields | SetFields): KeepLiveRule[] {
  if (!fields.holdsAnchor('keepLive')) return parseKeepLive(reading, fields.list('keepLive'))
  if (!Array.isArray(fields.nested('keepLive').value)) return []
  return parseKeepLive(reading, fields.list('keepLive'))
}

export function helmOf(reading: Reading, fields: SetFields): DeclaredChart | undefined {
  if (!fields.has('helm')) return undefined
  const { value, path } = fields.nested('helm')
  const parse = (within: Reading): DeclaredChart | undefined => {
    const map = value instanceof Map ? value : new Map()
    return parseHelm(new Fields(within, map, path, HELM_FIELDS, { hints: HELM_HINTS }))
  }
  const ownFiles = (['path', 'location'] as const).find((name) => fields.has(name))
  if (!fields.holdsAnchor('helm')) {
    if (ownFiles) fields.fail(ownFiles, 'cannot stand beside "helm"', 'Name the chart with "chart" under "helm".')
    return parse(reading)
  }
  const faults: Problem[] = []
  const warnings: Problem[] = []
  const chart = parse({ ...reading, fail: (each) => faults.push(each), warn: (each) => warnings.push(each) })
  return chart && !ownFiles ? { ...chart, tentative: { faults, warnings } } : undefined
}

/** Whether a field is ignored for holding an anchor. A notice says so, since the user may have meant the field. */
export function isAnchorPlace<Name extends string>(reading: Reading, fields: Fields<Name>, name: Name): boolean {
  if (!fields.holdsAnchor(name)) return false
  reading.warn({
    severity: 'notice',
    message: `"${name}" is ignored, as it holds an anchor`,
    at: fields.atOf(name),
    hint: `Rename the key to "x-${name}". To use the field, give it a value without an anchor, or an alias.`,
  })
  return true
}

/** Whether a field that takes a scalar holds a map or a list, and so is the user's own data. Warns unless anchored. */
export function isOtherData<Name extends string>(
  reading: Reading,
  fields: Fields<Name>,
  name: Name,
  form: string,
): boolean {
  const { value, at } = fields.nested(name)
  if (typeof value !== 'object' || value === null) return false
  const message = `"${name}" is ignored, as it is ${kindOf(value)}`
  if (!fields.holdsAnchor(name)) reading.warn({ message, at, hint: `The field takes ${form}.` })
  return true
}
