import { dirname, resolve } from 'node:path'
import { parseClusterFile } from '../config/cluster-file.js'
import { selectSets } from '../config/filters.js'
import type { ClusterFile, Declaration, DeclaredSet, ResourceSet, ValueSource } from '../config/model.js'
import { SetNames } from '../config/names.js'
import { needsAmong, resolveNeeds } from '../config/needs.js'
import { withSlashes } from '../config/places.js'
import { Precedence } from '../config/precedence.js'
import { inventoryName } from '../config/value-sources.js'
import { engineOf } from '../core/options.js'
import { mapParallel } from '../core/parallel.js'
import { Advice, type Problem, problemsOf, throwIfAny, type Warn } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import type { RunContext } from '../run-context.js'
import type { StandIn } from '../secrets/stand-ins.js'
import { Disk } from './disk.js'
import { adviceOnInputs } from './input-advice.js'
import { warnOfGroupFiles } from './local.js'
import type { LoadedSet, SourceOptions } from './model.js'
import { Access } from './remote/access.js'
import type { Opened } from './sops/model.js'
import { type ReadPackage, Sources } from './sources.js'
import { type ValueFile, ValueFiles } from './value-files.js'

const CONCURRENCY = 32

export interface Repository {
  readonly cluster: ClusterFile
  /** The sets that did load. */
  readonly sets: LoadedSet[]
  /** Why the other sets did not. */
  readonly problems: Problem[]
  /** Templates go on reading through it, so it knows every local file once they have rendered. */
  readonly disk: Disk
  /** The same sets, with other values in place of secret ones. */
  readonly vary: (variation: Variation) => LoadedSet[]
}

export interface Variation {
  readonly standIn?: StandIn
  readonly secretVars?: ReadonlyMap<string, string>
}

/** A loaded set, and what its values were made of. */
interface Ingredients {
  readonly loaded: LoadedSet
  readonly declared: DeclaredSet
  readonly defaults?: ValueFile
}

/** Reads the cluster file and all that its selected sets need. Throws only when no set can be loaded. */
export async function loadRepository(
  options: SourceOptions,
  { warn, secrets, caches }: RunContext,
  readPackage: ReadPackage,
): Promise<Repository> {
  for (const secret of options.secretVars.values()) secrets.addValue(secret)
  const access = new Access(options, secrets)
  const disk = new Disk(options, caches.streams)
  const path = resolve(options.workspace, withSlashes(options.clusterFile))
  const folder = dirname(path)
  const { bytes, at } = disk.read(path)
  const declaration = parseClusterFile(decodeText(bytes, at), at.file, warn)

  const names = new SetNames(declaration.sets)
  const needs = await resolveNeeds(declaration.sets, names)
  const selected = await selectSets(declaration, names, {
    ...options,
    warn,
    mayBeEmpty: options.commitCopy !== undefined,
  })
  const selectedNames = new Set(selected.map(({ name }) => name))
  warnOfGroupFiles(declaration, selected, { disk, folder, warn })

  const sources = new Sources({ options, disk, folder, access, secrets, warn, readPackage })
  const valueFiles = new ValueFiles({ options, secrets, warn, decrypts: declaration.sops })
  const precedence = new Precedence(declaration, options)
  const imports = await readImports(declaration, { sources, valueFiles, precedence })
  const inventory = declaration.inventory && inventoryName(declaration.inventory, precedence.ofCluster())

  const results = await mapParallel(selected, CONCURRENCY, async (declared) => {
    let set: ResourceSet = {
      name: declared.name,
      at: declared.at,
      engine: engineOf(declared.engine, options.engine),
      args: declared.args,
      keepLive: declared.keepLive,
      needs: needsAmong(needs, declared.name, selectedNames),
      hasNeeds: Boolean(needs.get(declared.name)?.size),
      deploy: declared.deploy,
    }
    // The warnings are held back, so that their order does not depend on which server answers first.
    const warnings: Problem[] = []
    const context = { at: declared.places[0]?.at, set: set.name }
    const warnOfSet: Warn = (problem) => warnings.push({ ...context, ...problem })
    try {
      const given = precedence.ofSet(declared)
      const { defaults: candidates, hasNoFiles, ...files } = await sources.readSet(declared, given.values, warnOfSet)
      if (hasNoFiles) set = { ...set, hasNoFiles }
      const defaults = await valueFiles.readDefaults(candidates, warnOfSet)
      const templates = await Promise.all(files.templates.map((file) => valueFiles.openManifest(file)))
      const loaded: LoadedSet = {
        ...files,
        ...(defaults === undefined ? given : precedence.ofSet(declared, defaults)),
        set,
        templates,
        folder: files.remote ? undefined : folder,
        sopsFiles: [...imports, defaults, ...templates].flatMap((each) => each?.sops?.file ?? []),
      }
      return { set, warnings, ingredients: [{ loaded, declared, defaults }], problems: [] }
    } catch (error: unknown) {
      if (precedence.isExhausted) throw error
      return { set, warnings, ingredients: [], problems: problemsOf(error, context) }
    }
  })
  for (const warning of results.flatMap(({ warnings }) => warnings)) warn(warning)
  const ingredients = results.flatMap((result): Ingredients[] => result.ingredients)
  const sets = ingredients.map(({ loaded }) => loaded)
  const problems = results.flatMap((result): Problem[] => result.problems)
  // The inputs are meant for the head, and a set that did not load may be the one that they fit.
  if (problems.length === 0 && options.commitCopy === undefined) {
    const advice = new Advice()
    for (const each of [...precedence.overrides.check(sets), ...adviceOnInputs(options, sets)]) advice.warn(each)
    advice.notices.forEach(warn)
    throwIfAny(advice.warnings)
  }
  const { context, contextAt, kubernetes, sops, ready } = declaration
  const encrypted = [...new Set(sets.flatMap(({ sopsFiles }) => sopsFiles))].map(({ summary }) => summary)
  return {
    cluster: {
      at,
      context,
      contextAt,
      inventory,
      kubernetes,
      sops,
      ready,
      encrypted,
      sets: results.map(({ set }) => set),
    },
    sets,
    problems,
    disk,
    vary: ({ standIn, secretVars = options.secretVars }) => {
      const varied = <T>(file: T & { sops?: Opened<T> }): T =>
        standIn === undefined ? file : (file.sops?.with(standIn) ?? file)
      const again = new Precedence(declaration, { ...options, secretVars })
      for (const file of imports) again.addImport(varied<ValueSource>(file))
      return ingredients.map(({ loaded, declared, defaults }) => ({
        ...loaded,
        ...again.ofSet(declared, defaults && varied<ValueSource>(defaults)),
        templates: loaded.templates.map(varied),
      }))
    },
  }
}

/** Reads them in order, because an import's URL may use what is known before it. */
async function readImports(
  { imports }: Declaration,
  { sources, valueFiles, precedence }: { sources: Sources; valueFiles: ValueFiles; precedence: Precedence },
): Promise<ValueFile[]> {
  const files: ValueFile[] = []
  const problems: Problem[] = []
  for (const place of imports) {
    try {
      const file = await valueFiles.readImport(await sources.readFile(place, precedence.ofCluster()))
      precedence.addImport(file)
      files.push(file)
    } catch (error: unknown) {
      problems.push(...problemsOf(error, { at: place.at }))
    }
  }
  throwIfAny(problems)
  return files
}
