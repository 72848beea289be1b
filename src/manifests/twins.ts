import type { ResourceSet } from '../config/model.js'
import { groupBy } from '../core/collections.js'
import { type Path, startsWith } from '../core/data.js'
import { canonical, differingPaths, dig, type Json, type JsonObject, replaceAt } from '../core/json.js'
import { idOf, keyOf } from '../kubernetes/identity.js'
import { isSecret } from '../kubernetes/kinds.js'
import { changedSpans, fieldsWithSecretText, isScalar } from '../secrets/dependence.js'
import type { SecretField } from '../secrets/fields.js'
import { learnSecretData } from '../secrets/secret-data.js'
import type { Secrets } from '../secrets/secrets.js'
import { namesAnObject } from '../sources/sops/model.js'
import type { RenderedFile } from '../templates/model.js'
import type { Manifest, Sealed } from './model.js'
import { parseFile } from './parse.js'

/** The run's files, rendered again with stand-ins for secret values. */
export interface Variations {
  readonly sops?: {
    /** With the first stand-ins, and with the second. A run without the key uses the first itself. */
    readonly renderings: readonly [readonly RenderedFile[], readonly RenderedFile[]]
    /** The secrets of these renderings. */
    readonly secrets: Secrets
    /** The sets that use a SOPS file. */
    readonly sets: ReadonlyMap<ResourceSet, { readonly ciphertext: string; readonly isDecrypted: boolean }>
  }
  /** With stand-ins for the secret vars that are ordinary words. */
  readonly otherVars?: readonly RenderedFile[]
}

/** For each manifest, its object in another rendering, if it is there. */
type Twins = ReadonlyMap<Manifest, JsonObject | undefined>

/** The manifests, with the fields marked that depend on the values which were varied. */
export function markDependence(
  manifests: readonly Manifest[],
  { sops, otherVars }: Variations,
  secrets: Secrets,
): readonly Manifest[] {
  const withOtherVars = otherVars && twinsIn(otherVars, manifests)
  const withStandIns = sops?.renderings.map((files) => twinsIn(files, manifests)) ?? []
  if (sops !== undefined) {
    const sealedObjects = [...(withStandIns[0]?.values() ?? [])].filter((object) => object !== undefined)
    learnSecretData(sealedObjects, sops.secrets)
  }
  return manifests.map((manifest) => {
    const { object, file } = manifest
    const usesSops = sops?.sets.get(file.set)
    const varied = [...(usesSops ? withStandIns : []), ...(withOtherVars ? [withOtherVars] : [])]
    const fields = varied.flatMap((twins) => secretFieldsOf(manifest, twins.get(manifest), secrets))
    let marks: Pick<Manifest, 'sealed' | 'undecrypted'> = sops ? { sealed: { object, secrets: sops.secrets } } : {}
    if (sops && usesSops) {
      const [first, second] = withStandIns.map((twins) => twins.get(manifest))
      const dependent = first && second && isSameObject(first, second) ? differences(manifest, first, second) : [[]]
      const sealed = first ? seal(manifest, [first, second], dependent, secrets) : undefined
      const undecrypted = usesSops.isDecrypted || dependent.length === 0 ? undefined : dependent
      const { ciphertext } = usesSops
      marks = {
        sealed: { object: sealed ?? object, secrets: sealed ? sops.secrets : secrets, ciphertext },
        undecrypted,
      }
      // A plan puts the live values there, of which we know no part.
      for (const path of undecrypted ?? [])
        if (path.length > 0 && !isScalar(dig(object, ...path))) fields.push({ path })
    }
    const secretFields = fields.length > 0 ? [...(manifest.secretFields ?? []), ...fields] : manifest.secretFields
    return { ...manifest, ...marks, secretFields }
  })
}

function twinsIn(files: readonly RenderedFile[], manifests: readonly Manifest[]): Twins {
  const bySet = groupBy(files, ({ set }) => set)
  const twins = new Map<Manifest, JsonObject | undefined>()
  for (const [file, own] of groupBy(manifests, (manifest) => manifest.file)) {
    const twin = bySet.get(file.set)?.find(({ name, at }) => name === file.name && at.file === file.at.file)
    const parsed =
      twin && own[0] && (twin.text === file.text ? own : parseFile({ ...twin, prints: [] }, own[0].args).manifests)
    const byId = groupBy(parsed ?? [], ({ id }) => keyOf(id))
    const ids = new Set(own.map(({ id }) => keyOf(id)))
    // An object whose name is made of a secret has another one there.
    const renamed = (parsed ?? []).filter(({ id }) => !ids.has(keyOf(id)))
    for (const manifest of own) twins.set(manifest, (byId.get(keyOf(manifest.id))?.shift() ?? renamed.shift())?.object)
  }
  return twins
}

function isSameObject(one: JsonObject, other: JsonObject): boolean {
  return keyOf(idOf(one)) === keyOf(idOf(other)) && one.apiVersion === other.apiVersion
}

/** What a chart generates differs between any two renderings. */
function differences({ generated = [] }: Manifest, one: JsonObject, other: JsonObject | undefined): Path[] {
  if (one === other) return []
  return differingPaths(one, other).filter((path) => !generated.some((each) => startsWith(path, each)))
}

/** The object for the digest. It is the same with and without the key, unless the plaintext led a template elsewhere. */
function seal(
  manifest: Manifest,
  [first, second]: readonly [JsonObject, JsonObject | undefined],
  dependent: readonly Path[],
  secrets: Secrets,
): Sealed['object'] {
  if (dependent[0]?.length === 0) return first
  const unforeseen = differences(manifest, manifest.object, first)
    .filter((path) => !dependent.some((each) => startsWith(path, each)))
    .map((path) => [path, secrets.mask(canonical(dig(manifest.object, ...path)))] as const)
  // The two together cover both branches of a condition on an encrypted boolean.
  const foreseen = dependent.map((path) => [path, [dig(first, ...path) ?? null, dig(second, ...path) ?? null]] as const)
  return [...foreseen, ...unforeseen].reduce((object, [path, value]) => replaceAt(object, path, value as Json), first)
}

function secretFieldsOf(manifest: Manifest, twin: JsonObject | undefined, secrets: Secrets): SecretField[] {
  const { object, file } = manifest
  const fields = differences(manifest, object, twin).flatMap((path): SecretField[] => {
    if (path[0] === 'data' && isSecret(object)) return [{ path }]
    const [value, other] = [dig(object, ...path), dig(twin, ...path)]
    if (!isScalar(value) || !isScalar(other)) return fieldsWithSecretText(value, path, secrets)
    return [{ path, spans: typeof value === 'string' ? changedSpans(value, String(other), secrets) : undefined }]
  })
  return file.wasEncrypted ? fields.filter(({ path }) => !namesAnObject(path)) : fields
}
