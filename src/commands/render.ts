import { parseKubectlArgs, credentialsIn, type KubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet } from '../config/model.js'
import type { Log } from '../core/log.js'
import type { Options } from '../core/options.js'
import { problemsOf, type Problem, type Warn } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import type { Traits } from '../manifests/model.js'
import type { PackageRenderer } from '../packages/render.js'
import { loadRepository } from '../sources/load.js'
import type { LoadedSet } from '../sources/model.js'
import type { RenderedFile } from '../templates/model.js'
import { renderSets } from '../templates/render.js'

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
  /** Of the sets and files that are not in `files`. */
  readonly problems: readonly Problem[]
}

/** With these a template could ask for the job's cloud identity. kubectl's login plugins do need them. */
const NOT_FOR_TEMPLATES = /^ACTIONS_ID_TOKEN_/i

/** From the cluster file to rendered text. `commit` is given when the files are a copy of one. */
export async function render(options: Options, notes: Notes, commit?: string): Promise<Rendered> {
  const { restricted } = options
  const { cluster, sets, problems } = await loadRepository(options, notes)
  const args = new Map<ResourceSet, KubectlArgs>()
  const faults = [...problems]
  for (const { set } of sets) {
    try {
      const parsed = parseKubectlArgs(set, restricted)
      args.set(set, parsed)
      for (const credential of credentialsIn(parsed)) notes.secrets.add(credential)
    } catch (error: unknown) {
      // Kontemplate's `template` never looks at them.
      if (options.parseOutput || options.command !== 'template' || options.selector || restricted)
        faults.push(...problemsOf(error))
    }
  }
  const env = Object.fromEntries(Object.entries(options.env).filter(([name]) => !NOT_FOR_TEMPLATES.test(name)))
  let packages: PackageRenderer | undefined
  const renderAll = async (loaded: readonly LoadedSet[], given: Notes): Promise<Omit<Rendered, 'cluster' | 'args'>> => {
    const templates = await renderSets(loaded, { ...given, restricted, env, commit })
    if (loaded.every((each) => each.package === undefined)) return { ...templates, traits: new Map() }
    const { PackageRenderer } = await import('../packages/render.js')
    packages ??= new PackageRenderer({ options, cluster, args, log: notes.log })
    return packages.render(loaded, templates, given)
  }
  const rendered = await renderAll(sets, notes)
  return { ...rendered, cluster, args, problems: [...faults, ...rendered.problems] }
}
