import { SecretFields } from './fields.js'
import { Finder } from './finder.js'
import { isTrivial } from './ordinary.js'
import { Reach, replaceSpans, type Span } from './spans.js'
import { escapedInQuery } from './spellings.js'
import { type Derivation, type SecretText, TextIndex } from './text-index.js'

export const MASK = '***'
/** The two sides of a secret that changes. */
export const MASK_BEFORE = `${MASK} (before)`
export const MASK_AFTER = `${MASK} (after)`

type Settings = Partial<Omit<SecretText, 'text'>>

/**
 * The secrets of a run. Each is known in two ways: by its text, which is all that a message offers, and by the fields
 * of the objects into which it was printed. docs/masking.md gives the whole picture.
 */
export class Secrets {
  /** The secret values of templates, and the texts that were made of them. */
  readonly lineage = new Lineage()
  readonly fields = new SecretFields()

  private readonly texts: SecretText[] = []
  private readonly derivations: Derivation[] = []
  private readonly ordinary = new Set<string>()
  private index = new TextIndex(this.texts, this.derivations, this.ordinary)
  /** Spellings that only masking looks for. The digest does not depend on them, so any release may add to them. */
  private readonly respellings = new Finder()

  /** The secrets of one invocation are a `family`, and each member masks those of all. */
  constructor(private readonly family: Secrets[] = []) {
    family.push(this)
  }

  /** Gives a run secrets of its own, so that its digest does not depend on the other runs. */
  forRun(): Secrets {
    return new Secrets(this.family)
  }

  add(text: string, { reach = Reach.everywhere, parts = 'all' }: Settings = {}): void {
    this.texts.push({ text, reach, parts })
    for (const spelling of escapedInQuery(text)) this.respellings.add(spelling, reach)
  }

  /** Masks a text that was seen to be made of a secret. The digest is not affected. */
  addRespelling(text: string, reach: Reach): void {
    if (!isTrivial(text.trim())) this.respellings.add(text.trim(), reach)
  }

  /** Adds a secret that templates can print, so that its prints are followed too. */
  addValue(text: string, settings?: Settings): void {
    if (this.lineage.addRoot(text)) this.add(text, settings)
  }

  /** Says that the rendered objects have these texts for other reasons too, so that a match in one proves nothing. */
  markOrdinary(texts: Iterable<string>): void {
    const { size } = this.ordinary
    for (const text of texts) this.ordinary.add(text.trim())
    if (this.ordinary.size > size) this.reindex()
  }

  /**
   * Notes that a function made `outputs` from `inputs`. Whether they are secret is settled later, because a value
   * becomes secret when some other template, perhaps the last one, puts it into a Secret.
   */
  derive(inputs: readonly string[], outputs: readonly string[]): void {
    if (inputs.length === 0 || outputs.length === 0) return
    this.derivations.push({ inputs, outputs })
    this.lineage.record(inputs, outputs)
  }

  /** Settles every derivation anew. A log line that was masked early settled them before all secrets were known. */
  reindex(): void {
    this.index = new TextIndex(this.texts, this.derivations, this.ordinary)
  }

  holds(text: string, reach: Reach = Reach.messages): boolean {
    return this.finders().some((finder) => finder.findsIn(text, reach))
  }

  /** Where secrets that have at least this reach stand in `text`. */
  find(text: string, reach: Reach): Span[] {
    return this.finders().flatMap((finder) => [...finder.matches(text, reach)])
  }

  /** Masks a message or a line of a log. */
  mask(text: string, mark: string = MASK): string {
    return replaceSpans(text, this.find(text, Reach.messages), mark)
  }

  /** Masks a part of an object, such as its name or a field's path. Secrets that are ordinary words stay readable. */
  maskCredentials(text: string): string {
    return replaceSpans(text, this.find(text, Reach.everywhere), MASK)
  }

  /** Users store digests, so this search never changes, and knows only this run's secrets. */
  maskForDigest(text: string): string {
    return replaceSpans(text, [...this.index.finder().matches(text, Reach.messages)], MASK)
  }

  private finders(): Finder[] {
    return this.family.flatMap(({ index, respellings }) => [index.finder(), respellings])
  }
}

/** Records the secret values, and for each text made of them its direct inputs. Texts are compared whole. */
class Lineage {
  private readonly parents = new Map<string, readonly string[]>()

  get hasRoots(): boolean {
    return this.parents.size > 0
  }

  /** Adds a secret value, and returns whether it is new. */
  addRoot(text: string): boolean {
    if (text === '' || this.parentsOf(text)?.length === 0) return false
    this.parents.set(text, [])
    return true
  }

  /** Only the first derivation of a text is kept, so that no text becomes its own ancestor. */
  record(inputs: readonly string[], outputs: readonly string[]): void {
    const parents = inputs.filter((input) => this.has(input))
    if (parents.length === 0) return
    for (const output of outputs) if (output !== '' && !this.has(output)) this.parents.set(output, parents)
  }

  has(text: string): boolean {
    // Looking a long text up costs a pass over it, which a run without secrets is spared.
    return this.hasRoots && this.parents.has(text)
  }

  /** An empty list for a secret value itself, and undefined for a text that is no secret. */
  parentsOf(text: string): readonly string[] | undefined {
    return this.parents.get(text)
  }
}
