import { dirname, resolve } from 'node:path'
import { parseClusterFile } from '../config/cluster-file.js'
import { engineOf } from '../config/engines.js'
import { selectSets } from '../config/filters.js'
import type { ClusterFile, Declaration, ResourceSet, Values } from '../config/model.js'
import { SetNames } from '../config/names.js'
import { resolveNeeds } from '../config/needs.js'
import { withSlashes } from '../config/places.js'
import { inventoryName, Merger, parseValues } from '../config/values.js'
import { mapParallel } from '../core/parallel.js'
import { problemsOf, throwIfAny, type Problem, type Warn } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import { decodeText } from '../core/text.js'
import { Disk } from './disk.js'
import { warnOfGroupFiles } from './local.js'
import type { LoadedSet, SourceOptions } from './model.js'
import { Access } from './remote/access.js'
import { Sources } from './sources.js'

const SETS_AT_ONCE = 32

export interface Repository {
  readonly cluster: ClusterFile
  /** Those that did load. */
  readonly sets: LoadedSet[]
  /** Of the others. */
  readonly problems: Problem[]
  /** Templates go on reading through it, so it knows every local file once they have rendered. */
  readonly disk: Disk
}

/** Reads the cluster file and all that its selected sets need. Throws only when no set can be loaded. */
export async function loadRepository(
  options: SourceOptions,
  { warn, secrets }: { warn: Warn; secrets: Secrets },
): Promise<Repository> {
  for (const secret of options.secretVars.values()) secrets.add(secret)
  const access = new Access(options, secrets)
  const disk = new Disk(options)
  const path = resolve(options.workspace, withSlashes(options.clusterFile))
  const folder = dirname(path)
  const { bytes, at } = disk.read(path)
  const declaration = parseClusterFile(decodeText(bytes, at), at.file, warn)

  const names = new SetNames(declaration.sets)
  const needs = await resolveNeeds(declaration.sets, names)
  const selected = await selectSets(declaration, names, { ...options, warn })
  const selectedNames = new Set(selected.map(({ name }) => name))
  warnOfGroupFiles(declaration, selected, { disk, folder, warn })

  const sources = new Sources({ options, disk, folder, access, secrets, warn })
  const merger = new Merger(declaration.deepMerge)
  const vars: Values = new Map([...options.vars, ...options.secretVars])
  const shared = { values: await sharedValues(declaration, { sources, merger, vars, warn }) }
  const inventory = declaration.inventory && inventoryName(declaration.inventory, merger.merge(shared.values, vars))

  const results = await mapParallel(selected, SETS_AT_ONCE, async (declared) => {
    const set: ResourceSet = {
      name: declared.name,
      at: declared.at,
      engine: engineOf(declared.engine, options.engine),
      args: declared.args,
      keepLive: declared.keepLive,
      needs: [...(needs.get(declared.name)?.keys() ?? [])].filter((name) => selectedNames.has(name)),
    }
    // Held back, so that their order does not depend on which server answers first.
    const warnings: Problem[] = []
    const context = { at: declared.places[0]?.at, set: set.name }
    try {
      // Weakest first: defaults, imports, global, groups from outer to inner, the set, vars.
      const layers = [shared, ...declared.groups, declared]
      const maps = [...layers.map(({ values }) => values), vars]
      const given = merger.merge(...maps)
      const { defaults, ...files } = await sources.readSet(declared, given, (problem) =>
        warnings.push({ ...context, ...problem }),
      )
      const values = defaults.size === 0 ? given : merger.merge(defaults, ...maps)
      const loaded = { set, values, layers: layers.toReversed(), folder: files.remote ? undefined : folder, ...files }
      return { set, warnings, loaded: [loaded], problems: [] }
    } catch (error: unknown) {
      if (merger.isExhausted) throw error
      return { set, warnings, loaded: [], problems: problemsOf(error, context) }
    }
  })
  for (const warning of results.flatMap(({ warnings }) => warnings)) warn(warning)
  return {
    cluster: {
      at,
      context: declaration.context,
      contextAt: declaration.contextAt,
      inventory,
      kubernetes: declaration.kubernetes,
      sets: results.map(({ set }) => set),
    },
    sets: results.flatMap(({ loaded }): LoadedSet[] => loaded),
    problems: results.flatMap(({ problems }): Problem[] => problems),
    disk,
  }
}

/** The imports in order, then `global`. An import's URL may use what is known before it. */
async function sharedValues(
  { imports, global }: Declaration,
  { sources, merger, vars, warn }: { sources: Sources; merger: Merger; vars: Values; warn: Warn },
): Promise<Values> {
  let imported: Values = new Map()
  const problems: Problem[] = []
  for (const place of imports) {
    try {
      const { bytes, at } = await sources.readFile(place, merger.merge(imported, global, vars))
      imported = merger.merge(imported, parseValues(decodeText(bytes, at), at, warn))
    } catch (error: unknown) {
      problems.push(...problemsOf(error, { at: place.at }))
    }
  }
  throwIfAny(problems)
  return merger.merge(imported, global)
}
