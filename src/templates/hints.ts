import { didYouMean } from '../core/suggest.js'
import type { Dialect } from './dialect.js'
import type { Source } from './source.js'

const LONGEST_TAG = 200
const MOST_KEYS_LISTED = 12

/** Other tools whose templates stand in manifests, and how their tags look. */
const OTHER_TOOLS: readonly [tool: string, look: RegExp][] = [
  ['GitHub Actions', /^\$\{\{\s*(github|secrets|env|inputs|matrix|steps|needs|vars|runner|job)\./],
  ['Prometheus', /\$(labels|value|externalLabels|externalURL)\b|\bhumanize\w*\b|\s\.(Labels|Value)\b/],
  ['Alertmanager', /\.(Common(Labels|Annotations)|GroupLabels|Alerts|ExternalURL)\b/],
  ['Helm', /\.(Values|Release|Chart|Capabilities|Files)\./],
  ['Argo', /^\{\{=?\s*(inputs|outputs|workflow|steps|tasks)\./],
  ['Grafana', /^\{\{\s*(instance|job|pod|container|node|le|quantile)\s*\}\}$|^\{\{\w+\}\}$/],
]

/** The `{{ … }}` around `offset`, with a `$` before it, if it is short and on one line. */
function tagAt({ text }: Source, offset: number): string | undefined {
  const from = Math.max(0, offset - LONGEST_TAG)
  const near = text.slice(from, offset + LONGEST_TAG)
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

export function whereToSet(name: string): string {
  return `Set "${name}" in the set's "values", under "global" or in its default.yaml.`
}

/** The nearest of a map's keys, or else the keys themselves while they are few. */
export function nearestKey(name: string, map: ReadonlyMap<string, unknown>): string | undefined {
  const listed = map.size > 0 && map.size <= MOST_KEYS_LISTED
  return didYouMean(name, map.keys()) ?? (listed ? `The map has: ${[...map.keys()].join(', ')}.` : undefined)
}
