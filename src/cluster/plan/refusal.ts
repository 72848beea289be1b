import { formatServerPath, parseServerPath } from '../../core/field-paths.js'
import { dig, type Json, objectAt, stringifyJson } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { describeId, typeOf } from '../../kubernetes/identity.js'
import { isSecret, isType, JOB } from '../../kubernetes/kinds.js'
import type { ApiError, FieldCause } from '../api/errors.js'
import { displacedPorts } from './displaced-ports.js'
import type { Entry } from './entry.js'

export const RECREATE_ANNOTATION = 'kontemplate.io/recreate'

type Subject = Pick<Entry, 'id' | 'cluster' | 'manifest' | 'live' | 'intent'>

/** The server says "field is immutable", "may not change once set", "updates to statefulset spec for fields other than ... are forbidden" */
const IMMUTABLE = /immutable|may not (be )?change|cannot (be )?change|updates to .* are forbidden|pod updates may not/i
/** A refusal without causes names the field so: `unknown field "dta"`, `Go struct field DeploymentSpec.spec.replicas`, `): .dta: `. */
const FIELD_IN_MESSAGE = /unknown field "([^"]+)"|Go struct field \w*(\.\S+)|\): (\.\S+): /

export function isImmutable(error: ApiError): boolean {
  return error.is('invalid') && error.causes.some(({ field, detail }) => field !== 'patch' && IMMUTABLE.test(detail))
}

/** When the server cannot read an object, it gives no cause, and at best the name of a field of its Go types. */
export function namesNoField(error: ApiError): boolean {
  return error.is('invalid', 'refused', 'unavailable') && error.causes.every(({ field }) => field === 'patch')
}

/** Whether the refusal is about a node port or an address that another Service holds. */
export function isAllocated(error: ApiError): boolean {
  return error.is('invalid') && error.causes.some(({ detail }) => detail.endsWith('already allocated'))
}

export function refused<T extends Subject>(subject: T, cause: ApiError | string, hint?: string): T & Entry {
  const error = typeof cause === 'string' ? problemOf(subject, cause) : explainRefusal(cause, subject)
  return { ...subject, action: 'error', error: { ...error, hint: hint ?? error.hint }, write: false }
}

export function problemOf({ id, manifest }: Subject, cause: string): Problem {
  return { message: `${describeId(id)}: ${cause}`, at: manifest?.at, set: manifest?.set, code: 'names-its-object' }
}

/** The server's refusal of an object, at the template's line for the field that it names. */
export function explainRefusal(error: ApiError, subject: Subject): Problem {
  const { manifest } = subject
  const conflicts = foreignConflicts(error, subject)
  const message =
    conflicts.length > 0
      ? conflicts.map(({ manager, field }) => `conflict with "${manager}": ${field}`).join('\n')
      : error.message
  // The server quotes what it refuses, and of a Secret that may be data too short to be masked by its text.
  const cause = isSecret(manifest?.object)
    ? message.replace(/(Invalid value): "(?:[^"\\]|\\.)*"(?=: (?!a valid config key|a lowercase))/g, '$1')
    : message
  const named = [...conflicts, ...error.causes].find(({ field }) => field !== 'patch')?.field
  const field = named ?? (error.is('denied') ? undefined : FIELD_IN_MESSAGE.exec(cause)?.slice(1).find(Boolean))
  return {
    ...problemOf(subject, cause),
    at: field === undefined ? manifest?.at : manifest?.locate(field),
    hint: hintFor(error, subject),
  }
}

function foreignConflicts({ causes }: ApiError, { intent }: Subject): FieldCause[] {
  return causes.filter(({ manager }) => manager !== undefined && !intent?.handover?.adopted.includes(manager))
}

function hintFor(error: ApiError, subject: Subject): string | undefined {
  switch (error.reason) {
    case 'field-conflict':
      return 'Another manager owns these fields. Remove them from the template to leave them to it, or turn on "force-conflicts" to take them over.'
    case 'not-served':
      return kindHint(subject)
    case 'namespace-missing':
      return 'Create the namespace, or render it in the same run.'
    case 'forbidden':
      return "The kubeconfig's user lacks this permission: see docs/security.md for what each command needs."
    case 'no-answer':
      return 'The write may have been carried out even so. Running again is safe, and finishes the deploy.'
    default:
      return isImmutable(error)
        ? immutableHint(subject)
        : error.causes.map((cause) => leftoverHint(cause, subject) ?? displacedHint(cause, subject)).find(Boolean)
  }
}

export function immutableHint({ id }: Subject): string {
  return isType(id, JOB)
    ? 'This Job is still running. Run again when it has ended, or give the new one another name.'
    : `To delete it and create it anew, annotate it with ${RECREATE_ANNOTATION}: "true". It is then gone for a moment, and a claim loses its data.`
}

function kindHint({ id, cluster: { api } }: Subject): string {
  const served = api.discovery.nearest(id)
  if (served !== undefined) return `The cluster serves this kind as "${served.apiVersion}".`
  const { resources } = api.discovery
  const namesake = resources.find(({ kind }) => kind === id.kind)
  if (namesake !== undefined) return `Did you mean apiVersion "${namesake.apiVersion}"?`
  const kinds = resources.map(({ kind }) => kind)
  return didYouMean(id.kind, kinds) ?? 'Install its CRD first, or render the CRD in the same run.'
}

function displacedHint({ field }: FieldCause, { id, live, intent }: Subject): string | undefined {
  if (live === undefined || !intent?.serverSide || intent.forceConflicts || !/ports\[\d+\]\.name$/.test(field))
    return undefined
  return displacedPorts(id, intent.wanted, live, intent).length > 0
    ? 'Another manager has given a port of that name another number. Turn on "force-conflicts" to replace it.'
    : undefined
}

/** The hint for a live field that contradicts the manifest, such as the default `rollingUpdate` beside `Recreate`. */
function leftoverHint({ type, field }: FieldCause, { id, live, intent }: Subject): string | undefined {
  const path = parseServerPath(field, live ?? {})
  // A merge patch cannot reach into a list.
  const isLive = formatServerPath(path) === field && path.every((step) => typeof step === 'string')
  const isLeftover = isLive && (dig(intent?.wanted, ...path) ?? undefined) === undefined
  if (type !== 'FieldValueForbidden' || !isLeftover || path.length < 3) return undefined
  const parents = path.slice(0, -1)
  const siblings = Object.entries(objectAt(intent?.wanted, ...parents)).filter(([, value]) => typeof value !== 'object')
  const change: Json = { ...Object.fromEntries(siblings), [path.at(-1) ?? '']: null }
  const patch = parents.reduceRight<Json>((inner, key) => ({ [key]: inner }), change)
  const where = `${typeOf(id).toLowerCase()}/${id.name}${id.namespace === undefined ? '' : ` -n ${id.namespace}`}`
  return `${field} is not in the template but in the live object, and an apply removes only what it has set. Remove it once: kubectl patch ${where} --type=merge -p '${stringifyJson(patch)}'`
}
