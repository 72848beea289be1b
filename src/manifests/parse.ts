import type { KubectlArgs } from '../config/kubectl-args.js'
import type { Data, Path } from '../core/data.js'
import { problemsOf, UserError, type Location, type Problem } from '../core/problems.js'
import { readYaml } from '../core/yaml.js'
import type { RenderedFile } from '../templates/model.js'
import { faultOf, isSecret } from './check.js'
import { idOf } from './identity.js'
import { dig, isObject, mapValues, objectAt, toJson, toJsonText, without, type JsonObject } from './json.js'
import type { Manifest } from './model.js'
import { splitDocuments, type Piece } from './split.js'

export interface ParsedFile {
  readonly manifests: readonly Manifest[]
  readonly problems: readonly Problem[]
}

/** The objects of a rendered file, and the faults of the documents that are none. */
export function parseFile(file: RenderedFile, args: KubectlArgs): ParsedFile {
  const problems: Problem[] = []
  const attempt = <T>(firstLine: number, work: () => T[]): T[] => {
    try {
      return work()
    } catch (error: unknown) {
      for (const problem of problemsOf(error, { set: file.set.name })) {
        problems.push({ ...problem, at: inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1) })
      }
      return []
    }
  }
  const pieces = attempt(1, () => splitDocuments(file.text, file.at.file))
  return { manifests: pieces.flatMap((piece) => attempt(piece.line, () => parsePiece(piece, file, args))), problems }
}

function parsePiece(piece: Piece, file: RenderedFile, args: KubectlArgs): Manifest[] {
  refuseStrayBytes(piece.text, file)
  const { value, lineOf } = readRendered(piece.text, file)
  if (value === null) return []
  return openLists(value, []).map(({ data, path }) => {
    const parsed = toJson(data)
    const fault = faultOf(parsed)
    if (fault !== undefined || !isObject(parsed)) {
      const at = { file: file.at.file, line: lineOf([...path, ...(fault?.path ?? [])]) }
      throw new UserError(fault?.message ?? '', { at, hint: fault?.hint })
    }
    const object = isSecret(parsed) ? foldStringData(parsed) : parsed
    // JSON has escapes that YAML lacks, and in a batch kubectl reads it as YAML.
    const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(piece.text)
    const text = ownText ? piece.text : `${toJsonText(object === parsed ? data : object)}\n`
    const id = idOf(object)
    // Parsing again is cheaper than keeping every document's tree for the few that the server refuses.
    const locate = (field: string): Location => {
      const line = readRendered(piece.text, file).lineOf([...path, ...pathTo(field, parsed)])
      return inTemplate(file, piece.line + line - 1)
    }
    const at = inTemplate(file, piece.line + lineOf(path) - 1)
    return {
      id: { ...id, namespace: id.namespace ?? args.namespace },
      object,
      text,
      file,
      set: file.set.name,
      args,
      at,
      locate,
    }
  })
}

function readRendered(text: string, file: RenderedFile): ReturnType<typeof readYaml> {
  try {
    return readYaml(text, { file: file.at.file })
  } catch (error: unknown) {
    const explain = (problem: Problem): Problem => ({
      ...problem,
      message: `After rendering: ${problem.message}`,
      hint: problem.hint ?? 'A value with special characters needs "quote", and one of several lines needs "indent".',
    })
    throw new UserError(problemsOf(error).map(explain))
  }
}

function refuseStrayBytes(text: string, file: RenderedFile): void {
  const index = text.search(/\p{Surrogate}/u)
  if (index < 0) return
  const at = { file: file.at.file, line: text.slice(0, index).split('\n').length }
  throw new UserError('The rendered text is not UTF-8', { at, hint: 'Pass binary data through "b64enc".' })
}

/** For kubectl, anything with an `items` list is a list, whatever its kind. */
function openLists(data: Data, path: Path): { data: Data; path: Path }[] {
  if (!(data instanceof Map)) return [{ data, path }]
  const items = data.get('items') ?? (data.get('kind') === 'List' ? [] : undefined)
  if (!Array.isArray(items)) return [{ data, path }]
  return items.flatMap((item, index) => openLists(item, [...path, 'items', index]))
}

/** A key that is removed from `stringData` would stay in the cluster; one removed from `data` goes. */
function foldStringData(secret: JsonObject): JsonObject {
  if (!Object.hasOwn(secret, 'stringData')) return secret
  const encoded = mapValues(objectAt(secret, 'stringData'), (text) =>
    Buffer.from(String(text ?? '')).toString('base64'),
  )
  return { ...without(secret, 'stringData'), data: { ...objectAt(secret, 'data'), ...encoded } }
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
