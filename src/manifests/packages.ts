import { availableParallelism } from 'node:os'
import { mergedValues } from '../charts/render/merged-values.js'
import type { PackageOutput, Traits } from '../charts/render/model.js'
import { chartOutput } from '../charts/render/output.js'
import { runTemplate } from '../charts/render/template.js'
import type { KubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile, ResourceSet } from '../config/model.js'
import { groupBy } from '../core/collections.js'
import type { Options } from '../core/options.js'
import { mapParallel } from '../core/parallel.js'
import { type Problem, problemsOf, type Warn } from '../core/problems.js'
import { renderKustomization } from '../kustomize/build.js'
import type { Secrets } from '../secrets/secrets.js'
import type { Chart, LoadedSet } from '../sources/model.js'
import type { ProgramSettings } from '../sources/package-program.js'
import type { RenderedFile } from '../templates/model.js'

/** Each chart keeps two processes busy, of about 100 MB each. */
const CONCURRENCY = Math.min(8, Math.max(2, availableParallelism()))

interface Settings extends ProgramSettings {
  readonly options: Options
  readonly cluster: ClusterFile
  readonly args: ReadonlyMap<ResourceSet, KubectlArgs>
}

interface Files {
  readonly files: readonly RenderedFile[]
  readonly problems: readonly Problem[]
}

type Notes = { readonly warn: Warn; readonly secrets: Secrets }

/** Renders the sets that are charts or kustomizations, side by side. */
export class PackageRenderer {
  /** By set and values. A run may render its sets more than once, and must then get the same generated values. */
  private readonly outputs = new Map<ResourceSet, Map<string, Promise<PackageOutput>>>()

  constructor(private readonly settings: Settings) {}

  /** `templates` are the rendered templates of `sets`. A chart's are its values files, and give way to its objects. */
  async render(
    sets: readonly LoadedSet[],
    templates: Files,
    notes: Notes,
  ): Promise<Files & { traits: Map<RenderedFile, readonly Traits[]> }> {
    const bySet = groupBy(templates.files, ({ set }) => set)
    const results = await mapParallel(sets, CONCURRENCY, (loaded) =>
      this.renderSet(loaded, bySet.get(loaded.set) ?? [], notes),
    )
    const outputs = results.flatMap(({ output }) => output ?? [])
    for (const { output, set } of results) if (output !== undefined) this.takeNotes(set, output, notes)
    this.adviseOfVersion(sets, notes.warn)
    return {
      files: results.flatMap(({ files }) => files),
      problems: [...templates.problems, ...results.flatMap(({ problems }) => problems)],
      traits: new Map(outputs.flatMap(({ files }) => files.map(({ file, traits }) => [file, traits] as const))),
    }
  }

  private async renderSet(
    loaded: LoadedSet,
    rendered: readonly RenderedFile[],
    notes: Notes,
  ): Promise<Files & { set: ResourceSet; output?: PackageOutput }> {
    const { set, package: source } = loaded
    if (source === undefined) return { set, files: rendered, problems: [] }
    // A values file has failed, and has said why.
    if (rendered.length < loaded.templates.length) return { set, files: [], problems: [] }
    try {
      const output = await (source.kind === 'chart'
        ? this.renderChart(set, source, mergedValues(rendered, source.values, notes))
        : this.once(set, '', () => renderKustomization(set, source, this.settings)))
      return { set, output, files: output.files.map(({ file }) => file), problems: [] }
    } catch (error: unknown) {
      const at = source.kind === 'chart' ? source.at : set.at
      return { set, files: [], problems: problemsOf(error, { at, set: set.name }) }
    }
  }

  private renderChart(set: ResourceSet, chart: Chart, values: string): Promise<PackageOutput> {
    const { cluster, args } = this.settings
    const namespace = chart.namespace ?? args.get(set)?.namespace ?? 'default'
    const release = { chart, namespace, values, kubernetes: cluster.kubernetes }
    return this.once(set, values, async () => chartOutput(set, release, await runTemplate(release, this.settings)))
  }

  private once(set: ResourceSet, values: string, render: () => Promise<PackageOutput>): Promise<PackageOutput> {
    const ofSet = this.outputs.get(set) ?? new Map<string, Promise<PackageOutput>>()
    const output = ofSet.get(values) ?? render()
    this.outputs.set(set, ofSet.set(values, output))
    return output
  }

  private takeNotes(set: ResourceSet, output: PackageOutput, { secrets, warn }: Notes): void {
    for (const secret of output.generatedSecrets) secrets.add(secret)
    for (const [value, spelling] of output.respellings) secrets.derive([value], [spelling])
    for (const problem of output.advice) warn({ ...problem, set: set.name })
    const traits = output.files.flatMap((file) => file.traits)
    if (this.settings.options.command !== 'template' || !traits.some(({ hook, generated }) => hook ?? generated)) return
    warn({
      message:
        'This chart has hooks or generated values. To apply this output with kubectl would run every hook at once, and replace those values',
      at: set.at,
      set: set.name,
      hint: 'The command "apply" runs hooks in their order, and keeps generated passwords.',
      severity: 'notice',
    })
  }

  private adviseOfVersion(sets: readonly LoadedSet[], warn: Warn): void {
    const chart = sets.find((loaded) => loaded.package?.kind === 'chart')?.package
    if (chart === undefined || this.settings.cluster.kubernetes !== undefined) return
    warn({
      message:
        "Charts are rendered for the version of Kubernetes that this Helm was built with, which may not be the cluster's",
      at: chart.at,
      hint: 'Name the version at the top of the cluster file, such as: kubernetes: "1.36"',
      severity: 'notice',
    })
  }
}
