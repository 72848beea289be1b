import { hasWordsBeyond } from '../charts/render/generated-text.js'
import type { ResourceSet } from '../config/model.js'
import { groupBy } from '../core/collections.js'
import { type Path, startsWith } from '../core/data.js'
import { canonical, differingPaths, dig, type Json, type JsonObject, replaceAt } from '../core/json.js'
import { idOf, keyOf } from '../kubernetes/identity.js'
import { isSecret } from '../kubernetes/kinds.js'
import { dependentFields, isFoundByText, isScalar, respelledFields } from '../secrets/dependence.js'
import type { SecretField } from '../secrets/fields.js'
import { learnSecretData } from '../secrets/secret-data.js'
import { MASK, type Secrets } from '../secrets/secrets.js'
import type { Disguise } from '../secrets/stand-ins.js'
import { namesAnObject } from '../sources/sops/model.js'
import type { RenderedFile } from '../templates/model.js'
import type { Manifest } from './model.js'
import { parseFile } from './parse.js'
import type { Rendering } from './renderer.js'

/** The run's files, rendered again with stand-ins for secret values. */
export interface Variations {
  readonly sops?: SopsVariation
  /** With stand-ins for the secret vars that are ordinary words. */
  readonly otherVars?: readonly RenderedFile[]
  /** For each chart that gets a secret. A set that uses a SOPS file has the first stand-ins for that as well. */
  readonly charts: ReadonlyMap<ResourceSet, ChartVariation>
}

export interface SopsVariation {
  /** With the first stand-ins, and with the second. A run without the key uses the first itself. */
  readonly renderings: readonly [Rendering, Rendering]
  /** The secrets of these renderings. */
  readonly secrets: Secrets
  /** The sets that use a SOPS file. */
  readonly sets: ReadonlyMap<ResourceSet, { readonly ciphertext: string; readonly isDecrypted: boolean }>
}

export interface ChartVariation {
  readonly files: readonly RenderedFile[]
  readonly disguise: Disguise
}

/** For each manifest, its counterpart in another rendering, if it has one. */
type TwinMap = ReadonlyMap<Manifest, Manifest | undefined>

/** The manifests, with the fields marked that depend on the values which were varied. */
export function markDependence(
  manifests: readonly Manifest[],
  { sops, otherVars, charts }: Variations,
  secrets: Secrets,
): readonly Manifest[] {
  const withOtherVars = otherVars && twinsIn(otherVars, manifests)
  const [first, second] = sops?.renderings.map(({ files }) => twinsIn(files, manifests)) ?? []
  const chartFiles = [...charts.values()].flatMap(({ files }) => files)
  const disguised = twinsIn(chartFiles, manifests)
  const withStandIns = [...(first?.values() ?? [])].flatMap((twin) => (twin ? [twin.object] : []))
  if (sops) learnSecretData(withStandIns, sops.secrets)
  return manifests.map((manifest) => {
    let marked = withOtherVars
      ? withFields(manifest, secretFieldsOf(manifest, withOtherVars.get(manifest), secrets))
      : manifest
    if (sops) marked = markEncrypted(marked, [first?.get(manifest), second?.get(manifest)], sops, secrets)
    const { disguise } = charts.get(manifest.file.set) ?? {}
    const original = (sops?.sets.has(manifest.file.set) && first?.get(manifest)) || manifest
    return disguise ? markRespelled(marked, [original, disguised.get(manifest)], disguise, secrets) : marked
  })
}

function twinsIn(files: readonly RenderedFile[], manifests: readonly Manifest[]): TwinMap {
  const bySet = groupBy(files, ({ set }) => set)
  const twins = new Map<Manifest, Manifest | undefined>()
  for (const [file, own] of groupBy(manifests, (manifest) => manifest.file)) {
    const twin = bySet.get(file.set)?.find(({ name, at }) => name === file.name && at.file === file.at.file)
    const parsed =
      twin && own[0] && (twin.text === file.text ? own : parseFile({ ...twin, prints: [] }, own[0].args).manifests)
    const byId = groupBy(parsed ?? [], ({ id }) => keyOf(id))
    const ids = new Set(own.map(({ id }) => keyOf(id)))
    // An object whose name is made of a secret has another name there.
    const renamed = (parsed ?? []).filter(({ id }) => !ids.has(keyOf(id)))
    for (const manifest of own) twins.set(manifest, byId.get(keyOf(manifest.id))?.shift() ?? renamed.shift())
  }
  return twins
}

function markEncrypted(
  manifest: Manifest,
  twins: readonly (Manifest | undefined)[],
  sops: SopsVariation,
  secrets: Secrets,
): Manifest {
  const { object, file } = manifest
  const { ciphertext, isDecrypted } = sops.sets.get(file.set) ?? {}
  if (ciphertext === undefined) return { ...manifest, forDigest: { object, secrets: sops.secrets } }
  const [first, second] = twins.map((twin) => twin?.object)
  const dependent = first && second && isSameObject(first, second) ? differences(manifest, first, second) : [[]]
  const undecrypted = isDecrypted || dependent.length === 0 ? undefined : dependent
  const forDigest = first
    ? { object: withoutPlaintext(manifest, [first, second], dependent, secrets), secrets: sops.secrets, ciphertext }
    : { object, secrets, ciphertext }
  // A plan copies the live values into these maps and lists, and we know none of them, so each is hidden whole.
  const unknown = (undecrypted ?? []).filter((path) => path.length > 0 && !isScalar(dig(object, ...path)))
  const fields = [
    ...twins.flatMap((twin) => secretFieldsOf(manifest, twin, secrets)),
    ...unknown.map((path) => ({ path })),
  ]
  return withFields({ ...manifest, forDigest, undecrypted }, fields)
}

/** A chart's functions may give a secret any spelling. `twin` differs from `original` only by the disguise. */
function markRespelled(
  manifest: Manifest,
  [original, twin]: readonly [Manifest, Manifest | undefined],
  { standIns, keepsShape }: Disguise,
  secrets: Secrets,
): Manifest {
  const { object, generatedTexts = [], forDigest = { object, secrets } } = manifest
  const paths = differences(manifest, original.object, twin?.object)
  const mixed = (original.generatedTexts ?? [])
    .filter((text) => hasWordsBeyond(text, twin?.generatedTexts, (line) => secrets.mask(line)))
    .map(({ path }) => path)
  const escapesSearch = (path: Path): boolean =>
    path.length > 0 &&
    !(path[0] === 'data' && isSecret(object)) &&
    !isFoundByText({ object: original.object, twin: twin?.object }, path, forDigest.secrets, standIns)
  const standInAt = (path: Path): Json | undefined => (keepsShape ? MASK : dig(twin?.object, ...path))
  const hidden = {
    ...forDigest,
    object: paths
      .filter(escapesSearch)
      .reduce((rest, path) => replaceAt(rest, path, standInAt(path)), forDigest.object),
    generatedTexts: generatedTexts.filter((text) => !mixed.some((path) => startsWith(text.path, path))),
  }
  const fields = paths.flatMap((path) => respelledFields({ object, twin: twin?.object }, path, secrets))
  return withFields({ ...manifest, forDigest: hidden }, [...fields, ...mixed.map((path) => ({ path }))])
}

function withFields(manifest: Manifest, fields: readonly SecretField[]): Manifest {
  return fields.length === 0 ? manifest : { ...manifest, secretFields: [...(manifest.secretFields ?? []), ...fields] }
}

function isSameObject(one: JsonObject, other: JsonObject): boolean {
  return keyOf(idOf(one)) === keyOf(idOf(other)) && one.apiVersion === other.apiVersion
}

/** The paths at which two renderings differ, without the fields that a chart generates, which always do. */
function differences({ generated = [] }: Manifest, one: JsonObject, other: JsonObject | undefined): Path[] {
  if (one === other) return []
  return differingPaths(one, other).filter((path) => !generated.some((each) => startsWith(path, each)))
}

/** The object for the digest. It is the same with and without the key, unless a template branches on plaintext. */
function withoutPlaintext(
  manifest: Manifest,
  [first, second]: readonly [JsonObject, JsonObject | undefined],
  dependent: readonly Path[],
  secrets: Secrets,
): JsonObject {
  if (dependent[0]?.length === 0) return first
  const unforeseen = differences(manifest, manifest.object, first)
    .filter((path) => !dependent.some((each) => startsWith(path, each)))
    .map((path) => [path, secrets.maskForDigest(canonical(dig(manifest.object, ...path)))] as const)
  // The two together cover both branches of a condition on an encrypted boolean.
  const foreseen = dependent.map((path) => [path, [dig(first, ...path) ?? null, dig(second, ...path) ?? null]] as const)
  return [...foreseen, ...unforeseen].reduce((object, [path, value]) => replaceAt(object, path, value as Json), first)
}

function secretFieldsOf(manifest: Manifest, other: Manifest | undefined, secrets: Secrets): SecretField[] {
  const twins = { object: manifest.object, twin: other?.object }
  const fields = differences(manifest, twins.object, twins.twin).flatMap((path) =>
    dependentFields(twins, path, secrets),
  )
  return manifest.file.wasEncrypted ? fields.filter(({ path }) => !namesAnObject(path)) : fields
}
