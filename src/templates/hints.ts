import { type Path, valueAt } from '../core/data.js'
import { formatValuePath } from '../core/field-paths.js'
import { didYouMean } from '../core/suggest.js'
import { isSecretKey } from '../secrets/ordinary.js'
import type { LoadedSet } from '../sources/model.js'
import type { Dialect } from './dialect.js'
import type { Source } from './source.js'
import type { Value, ValueMap } from './values/value.js'

const MAX_TAG_LENGTH = 200

/** Other tools whose templates stand in manifests, and how their tags look. */
const OTHER_TOOLS: readonly [tool: string, look: RegExp][] = [
  ['GitHub Actions', /^\$\{\{\s*(github|secrets|env|inputs|matrix|steps|needs|vars|runner|job)\./],
  ['Prometheus', /\$(labels|value|externalLabels|externalURL)\b|\bhumanize\w*\b|\s\.(Labels|Value)\b/],
  ['Alertmanager', /\.(Common(Labels|Annotations)|GroupLabels|Alerts|ExternalURL)\b/],
  ['Helm', /\.(Values|Release|Chart|Capabilities|Files)\./],
  ['Argo', /^\{\{=?\s*(inputs|outputs|workflow|steps|tasks)\./],
  ['Grafana', /^\{\{\s*(instance|job|pod|container|node|le|quantile)\s*\}\}$|^\{\{\w+\}\}$/],
]

/** What to do in place of the functions that only Helm has. */
export const HELM_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['tpl', 'Only Helm has it: a value is never a template here. Put the text in a file, and use "insertTemplate".'],
  ['lookup', 'Only Helm has it: templates do not read the cluster. To keep a live value, use "keepLive".'],
  ['toToml', 'Only Helm has it. Write the TOML in a file, and use "insertTemplate".'],
])

/** The `{{ … }}` around `offset`, with a `$` before it, if it is short and on one line. */
function tagAt({ text }: Source, offset: number): string | undefined {
  const from = Math.max(0, offset - MAX_TAG_LENGTH)
  const near = text.slice(from, offset + MAX_TAG_LENGTH)
  const start = near.lastIndexOf('{{', offset - from)
  const end = near.indexOf('}}', start)
  if (start === -1 || end < offset - from) return undefined
  const tag = near.slice(near[start - 1] === '$' ? start - 1 : start, end + 2)
  return tag.includes('\n') ? undefined : tag
}

/** How to keep the tag at `offset` as it is, if it looks meant for another tool. */
export function otherToolHint(source: Source, offset: number, dialect: Dialect): string | undefined {
  const tag = tagAt(source, offset)
  const tool = tag === undefined ? undefined : OTHER_TOOLS.find(([, look]) => look.test(tag))?.[0]
  if (tag === undefined || tool === undefined) return undefined
  const forGo = tag.includes('`') ? `{{ ${JSON.stringify(tag)} }}` : `{{\`${tag}\`}}`
  // A file can be taken for Nunjucks because of this very tag, and then either form works.
  const escaped = dialect === 'go' ? forGo : `{% raw %}${tag}{% endraw %} (in a Go template: ${forGo})`
  const wholeSet =
    tool === 'Helm'
      ? 'A chart belongs under "helm" in the cluster file.'
      : `If none of the set's files is a template, give the set "engine: none".`
  return `If this is meant for ${tool} or another tool, escape it: ${escaped}. ${wholeSet}`
}

export function joinHints(...hints: (string | undefined)[]): string | undefined {
  return hints.filter((hint) => hint !== undefined).join(' ') || undefined
}

const MAX_KEYS_LISTED = 12
const MAX_MAPS_SEARCHED = 10_000
/** `values.yaml`, `values-prod.yml` */
const HELM_VALUES_FILE = /^values([-.].*)?\.ya?ml$/
/** `kind: Secret` */
const SECRET_KIND = /^kind: *["']?Secret["']?\s*$/m

interface LookupContext extends Pick<LoadedSet, 'sources' | 'templates' | 'package'> {
  /** The set's values as its templates have them. */
  readonly copy: ValueMap
  readonly source: Source
  readonly offset: number
}

/** The likeliest reason why the map `holder` has no `name`, and what to do. */
export function hintForMissing(holder: Value, name: string, context: LookupContext): string | undefined {
  if (!(holder instanceof Map)) return undefined
  if (holder !== context.copy) {
    const listed = holder.size > 0 && holder.size <= MAX_KEYS_LISTED
    const keys = listed ? `The map has: ${[...holder.keys()].join(', ')}.` : undefined
    return replacedMapHint(holder, name, context) ?? didYouMean(name, holder.keys()) ?? keys
  }
  const helmValues = context.package ? undefined : context.templates.find((file) => HELM_VALUES_FILE.test(file.name))
  if (helmValues?.bytes.includes(name)) return valuesFileHint(helmValues.name)
  const whereToSet =
    isSecretKey(name) || isInSecret(context)
      ? `If "${name}" is a secret, give it in "secret-vars" or in a file that SOPS has encrypted. Otherwise set it in the set's "values".`
      : `Set "${name}" in the set's "values", under "global" or in its default.yaml.`
  return didYouMean(name, holder.keys()) ?? whereToSet
}

export function valuesFileHint(fileName: string): string | undefined {
  if (!HELM_VALUES_FILE.test(fileName)) return undefined
  return `A set's default values are read from default.yaml, and ${fileName} is taken for a template. Rename it.`
}

function replacedMapHint(holder: ValueMap, name: string, { copy, sources }: LookupContext): string | undefined {
  const path = pathOf(holder, copy)
  if (path === undefined) return undefined
  const [winner, loser] = [path, [...path, name]].map((each) =>
    sources.find(({ values }) => valueAt(values, each) !== undefined),
  )
  if (winner === undefined || loser === undefined || winner === loser) return undefined
  const [here, there] = [winner, loser].map((source) => source.originOf(source.values, String(path[0])))
  return `"${formatValuePath(path)}" at ${here} replaces the whole map at ${there}, which has "${name}". To merge maps key by key, add "merge: deep" to the cluster file.`
}

function pathOf(wanted: ValueMap, values: ValueMap): Path | undefined {
  const paths = new Map<ValueMap, Path>([[values, []]])
  for (const [map, path] of paths) {
    if (map === wanted) return path
    if (paths.size > MAX_MAPS_SEARCHED) continue
    for (const [key, value] of map) if (value instanceof Map && !paths.has(value)) paths.set(value, [...path, key])
  }
  return undefined
}

function isInSecret({ source: { text }, offset }: LookupContext): boolean {
  const end = text.indexOf('\n---', offset)
  return SECRET_KIND.test(text.slice(text.lastIndexOf('\n---', offset) + 1, end < 0 ? undefined : end))
}
