import { availableParallelism } from 'node:os'
import type { PackageOutput } from '../charts/render/model.js'
import { chartOutput } from '../charts/render/output.js'
import { mergedValues, runTemplate } from '../charts/render/template.js'
import type { KubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet, Values } from '../config/model.js'
import { groupBy } from '../core/collections.js'
import { commandNeeds } from '../core/commands.js'
import { toJsonText } from '../core/json.js'
import type { RenderOptions } from '../core/options.js'
import { mapParallel } from '../core/parallel.js'
import { problemsOf, type Warn } from '../core/problems.js'
import { renderKustomization } from '../kustomize/build.js'
import type { RunContext } from '../run-context.js'
import type { Disguise } from '../secrets/stand-ins.js'
import type { Chart, LoadedSet } from '../sources/model.js'
import type { ProgramSettings } from '../sources/package-program.js'
import type { Files } from './model.js'

/** Each chart keeps two processes busy, of about 100 MB each. */
const CONCURRENCY = Math.min(8, Math.max(2, availableParallelism()))

interface PackageRun extends ProgramSettings {
  readonly options: RenderOptions
  readonly cluster: ClusterFile
  readonly args: ReadonlyMap<ResourceSet, KubectlArgs>
}

/** Renders the sets that are charts or kustomizations, side by side. */
export class PackageRenderer {
  /** Helm's and kustomize's output, by set and values. Rendering a set again must give the same generated values. */
  private readonly outputs = new Map<ResourceSet, Map<string, Promise<PackageOutput>>>()

  constructor(private readonly run: PackageRun) {}

  /**
   * `templates` are the rendered templates of `sets`. A chart's are its values files, and give way to its objects.
   * `disguise` changes the values on their way to Helm.
   */
  async render(sets: readonly LoadedSet[], templates: Files, context: RunContext, disguise?: Disguise): Promise<Files> {
    const bySet = groupBy(templates.files, ({ set }) => set)
    const results = await mapParallel(sets, CONCURRENCY, async (loaded) => {
      const { set, package: source } = loaded
      const rendered = bySet.get(set) ?? []
      if (source === undefined) return { set, files: rendered, problems: [] }
      // One of its values files failed to render, and `templates.problems` says why.
      if (rendered.length < loaded.templates.length) return { set, files: [], problems: [] }
      try {
        const output = await (source.kind === 'chart'
          ? this.renderChart(set, source, mergedValues(rendered, source.values, context), disguise)
          : this.once(set, '', () => renderKustomization(set, source, this.run)))
        return { set, output, files: output.files, problems: [] }
      } catch (error: unknown) {
        const at = source.kind === 'chart' ? source.at : set.at
        return { set, files: [], problems: problemsOf(error, { at, set: set.name }) }
      }
    })
    for (const { output, set } of results) if (output !== undefined) passOnFindings(set, output, context)
    this.adviseOfVersion(sets, context.warn)
    return {
      files: results.flatMap(({ files }) => files),
      problems: [...templates.problems, ...results.flatMap(({ problems }) => problems)],
    }
  }

  private renderChart(set: ResourceSet, chart: Chart, given: Values, disguise?: Disguise): Promise<PackageOutput> {
    const { cluster, args } = this.run
    const namespace = chart.namespace ?? args.get(set)?.namespace ?? 'default'
    const values = toJsonText(disguise?.apply(given) ?? given)
    const release = { chart, namespace, values, kubernetes: cluster.kubernetes }
    return this.once(set, values, async () => chartOutput(set, release, await runTemplate(release, this.run)))
  }

  private once(set: ResourceSet, values: string, render: () => Promise<PackageOutput>): Promise<PackageOutput> {
    const ofSet = this.outputs.get(set) ?? new Map<string, Promise<PackageOutput>>()
    const output = ofSet.get(values) ?? render()
    this.outputs.set(set, ofSet.set(values, output))
    return output
  }

  private adviseOfVersion(sets: readonly LoadedSet[], warn: Warn): void {
    const chart = sets.find((loaded) => loaded.package?.kind === 'chart')?.package
    if (chart === undefined || this.run.cluster.kubernetes !== undefined) return
    warn({
      message:
        "Charts are rendered for the version of Kubernetes that this Helm was built with, which may not be the cluster's",
      at: chart.at,
      hint: 'Name the version at the top of the cluster file, such as: kubernetes: "1.36"',
      severity: 'notice',
    })
  }
}

function passOnFindings(set: ResourceSet, output: PackageOutput, context: RunContext): void {
  const { secrets, warn } = context
  for (const secret of output.generatedSecrets) secrets.add(secret)
  for (const [value, spelling] of output.respellings) secrets.derive([value], [spelling])
  for (const problem of output.advice) warn({ ...problem, set: set.name })
  const { cluster, isReview } = commandNeeds(context)
  const traits = output.files.flatMap((file) => file.traits ?? [])
  if (cluster || isReview || !traits.some(({ hook, generated }) => hook ?? generated)) return
  warn({
    message:
      'This chart has hooks or generated values. To apply this output with kubectl would run every hook at once, and replace those values',
    at: set.at,
    set: set.name,
    hint: 'The command "apply" runs hooks in their order, and keeps generated passwords.',
    severity: 'notice',
  })
}
