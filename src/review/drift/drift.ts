import type { Change } from '../../cluster/model.js'
import type { ClusterFile } from '../../config/model.js'
import { groupBy } from '../../core/collections.js'
import { formatPath } from '../../core/field-paths.js'
import { isEqual, type Json, textsIn } from '../../core/json.js'
import type { Options, RenderOptions } from '../../core/options.js'
import { problemsOf, UserError, type Warn } from '../../core/problems.js'
import { hasGeneratedName, type ObjectId, typeOf } from '../../kubernetes/identity.js'
import { isMark } from '../../kubernetes/marks.js'
import type { OurManagers } from '../../kubernetes/ownership.js'
import type { Manifest } from '../../manifests/model.js'
import type { RunContext } from '../../run-context.js'
import { type Base, renderBase } from '../base.js'
import { editsBetween } from '../diff/edits.js'
import { type BaseFindings, driftUnknown, type ReviewedChange } from '../model.js'
import { agreedEdits } from './agreement.js'
import { lastManagerOf } from './managers.js'

/** Gives each change of a diff against the cluster its origin. Without a base that renders, it only gives a notice. */
export async function findDrift(
  head: { cluster: ClusterFile; manifests: readonly Manifest[]; changes: readonly Change[] },
  revision: string,
  options: RenderOptions,
  context: RunContext,
): Promise<BaseFindings> {
  try {
    const warn: Warn = (problem) => context.warn({ ...problem, severity: 'notice' })
    const base = await renderBase(revision, options, { ...context, warn })
    if (base.fault !== undefined) throw new UserError(`The base commit does not render: ${base.fault}`)
    const changes = withOrigins(head.changes, head.manifests, base, options)
    return { driftSince: base.commit, changes, ...base.encryptedFindings(head.cluster) }
  } catch (error: unknown) {
    for (const problem of problemsOf(error)) context.warn(driftUnknown(problem))
    return {}
  }
}

export function withOrigins(
  changes: readonly Change[],
  head: readonly Manifest[],
  base: Base,
  options: Pick<Options, 'vars' | 'set' | 'env'>,
): ReviewedChange[] {
  const [inHead, inBase] = [finderOf(head), finderOf(base.manifests)]
  const inputs = inputValues(options)
  return changes.map((change): ReviewedChange => {
    if (change.action === 'unchanged' || change.hook !== undefined) return change
    if (change.action === 'delete') return { ...change, origin: inBase(change.id) ? 'change' : 'drift' }
    const manifest = inHead(change.id, change.set)
    const object = manifest && base.objectFor(manifest)
    if (manifest === undefined || object === undefined) return { ...change, origin: 'change' }
    const ours = [manifest, base.counterpartOf(manifest) ?? manifest].map(({ args }) => args.managers)
    return { ...change, ...originOf(change, { base: object, head: manifest.object }, inputs, ours) }
  })
}

function originOf(
  change: Change,
  rendered: { base: Manifest['object']; head: Manifest['object'] },
  inputs: readonly string[],
  ours: readonly OurManagers[],
): Pick<ReviewedChange, 'origin' | 'driftedFields'> {
  const { action, before, after, runsEveryDeploy, managedFields = [] } = change
  const isSame = isEqual(rendered.base, rendered.head)
  if (action === 'create' && !runsEveryDeploy && !hasGeneratedName(rendered.head)) {
    // A name that holds this run's version is new, although the base renders it too.
    if (followsInput(change.id.name, inputs)) return { origin: 'change' }
    return { origin: isSame ? 'drift' : 'both' }
  }
  const edits = before && after ? editsBetween(before, after) : []
  if (edits.length === 0) return { origin: isSame ? undefined : 'change' }

  const drifted = new Map(
    (isSame ? edits : agreedEdits(edits, { ...rendered, before, after }))
      // The plan makes the marks, so both commits lack them, although nobody has edited them.
      .filter(({ path }) => !isMark(path.at(-1)?.label ?? ''))
      .map((edit) => [edit, lastManagerOf(edit, managedFields, ours)] as const)
      .filter(([edit, manager]) => manager?.isOurs === false || !followsInput(edit.after, inputs)),
  )
  // A removed and an added item can have one index, and a report could not mark them apart.
  const changedPaths = new Set(edits.filter((edit) => !drifted.has(edit)).map(({ path }) => formatPath(path)))
  const driftedFields = [...drifted]
    .filter(([{ path }]) => !changedPaths.has(formatPath(path)))
    .map(([edit, manager]) => ({
      path: edit.path.map(({ label, isItem }) => ({ label, isItem })),
      manager: manager?.name,
      time: manager?.time,
    }))
  if (driftedFields.length === 0) return { origin: 'change' }
  return { origin: changedPaths.size > 0 ? 'both' : 'drift', driftedFields }
}

/** Finds a live object's manifest, which may lack a namespace, or name one although its kind has none. */
function finderOf(manifests: readonly Manifest[]): (id: ObjectId, set?: string) => Manifest | undefined {
  const nameOf = (id: ObjectId): string => `${typeOf(id)}/${id.name}`
  const namesakes = groupBy(manifests, ({ id }) => nameOf(id))
  return (id, set) => {
    const candidates = namesakes.get(nameOf(id))?.filter((each) => (set ?? each.set) === each.set) ?? []
    return (
      candidates.find((each) => each.id.namespace === id.namespace) ??
      candidates.find((each) => each.id.namespace === undefined || id.namespace === undefined)
    )
  }
}

// The base is rendered with this run's `vars`, and not with those of its own deploy. So both commits agree on an image
// tag that comes from `version=${{ github.sha }}`, although every merge changes it and nobody has edited it.

const COMMIT_ID = /^[\da-f]{40,64}$/
/** A tag may hold only the start of a commit's id: `sha-9fceb02`. */
const SHORT_COMMIT_LENGTH = 7

/** The values that this run was given from outside the repository. */
function inputValues({ vars, set, env }: Pick<Options, 'vars' | 'set' | 'env'>): string[] {
  return [...vars.values(), ...set.map(([, value]) => value), env.GITHUB_SHA ?? ''].filter((value) => value !== '')
}

/** Whether a value is one of the inputs, or holds one as a part of its own: `api:1.5` holds `1.5`, but not `5`. */
function followsInput(value: Json | undefined, inputs: readonly string[]): boolean {
  if (value === undefined || inputs.length === 0) return false
  const texts = typeof value === 'boolean' ? [String(value)] : [...textsIn(value)]
  return texts.some((text) => inputs.some((input) => containsInput(text, input)))
}

function containsInput(text: string, input: string): boolean {
  if (COMMIT_ID.test(input)) return text.includes(input.slice(0, SHORT_COMMIT_LENGTH))
  // A `v` may stand before a version.
  const isInWord = (character = ''): boolean => /[\da-uw-z.]/i.test(character)
  for (let start = text.indexOf(input); start >= 0; start = text.indexOf(input, start + 1)) {
    if (!isInWord(text[start - 1]) && !isInWord(text[start + input.length])) return true
  }
  return false
}
