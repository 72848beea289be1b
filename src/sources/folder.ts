import type { SetEngine } from '../core/options.js'
import type { Location, Warn } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import type { SourceFile } from './model.js'

export const DEFAULT_FILES = ['default.yml', 'default.yaml', 'default.json']
export const KUSTOMIZATION_FILES = ['kustomization.yaml', 'kustomization.yml', 'Kustomization']
/** `app.yaml`, `app.json.njk` */
const TEMPLATE = /\.(?:ya?ml|json)(?:\.njk)?$/
/** `_macros.njk` */
const PARTIAL = /^_.*\.njk$/s

export function hasTemplateExtension(name: string): boolean {
  return TEMPLATE.test(name)
}

export function isTemplate(name: string): boolean {
  return hasTemplateExtension(name) && !PARTIAL.test(name) && !DEFAULT_FILES.includes(name)
}

export type Classified<File> = Record<'templates' | 'defaults', File[]>

interface ClassifySettings<File> {
  readonly engine: SetEngine
  readonly atOf: (file: File) => Location
  readonly read: (file: File) => SourceFile
  readonly warn: Warn
}

/** Splits a folder's files into templates, in the given order, and default files. Warns of misnamed files. */
export function classifyFiles<File extends { readonly name: string }>(
  files: readonly File[],
  { engine, atOf, read, warn }: ClassifySettings<File>,
): Classified<File> {
  for (const file of files) {
    const warning = misnamedWarning(file.name)
    if (warning !== undefined) warn({ ...warning, at: atOf(file) })
    const hint = packageHint(file.name)
    if (hint === undefined) continue
    warn({ message: `${file.name} has no special meaning in this set`, at: atOf(file), hint, severity: 'notice' })
  }
  const candidates = DEFAULT_FILES.flatMap((wanted) => files.filter(({ name }) => name === wanted))
  const manifests = engine === 'none' ? candidates.filter((file) => isManifest(read(file))) : []
  const templates = files.filter((file) => isTemplate(file.name) || manifests.includes(file))
  if (templates.length === 0) {
    warn({ message: 'This resource set has no templates', hint: 'Their names end in .yaml, .yml or .json.' })
  }
  return { templates, defaults: candidates.filter((file) => !manifests.includes(file)) }
}

/** With `engine: none` there are no values, and a published folder may well call a manifest default.yaml. */
function isManifest({ bytes, at }: SourceFile): boolean {
  return /\bapiVersion"?:/.test(decodeText(bytes, at))
}

/** The hint for a file that marks its folder as a chart or a kustomization, and undefined for any other. */
export function packageHint(name: string): string | undefined {
  if (name === 'Chart.yaml') return 'If the folder is a Helm chart, name it in the set as "helm: { chart: FOLDER }".'
  if (!KUSTOMIZATION_FILES.includes(name)) return undefined
  return 'If the folder is a kustomization, give its set "engine: kustomize".'
}

/** What a set's `hash` covers of one file: its path, its length and its bytes. */
export function pinnedBytes({ path, bytes }: { path: string; bytes: Buffer }): Buffer[] {
  return [Buffer.from(`${path}\0${bytes.length}\0`), bytes]
}

function misnamedWarning(name: string): { message: string; hint: string } | undefined {
  const lower = name.toLowerCase()
  if (lower !== name && DEFAULT_FILES.includes(lower)) {
    return { message: `${name} is not read as the default values`, hint: `Rename it to ${lower}.` }
  }
  if (hasTemplateExtension(name) || PARTIAL.test(name)) return undefined
  if (hasTemplateExtension(lower)) {
    return { message: `${name} is not rendered: its extension is not in lower case`, hint: 'Rename it.' }
  }
  if (/(?:ya?ml|json)$/.test(name)) {
    const hint = 'Kontemplate rendered it. If it is a template, end its name in .yaml, .yml or .json.'
    return { message: `${name} is not rendered`, hint }
  }
  if (!/^[^.]+\.njk$/.test(name)) return undefined
  const hint = `Name it ${name.replace('.', '.yaml.')} to render it, or _${name} if it is only included.`
  return { message: `${name} is not rendered`, hint }
}
