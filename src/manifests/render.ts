import type { Traits } from '../charts/render/model.js'
import { credentialsIn, type KubectlArgs, parseKubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet } from '../config/model.js'
import type { Log } from '../core/log.js'
import { environmentFor, type Options } from '../core/options.js'
import { type Problem, problemsOf, type Warn } from '../core/problems.js'
import type { Secrets } from '../secrets/secrets.js'
import { noticeConvertedLineEnds } from '../sources/line-ends.js'
import { loadRepository, type Repository } from '../sources/load.js'
import type { LoadedSet } from '../sources/model.js'
import { joinHints } from '../templates/hints.js'
import type { RenderedFile } from '../templates/model.js'
import { renderSets } from '../templates/render.js'
import type { PackageRenderer } from './packages.js'
import type { Variations } from './twins.js'

export interface Notes {
  readonly warn: Warn
  readonly secrets: Secrets
  readonly log?: Log
}

export interface Rendered {
  readonly cluster: ClusterFile
  readonly files: readonly RenderedFile[]
  /** For each file of a chart, what is known of its objects, in their order. */
  readonly traits: ReadonlyMap<RenderedFile, readonly Traits[]>
  readonly args: ReadonlyMap<ResourceSet, KubectlArgs>
  readonly variations?: Variations
  /** Of the sets and files that are not in `files`. */
  readonly problems: readonly Problem[]
}

/** With these a template could ask for the job's cloud identity. kubectl's login plugins do need them. */
const NOT_FOR_TEMPLATES = /^ACTIONS_ID_TOKEN_/i

/** From the cluster file to rendered text. `commit` is given when the files are a copy of one. */
export async function render(options: Options, notes: Notes, commit?: string): Promise<Rendered> {
  return renderRepository(await load(options, notes), options, notes, commit)
}

export function load(options: Options, notes: Notes): Promise<Repository> {
  return loadRepository(options, notes, async (...args) => (await import('./read-package.js')).readPackage(...args))
}

export async function renderRepository(
  repository: Repository,
  options: Options,
  notes: Notes,
  commit?: string,
): Promise<Rendered> {
  const { restricted } = options
  const { cluster, sets, problems } = repository
  // Kontemplate's `template` prints any text, and never looks at `args`.
  const parses = options.parseOutput || options.command !== 'template' || Boolean(options.selector)
  const args = new Map<ResourceSet, KubectlArgs>()
  const faults = [...problems]
  for (const { set } of sets) {
    try {
      args.set(set, parseKubectlArgs(set, restricted))
    } catch (error: unknown) {
      if (parses || restricted) faults.push(...problemsOf(error))
    }
  }
  const credentials = [...args.values()].flatMap(credentialsIn)
  for (const credential of credentials) notes.secrets.add(credential)
  const variables = Object.entries(environmentFor(cluster, options))
  const env = Object.fromEntries(variables.filter(([name]) => !NOT_FOR_TEMPLATES.test(name)))
  let packages: PackageRenderer | undefined
  const renderAll = async (loaded: readonly LoadedSet[], given: Notes): Promise<Omit<Rendered, 'cluster' | 'args'>> => {
    const templates = await renderSets(loaded, { ...given, restricted, env, commit })
    if (loaded.every((each) => each.package === undefined)) return { ...templates, traits: new Map() }
    const { PackageRenderer } = await import('./packages.js')
    packages ??= new PackageRenderer({ options, cluster, args, log: notes.log })
    return packages.render(loaded, templates, given)
  }
  const rendered = await renderAll(sets, notes)
  await noticeConvertedLineEnds(repository.disk, options, notes.warn)
  faults.push(...rendered.problems.map((problem) => withStandInHint(problem, sets)))
  if (!parses || faults.length > 0 || (cluster.encrypted.length === 0 && options.secretVars.size === 0)) {
    return { ...rendered, cluster, args, problems: faults }
  }
  const { renderVariations } = await import('./variations.js')
  const variations = await renderVariations({ ...notes, options, repository, credentials, renderAll })
  return { ...rendered, cluster, args, variations, problems: [] }
}

function withStandInHint(problem: Problem, sets: readonly LoadedSet[]): Problem {
  const sopsFiles = sets.find(({ set }) => set.name === problem.set)?.sopsFiles ?? []
  if (sopsFiles.every(({ summary }) => summary.decrypted)) return problem
  const hint = 'Without the key, encrypted values are replaced by stand-ins, which may be the cause.'
  return { ...problem, hint: joinHints(problem.hint, hint) }
}
