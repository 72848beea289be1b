import { posix } from 'node:path'
import type { ResourceSet } from '../../config/model.js'
import { compareBytes } from '../../core/bytes.js'
import { groupBy } from '../../core/collections.js'
import { formatPath } from '../../core/field-paths.js'
import { objectAt, textAt } from '../../core/json.js'
import { type Problem, UserError } from '../../core/problems.js'
import { describeId, idOf } from '../../kubernetes/identity.js'
import { respellings } from '../../secrets/spellings.js'
import type { Chart } from '../../sources/model.js'
import { asStream } from '../../yaml/documents.js'
import { type ChartDocument, documentsIn, inNamespace } from './documents.js'
import { type GeneratedField, generatedFields } from './generated.js'
import { isSeparable } from './generated-text.js'
import { type Hook, hookOf, runsFirst } from './hooks.js'
import type { PackageOutput } from './model.js'
import type { Release, TemplateOutput } from './template.js'

interface ChartObject extends ChartDocument {
  readonly generated: readonly GeneratedField[]
  readonly hook?: Hook
}

/** `$2a$10$...` is salted anew each time, so it does not tell whether its password has changed. */
const BCRYPT_HASH = /\$2[aby]\$\d\d\$/

/** Makes rendered files of what Helm printed: one for each template, and one for each hook. */
export function chartOutput(set: ResourceSet, release: Release, output: TemplateOutput): PackageOutput {
  const { chart, namespace, values } = release
  const first = documentsIn(output.first)
  const second = output.second === output.first ? first : documentsIn(output.second, first)
  const generated = generatedFields(first, second)
  if (generated === undefined) {
    throw new UserError('The chart renders other objects each time, so no review could show what would be deployed')
  }
  const all = inNamespace(first, namespace).map((document, index): ChartObject => {
    return { ...document, generated: generated[index] ?? [], hook: hookOf(document.value) }
  })
  const objects = all.filter(({ hook }) => hook?.events.length !== 0)
  const advice = [...output.warnings.map((text) => ({ message: `Helm: ${text}` })), ...objects.flatMap(adviceOn)]
  return {
    files: filesOf(objects, set, chart),
    advice: advice.map((problem): Problem => ({ ...problem, at: chart.at, severity: 'notice' })),
    respellings: respellings(values, output.first),
    generatedSecrets: objects.flatMap((object) => object.generated.flatMap(({ secrets }) => secrets)),
  }
}

/** The files in the order in which they are applied: CRDs, early hooks, ordinary objects, late hooks. */
function filesOf(objects: readonly ChartObject[], set: ResourceSet, chart: Chart): PackageOutput['files'] {
  const nameOf = ({ value }: ChartObject): string => textAt(value, 'metadata', 'name') ?? ''
  const hooks = objects.filter(({ hook }) => hook !== undefined)
  hooks.sort((a, b) => (a.hook?.weight ?? 0) - (b.hook?.weight ?? 0) || compareBytes(nameOf(a), nameOf(b)))
  const isEarly = ({ hook }: ChartObject): boolean => hook !== undefined && runsFirst(hook)
  const others = objects.filter(({ hook }) => hook === undefined)
  const ordinary = [...groupBy(others, ({ source }) => source).values()]
  const isDefinition = ([object]: readonly ChartObject[]): boolean =>
    /^[^/]+\/(?:charts\/[^/]+\/)*crds\//.test(object?.source ?? '')
  const groups = [
    ...ordinary.filter(isDefinition),
    ...hooks.filter(isEarly).map((hook) => [hook]),
    ...ordinary.filter((group) => !isDefinition(group)),
    ...hooks.filter((hook) => !isEarly(hook)).map((hook) => [hook]),
  ]
  const taken = new Set<string>()
  return groups.map((group) => {
    const [{ source, hook }] = group as [ChartObject]
    const path = source.slice(source.indexOf('/') + 1)
    const at = { file: chart.localFolder ? posix.join(chart.localFolder, path) : source, via: chart.at }
    const text = asStream(group.map((object) => hookComment(object) + object.text))
    return {
      set,
      name: fileName(path, hook ? 'hook-' : '', taken),
      at,
      text,
      templateLine: () => undefined,
      traits: group.map(({ generated, hook }) => ({
        isFromChart: true,
        hook,
        generated: generated.length > 0 ? generated.map(({ path }) => path) : undefined,
        generatedTexts: generated.flatMap(({ text }) => text ?? []),
      })),
    }
  })
}

/** `charts/db/templates/service.yaml` becomes `db-service.yaml`, with a number if that is taken. */
function fileName(path: string, prefix: string, taken: Set<string>): string {
  const stem = prefix + path.replace(/(?<=^|\/)(?:charts|templates)\/|\.\w+$/g, '').replace(/[^\w.-]+/g, '-')
  let name = `${stem}.yaml`
  // Some file systems take names that differ in case for one.
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}.yaml`
  taken.add(name.toLowerCase())
  return name
}

function hookComment({ hook }: ChartObject): string {
  if (hook === undefined) return ''
  return `# A Helm hook (${hook.events.join(', ')}). kubectl would treat it as any other object, and not wait for it.\n`
}

/** Advice where a generated field does not behave as its user may expect. Hooks keep no live value, so get none. */
function adviceOn({ value, generated, hook }: ChartObject): Problem[] {
  if (hook !== undefined) return []
  const id = idOf(objectAt(value))
  return generated.flatMap(({ path, text }): Problem[] => {
    if (path.join('.') === 'metadata.name') {
      const message = `The chart makes up a new name for a ${id.kind} each time, so every deploy creates another`
      return [{ message, hint: 'Give it a fixed name through the values of the chart, if it has one for that.' }]
    }
    if (text === undefined || (isSeparable(text) && !BCRYPT_HASH.test(text.renders[0]))) return []
    const message = `${formatPath(path)} of ${describeId(id)} has a line whose generated part cannot be told from the rest. That line keeps its live value, so no change to it is shown or deployed`
    return [{ message, hint: 'Give the generated part a fixed value through the values of the chart.' }]
  })
}
