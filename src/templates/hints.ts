import type { Dialect } from './dialect.js'
import type { Source } from './source.js'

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
