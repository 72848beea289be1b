import type { FileWithTraits } from '../charts/render/model.js'
import type { KubectlArgs } from '../config/kubectl-args.js'
import { type Path, startsWith } from '../core/data.js'
import { parseServerPath } from '../core/field-paths.js'
import { type JsonObject, toJson, toJsonText } from '../core/json.js'
import { LIMITS } from '../core/limits.js'
import { type Problem, problemsOf, UserError, type Warn } from '../core/problems.js'
import { idOf } from '../kubernetes/identity.js'
import { foldStringData } from '../kubernetes/kinds.js'
import { checkObject, openLists } from '../kubernetes/well-formed.js'
import { explainingYaml } from '../secrets/excerpts.js'
import type { SecretField } from '../secrets/fields.js'
import { checkPrintedSecrets, printDetector } from '../secrets/printed.js'
import { Secrets } from '../secrets/secrets.js'
import { inTemplate, placedIn, type RenderedFile } from '../templates/model.js'
import { type RawDocument, splitDocuments } from '../yaml/documents.js'
import { readYaml, type YamlDocument } from '../yaml/read.js'
import type { Manifest } from './model.js'

/** The limit for one file. More faults than these come from a loop, and only repeat them. */
const MAX_FAULTS = 100

export interface ParsedFile {
  readonly manifests: readonly Manifest[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly Problem[]
  /** Counts each object of a list. */
  readonly documents: number
}

export interface ParseSettings {
  readonly secrets?: Secrets
  /** How many documents other files had. They count towards the limit. */
  readonly earlier?: number
}

/**
 * The objects of a rendered file, and the faults of the documents that are none. Every rendering becomes objects here:
 * the head's, the base's, a chart's, and those with stand-ins. So a step that changes objects belongs here too.
 */
export function parseFile(file: FileWithTraits, args: KubectlArgs, settings: ParseSettings = {}): ParsedFile {
  const { secrets = new Secrets(), earlier = 0 } = settings
  let documents = 0
  const manifests: Manifest[] = []
  const problems: Problem[] = []
  const warnings: Problem[] = []
  const attempt = (firstLine: number, work: (warn: Warn) => void): void => {
    const placed = placedIn(file, firstLine)
    const warn: Warn = (problem) => {
      // The hint for a repeated key names a line of the rendered document, which the user does not see.
      const hint = problem.code === 'repeated-key' ? undefined : problem.hint
      if (warnings.length < MAX_FAULTS) warnings.push(placed({ ...problem, hint }))
    }
    try {
      work(warn)
    } catch (error: unknown) {
      problems.push(...problemsOf(error).map(placed))
    }
  }
  let secretFields = new Map<number, SecretField[]>()
  attempt(1, () => (secretFields = checkPrintedSecrets(file, secrets)))
  // Any other message about such a document could quote the parts of a secret that YAML has torn apart.
  const isSkipped = problems.length > 0 ? printDetector(file) : () => false
  attempt(1, () => {
    for (const raw of splitDocuments(file.text, file.at.file)) {
      if (isSkipped(raw)) continue
      if (problems.length >= MAX_FAULTS) return
      const before = manifests.length
      attempt(raw.line, (warn) => {
        const document = explainingYaml(raw, file, secrets, () => readDocument(raw, file, warn))
        for (const manifest of manifestsOf(document, { raw, file, args }, secretFields.get(raw.line)))
          manifests.push(manifest)
      })
      documents += Math.max(1, manifests.length - before)
      if (earlier + documents <= LIMITS.documents) continue
      const at = { file: file.at.file, line: raw.line }
      throw new UserError(`The output exceeds the limit of ${LIMITS.documents} documents`, { at })
    }
  })
  // Both passes over the file report a bad separator.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]))
  const marked = file.traits
    ? manifests.map((manifest, index) => ({ ...manifest, ...file.traits?.[index] }))
    : manifests
  return { manifests: marked, problems: [...distinct.values()], warnings, documents }
}

function manifestsOf(
  { value, lineOf }: YamlDocument,
  { raw, file, args }: { raw: RawDocument; file: RenderedFile; args: KubectlArgs },
  secretFields: readonly SecretField[] | undefined,
): Manifest[] {
  if (value === null) return []
  return openLists(value).map(({ data, path }) => {
    const parsed = checkObject(toJson(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }))
    const object = foldStringData(parsed)
    // JSON has escapes that YAML lacks, and an output file is read as YAML.
    const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(raw.text)
    const id = idOf(object)
    return {
      id: { ...id, namespace: id.namespace ?? args.namespace },
      object,
      text: ownText ? raw.text : `${toJsonText(object === parsed ? data : object)}\n`,
      file,
      set: file.set.name,
      args,
      at: inTemplate(file, raw.line + lineOf(path) - 1),
      locate: locatorFor(parsed, path, raw, file),
      secretFields: secretFields && fieldsBelow(path, secretFields),
    }
  })
}

/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object: JsonObject, path: Path, raw: RawDocument, file: RenderedFile): Manifest['locate'] {
  return (field) => {
    const line = readDocument(raw, file).lineOf([...path, ...parseServerPath(field, object)])
    return inTemplate(file, raw.line + line - 1)
  }
}

function readDocument({ text }: RawDocument, file: RenderedFile, warn?: Warn): YamlDocument {
  return readYaml(text, { file: file.at.file, warn, onlyDocument: true })
}

/** The secret fields of the item of a list that stands at `path`. */
function fieldsBelow(path: Path, fields: readonly SecretField[]): readonly SecretField[] | undefined {
  if (path.length === 0) return fields
  const inside = fields.filter((field) => startsWith(field.path, path))
  return inside.length === 0 ? undefined : inside.map((field) => ({ ...field, path: field.path.slice(path.length) }))
}
