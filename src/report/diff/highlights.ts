import type { Change } from '../../cluster/model.js'
import { isObject, listAt, numberAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'
import { clip } from '../text.js'
import { editsBetween, type Edit } from './edits.js'
import type { Step } from './lists.js'
import { isMasked, spell } from './scalars.js'

/** Longer values are left to the diff. */
const LONGEST_VALUE = 40
const DATA_FIELDS = ['data', 'binaryData', 'stringData']
/** Keys that say little without the key above them. */
const VAGUE_PARENTS = ['limits', 'requests', 'labels', 'annotations', 'matchLabels', 'selector', 'nodeSelector']
const POD_SPECS = [['spec'], ['spec', 'template', 'spec'], ['spec', 'jobTemplate', 'spec', 'template', 'spec']]

/** What matters in a change, most telling first: `image 1.4 → 1.5`, `replicas 2 → 3`, `key password changed`. */
export function highlightsOf({ before, after }: Pick<Change, 'before' | 'after'>): string[] {
  if (after === undefined) return []
  if (before === undefined) return newWorkload(after)
  const edits = editsBetween(before, after).flatMap(byKey)
  const severalContainers = containersOf(after, 'containers', 'initContainers').length > 1
  return [...new Set(edits.sort((a, b) => rank(a) - rank(b)).map((edit) => describe(edit, severalContainers)))]
}

function containersOf(object: JsonObject, ...lists: string[]): Json[] {
  return POD_SPECS.flatMap((path) => lists.flatMap((list) => listAt(object, ...path, list)))
}

function newWorkload(object: JsonObject): string[] {
  const images = containersOf(object, 'containers').flatMap((container) => textAt(container, 'image') ?? [])
  const replicas = numberAt(object, 'spec', 'replicas')
  return [
    ...new Set(images.map((image) => `image ${shortDigest(image)}`)),
    ...(replicas === undefined ? [] : [`replicas ${replicas}`]),
  ]
}

/** A Secret that gains its first key, or loses its last, still names the keys. */
function byKey(edit: Edit): Edit[] {
  const { path, before, after } = edit
  if (path.length !== 1 || !DATA_FIELDS.includes(path[0]?.label ?? '')) return [edit]
  const keys = [before, after].flatMap((side) => (isObject(side) ? Object.keys(side) : []))
  if (keys.length === 0) return [edit]
  return keys.map((label) => ({ path: [...path, { label }], before: own(before, label), after: own(after, label) }))
}

function rank({ path }: Edit): number {
  const key = path.at(-1)?.label
  if (key === 'image') return 0
  if (key === 'replicas') return 1
  // A version label or a checksum mostly follows from some other edit.
  return path.some(({ label }) => label === 'metadata') ? 3 : 2
}

function describe({ path, before, after, moved }: Edit, severalContainers: boolean): string {
  const subject = subjectOf(path)
  if (moved) return `${subject} reordered`
  if (before === undefined) return `${subject} added`
  if (after === undefined) return `${subject} removed`
  if (isMasked(before) || isMasked(after)) return `${subject} changed`
  if (subject === 'image' && typeof before === 'string' && typeof after === 'string') {
    return `image ${imageChange(before, after)}${severalContainers ? ` (${path.at(-2)?.label})` : ''}`
  }
  // Quotes tell "1" from 1, and are noise between two texts that have no white space to show.
  const bare = [before, after].every((value) => typeof value === 'string' && /^\S+$/.test(value))
  const values = [before, after].map((value) => (bare ? String(value) : spell(value)))
  const short = values.every((value) => value.length <= LONGEST_VALUE && !value.includes('\\n'))
  return short ? `${subject} ${values.join(' → ')}` : `${subject} changed`
}

function subjectOf(path: readonly Step[]): string {
  const [last, parent, grandparent] = path.slice(-3).reverse()
  const label = clip(last?.label ?? '', LONGEST_VALUE * 2)
  if (last === undefined || parent === undefined) return label
  if (path.length === 2 && DATA_FIELDS.includes(parent.label)) return `key ${label}`
  if (last.isItem) return /^\d+$/.test(label) ? `${parent.label}[${label}]` : `${parent.label} ${label}`
  if (grandparent?.label === 'env') return `env ${parent.label}${label === 'value' ? '' : ` ${label}`}`
  const vague = VAGUE_PARENTS.includes(parent.label) || (label === 'name' && !parent.isItem)
  return vague ? `${parent.label}.${label}` : label
}

/** Only the tags, where the repository stays the same. */
function imageChange(before: string, after: string): string {
  const [old, now] = [splitImage(before), splitImage(after)]
  const tagsOnly = old.repository === now.repository && old.version !== '' && now.version !== ''
  const whole = tagsOnly ? [old.version, now.version] : [before, after]
  const short = whole.map(shortDigest)
  return (short[0] === short[1] ? whole : short).join(' → ')
}

function splitImage(image: string): { repository: string; version: string } {
  const nameStart = image.lastIndexOf('/') + 1
  const offset = image.slice(nameStart).search(/[:@]/)
  const end = offset < 0 ? image.length : nameStart + offset
  return { repository: image.slice(0, end), version: image.slice(end + 1) }
}

function shortDigest(image: string): string {
  return image.replace(/([\da-f]{12})[\da-f]{20,}/g, '$1…')
}
