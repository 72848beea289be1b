import { dig, isObject, listAt, objectAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'
import { typeOf, idOf, type ObjectId } from '../identity.js'
import { KINDS } from './bundled/definitions.js'
import { bundledDefinitions, Schema } from './schema.js'

export type Kind = Pick<ObjectId, 'apiVersion' | 'kind'>

/** Gives the schema of each kind that one source describes. */
type Catalogue = (kind: Kind) => Schema | undefined

/** Builds each schema when it is first asked for. The keys of `sources` are like `apps/v1 Deployment`. */
function catalogueOf<T>(sources: ReadonlyMap<string, T>, read: (source: T) => Schema): Catalogue {
  const schemas = new Map<string, Schema>()
  return ({ apiVersion, kind }) => {
    const key = `${apiVersion} ${kind}`
    const source = sources.get(key)
    if (source !== undefined && !schemas.has(key)) schemas.set(key, read(source))
    return schemas.get(key)
  }
}

export const bundledCatalogue: Catalogue = catalogueOf(new Map(Object.entries(KINDS)), (name) =>
  Schema.named(name, bundledDefinitions),
)

export function bundledKinds(): Kind[] {
  return Object.keys(KINDS).map((key) => {
    const [apiVersion = '', kind = ''] = key.split(' ')
    return { apiVersion, kind }
  })
}

/** The kinds in a server's OpenAPI v3 document for one API version. */
export function serverCatalogue(document: Json): Catalogue {
  const definitions = objectAt(document, 'components', 'schemas')
  const names = Object.entries(definitions).flatMap(([name, definition]) =>
    listAt(definition, 'x-kubernetes-group-version-kind').map((gvk): [string, string] => {
      const apiVersion = [textAt(gvk, 'group'), textAt(gvk, 'version')].filter(Boolean).join('/')
      return [`${apiVersion} ${textAt(gvk, 'kind')}`, name]
    }),
  )
  return catalogueOf(new Map(names), (name) => Schema.named(name, (each) => own(definitions, each)))
}

/** The kinds that the CRDs among `objects` serve. */
export function renderedCatalogue(objects: readonly JsonObject[]): Catalogue {
  const crds = objects.filter((object) => typeOf(idOf(object)) === 'CustomResourceDefinition.apiextensions.k8s.io')
  const versions = crds.flatMap(({ spec }) =>
    listAt(spec, 'versions')
      .filter((version) => own(version, 'served') === true)
      .map((version): [string, Json] => [
        `${textAt(spec, 'group')}/${textAt(version, 'name')} ${textAt(spec, 'names', 'kind')}`,
        version,
      ]),
  )
  return catalogueOf(new Map(versions), (version) => {
    const node = dig(version, 'schema', 'openAPIV3Schema')
    return Schema.ofCustomResource(isObject(node) ? node : undefined)
  })
}
