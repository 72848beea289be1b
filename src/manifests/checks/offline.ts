import { fieldValidationOf } from '../../config/kubectl-args.js'
import { groupBy } from '../../core/collections.js'
import { dig } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { groupOf } from '../../kubernetes/identity.js'
import { BUNDLED_VERSION } from '../../kubernetes/schema/bundled/definitions.js'
import { bundledCatalogue, bundledKinds, type Kind, renderedCatalogue } from '../../kubernetes/schema/catalogue.js'
import { findFaults } from '../../kubernetes/schema/faults.js'
import type { Schema } from '../../kubernetes/schema/schema.js'
import type { Manifest } from '../model.js'
import { removalOf } from './removed-apis.js'
import { certainFaults, faultProblem, MAX_FAULTS_PER_OBJECT } from './schema-problems.js'

/**
 * Checks objects with no cluster, against the bundled schema and the CRDs among `all`. The cluster may be of another
 * version, so only a value that no version could read is an error. The other problems are notices.
 */
export function checkOffline(manifests: readonly Manifest[], all: readonly Manifest[]): Problem[] {
  const rendered = renderedCatalogue(all.map(({ object }) => object))
  // What SOPS encrypted is rendered for another tool to open, or else has a stand-in even for its kind.
  const readable = manifests.filter(
    ({ object, undecrypted }) => dig(object, 'sops', 'mac') === undefined && undecrypted?.[0]?.length !== 0,
  )
  return [...groupBy(readable, ({ id }) => `${id.apiVersion} ${id.kind}`).values()].flatMap((ofKind) => {
    const [first] = ofKind
    if (first === undefined || removalOf(first.id) !== undefined) return []
    const schema = bundledCatalogue(first.id) ?? rendered(first.id)
    return schema ? ofKind.flatMap((manifest) => checkObject(manifest, schema)) : [unknownKind(first, ofKind.length)]
  })
}

function checkObject(manifest: Manifest, schema: Schema): Problem[] {
  return certainFaults(findFaults(manifest.object, schema), manifest)
    .filter(({ kind }) => kind !== 'unknown' || fieldValidationOf(manifest.args) !== 'Ignore')
    .sort((a, b) => Number(b.kind === 'type') - Number(a.kind === 'type'))
    .slice(0, MAX_FAULTS_PER_OBJECT)
    .map((fault): Problem => {
      const problem = faultProblem(fault, manifest)
      if (fault.kind === 'type') return problem
      const source = schema.isBuiltIn ? `Kubernetes ${BUNDLED_VERSION}` : 'its CRD'
      return { ...problem, hint: problem.hint ?? `It was checked against the schema of ${source}.`, severity: 'notice' }
    })
}

function unknownKind({ id, set, locate }: Manifest, count: number): Problem {
  const objects = count === 1 ? 'this object was' : `its ${count} objects were`
  return {
    message: `No schema is known for the kind ${id.kind} of ${id.apiVersion}, so ${objects} not checked`,
    at: locate('kind'),
    set,
    hint: nearestKind(id) ?? 'A diff against the cluster checks it, and so does any run that renders its CRD.',
    severity: 'notice',
  }
}

function nearestKind(id: Kind): string | undefined {
  const known = bundledKinds()
  // Other projects have kinds called Service or Ingress too.
  const isForeign = groupOf(id).includes('.') && !known.some((each) => groupOf(each) === groupOf(id))
  if (isForeign) return undefined
  const namesake = known.findLast(({ kind }) => kind === id.kind)
  if (namesake !== undefined) return `Did you mean apiVersion "${namesake.apiVersion}"?`
  const names = known.map(({ kind }) => kind)
  return didYouMean(id.kind, names)
}
