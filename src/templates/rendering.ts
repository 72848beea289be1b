import { LIMITS } from '../core/limits.js'
import { type Location, UserError } from '../core/problems.js'
import type { Print } from '../secrets/excerpts.js'
import { type CallContext, recordDerivation } from './functions/define.js'
import { hintForMissing } from './hints.js'
import type { RenderedFile, RenderSettings } from './model.js'
import type { SetTemplates } from './set-templates.js'
import { LineMap, type Source } from './source.js'
import type { NamedTemplates, Rendering, Template } from './template.js'
import { type Budget, TextBuilder } from './values/budget.js'
import type { Value, ValueMap } from './values/value.js'

const STEPS_PER_WARNING = 10
/** A print of a secret is kept until its file is parsed, so the limit on steps has to bound that memory. */
const STEPS_PER_KEPT_PRINT = 20
/** `#abc`, `!abc`, `&abc` and `abc #1`, of which YAML keeps a part or nothing unless they are quoted. */
const CUT_BY_YAML = /^[#!&]|^[^"'|>\n][^\n]* #/

export class FileRendering implements Rendering {
  readonly context: CallContext
  readonly budget: Budget
  source: Source
  offset = 0
  named: NamedTemplates | undefined

  private output = ''
  private captured: { readonly text: TextBuilder; readonly secrets: string[] } | undefined
  private readonly prints: Print[] = []
  private readonly lines: LineMap
  /** While another file is being rendered, the offset of the tag in the root file that led to it. */
  private entry = 0
  private depth = 0
  private readonly warned = new Set<string>()

  constructor(
    private readonly root: Template,
    readonly templates: SetTemplates,
    values: ValueMap,
    private readonly settings: RenderSettings,
  ) {
    const { loaded, budget } = templates
    this.budget = budget
    this.source = root.source
    this.lines = new LineMap(root.source)
    this.context = {
      restricted: settings.restricted || loaded.remote,
      env: settings.env,
      secrets: settings.secrets,
      commit: settings.commit,
      budget,
      values,
      folder: loaded.folder,
      draw: (call, make) => settings.draws?.(loaded.set, call, make) ?? make(),
      readFile: loaded.readFile,
      warn: (message, hint) => this.warn(message, hint),
      insertTemplate: (path) => this.insert(templates.inserted(path)),
      include: (name, data) => this.include(name, data),
    }
  }

  /** Throws a `UserError` that may lack a location: `here()` has it. */
  run(): Pick<RenderedFile, 'text' | 'templateLine' | 'prints'> {
    this.root.render(this)
    const text = this.output
    // `write` charged the budget for characters, which is quicker. This adds the bytes beyond them.
    this.budget.output(Buffer.byteLength(text) - text.length)
    return { text, templateLine: this.lines.linesOf(text), prints: this.prints }
  }

  here(): Location {
    return this.source.locate(this.offset)
  }

  warn(message: string, hint?: string): void {
    this.budget.step(STEPS_PER_WARNING)
    const place = `${this.offset}:${this.source.at.file}`
    if (this.warned.has(place)) return
    this.warned.add(place)
    this.settings.warn({ message, hint, at: this.here(), set: this.templates.loaded.set.name })
  }

  hintForMissing(holder: Value, name: string): string | undefined {
    const { templates, context, source, offset } = this
    return hintForMissing(holder, name, { ...templates.loaded, copy: context.values, source, offset })
  }

  derive<T extends Value>(inputs: Value[], result: T): T {
    recordDerivation(inputs, result, this.context)
    return result
  }

  join(parts: readonly Value[], text: string): string {
    const texts = parts.filter((part) => typeof part === 'string')
    this.settings.secrets.lineage.record(texts, [text])
    return text
  }

  write(text: string, copied = false): void {
    if (text === '') return
    const isSecret = !copied && this.settings.secrets.lineage.has(text)
    if (this.captured !== undefined) {
      if (isSecret) this.captured.secrets.push(text)
      return this.captured.text.add(text)
    }
    this.budget.output(text.length)
    if (isSecret || (!copied && CUT_BY_YAML.test(text))) {
      this.budget.step(STEPS_PER_KEPT_PRINT)
      this.prints.push({ start: this.output.length, text })
    }
    const own = this.source === this.root.source
    this.lines.add(this.output.length, own ? this.offset : this.entry, own && copied)
    this.output += text
  }

  capture(render: () => void): string {
    const outer = this.captured
    const captured = { text: new TextBuilder(this.budget), secrets: [] }
    this.captured = captured
    render()
    this.captured = outer
    return this.join(captured.secrets, captured.text.toString())
  }

  call(source: Source, render: () => void): void {
    if (++this.depth > LIMITS.depth) {
      throw new UserError(`Templates call each other beyond the recursion limit of ${LIMITS.depth} levels`, {
        hint: 'Look for a template or a macro that uses itself without end.',
      })
    }
    const { source: caller, offset, entry, named } = this
    if (caller === this.root.source) this.entry = offset
    this.source = source
    render()
    this.source = caller
    this.offset = offset
    this.entry = entry
    this.named = named
    this.depth--
  }

  private insert(template: Template): string {
    return this.capture(() =>
      this.call(template.source, () => {
        this.named = undefined
        template.render(this)
      }),
    )
  }

  private include(name: string, data: Value): string {
    const { named } = this
    if (named !== undefined) return this.capture(() => named(name, data))
    throw new UserError('The function "include" renders what a Go template has named with "define"', {
      hint: 'In Nunjucks, call a macro or write {% include "file" %}.',
    })
  }
}
