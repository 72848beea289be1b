import { changingProblems, type Location } from '../core/problems.js'
import type { RawDocument } from '../yaml/documents.js'
import { MASK, type Secrets } from './secrets.js'
import { maskLines, Reach, type Span } from './spans.js'

/** Rendered text, with the places at which its template printed a secret. */
export interface PrintedFile {
  readonly at: Location
  readonly text: string
  readonly prints?: readonly Print[]
}

export interface Print {
  /** The offset in the file's text. */
  readonly start: number
  readonly text: string
}

const LINES_AROUND = 2
/** A longer line is left out, because a cut could go through a secret that is not known yet. */
const MAX_LINE_LENGTH = 200
const MAX_FILE_LENGTH = 1_000_000
/** `kind: Secret`, `"kind":"SecretList"` */
const SECRET_KIND = /kind["']? *:\s*["']?Secret/i
const PRINTING_HINT =
  'A printed value with special characters needs "quote". A map, or a text of several lines, needs "nindent": {{ toYaml .value | nindent 4 }}.'

/** Runs `read` on a document, and adds the rendered lines to its errors, as the user cannot see them otherwise. */
export function explainingYaml<T>(raw: RawDocument, file: PrintedFile, secrets: Secrets, read: () => T): T {
  return changingProblems(read, ({ message, at, hint }) => {
    // The data of a Secret that does not parse is unknown and cannot be masked, so none of its lines is shown.
    const isShown = file.text.length <= MAX_FILE_LENGTH && !SECRET_KIND.test(raw.text)
    const lines = isShown ? excerptOf(file, raw, at?.line ?? 1, secrets) : []
    const hints = [hint ?? [], file.prints === undefined ? [] : PRINTING_HINT].flat()
    return { at, message: [`After rendering: ${message}`, ...lines].join('\n'), hint: hints.join(' ') || undefined }
  })
}

function excerptOf(file: PrintedFile, raw: RawDocument, lineInDocument: number, secrets: Secrets): string[] {
  const printed = (file.prints ?? []).map(({ start, text }): Span => [start, start + text.length])
  const lines = maskLines(file.text, [...printed, ...secrets.find(file.text, Reach.fields)], MASK)
  const lineCount = raw.text.split('\n').length - 1
  const faulty = Math.min(lineInDocument, lineCount)
  const first = Math.max(1, faulty - LINES_AROUND)
  const last = Math.min(lineCount, faulty + LINES_AROUND)
  return lines.slice(raw.line + first - 2, raw.line + last - 1).map((line, index) => {
    const shown = line.length > MAX_LINE_LENGTH ? '(a long line)' : line.trimEnd()
    return `${first + index === faulty ? '>' : ' '} | ${shown}`
  })
}
