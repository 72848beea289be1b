import type { KubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet } from '../config/model.js'
import { type Environment, environmentFor, type RenderOptions } from '../core/options.js'
import type { RunContext } from '../run-context.js'
import type { Disguise } from '../secrets/stand-ins.js'
import type { LoadedSet } from '../sources/model.js'
import { Draws } from '../templates/draws.js'
import { renderSets } from '../templates/render.js'
import type { Files } from './model.js'
import type { PackageRenderer } from './packages.js'

/** With these a template could ask for the job's cloud identity. kubectl's login plugins do need them. */
const NOT_FOR_TEMPLATES = /^ACTIONS_ID_TOKEN_/i

export interface Rendering extends Files {
  /** What the templates gave, before Helm and kustomize ran. */
  readonly templates: Files
}

/**
 * Renders a repository's sets of every kind, as often as needed. Random values and the time repeat in each rendering.
 */
export class Renderer {
  private readonly draws = new Draws()
  private readonly env: Environment
  private packages?: PackageRenderer

  constructor(
    private readonly cluster: ClusterFile,
    private readonly args: ReadonlyMap<ResourceSet, KubectlArgs>,
    private readonly options: RenderOptions,
    /** Given when the files are a copy of a commit. */
    private readonly commit?: string,
  ) {
    const variables = Object.entries(environmentFor(cluster, options))
    this.env = Object.fromEntries(variables.filter(([name]) => !NOT_FOR_TEMPLATES.test(name)))
  }

  async render(sets: readonly LoadedSet[], context: RunContext): Promise<Rendering> {
    const { env, commit, options } = this
    const settings = { ...context, restricted: options.restricted, env, commit, draws: this.draws.replay() }
    const templates = await renderSets(sets, settings)
    return { ...(await this.renderPackages(sets, templates, context)), templates }
  }

  async renderPackages(
    sets: readonly LoadedSet[],
    templates: Files,
    context: RunContext,
    disguise?: Disguise,
  ): Promise<Files> {
    if (sets.every((loaded) => loaded.package === undefined)) return templates
    const { options, cluster, args } = this
    this.packages ??= new (await import('./packages.js')).PackageRenderer({ options, cluster, args, log: context.log })
    return this.packages.render(sets, templates, context, disguise)
  }
}
