import { splitAssignment } from '../core/inputs.js'

export interface Vars {
  readonly values: ReadonlyMap<string, string>
  /** Lines that are neither an assignment nor part of a closed block. */
  readonly strays: readonly StrayLine[]
}

export interface StrayLine {
  /** From 1. */
  readonly number: number
  readonly text: string
  readonly opensBlock: boolean
}

/** `version`, `image.tag`, and for `set` also `hosts[0]` and `labels["example.com/tier"]`. */
const NAME = /^[\p{L}\p{N}_.\-/](?:[\p{L}\p{N}_.\-/]|\\\.|\[[\w./"'-]+\])*$/u
/** The last line of a pasted key or certificate, which would pass for a name and the value "=". */
const PADDED_BASE64 = /^[A-Za-z0-9+/]+==$/

/** Reads `name=value` lines and, as in GITHUB_OUTPUT, `name<<END` blocks. Blank lines and `#` comments are skipped. */
export function parseVars(text: string): Vars {
  const values = new Map<string, string>()
  const strays: StrayLine[] = []
  let block: { name: string; end: string; start: number; lines: string[] } | undefined
  const lines = text.split(/\r?\n/)
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim()
    if (block !== undefined) {
      if (line !== block.end) block.lines.push(raw)
      else {
        values.set(block.name, block.lines.join('\n'))
        block = undefined
      }
    } else if (line !== '' && !line.startsWith('#')) {
      const opener = line.indexOf('<<')
      const [blockName, end] = [line.slice(0, Math.max(0, opener)).trim(), line.slice(opener + 2).trim()]
      const [name = '', value = ''] = splitAssignment(line) ?? []
      if (NAME.test(blockName) && end !== '') block = { name: blockName, end, start: index, lines: [] }
      else if (NAME.test(name.trim()) && !PADDED_BASE64.test(line)) values.set(name.trim(), value.trim())
      else strays.push({ number: index + 1, text: line, opensBlock: false })
    }
  }
  if (block !== undefined) {
    strays.push({ number: block.start + 1, text: lines.slice(block.start).join('\n').trim(), opensBlock: true })
  }
  return { values, strays }
}
