import { groupBy } from '../../core/collections.js'
import { formatPath, isInMetadata } from '../../core/field-paths.js'
import { canonical } from '../../core/json.js'
import { phrasesOf } from '../../review/diff/highlights.js'
import { MASK } from '../../secrets/secrets.js'
import { isOnlyDrift } from '../entries.js'
import type { ChangedField } from '../fields.js'
import type { ListedChange } from '../priority.js'
import { hasDrifted } from '../states.js'

/** A change is shown once for all its objects only if this many share it. Fewer are easier to read one by one. */
const MIN_SHARING_OBJECTS = 10
/** A change in metadata, such as a version label, buries the other changes sooner, so it is grouped from here on. */
const MIN_SHARING_METADATA = 3
const MAX_SHARED_CHANGES = 10

/** An entry with the fields that its row names: unshared ones first, then shared ones outside the metadata. */
export interface Row {
  readonly entry: ListedChange
  readonly fields: readonly ChangedField[]
  /** The entry's fields that are shown once for many objects, and so are left out of its own diff. */
  readonly sharedFields: ReadonlySet<ChangedField>
}

/** Fields that change alike in many objects. */
export interface SharedChange {
  readonly entries: readonly ListedChange[]
  /** The first of the entries with only the shared fields, whose diff stands for all. */
  readonly example: Row
}

/** What one table and its diffs show: the pull request's own changes, or the drift. */
export interface Listing {
  readonly rows: readonly Row[]
  readonly shared: readonly SharedChange[]
  /** Objects that have only shared changes, and so need no diff and only a folded row. */
  readonly covered: readonly Row[]
}

export function ownChanges(entries: readonly ListedChange[]): Listing {
  const own = entries.filter((entry) => !isOnlyDrift(entry))
  return listingOf(own, ({ drift }, { change }) => drift === undefined || change.origin === 'drift')
}

export function driftedChanges(entries: readonly ListedChange[]): Listing {
  const drifted = entries.filter(({ change }) => hasDrifted(change))
  return listingOf(drifted, ({ drift }) => drift !== undefined)
}

export function highlightsIn({ entry, fields }: Row): readonly string[] {
  return entry.fields.length === 0 ? entry.highlights : phrasesOf(fields)
}

interface Occurrence {
  readonly entry: ListedChange
  readonly index: number
  readonly field: ChangedField
}

function listingOf(
  entries: readonly ListedChange[],
  belongs: (field: ChangedField, entry: ListedChange) => boolean,
): Listing {
  const fieldsOf = (entry: ListedChange): ChangedField[] => entry.fields.filter((field) => belongs(field, entry))
  const occurrences = entries.flatMap((entry, index) =>
    entry.concern === 'update' && entries.length >= MIN_SHARING_OBJECTS
      ? fieldsOf(entry).map((field) => ({ entry, index, field }))
      : [],
  )
  const groups = sharedOccurrences(occurrences)
  const sharedFields = new Set(groups.flat().map(({ field }) => field))
  const shared = groups.flatMap((group): SharedChange[] => {
    const members = [...new Set(group.map(({ entry }) => entry))]
    const fields = group.filter(({ entry }) => entry === members[0]).map(({ field }) => field)
    return members
      .slice(0, 1)
      .map((entry) => ({ entries: members, example: { entry, fields, sharedFields: new Set() } }))
  })
  const rows = entries.map((entry) => ({
    entry,
    fields: [
      ...fieldsOf(entry).filter((field) => !sharedFields.has(field)),
      ...fieldsOf(entry).filter((field) => sharedFields.has(field) && !isInMetadata(field.path)),
    ],
    sharedFields: new Set(entry.fields.filter((field) => sharedFields.has(field))),
  }))
  const isCovered = ({ entry, sharedFields: { size } }: Row): boolean =>
    size > 0 && size === entry.fields.length && entry.notes.length === 0
  return {
    rows: rows.filter((row) => !isCovered(row)),
    shared,
    covered: rows.filter(isCovered),
  }
}

/** One group for all fields that change alike in exactly the same objects, such as a chart's two version labels. */
function sharedOccurrences(occurrences: readonly Occurrence[]): Occurrence[][] {
  const objectsOf = (same: readonly Occurrence[]): number[] => [...new Set(same.map(({ index }) => index))]
  const isFrequent = (same: readonly Occurrence[]): boolean =>
    objectsOf(same).length >= (isInMetadata(same[0]?.field.path ?? []) ? MIN_SHARING_METADATA : MIN_SHARING_OBJECTS)
  const frequent = [...groupBy(occurrences, ({ field }) => signatureOf(field))]
    // Masked values all look alike, so changes of secrets are never grouped.
    .filter(([signature, same]) => isFrequent(same) && !signature.includes(MASK))
    .map(([, same]) => same)
    .sort((a, b) => b.length - a.length)
  const groups = [...groupBy(frequent, (same) => String(objectsOf(same))).values()]
  return groups.slice(0, MAX_SHARED_CHANGES).map((group) => group.flat())
}

/** Equal for changes that count as the same. Container and image names are ignored, so that a new tag groups. */
function signatureOf({ path, phrases, before, after, drift }: ChangedField): string {
  const place = formatPath(path.map((step, index) => (path[index - 1]?.label === 'containers' ? { label: '*' } : step)))
  const isImage = path.at(-1)?.label === 'image' && path.at(-2)?.isItem && before !== undefined && after !== undefined
  return [place, ...phrases, drift?.manager, ...(isImage ? [] : [before, after].map(canonical))].join('\n')
}
