import { lastAtOrBefore } from '../core/collections.js'
import { changingProblems, type Problem, throwIfAny, unlessUserError } from '../core/problems.js'
import { findLineStarts } from '../core/text.js'
import { type RawDocument, splitDocuments } from '../yaml/documents.js'
import { parseYaml } from '../yaml/read.js'
import { plainScalar } from '../yaml/scalars.js'
import { fieldText, type Tree } from '../yaml/tree.js'
import { explainingYaml, type Print, type PrintedFile } from './excerpts.js'
import type { SecretField } from './fields.js'
import type { Secrets } from './secrets.js'
import { findIndented, Reach, type Span } from './spans.js'
import { scalarsOf, type WrittenScalar } from './written-scalars.js'

const MAX_FAULTS = 20
const MESSAGE = 'A secret that is printed here would not arrive as it is: YAML cuts it or reads it as something else'
const HINT =
  'Print it with "quote", and with no quotes around it: password: {{ .password | quote }}. Add "trim" if its last line break is not meant, and "fromYaml | toJson" if it is meant as YAML.'
/** `hunter2`, `dG9rZW4=`: characters that mean nothing to YAML wherever they stand. */
const INERT = /^[A-Za-z\d][\w./+=@-]*$/
/** `"a # b"`, `'a # b'`, and the same while still open. */
const QUOTED = /(?<=^|[\s[{,:])(?:"(?:[^"\\]|\\.)*(?:"|$)|'[^']*(?:'|$))/g
/** kubectl's YAML takes these for line breaks, and ours does not. */
const RARE_LINE_BREAK = /[\u0085\u2028\u2029]/
/** `key: `, `- `, or only indentation */
const OPENS_A_VALUE = /(?:^|[:-] )\s*$/
/** `  password: ` */
const AFTER_A_KEY = /^\s+\S+: +$/

/**
 * Throws, with lines of the rendered file, unless every secret that was printed into `file` survives parsing.
 * Returns the fields that they went into, by the first line of their document.
 */
export function checkPrintedSecrets(file: PrintedFile, secrets: Secrets): Map<number, SecretField[]> {
  return file.prints?.length ? new PrintCheck(file, file.prints, secrets).run() : new Map()
}

/** Gives a function that says whether a document of `file` holds any part of a print. */
export function printDetector({ text, prints = [] }: PrintedFile): (raw: RawDocument) => boolean {
  const lineStarts = findLineStarts(text)
  const lineOf = (offset: number): number => lastAtOrBefore(lineStarts, offset) + 1
  const firstLines = prints.map(({ start }) => lineOf(start))
  return (raw) => {
    const lastLine = raw.line + findLineStarts(raw.text).length - 2
    const print = prints[lastAtOrBefore(firstLines, lastLine)]
    return print !== undefined && lineOf(print.start) <= lastLine && lineOf(print.start + print.text.length) >= raw.line
  }
}

class PrintCheck {
  private readonly lineStarts: number[]
  /** The scalars of those documents that hold a print, sorted by line. */
  private scalars: WrittenScalar[] = []
  private scalarLines: number[] = []
  private readonly secretDocuments = new Set<number>()
  private readonly fields = new Map<number, SecretField[]>()

  constructor(
    private readonly file: PrintedFile,
    private readonly prints: readonly Print[],
    private readonly secrets: Secrets,
  ) {
    this.lineStarts = findLineStarts(file.text)
  }

  run(): Map<number, SecretField[]> {
    this.readDocuments()
    const problems: Problem[] = []
    for (const { start, text } of this.prints) {
      const span: Span = [start, start + text.length]
      const isSecret = this.secrets.lineage.has(text)
      if (isSecret) this.markFields(text, span)
      if (isSecret ? !RARE_LINE_BREAK.test(text) && this.survives(text, span) : !this.isCutInSecret(text, span))
        continue
      const at = { file: this.file.at.file, line: this.lineOf(start + Math.max(0, text.search(/\S/))) }
      if (problems.push({ message: MESSAGE, hint: HINT, at }) === MAX_FAULTS) break
    }
    throwIfAny(problems)
    return this.fields
  }

  private readDocuments(): void {
    const { file, secrets } = this
    const holdsPrint = printDetector(file)
    const scalars: WrittenScalar[][] = []
    for (const raw of splitDocuments(file.text, file.at.file)) {
      if (!holdsPrint(raw)) continue
      const inFile = (problem: Problem): Problem => ({
        ...problem,
        at: { file: file.at.file, line: raw.line + (problem.at?.line ?? 1) - 1 },
      })
      const parse = (): Tree => parseYaml(raw.text, { file: file.at.file })
      const { root } = changingProblems(() => explainingYaml(raw, file, secrets, parse), inFile)
      if (fieldText(root, 'kind') === 'Secret') this.secretDocuments.add(raw.line)
      scalars.push(scalarsOf(root, raw))
    }
    this.scalars = scalars.flat().sort((a, b) => a.line - b.line)
    this.scalarLines = this.scalars.map(({ line }) => line)
  }

  /** Whether parsing gives `text` back unchanged. It was printed within `span`, or is an input of what was. */
  private survives(text: string, span: Span): boolean {
    if (this.scalarsAt(span).some((scalar) => findIndented(scalar.text, text).length > 0)) return true
    const parents = this.secrets.lineage.parentsOf(text) ?? []
    const places = this.placesOf(text, span)
    if (places.length > 0 && !this.wrapsParent(text)) {
      const isHarmless = (place: Span): boolean => this.isInComment(text, place) || this.isMeantAsYaml(text, place)
      if (isInert(text) || places.every(isHarmless)) return true
    }
    // A function such as `quote` has escaped it for YAML, so the parsed value must be that function's input.
    return parents.length > 0 && parents.every((parent) => this.survivesEverywhere(parent, span))
  }

  private survivesEverywhere(text: string, span: Span): boolean {
    const places = this.placesOf(text, span)
    return (places.length > 0 ? places : [span]).every((place) => this.survives(text, place))
  }

  /** Whether a secret stands readable in `text`, which `indent`, `printf` or a macro has made around it. */
  private wrapsParent(text: string): boolean {
    return (this.secrets.lineage.parentsOf(text) ?? []).some((parent) => findIndented(text, parent).length > 0)
  }

  private isInComment(text: string, [start]: Span): boolean {
    return !text.includes('\n') && /(?:^|\s)#/.test(this.textBefore(start).replace(QUOTED, ''))
  }

  /** A secret may be a piece of YAML on purpose: whole entries on lines of their own, or a map or list in brackets. */
  private isMeantAsYaml(text: string, span: Span): boolean {
    const inBrackets = /^\s*[[{]/.test(text)
    const before = this.textBefore(span[0])
    if (!(inBrackets ? OPENS_A_VALUE.test(before) : standsAsBlock(before, this.file.text.slice(...span)))) return false
    const written = this.scalarsAt(span)
    const texts = new Set(written.map((scalar) => scalar.text))
    const own = scalarsOfCollections(text)
    if (!own.some((scalar) => scalar.text !== '') || !own.every((scalar) => texts.has(scalar.text))) return false
    // YAML would read a password in braces as a key, and keys are shown, so that whole map is hidden.
    const holder = inBrackets ? written.find((scalar) => scalar.line === this.lineOf(span[0])) : undefined
    const hidden = holder?.isKey && before.trim() !== '' ? [holder] : written.filter(({ isKey }) => !isKey)
    for (const { document, path } of hidden) this.addField(document, { path })
    return true
  }

  /** Whether YAML cuts a plain value that is printed into a Secret's `stringData`, where it becomes a secret too. */
  private isCutInSecret(text: string, span: Span): boolean {
    const scalars = this.scalarsAt(span)
    const [key] = scalars
    if (key === undefined || !this.secretDocuments.has(key.document) || key.path[0] !== 'stringData') return false
    const isWhole = text.startsWith('!!') || scalars.some((scalar) => scalar.text.includes(text.trim()))
    return !isWhole && key.isKey && AFTER_A_KEY.test(this.textBefore(span[0]))
  }

  private markFields(printed: string, span: Span): void {
    const texts = new Set([printed])
    for (const text of texts) for (const parent of this.secrets.lineage.parentsOf(text) ?? []) texts.add(parent)
    for (const text of texts) {
      // An ordinary word may have come from another value. A rendering without the secret finds its fields.
      if (this.wrapsParent(text) || !this.secrets.holds(text, Reach.everywhere)) continue
      for (const { document, path, isKey, text: written } of this.scalarsAt(span)) {
        const spans = isKey ? [] : findIndented(written, text.trimEnd())
        if (spans.length > 0) this.addField(document, { path, spans })
      }
    }
  }

  private addField(document: number, field: SecretField): void {
    if (this.fields.get(document)?.push(field) === undefined) this.fields.set(document, [field])
  }

  /** The scalars that start on the lines of `span`, and the one that runs into its first line from above. */
  private scalarsAt([start, end]: Span): WrittenScalar[] {
    const [first, last] = [this.lineOf(start), this.lineOf(end - 1)]
    const above = lastAtOrBefore(this.scalarLines, first - 1)
    const startsAbove = (this.scalarLines[above] ?? first) < first
    const from = startsAbove && this.scalarLines[above + 1] === first ? above + 1 : above
    return this.scalars.slice(from, lastAtOrBefore(this.scalarLines, last) + 1)
  }

  private placesOf(text: string, [start, end]: Span): Span[] {
    return findIndented(this.file.text.slice(start, end), text).map(([from, to]) => [start + from, start + to])
  }

  private textBefore(offset: number): string {
    return this.file.text.slice(this.lineStarts[this.lineOf(offset) - 1], offset)
  }

  private lineOf(offset: number): number {
    return lastAtOrBefore(this.lineStarts, offset) + 1
  }
}

/** Whether the print starts its line and keeps its indentation. A line further left has fallen out of its block. */
function standsAsBlock(before: string, printed: string): boolean {
  const [, ...laterLines] = printed.split(/[\r\n]/)
  const indentation = ' '.repeat(before.length)
  // One line after a dash, such as `- a: b`, is more likely a password in a list of arguments.
  const isAtStart = before.trim() === '' || (laterLines.length > 0 && /^[\s-]*$/.test(before))
  return isAtStart && laterLines.every((line) => line.trim() === '' || line.startsWith(indentation))
}

function isInert(text: string): boolean {
  return INERT.test(text) && typeof plainScalar(text) === 'string'
}

/** The scalars of a text that is YAML by itself, with a map or a list in each document. None for any other text. */
function scalarsOfCollections(text: string): WrittenScalar[] {
  const read = (raw: RawDocument): WrittenScalar[] => scalarsOf(parseYaml(raw.text, { file: '' }).root, raw)
  const scalars = unlessUserError(() => [...splitDocuments(text, '')].flatMap(read)) ?? []
  return scalars.every(({ path }) => path.length > 0) ? scalars : []
}
