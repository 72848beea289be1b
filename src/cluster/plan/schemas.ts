import { groupBy } from '../../core/collections.js'
import { bundledCatalogue, renderedCatalogue, serverCatalogue } from '../../kubernetes/schema/catalogue.js'
import type { Matches } from '../../kubernetes/schema/expectations.js'
import type { Schema } from '../../kubernetes/schema/schema.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import { type Examined, planningDeadline } from './entry.js'

/** The schemas that the cluster will hold objects to. */
export interface Schemas {
  /** An object whose schema could not be read has no entry. */
  readonly byObject: ReadonlyMap<Examined, Schema>
  readonly matches?: Matches
}

/** Reads the schemas of `objects`. A CRD among `all` wins over the cluster's, which it is about to replace. */
export async function readSchemas(
  objects: readonly Examined[],
  all: readonly Examined[],
  context: RunContext,
): Promise<Schemas> {
  const byObject = new Map<Examined, Schema>()
  const toFetch: Examined[][] = []
  for (const [cluster, onCluster] of groupBy(objects, (subject) => subject.cluster)) {
    const rendered = renderedCatalogue(
      all.filter((subject) => subject.cluster === cluster).map(({ intent }) => intent.wanted),
    )
    for (const subject of onCluster) {
      const schema = bundledCatalogue(subject.id) === undefined ? rendered(subject.id) : undefined
      if (schema !== undefined) byObject.set(subject, schema)
    }
    const served = onCluster.filter((subject) => !byObject.has(subject) && isServed(subject))
    toFetch.push(...groupBy(served, ({ id }) => id.apiVersion).values())
  }
  const fetched = await Promise.all(toFetch.map((ofVersion) => fetchSchemas(ofVersion, context)))
  for (const [subject, schema] of fetched.flat()) byObject.set(subject, schema)

  // Only custom resources have patterns, and the library for them is slow to load.
  if ([...byObject.values()].every(({ isBuiltIn }) => isBuiltIn)) return { byObject }
  const { patternMatcher } = await import('../../kubernetes/schema/patterns.js')
  return { byObject, matches: patternMatcher() }
}

function isServed({ id, cluster }: Examined): boolean {
  return cluster.api.discovery.resources.some(
    ({ apiVersion, kind }) => apiVersion === id.apiVersion && kind === id.kind,
  )
}

/** Fetches the schemas of objects that share a cluster and an API version. */
async function fetchSchemas(objects: readonly Examined[], context: RunContext): Promise<[Examined, Schema][]> {
  const [first] = objects
  if (first === undefined) return []
  const document = await first.cluster.api.schema(first.id.apiVersion, { deadline: planningDeadline(context) })
  const catalogue = serverCatalogue(document instanceof ApiError ? {} : document)
  const lacking = objects.filter(({ id }) => catalogue(id) === undefined)
  if (lacking.length > 0) {
    const kinds = [...new Set(lacking.map(({ id }) => id.kind))].join(', ')
    const cause = document instanceof ApiError ? document.message : 'the server does not publish it'
    context.warn({
      message: `The cluster's schema of ${first.id.apiVersion} could not be read, so ${kinds} was not checked against it: ${cause}`,
      hint: 'Where the server gave no dry run, the diff of these objects may be inexact.',
      severity: 'notice',
    })
  }
  return objects.flatMap((subject): [Examined, Schema][] => {
    const schema = catalogue(subject.id)
    return schema === undefined ? [] : [[subject, schema]]
  })
}
