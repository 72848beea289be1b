import { dirname, resolve } from 'node:path'
import { credentialsIn, type KubectlArgs, parseKubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, DeclaredSet, ResourceSet } from '../config/model.js'
import type { RenderOptions } from '../core/options.js'
import { type Problem, problemsOf, type Warn } from '../core/problems.js'
import type { RunContext } from '../run-context.js'
import { noticeConvertedLineEnds } from '../sources/line-ends.js'
import { loadRepository, type Repository } from '../sources/load.js'
import { fileReader, type PackageSettings } from '../sources/local.js'
import type { LoadedSet } from '../sources/model.js'
import type { PackageFiles } from '../sources/sources.js'
import { joinHints } from '../templates/hints.js'
import type { Files } from './model.js'
import { Renderer } from './renderer.js'
import type { Variations } from './twins.js'
import { renderVariations } from './variations.js'

export interface Rendered extends Files {
  readonly cluster: ClusterFile
  readonly args: ReadonlyMap<ResourceSet, KubectlArgs>
  readonly variations?: Variations
}

/** From the cluster file to rendered text. `commit` is given when the files are a copy of one. */
export async function render(options: RenderOptions, context: RunContext, commit?: string): Promise<Rendered> {
  return renderRepository(await load(options, context), options, context, commit)
}

export function load(options: RenderOptions, context: RunContext): Promise<Repository> {
  return loadRepository(options, context, readPackage)
}

export async function renderRepository(
  repository: Repository,
  options: RenderOptions,
  context: RunContext,
  commit?: string,
): Promise<Rendered> {
  const { cluster, sets } = repository
  const args = new Map<ResourceSet, KubectlArgs>()
  const problems = [...repository.problems]
  for (const { set } of sets) {
    try {
      args.set(set, parseKubectlArgs(set, options.restricted))
    } catch (error: unknown) {
      // Kontemplate's `template` never looks at `args`.
      if (makesObjects(options) || options.restricted) problems.push(...problemsOf(error))
    }
  }
  const credentials = [...args.values()].flatMap(credentialsIn)
  for (const credential of credentials) context.secrets.add(credential)
  const renderer = new Renderer(cluster, args, options, commit)
  const rendering = await renderer.render(sets, context)
  await noticeConvertedLineEnds(repository.disk, options, context.warn)
  problems.push(...rendering.problems.map((problem) => withStandInHint(problem, sets)))
  const rendered = { files: rendering.files, problems, cluster, args }
  const hasSecrets = cluster.encrypted.length > 0 || context.secrets.lineage.hasRoots
  if (!makesObjects(options) || problems.length > 0 || !hasSecrets) return rendered
  const original = { repository, renderer, rendering, credentials, secretVars: options.secretVars }
  return { ...rendered, variations: await renderVariations(original, context) }
}

/** Whether the run treats its output as Kubernetes objects, and not as any text. */
export function makesObjects({ parseOutput, selector }: RenderOptions): boolean {
  return parseOutput || Boolean(selector)
}

function withStandInHint(problem: Problem, sets: readonly LoadedSet[]): Problem {
  const sopsFiles = sets.find(({ set }) => set.name === problem.set)?.sopsFiles ?? []
  if (sopsFiles.every(({ summary }) => summary.decrypted)) return problem
  const hint = 'Without the key, encrypted values are replaced by stand-ins, which may be the cause.'
  return { ...problem, hint: joinHints(problem.hint, hint) }
}

/** Reads a set that is a chart or a kustomization. `set` has its `${name}`s filled in. */
async function readPackage(set: DeclaredSet, settings: PackageSettings, warn: Warn): Promise<PackageFiles> {
  const { folder, tree } = settings
  const { disk } = tree
  const { helm } = set
  if (helm === undefined) {
    const { readKustomization } = await import('../kustomize/kustomization.js')
    const kustomization = await readKustomization(set, settings, warn)
    return { templates: [], remote: false, readFile: fileReader(disk, folder), package: kustomization }
  }
  const templates = helm.valuesFiles.map((place) => disk.readPlace(folder, place))
  const [first] = helm.valuesFiles
  const readFile = fileReader(disk, first ? dirname(resolve(folder, first.text)) : folder)
  const { readChart } = await import('../charts/fetch/chart.js')
  return { templates, remote: false, readFile, package: await readChart(set, helm, settings, warn) }
}
