import type { Problem } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { describeId, typeOf } from '../../manifests/identity.js'
import { isSecret } from '../../manifests/secret-data.js'
import { isType, JOB } from '../definitions.js'
import type { Target } from '../kubectl/batches.js'
import { causeOf, isForbidden } from '../kubectl/messages.js'

export const RECREATE_ANNOTATION = 'kontemplate.io/recreate'

const IMMUTABLE = /immutable|may not (be )?change|cannot (be )?change|updates to .* are forbidden|pod updates may not/i
const FIELD =
  /unknown field "([^"]+)"|is invalid:\s+[[*]? ?([^\s:]+):|\): (\.\S+): |Go struct field \w*(\.\S+)|^- (\.\S+)|conflict with .*: (\.\S+)/m

export function isImmutable(error: string): boolean {
  return IMMUTABLE.test(causeOf(error))
}

/** The server's refusal of an object, at the template's line for the field that it names. */
export function explainRefusal(error: string, target: Target): Problem {
  const { id, manifest } = target
  const said = causeOf(error).replace(/^.*\bis invalid: patch: Invalid value: /, '')
  // The server quotes what it refuses, and of a Secret that may be data too short to be masked by its text.
  const cause = isSecret(manifest?.object)
    ? said.replace(/(Invalid value): "(?:[^"\\]|\\.)*"(?=: (?!a valid config key|a lowercase))/g, '$1')
    : said
  const field = FIELD.exec(cause)?.slice(1).find(Boolean)
  return {
    message: `${describeId(id)}: ${cause}`,
    at: field === undefined ? manifest?.at : manifest?.locate(field),
    set: manifest?.set,
    hint: hintFor(error, cause, target),
  }
}

function hintFor(error: string, cause: string, { id, cluster }: Target): string | undefined {
  if (/metadata\.annotations: Too long/.test(cause)) {
    return 'Client-side apply keeps a copy of the object in an annotation, and this one is too large for that. Turn on "server-side".'
  }
  if (/Apply failed with \d+ conflict/.test(cause)) {
    return 'Another manager owns these fields. Remove them from the template to leave them to it, or turn on "force-conflicts" to take them over.'
  }
  if (cause.includes('no matches for kind')) {
    const served = cluster.catalog.get(typeOf(id))
    if (served !== undefined) return `The cluster serves this kind as "${served.apiVersion}".`
    const kinds = new Map([...cluster.catalog].map(([type, { apiVersion }]) => [type.split('.')[0] ?? '', apiVersion]))
    if (kinds.has(id.kind)) return `Did you mean apiVersion "${kinds.get(id.kind)}"?`
    return didYouMean(id.kind, kinds.keys()) ?? 'Install its CRD first, or render the CRD in the same run.'
  }
  if (/namespaces ".*" not found/.test(cause)) return 'Create the namespace, or render it in the same run.'
  if (isForbidden(error))
    return "The kubeconfig's user lacks this permission: see docs/security.md for what each command needs."
  if (!IMMUTABLE.test(cause)) return undefined
  if (isType(id, JOB))
    return 'This Job is still running. Run again when it has ended, or give the new one another name.'
  return `To delete it and create it anew, annotate it with ${RECREATE_ANNOTATION}: "true". It is then gone for a moment, and a claim loses its data.`
}
