import type { Location, Warn } from '../core/problems.js'

export const DEFAULT_FILES = ['default.yml', 'default.yaml', 'default.json']
const TEMPLATE = /\.(?:ya?ml|json)(?:\.njk)?$/
const PARTIAL = /^_.*\.njk$/s

export function hasTemplateExtension(name: string): boolean {
  return TEMPLATE.test(name)
}

export function isTemplate(name: string): boolean {
  return hasTemplateExtension(name) && !PARTIAL.test(name) && !DEFAULT_FILES.includes(name)
}

/** Tells a folder's templates, whose order is kept, from its default files, and warns of near misses. */
export function sortFiles<File extends { readonly name: string }>(
  files: readonly File[],
  atOf: (file: File) => Location,
  warn: Warn,
): { templates: File[]; defaults: File[] } {
  for (const file of files) {
    const miss = nearMiss(file.name)
    if (miss !== undefined) warn({ ...miss, at: atOf(file) })
  }
  const templates = files.filter(({ name }) => isTemplate(name))
  if (templates.length === 0) {
    warn({ message: 'This resource set has no templates', hint: 'Their names end in .yaml, .yml or .json.' })
  }
  return { templates, defaults: DEFAULT_FILES.flatMap((wanted) => files.filter(({ name }) => name === wanted)) }
}

function nearMiss(name: string): { message: string; hint: string } | undefined {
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
