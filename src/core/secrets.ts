import { toBytes } from './bytes.js'

export const MASK = '***'

/** Shorter secrets are matched as whole words only: "1" must not blot out part of every number. */
const SHORTEST_SUBSTRING = 4
/** Shorter lines of a secret are not matched by themselves: "}" and "- name:" stand everywhere. */
const SHORTEST_LINE = 8
/** A line of a config file. The padding that ends a line of base64 makes none. */
const SETTING = /^(?:- )?"?([\w.-]+)"?(?::$|: +| *= *(?=[^=]))(.*)$/
const SECRET_KEY = /pass|pwd|secret|token|key|credential|auth/i
const WORD_CHARACTER = /[\p{L}\p{N}]/u

interface Derivation {
  readonly inputs: readonly string[]
  readonly outputs: readonly string[]
}

/** The texts that must reach only the cluster and the output folder, and all that templates made of them. */
export class Secrets {
  /** Every spelling to look for, by its first characters, so that a search takes one pass however many there are. */
  private readonly spellings = new Map<string, Set<string>>()
  /** Which pairs of characters start a spelling. Most places in a text are ruled out by this alone. */
  private readonly openings = new Uint8Array(0x10000)
  private readonly added = new Set<string>()
  private unsettled: Derivation[] = []
  private stale = false

  add(secret: string): void {
    const trimmed = secret.trim()
    if (trimmed === '' || this.added.has(secret)) return
    this.added.add(secret)
    this.stale = true
    const encoded = trimmed.length < SHORTEST_SUBSTRING ? [] : encodingsOf(secret)
    for (const spelling of [trimmed, ...partsOf(trimmed), ...encoded]) {
      const opening = openingAt(spelling, 0)
      this.openings.fill(1, opening, opening + (spelling.length === 1 ? 0x100 : 1))
      const start = spelling.slice(0, SHORTEST_SUBSTRING)
      this.spellings.set(start, (this.spellings.get(start) ?? new Set<string>()).add(spelling))
    }
  }

  /**
   * Notes that a function made `outputs` from `inputs`. Whether they are secret is settled later, because a value
   * becomes secret when some other template, perhaps the last one, puts it into a Secret.
   */
  derive(inputs: readonly string[], outputs: readonly string[]): void {
    if (inputs.length === 0 || outputs.length === 0) return
    this.unsettled.push({ inputs, outputs })
    this.stale = true
  }

  holds(text: string): boolean {
    this.settle()
    return this.occursIn(text)
  }

  mask(text: string, mark: string = MASK): string {
    this.settle()
    let masked = ''
    let copied = 0
    for (const [start, end] of this.matches(text)) {
      if (start >= copied) masked += text.slice(copied, start) + mark
      copied = Math.max(copied, end)
    }
    return masked + text.slice(copied)
  }

  private settle(): void {
    while (this.stale && this.added.size > 0) {
      this.stale = false
      this.unsettled = this.unsettled.filter(({ inputs, outputs }) => {
        if (!inputs.some((input) => this.occursIn(input))) return true
        this.addDerived(inputs, outputs)
        return false
      })
    }
  }

  private addDerived(inputs: readonly string[], outputs: readonly string[]): void {
    // Where a secret came through readable (indent, toYaml, printf), the lines around it are no secret.
    const lines = outputs.flatMap((output) => output.split('\n'))
    const readable = lines.filter((line) => this.occursIn(line))
    const survives = (input: string): boolean =>
      [...this.matches(input)].every(([start, end]) =>
        input
          .slice(start, end)
          .split('\n')
          .every((part) => outputs.some((output) => output.includes(part.trim()))),
      )
    for (const secret of inputs.every(survives) ? readable : outputs) this.add(secret)
  }

  private occursIn(text: string): boolean {
    return this.matches(text).next().done !== true
  }

  private *matches(text: string): Generator<[start: number, end: number]> {
    if (this.spellings.size === 0) return
    const isWord = (index: number): boolean => WORD_CHARACTER.test(text[index] ?? '')
    for (let start = 0; start < text.length; start++) {
      if (this.openings[openingAt(text, start)] === 0) continue
      const shortest = isWord(start - 1) ? SHORTEST_SUBSTRING : 1
      for (let length = shortest; length <= SHORTEST_SUBSTRING && start + length <= text.length; length++) {
        if (length < SHORTEST_SUBSTRING && isWord(start + length)) continue
        for (const spelling of this.spellings.get(text.slice(start, start + length)) ?? []) {
          if (text.startsWith(spelling, start)) yield [start, start + spelling.length]
        }
      }
    }
  }
}

function openingAt(text: string, index: number): number {
  return ((text.charCodeAt(index) & 0xff) << 8) | (text.charCodeAt(index + 1) & 0xff)
}

/** How kubectl, the API server and URLs spell a text when they quote it. */
function encodingsOf(secret: string): string[] {
  const bytes = toBytes(secret)
  const json = JSON.stringify(secret.trim()).slice(1, -1)
  const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
  const twice = [json, goJson].map((once) => JSON.stringify(once).slice(1, -1))
  return [bytes.toString('base64'), json, goJson, ...twice, encodeURIComponent(bytes.toString().trim())]
}

/** The pieces of a secret of several lines that give it away by themselves. */
function partsOf(secret: string): string[] {
  const lines = secret.split(/[\r\n]+/).map((line) => line.trim())
  const parts = (lines.length === 1 ? [] : lines).flatMap((line) => {
    const [, key, value = ''] = SETTING.exec(line) ?? []
    if (key === undefined) return [line]
    const bare = value.replace(/^["']|["']?,?$/g, '')
    if (SECRET_KEY.test(key)) return bare === '' ? [] : [line, bare]
    return bare.length < SHORTEST_LINE ? [] : [line]
  })
  return parts.filter(({ length }) => length >= SHORTEST_LINE)
}
