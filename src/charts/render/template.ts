import { join } from 'node:path'
import type { KubernetesVersion, Values } from '../../config/model.js'
import { Merger, readValues } from '../../config/value-sources.js'
import { withTempFolder } from '../../core/cleanup.js'
import { mapParallel } from '../../core/parallel.js'
import { changingProblems, UserError } from '../../core/problems.js'
import type { RunContext } from '../../run-context.js'
import { checkPrintedSecrets } from '../../secrets/printed.js'
import type { Chart } from '../../sources/model.js'
import { type ProgramSettings, runProgram, writeFiles } from '../../sources/package-program.js'
import { placedIn, type RenderedFile } from '../../templates/model.js'
import { splitDocuments } from '../../yaml/documents.js'

const MAX_MESSAGE_LENGTH = 4000
/** Helm's words for a fault, and what to do about it here. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [
    /missing in charts\/ directory/,
    'Run "helm dependency build" in the chart\'s folder before this step, or commit its charts/ folder.',
  ],
  [/values don't meet the specifications/, 'Correct them under "helm", in "values" or in a file of "valuesFiles".'],
  [/requires kubeVersion/, 'Helm takes the version of the cluster from "kubernetes" at the top of the cluster file.'],
  [/unknown flag/, 'Helm 3 or 4 is needed.'],
  [
    /execution error|nil pointer/,
    'A chart gets only the "values" and "valuesFiles" under "helm", and cannot look into the cluster.',
  ],
]

export interface Release {
  readonly chart: Chart
  readonly namespace: string
  /** One YAML document. */
  readonly values: string
  readonly kubernetes?: KubernetesVersion
}

export interface TemplateOutput {
  readonly first: string
  /** Whatever differs from `first` is generated. */
  readonly second: string
  readonly warnings: readonly string[]
}

/** Runs `helm template` twice. Values travel on standard input, as they may hold secrets. */
export function runTemplate(release: Release, settings: ProgramSettings): Promise<TemplateOutput> {
  const { content } = release.chart
  return withTempFolder(settings.options.tempDir, async (folder) => {
    const path = join(folder, Buffer.isBuffer(content) ? 'chart.tgz' : 'chart')
    writeFiles(path, Buffer.isBuffer(content) ? [{ path: '', bytes: content }] : content)
    const home = join(folder, 'helm')
    const env = { HELM_CACHE_HOME: home, HELM_CONFIG_HOME: home, HELM_DATA_HOME: home, HELM_NO_PLUGINS: '1' }
    const call = { args: argumentsFor(release, path), folder, env, input: release.values }
    const [first, second] = await mapParallel([call, call], 2, async () => {
      const { status, stdout, stderr } = await runProgram('helm', call, settings)
      const said = stderr.replaceAll(path, release.chart.localFolder ?? 'the chart')
      if (status !== 0) throw failure(said)
      return { stdout, said }
    })
    return { first: first?.stdout ?? '', second: second?.stdout ?? '', warnings: warningsIn(first?.said ?? '') }
  })
}

function argumentsFor({ chart, namespace, kubernetes }: Release, path: string): string[] {
  // Charts ask for "group/version" or for "group/version/Kind", and Helm does not make one of the other.
  const apis = new Set(chart.apiVersions.flatMap((api) => [api.replace(/\/[A-Z]\w*$/, ''), api]))
  return [
    'template',
    chart.release,
    path,
    `--namespace=${namespace}`,
    '--include-crds',
    ...(kubernetes ? [`--kube-version=${kubernetes.text}`] : []),
    ...Array.from(apis, (api) => `--api-versions=${api}`),
    '--values=-',
  ]
}

function failure(said: string): UserError {
  const cause = said
    .slice(Math.max(0, said.search(/^Error: /m)))
    .replace(/^Error: |\s*Use --debug flag.*/g, '')
    .trim()
  // Cut at a line's end: half of a secret would not be masked.
  const shown =
    cause.length > MAX_MESSAGE_LENGTH ? `${cause.slice(0, cause.lastIndexOf('\n', MAX_MESSAGE_LENGTH) + 1)}…` : cause
  return new UserError(`helm template failed: ${shown || 'it gave no reason'}`, {
    hint: HINTS.find(([words]) => words.test(cause))?.[1],
  })
}

/** Helm 3 writes `WARNING: text` or `coalesce.go:286: warning: text`, and Helm 4 `level=WARN msg="text"`. */
function warningsIn(said: string): string[] {
  return Array.from(said.matchAll(/(?:\bwarning: |level=WARN msg=)(.+)/gi), ([, text = '']) =>
    text.replace(/^"([^"]*)"/, '$1'),
  )
}

/** A chart's values merged as Helm merges files: key by key, and keeping a null, which removes a default. */
export function mergedValues(files: readonly RenderedFile[], inline: Values, context: RunContext): Values {
  return new Merger(true).merge(...files.flatMap((file) => valuesIn(file, context)), inline)
}

function valuesIn(file: RenderedFile, { warn, secrets }: RunContext): Values[] {
  const check = (): unknown => checkPrintedSecrets(file, secrets)
  changingProblems(check, placedIn(file, 1))
  return Array.from(splitDocuments(file.text.replace(/\r(?!\n)/g, '\n'), file.at.file), ({ text, line }) => {
    const placed = placedIn(file, line)
    return changingProblems(() => readValues(text, file.at, (problem) => warn(placed(problem))).values, placed)
  })
}
