import { rethrowIfBug, UserError } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import { type LoadedSet, MissingFileError, type SourceFile } from '../sources/model.js'
import { chooseDialect, type Dialect } from './dialect.js'
import { functionNames, loadFunctions } from './functions/index.js'
import { parseGoTemplate } from './go/executor.js'
import { Source } from './source.js'
import type { Includes, Template } from './template.js'
import type { Budget } from './values/budget.js'

type Parse = (source: Source, budget: Budget) => Template
type Inclusion = 'inserted' | 'included'

interface Opened {
  readonly source: Source
  readonly dialect: Dialect
}

const STEPS_PER_FILE_READ = 200

const parsers: Partial<Record<Dialect, Parse>> = { go: parseGoTemplate }

async function loadParser(dialect: Dialect): Promise<void> {
  parsers[dialect] ??= (await import('./nunjucks/executor.js')).parseNunjucksTemplate
}

/** The templates of one resource set, each parsed once, with the code that they need loaded before they run. */
export class SetTemplates implements Includes {
  private readonly byPath = { inserted: new Map<string, Template>(), included: new Map<string, Template>() }

  private readonly maybeVerbatim = new Set<SourceFile>()

  constructor(
    readonly loaded: LoadedSet,
    readonly budget: Budget,
  ) {}

  /** Parses a file to render. What it inserts or includes is then ready too. */
  async prepare(file: SourceFile): Promise<Template> {
    const template = await this.load(this.open(file, file.name))
    const pending = new Set([template])
    for (const { needs } of pending) {
      await loadFunctions(needs.functions)
      for (const inclusion of ['inserted', 'included'] as const) {
        for (const path of needs[inclusion]) {
          if (path === undefined) await Promise.all([loadFunctions(functionNames()), loadParser('nunjucks')])
          else await this.loadAhead(inclusion, path, pending)
        }
      }
    }
    return template
  }

  /** A hint for a file that was taken for Nunjucks but that Kontemplate copies, such as Jinja in a ConfigMap. */
  dialectHint(file: SourceFile): string | undefined {
    return this.maybeVerbatim.has(file)
      ? 'If this file is not meant as Nunjucks, give its set "engine: go".'
      : undefined
  }

  /** A file for `insertTemplate`, in whichever dialect it has. */
  inserted(path: string): Template {
    return this.find('inserted', path)
  }

  included(path: string): Template {
    return this.find('included', path)
  }

  isMissing(path: string): boolean {
    if (this.byPath.included.has(path)) return false
    this.budget.step(STEPS_PER_FILE_READ)
    try {
      this.loaded.readFile(path)
      return false
    } catch (error: unknown) {
      if (error instanceof UserError) return error instanceof MissingFileError
      throw error
    }
  }

  private async loadAhead(inclusion: Inclusion, path: string, pending: Set<Template>): Promise<void> {
    try {
      const template = this.byPath[inclusion].get(path) ?? (await this.load(this.read(inclusion, path)))
      this.byPath[inclusion].set(path, template)
      pending.add(template)
    } catch (error: unknown) {
      // The branch that names the file may never run. If it does, `find` meets the fault again.
      rethrowIfBug(error)
      if (this.budget.exhausted) throw error
    }
  }

  private async load(opened: Opened): Promise<Template> {
    await loadParser(opened.dialect)
    return this.parse(opened)
  }

  private find(inclusion: Inclusion, path: string): Template {
    const template = this.byPath[inclusion].get(path) ?? this.parse(this.read(inclusion, path))
    this.byPath[inclusion].set(path, template)
    return template
  }

  private read(inclusion: Inclusion, path: string): Opened {
    this.budget.step(STEPS_PER_FILE_READ)
    const file = this.loaded.readFile(path)
    this.budget.makeText(file.bytes.length)
    return this.open(file, path, inclusion)
  }

  private open(file: SourceFile, path: string, inclusion?: Inclusion): Opened {
    const source = new Source(decodeText(file.bytes, file.at), file.at, path)
    if (inclusion === 'included' || file.name.endsWith('.njk')) return { source, dialect: 'nunjucks' }
    const { engine } = this.loaded.set
    if (engine === 'go' || engine === 'nunjucks') return { source, dialect: engine }
    const dialect = chooseDialect(source.text, this.loaded.values)
    if (dialect === 'nunjucks' && !source.text.includes('{{')) this.maybeVerbatim.add(file)
    return { source, dialect }
  }

  private parse({ source, dialect }: Opened): Template {
    const parse = parsers[dialect]
    if (parse === undefined) throw new Error(`The parser of ${dialect} is not loaded`)
    return parse(source, this.budget)
  }
}
