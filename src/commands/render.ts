import { parseKubectlArgs, credentialsIn, type KubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet } from '../config/model.js'
import type { Options } from '../core/options.js'
import { problemsOf, type Problem, type Warn } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import { loadRepository } from '../sources/load.js'
import type { RenderedFile } from '../templates/model.js'
import { renderSets } from '../templates/render.js'

export interface Notes {
  readonly warn: Warn
  readonly secrets: Secrets
}

export interface Rendered {
  readonly cluster: ClusterFile
  readonly files: readonly RenderedFile[]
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
  const rendered = await renderSets(sets, { ...notes, restricted, env, commit })
  return { cluster, args, files: rendered.files, problems: [...faults, ...rendered.problems] }
}
