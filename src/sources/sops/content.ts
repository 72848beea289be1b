import { STRAY_BYTE, toBytes } from '../../core/bytes.js'
import type { Data, Path } from '../../core/data.js'
import { stringifyJson, toJson, toJsonText } from '../../core/json.js'
import { type Plaintext, type StandIn, standInFor } from '../../secrets/stand-ins.js'
import { documentOf, type YamlDocument } from '../../yaml/read.js'
import { plainScalar } from '../../yaml/scalars.js'
import type { Node, ScalarNode } from '../../yaml/tree.js'
import type { FileContent } from '../model.js'
import { plaintextTypeOf } from './decrypt.js'
import type { Leaf, SopsFile } from './model.js'
import { itemsOf, plaintextOf } from './parse.js'

/** `api`, `apps/v1`, `db.shop.svc` */
const SAFE_WITHOUT_QUOTES = /^[A-Za-z][\w./-]*$/

/** What a leaf stands for: its plaintext, or a stand-in if one is asked for or there was no key. */
export function valueOf(leaf: Leaf, { plaintexts }: SopsFile, standIn?: StandIn): Plaintext {
  const { cipher, node } = leaf
  if (cipher === undefined) return plaintextOf(node)
  const plaintext = standIn === undefined ? plaintexts?.get(leaf) : undefined
  return plaintext ?? standInFor(plaintextTypeOf(cipher) ?? 'text', node.text, standIn ?? 0)
}

/** The file's documents, with the lines that their keys have in the encrypted file. */
export function documentsOf(file: SopsFile, standIn?: StandIn): YamlDocument[] {
  const values = new Map(file.leaves.map((leaf) => [leaf.node, valueOf(leaf, file, standIn)]))
  const scalarOf = (node: ScalarNode): ScalarNode => {
    const { type, text } = values.get(node) ?? plaintextOf(node)
    return { kind: 'scalar', line: node.line, text, plain: type !== 'text' }
  }
  const open = (node: Node): Node => {
    if (node.kind === 'list') return { ...node, items: itemsOf(node.items).map(open) }
    if (node.kind === 'map')
      return { ...node, pairs: node.pairs.map(({ key, value }) => ({ key, value: open(value) })) }
    return node.kind === 'scalar' ? scalarOf(node) : node
  }
  return file.documents.map((root) => documentOf({ root: open(root) }, file.at, file.text.length))
}

/** The file as text for kubectl or Helm, in its own format. */
export function contentOf(file: SopsFile, standIn?: StandIn): FileContent {
  const documents = documentsOf(file, standIn)
  if (file.isJson) {
    const text = documents.map(({ value }) => `${stringifyJson(toJson(value), 2)}\n`).join('')
    return { text, templateLine: () => undefined }
  }
  const lines = documents.flatMap(({ value, lineOf }, index) => [
    ...(index === 0 ? [] : [{ text: '---', line: lineOf([]) }]),
    ...blockLines(value, []).map(({ text, path }) => ({ text, line: lineOf(path) })),
  ])
  return { text: lines.map(({ text }) => `${text}\n`).join(''), templateLine: (line) => lines[line - 1]?.line }
}

/** Writes data as block-style YAML, one scalar on a line, and gives each line the path of its value. */
function blockLines(data: Data, path: Path): { text: string; path: Path }[] {
  if (!isNonEmptyCollection(data)) return [{ text: inline(data), path }]
  return [...data.entries()].flatMap(([step, value]) => {
    const here = [...path, step]
    const inner = blockLines(value, here)
    const opener = typeof step === 'number' ? '- ' : `${inline(step)}: `
    const indented = inner.map((line) => ({ ...line, text: `  ${line.text}` }))
    if (typeof step === 'string' && isNonEmptyCollection(value))
      return [{ text: opener.trimEnd(), path: here }, ...indented]
    return indented.with(0, { text: opener + inner[0]?.text, path: here })
  })
}

function isNonEmptyCollection(data: Data): data is Data[] | Map<string, Data> {
  return Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0
}

function inline(data: Data): string {
  if (typeof data !== 'string') return toJsonText(data)
  if (STRAY_BYTE.test(data)) return `!!binary ${toBytes(data).toString('base64')}`
  return SAFE_WITHOUT_QUOTES.test(data) && plainScalar(data) === data ? data : toJsonText(data)
}
