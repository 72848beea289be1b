import { clip, oneLine, visible } from '../../core/wording.js'

// Users' text enters Markdown only through these functions. In code, GitHub makes no link, mention, reference, emoji
// or HTML of it. Backslashes would not do: they stop neither a mention nor a reference.

const ZERO_WIDTH_SPACE = '\u200b'
const MAX_NAME_LENGTH = 160
const MAX_URL_LENGTH = 1000

/** `(replicas)`, `1.5,`, `ready:` */
const PLAIN_WORD = /^[("']*[\p{L}\p{N}][\p{L}\p{M}\p{N}.,'"()/=%-]*[:;?!]?$/u
/** GitHub makes links of `www.example.org`, `GH-12` and `9fceb02`. */
const AUTOLINKED = /www\.|gh-\d|[\da-f]{7}/i

/** Our markers are HTML comments. Code shows one as text, but whoever searches the raw body would find it. */
function withoutMarkers(text: string): string {
  return text.replace(/<!(?=-- ?kontemplate)/gi, `<!${ZERO_WIDTH_SPACE}`)
}

function backticksAround(text: string, least: number): string {
  let length = least
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1)
  return '`'.repeat(length)
}

export function code(text: string, longest = MAX_NAME_LENGTH): string {
  // GitHub's parser does not pair runs of more than 80 backticks.
  const content = withoutMarkers(oneLine(clip(text, longest))).replace(/`{40}/g, `$&${ZERO_WIDTH_SPACE}`) || ' '
  const ticks = backticksAround(content, 1)
  const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== '' ? ' ' : ''
  return `${ticks}${padding}${content}${padding}${ticks}`
}

/** Text that wraps, with each word that Markdown could interpret set as code. Never start a line with it. */
export function prose(text: string, longest: number): string {
  const words = clip(text, longest).split(/[ \t\r\n]+/)
  const isPlain = (word: string): boolean => PLAIN_WORD.test(word) && !AUTOLINKED.test(word)
  return words.flatMap((word) => (word === '' ? [] : isPlain(word) ? word : code(word, longest))).join(' ')
}

export function fence(lines: readonly string[], language: 'diff' | 'text'): string {
  // GitHub's parser does not tell fences of more than 255 backticks apart, so long runs are broken up.
  const content = withoutMarkers(visible(lines.join('\n')).replaceAll('`'.repeat(200), `$&${ZERO_WIDTH_SPACE}`))
  const ticks = backticksAround(content, 3)
  return `${ticks}${language}\n${content}\n${ticks}`
}

/** A table's row, from cells that are Markdown already. */
export function row(cells: readonly string[]): string {
  // Parsers disagree on whether `\\|` ends a cell.
  const escaped = cells.map((cell) => cell.replaceAll('\\|', `\\${ZERO_WIDTH_SPACE}|`).replaceAll('|', '\\|'))
  return `| ${escaped.join(' | ')} |`
}

function safeUrl(url: string | undefined): string | undefined {
  if (url === undefined || url.length > MAX_URL_LENGTH || !/^https?:\/\/[!-~]+$/.test(url)) return undefined
  return url.replace(/[()<>"'`\\|]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
}

export function link(markdown: string, url: string | undefined): string {
  const target = safeUrl(url)
  return target === undefined ? markdown : `[${markdown}](${target})`
}

/** Like `code`, but in HTML: GitHub does not read Markdown inside a `<summary>`. */
export function htmlCode(text: string, url?: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
  const html = `<code>${oneLine(clip(text, MAX_NAME_LENGTH)).replace(/[&<>]/g, (sign) => entities[sign] ?? '')}</code>`
  const target = safeUrl(url)
  return target === undefined ? html : `<a href="${target}">${html}</a>`
}

/** A `<details>` element. The blank line ends the raw HTML, so that `body` is read as Markdown. */
export function folded(summaryHtml: string, body: string): string {
  return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`
}
