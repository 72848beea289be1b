import type { KubectlArgs } from '../config/kubectl-args.js'
import type { Data, DataMap, Path } from '../core/data.js'
import { LIMITS } from '../core/limits.js'
import { problemsOf, UserError, type Location, type Problem, type Warn } from '../core/problems.js'
import { readYaml, type YamlDocument } from '../core/yaml.js'
import type { RenderedFile } from '../templates/model.js'
import { checkObject } from './check.js'
import { idOf } from './identity.js'
import { dig, toJson, toJsonText, type JsonObject } from '../core/json.js'
import type { Manifest } from './model.js'
import { foldStringData } from './secret-data.js'
import { splitDocuments, type Piece } from './split.js'

/** Of one file. More come from a loop, and only repeat these. */
const MOST_FAULTS = 100

export interface ParsedFile {
  readonly manifests: readonly Manifest[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly Problem[]
  /** Counts each object of a list. */
  readonly documents: number
}

/** The objects of a rendered file, and the faults of the documents that are none. `earlier` documents count towards the limit. */
export function parseFile(file: RenderedFile, args: KubectlArgs, earlier: number = 0): ParsedFile {
  let documents = 0
  const manifests: Manifest[] = []
  const problems: Problem[] = []
  const warnings: Problem[] = []
  const attempt = (firstLine: number, work: (warn: Warn) => void): void => {
    const placed = (problem: Problem): Problem => {
      const at = inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1)
      return { ...problem, at, set: file.set.name }
    }
    const warn: Warn = ({ hint, ...rest }) => {
      // A hint that names a line names one of the rendered document, which the user does not see.
      if (warnings.length < MOST_FAULTS) warnings.push(placed(/line \d/.test(hint ?? '') ? rest : { ...rest, hint }))
    }
    try {
      work(warn)
    } catch (error: unknown) {
      problems.push(...problemsOf(error).map(placed))
    }
  }
  attempt(1, () => {
    for (const piece of splitDocuments(file.text, file.at.file)) {
      if (problems.length >= MOST_FAULTS) return
      const before = manifests.length
      attempt(piece.line, (warn) => parsePiece(piece, file, args, warn).forEach((manifest) => manifests.push(manifest)))
      documents += Math.max(1, manifests.length - before)
      if (earlier + documents <= LIMITS.documents) continue
      const at = { file: file.at.file, line: piece.line }
      throw new UserError(`The output exceeds the limit of ${LIMITS.documents} documents`, { at })
    }
  })
  return { manifests, problems, warnings, documents }
}

function parsePiece(piece: Piece, file: RenderedFile, args: KubectlArgs, warn: Warn): Manifest[] {
  const { value, lineOf } = readRendered(piece.text, file, warn)
  if (value === null) return []
  return openLists(value, []).map(({ data, path }) => {
    const parsed = checkObject(toJson(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }))
    const object = foldStringData(parsed)
    // JSON has escapes that YAML lacks, and in a batch kubectl reads it as YAML.
    const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(piece.text)
    const id = idOf(object)
    return {
      id: { ...id, namespace: id.namespace ?? args.namespace },
      object,
      text: ownText ? piece.text : `${toJsonText(object === parsed ? data : object)}\n`,
      file,
      set: file.set.name,
      args,
      at: inTemplate(file, piece.line + lineOf(path) - 1),
      locate: locatorFor(parsed, path, piece, file),
    }
  })
}

/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object: JsonObject, path: Path, piece: Piece, file: RenderedFile): Manifest['locate'] {
  return (field) => {
    const line = readRendered(piece.text, file).lineOf([...path, ...pathTo(field, object)])
    return inTemplate(file, piece.line + line - 1)
  }
}

function readRendered(text: string, file: RenderedFile, warn?: Warn): YamlDocument {
  try {
    return readYaml(text, { file: file.at.file, warn, onlyDocument: true })
  } catch (error: unknown) {
    const explain = (problem: Problem): Problem => ({
      ...problem,
      message: `After rendering: ${problem.message}`,
      hint: problem.hint ?? 'A value with special characters needs "quote", and one of several lines needs "indent".',
    })
    throw new UserError(problemsOf(error).map(explain))
  }
}

/** For kubectl, anything with an `items` list is a list, whatever its kind. */
function openLists(data: Data, path: Path): { data: Data; path: Path }[] {
  if (!(data instanceof Map)) return [{ data, path }]
  const items = data.get('items') ?? (data.get('kind') === 'List' ? [] : undefined)
  if (!Array.isArray(items)) return [{ data, path }]
  // The items of a SecretList need not say that they are Secrets.
  const type: DataMap = new Map([
    ['apiVersion', data.get('apiVersion') ?? null],
    ['kind', String(data.get('kind') ?? '').replace(/List$/, '')],
  ])
  const typed = (item: Data): Data =>
    item instanceof Map && !item.has('kind') && !item.has('apiVersion') ? new Map([...type, ...item]) : item
  return items.flatMap((item, index) => openLists(typed(item), [...path, 'items', index]))
}

/** As much of `spec.ports[0].port` as the object has. */
function pathTo(field: string, object: JsonObject): Path {
  const path: (string | number)[] = []
  for (const [, bracketed, plain] of field.matchAll(/\[([^\]]*)\]|([^.[]+)/g)) {
    const step = bracketed ?? plain ?? ''
    const key = Array.isArray(dig(object, ...path)) ? Number(step) : step
    if (dig(object, ...path, key) === undefined) break
    path.push(key)
  }
  return path
}

function inTemplate(file: RenderedFile, renderedLine: number): Location {
  return { ...file.at, line: file.templateLine(renderedLine) }
}
