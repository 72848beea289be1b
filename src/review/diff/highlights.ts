import { isInMetadata, type Step } from '../../core/field-paths.js'
import { type Json, type JsonObject, listAt, numberAt, textAt } from '../../core/json.js'
import { clip } from '../../core/wording.js'
import { DATA_FIELDS, type Edit, editsBetween } from './edits.js'
import { containersOf, imageChanges, shortDigest } from './images.js'
import { isRole, Permissions } from './permissions.js'
import { isMasked, inlineYaml } from './scalars.js'

/** A phrase says only "changed" of a longer value, which the diff shows. */
const MAX_VALUE_LENGTH = 40
/** Keys that say little without the key above them. */
const VAGUE_PARENTS = ['limits', 'requests', 'labels', 'annotations', 'matchLabels', 'selector', 'nodeSelector']

export interface DescribedEdit extends Edit {
  /** `image 1.4 → 1.5`, `key password changed`, `no longer allows get on secrets` */
  readonly phrases: readonly string[]
}

export function phrasesOf(edits: readonly DescribedEdit[]): string[] {
  return [...new Set(edits.flatMap(({ phrases }) => phrases))]
}

/** The edits between two versions of an object, with images, permissions and replicas first and metadata last. */
export function describeEdits(before: JsonObject, after: JsonObject): DescribedEdit[] {
  const severalContainers = containersOf(after).length > 1
  const [oldPermissions, newPermissions] = isRole(after) ? [Permissions.of(before), Permissions.of(after)] : []
  const phrasesFor = (edit: Edit): string[] => {
    if (oldPermissions && newPermissions && edit.path[0]?.label === 'rules')
      return describeRule(edit, oldPermissions, newPermissions)
    return describeSchemaEdit(edit) ?? describe(edit, severalContainers)
  }
  return editsBetween(before, after)
    .map((edit) => ({ ...edit, phrases: phrasesFor(edit) }))
    .sort((a, b) => rank(a) - rank(b))
}

/** What a new object runs or allows. */
export function describeNew(object: JsonObject): string[] {
  const images = containersOf(object, ['containers']).flatMap((container) => textAt(container, 'image') ?? [])
  const replicas = numberAt(object, 'spec', 'replicas')
  const permissions =
    isRole(object) && Permissions.of(object) ? Permissions.of({})?.missingFrom(listAt(object, 'rules')) : undefined
  const role = textAt(object, 'roleRef', 'name')
  const subjects = listAt(object, 'subjects').flatMap((subject) => textAt(subject, 'name') ?? [])
  return [
    ...new Set(images.map((image) => `image ${shortDigest(image)}`)),
    ...(replicas === undefined ? [] : [`replicas ${replicas}`]),
    ...(permissions ?? []).map((permission) => `allows ${permission}`),
    ...(role === undefined || subjects.length === 0 ? [] : [`grants ${role} to ${subjects.join(', ')}`]),
  ]
}

function rank({ path, phrases }: DescribedEdit): number {
  const key = path.at(-1)?.label
  if (key === 'image' || phrases[0]?.startsWith('allows ')) return 0
  if (key === 'replicas' || phrases[0]?.startsWith('no longer allows ')) return 1
  // A version label or a checksum mostly follows from some other edit.
  return isInMetadata(path) ? 3 : 2
}

function describeRule({ path }: Edit, oldPermissions: Permissions, newPermissions: Permissions): string[] {
  const { before, after } = path[1] ?? path[0] ?? {}
  const rules = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : [value ?? null])
  const phrases = [
    ...oldPermissions.missingFrom(rules(after)).map((permission) => `allows ${permission}`),
    ...newPermissions.missingFrom(rules(before)).map((permission) => `no longer allows ${permission}`),
  ]
  return phrases.length > 0 ? phrases : ['rules rearranged']
}

/** An upgrade rewrites hundreds of descriptions in a CRD. Only a field that comes or goes is named. */
function describeSchemaEdit({ path, before, after }: Edit): string[] | undefined {
  const start = path.findIndex(({ label }) => label === 'openAPIV3Schema')
  if (start < 0) return undefined
  const schema = `schema ${path[start - 2]?.isItem ? `${path[start - 2]?.label} ` : ''}`
  const names: string[] = []
  let endsAtField = false
  for (let index = start + 1; index < path.length; index++) {
    endsAtField = path[index]?.label === 'properties' && ++index < path.length
    if (endsAtField) names.push(path[index]?.label ?? '')
  }
  if (!endsAtField || (before === undefined) === (after === undefined)) return [`${schema}changed`]
  return [`${schema}${before === undefined ? 'gains' : 'loses'} ${names.join('.')}`]
}

function describe({ path, before, after, moved }: Edit, severalContainers: boolean): string[] {
  const subject = subjectOf(path)
  if (moved) return [`${subject} reordered`]
  if (before === undefined) return [`${subject} added`]
  if (after === undefined) return [`${subject} removed`]
  if (isMasked(before) || isMasked(after)) return [`${subject} changed`]
  if (subject === 'image' && typeof before === 'string' && typeof after === 'string') {
    return imageChanges(before, after).map(
      (each) => `image ${each}${severalContainers ? ` (${path.at(-2)?.label})` : ''}`,
    )
  }
  // Quotes tell "1" from 1, and are noise between two texts that have no white space to show.
  const bare = [before, after].every((value) => typeof value === 'string' && /^\S+$/.test(value))
  const values = [before, after].map((value) => (bare ? String(value) : inlineYaml(value)))
  const short = values.every((value) => value.length <= MAX_VALUE_LENGTH && !value.includes('\\n'))
  return [short ? `${subject} ${values.join(' → ')}` : `${subject} changed`]
}

function subjectOf(path: readonly Step[]): string {
  const [last, parent, grandparent, holder] = path.slice(-4).reverse()
  const label = clip(last?.label ?? '', MAX_VALUE_LENGTH * 2)
  if (last === undefined || parent === undefined) return label
  if (path.length === 2 && DATA_FIELDS.includes(parent.label)) return `key ${label}`
  if (last.isItem) return /^\d+$/.test(label) ? `${parent.label}[${label}]` : `${parent.label} ${label}`
  if (grandparent?.label === 'env') return `env ${parent.label}${label === 'value' ? '' : ` ${label}`}`
  // A label of the pod template restarts the pods, and the same label of the workload does not.
  if (grandparent?.label === 'metadata' && holder?.label === 'template') return `pod ${parent.label}.${label}`
  const vague = VAGUE_PARENTS.includes(parent.label) || (label === 'name' && !parent.isItem)
  return vague ? `${parent.label}.${label}` : label
}
