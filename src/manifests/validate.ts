import { posix } from 'node:path'
import type { ResourceSet } from '../config/model.js'
import { commandNeeds } from '../core/commands.js'
import { objectAt, textAt, textsIn } from '../core/json.js'
import { LIMITS } from '../core/limits.js'
import { type Problem, problemsOf, throwIfAny, UserError, type Warn } from '../core/problems.js'
import { describeId } from '../kubernetes/identity.js'
import { isSecret } from '../kubernetes/kinds.js'
import { parseSelector, type Selector } from '../kubernetes/selector.js'
import type { RunContext } from '../run-context.js'
import { learnRenderedSecrets } from '../secrets/secret-data.js'
import { packageHint } from '../sources/folder.js'
import type { SourceOptions } from '../sources/model.js'
import { CIPHER_START, isDecryptedInCluster } from '../sources/sops/model.js'
import { valuesFileHint } from '../templates/hints.js'
import { checkMemory } from './checks/memory.js'
import { dropDuplicates } from './duplicates.js'
import type { Manifest } from './model.js'
import { type ParsedFile, parseFile } from './parse.js'
import type { Rendered } from './render.js'
import { markDependence } from './twins.js'

/** A diff holds each object as it is rendered, as it was before, and in the report. */
const COPIES_IN_A_DIFF = 2.5

export interface Validated {
  /** Every object of the files, with those that a later one replaces. */
  readonly all: readonly Manifest[]
  readonly isSelected: (manifest: Manifest) => boolean
  /** What the run is about: selected, and each object once. */
  readonly manifests: readonly Manifest[]
}

/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
export function validate(rendered: Rendered, options: SourceOptions, { warn, secrets }: RunContext): Validated {
  checkMemory(rendered.files, commandNeeds({ command: options.command }).cluster ? COPIES_IN_A_DIFF : 1)
  const parsed: ParsedFile[] = []
  let documents = 0
  for (const file of rendered.files) {
    const args = rendered.args.get(file.set)
    if (args === undefined || documents > LIMITS.documents) continue
    parsed.push(parseFile(file, args, { secrets, earlier: documents }))
    documents += parsed.at(-1)?.documents ?? 0
  }
  const read = parsed.flatMap(({ manifests }) => manifests)
  const all = rendered.variations ? markDependence(read, rendered.variations, secrets) : read
  learnRenderedSecrets(all, secrets)
  for (const warning of parsed.flatMap(({ warnings }) => warnings)) warn(warning)
  throwIfAny([...rendered.problems, ...parsed.flatMap(({ problems }) => problems).map(withFileNameHint)])

  const matches = parseSelector(options.selector ?? '')
  const isSelected = ({ object }: Manifest): boolean => matches(object)
  const ofSets = selectorsInArgs(rendered)
  const manifests = dropDuplicates(
    all.filter((each) => isSelected(each) && (ofSets.get(each.file.set)?.(each.object) ?? true)),
    warn,
  )
  if (manifests.length === 0 && options.selector) {
    throw new UserError(`The selector "${options.selector}" matches none of the ${all.length} rendered objects`)
  }
  if (manifests.length === 0) warn({ message: 'The selected sets render no objects', at: rendered.cluster.at })
  refuseEncrypted(findStillEncrypted(manifests, rendered.cluster.sops), options, warn)
  return { all, isSelected, manifests }
}

/** An encrypted object is an error only on its way to a cluster: some repositories render them for Flux to open. */
function refuseEncrypted(problems: readonly Problem[], options: SourceOptions, warn: Warn): void {
  const { checks, cluster } = commandNeeds(options)
  if (problems[0] === undefined || options.commitCopy !== undefined || !checks) return
  if (cluster) throw new UserError(problems)
  warn({ ...problems[0], severity: 'notice' })
}

/** Adds a hint where a Chart.yaml, a kustomization.yaml or a values.yaml was taken for a manifest. */
function withFileNameHint(problem: Problem): Problem {
  const name = posix.basename(problem.at?.file ?? '')
  const hint = packageHint(name) ?? (problem.code === 'not-an-object' ? valuesFileHint(name) : undefined)
  return hint === undefined ? problem : { ...problem, hint }
}

function selectorsInArgs({ args }: Rendered): Map<ResourceSet, Selector> {
  const selectors = new Map<ResourceSet, Selector>()
  for (const [set, { selector }] of args) {
    try {
      if (selector !== undefined) selectors.set(set, parseSelector(selector))
    } catch (error: unknown) {
      throw new UserError(problemsOf(error, { at: set.at, set: set.name }))
    }
  }
  return selectors
}

/** A whole SOPS file, which some program in the cluster may open: it has `sops:`, `"sops":` or `sops_mac=`. */
const HAS_METADATA = /sops(?:"?:|_mac|\])/

/** A problem for each object that holds SOPS's ciphertext where the cluster expects a value. */
function findStillEncrypted(manifests: readonly Manifest[], decrypts: boolean): Problem[] {
  return manifests.filter(isEncrypted).map(({ id, at, set }) => ({
    message: `${describeId(id)} is still encrypted with SOPS, so it cannot be applied`,
    at,
    set,
    hint: decrypts
      ? 'Only whole files are decrypted, as SOPS wrote them: imports, default files, manifests and values files.'
      : 'Add "sops: true" to the cluster file to decrypt it.',
  }))
}

function isEncrypted({ object, text }: Manifest): boolean {
  const data = isSecret(object) ? Object.values(objectAt(object, 'data')) : []
  const decoded = data.map((encoded) => Buffer.from(String(encoded), 'base64').toString())
  if (![text, ...decoded].some((each) => each.includes(CIPHER_START))) return false
  if (isDecryptedInCluster(object.apiVersion, object.kind)) return false
  if (textAt(object, 'sops', 'mac') !== undefined) return true
  return [...textsIn(object), ...decoded].some((each) => each.includes(CIPHER_START) && !HAS_METADATA.test(each))
}
