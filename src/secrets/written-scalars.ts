import type { Path } from '../core/data.js'
import type { RawDocument } from '../yaml/documents.js'
import { plainScalar } from '../yaml/scalars.js'
import { fieldText, type Node, type ScalarNode } from '../yaml/tree.js'

/** A scalar of a rendered file, and where it was written. */
export interface WrittenScalar {
  /** What the object gets, as text. It is empty for null, and for what a field that takes only text would refuse. */
  readonly text: string
  /** Its first line in the rendered file. */
  readonly line: number
  /** The first line of its document. */
  readonly document: number
  /** For a key, the path of its value. */
  readonly path: Path
  readonly isKey: boolean
}

/** `data/KEY`, `spec/containers/0/env/1/value`, `spec/containers/0/args/2` */
const TEXT_FIELD =
  /^(?:items\/\d+\/)?(?:data|stringData)\/[^/]*|\/containers\/\d+\/(?:env\/\d+\/value|(?:args|command)\/\d+)(?=\/|$)/i

/** Every scalar of a document, in the order of writing. */
export function scalarsOf(root: Node, raw: RawDocument): WrittenScalar[] {
  // YAML counts a lone carriage return as a line break, and the lines of a rendered file do not.
  const lines = [raw.line]
  for (const [lineBreak] of raw.text.matchAll(/\r\n?|\n/g)) lines.push((lines.at(-1) ?? 0) + Number(lineBreak !== '\r'))
  const scalars: WrittenScalar[] = []
  const isConfig = /^(?:ConfigMap|Secret)?(?:List)?$/.test(fieldText(root, 'kind') ?? '?')
  const add = (node: ScalarNode, path: Path, isKey: boolean): void => {
    const joined = path.map((step) => String(step).replaceAll('/', '')).join('/')
    const [field] = TEXT_FIELD.exec(joined) ?? []
    const takesText = field !== undefined && (isConfig || field.startsWith('/'))
    const isBelowText = takesText && !joined.endsWith(field)
    const text = isBelowText ? '' : isKey ? node.text : textOf(node, takesText)
    scalars.push({ text, line: lines[node.line - 1] ?? raw.line, document: raw.line, path, isKey })
  }
  const visit = (node: Node, path: Path): void => {
    if (node.kind === 'scalar') add(node, path, false)
    else if (node.kind === 'list') node.items.forEach((item, index) => visit(item, [...path, index]))
    else if (node.kind === 'map') {
      for (const { key, value } of node.pairs) {
        if (key.kind !== 'scalar') continue
        add(key, [...path, key.text], true)
        visit(value, [...path, key.text])
      }
    }
  }
  visit(root, [])
  return scalars
}

function textOf({ text, plain, tag }: ScalarNode, takesText: boolean): string {
  const value = plain && !tag ? plainScalar(text) : text
  if (typeof value === 'string') return value
  if (value === null || takesText) return ''
  // `yes` is a way to write a boolean, but `0123` has lost what it was.
  return typeof value === 'boolean' ? text : String(value)
}
