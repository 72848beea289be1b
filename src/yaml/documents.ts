import { UserError } from '../core/problems.js'

export interface RawDocument {
  /** Ends in a newline, as every line does once kubectl has read it. */
  readonly text: string
  /** Its first line in the whole text, from 1. */
  readonly line: number
}

/** A line that starts with `---`. */
const SEPARATOR = /(?<=^|\n)---[^\n]*\n?/g

/** Cuts a stream into documents where kubectl does: at lines that start with `---`, and between JSON objects. */
export function* splitDocuments(stream: string, file: string): Generator<RawDocument> {
  const text = stream.replaceAll('\r\n', '\n')
  let [start, line] = [0, 1]
  function* upTo(end: number): Generator<RawDocument> {
    const document = text.slice(start, end)
    if (/\S/.test(document)) yield* splitJson({ text: document.endsWith('\n') ? document : `${document}\n`, line })
    for (let at = document.indexOf('\n'); at >= 0; at = document.indexOf('\n', at + 1)) line++
  }
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    yield* upTo(index)
    if (!/^---\s*(#|$)/.test(separator)) {
      const hint = 'Only a comment may follow "---". A "-}}" or "{{-" nearby may have removed the line break.'
      throw new UserError('Text follows the document separator', { at: { file, line }, hint })
    }
    start = index + separator.length
    line++
  }
  yield* upTo(text.length)
}

/** Cuts between `}` and `{`. Anything else, such as one object in YAML's flow style, stays whole. */
function* splitJson(raw: RawDocument): Generator<RawDocument> {
  const { text } = raw
  if (!/^\s*\{\s*"/.test(text)) return yield raw
  let [start, startLine, line, depth, quoted, closed] = [0, raw.line, raw.line, 0, false, false]
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '\n') line++
    if (character <= ' ') continue
    if (closed && character === '{') {
      yield { text: `${text.slice(start, index).trimEnd()}\n`, line: startLine }
      ;[start, startLine] = [index, line]
    }
    if (quoted && character === '\\' && text[index + 1] !== '\n') index++
    else if (character === '"') quoted = !quoted
    else if (!quoted) depth += Number(character === '{') - Number(character === '}')
    closed = depth === 0 && character === '}'
  }
  yield { text: text.slice(start), line: startLine }
}

/** `script: |+`, a block that keeps the empty lines after it. */
const KEEPS_LINE_BREAKS = /[|>]\d?\+\d? *(?:#.*)?$/m

/** Documents as one file, which means the same when `template` prints an empty line after it. */
export function asStream(documents: readonly string[]): string {
  const end = KEEPS_LINE_BREAKS.test(documents.at(-1) ?? '') ? '---\n' : ''
  return documents.map((text) => `---\n${text}`).join('') + end
}
