import { readFileSync } from 'node:fs'
import { splitAssignment } from '../core/inputs.js'
import type { Problem } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { FLAG_NAMES, FLAGS, type FlagName } from './flags.js'

export interface Arguments {
  /** The command and its file. */
  readonly words: readonly string[]
  /** Every value that each flag was given. A switch has `true` or `false`. */
  readonly flags: ReadonlyMap<FlagName, readonly string[]>
  readonly faults: readonly Problem[]
  /** Quotes an unexpected argument for a message, unless it may be part of a secret that the shell split off. */
  readonly quote: (word: string) => string
}

interface FlagToken {
  readonly spelling: string
  readonly name?: FlagName
  readonly attached?: string
}

/** The Action's names for the same things, and Kontemplate's other ways to ask for help. */
const ALIASES = new Map<string, FlagName>([
  ['--output-dir', 'output'],
  ['--restricted', 'simple'],
  ['--help-long', 'help'],
  ['--help-man', 'help'],
])

/** Reads arguments as Kontemplate does: flags stand anywhere, as `--flag x`, `--flag=x`, `-fx` or `--no-flag`. */
export function splitArguments(argv: readonly string[]): Arguments {
  const words: string[] = []
  const flags = new Map<FlagName, string[]>()
  const faults: Problem[] = []
  const hasSecret = argv.some((token) => token.includes('--secret'))
  const quote = (word: string): string => (hasSecret ? '(not shown: it may be part of a secret)' : JSON.stringify(word))
  const tokens = [...argv].reverse()
  for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
    if (token === '--') words.push(...tokens.splice(0).reverse())
    else if (token === '--version') words.unshift('version')
    else if (!isFlag(token)) words.push(token)
    else {
      const { spelling, name, attached } = readFlag(token)
      if (name === undefined) {
        const known = FLAG_NAMES.map((each) => `--${each}`)
        faults.push({ message: `Unknown flag ${quote(spelling)}`, hint: didYouMean(spelling, known) })
        continue
      }
      const { value: placeholder, repeats } = FLAGS[name]
      const value = attached ?? (placeholder === undefined ? 'true' : takeValue(tokens))
      const values = flags.get(name) ?? []
      if (value === undefined) faults.push({ message: `${spelling} needs a value: --${name}=${placeholder}` })
      else if (values.length > 0 && !repeats) faults.push({ message: `--${name} may be given only once` })
      else flags.set(name, [...values, value])
    }
  }
  return { words, flags, faults, quote }
}

/** As in Kontemplate, `@FILE` stands for the file's lines. Where there is no such file, it is an ordinary argument. */
export function expandArgumentFiles(argv: readonly string[]): string[] {
  return argv.flatMap((token, index) => {
    if (!token.startsWith('@') || awaitsValue(argv[index - 1] ?? '')) return [token]
    try {
      const lines = readFileSync(token.slice(1), 'utf8').split(/^\ufeff|\r?\n/)
      return lines.filter((line) => line.trim() !== '' && !line.startsWith('#'))
    } catch {
      return [token]
    }
  })
}

function awaitsValue(token: string): boolean {
  if (!isFlag(token)) return false
  const { name, attached } = readFlag(token)
  return name !== undefined && FLAGS[name].value !== undefined && attached === undefined
}

function isFlag(token: string): boolean {
  return token.startsWith('-') && token !== '-'
}

function takeValue(tokens: string[]): string | undefined {
  return isFlag(tokens.at(-1) ?? '') ? undefined : tokens.pop()
}

function readFlag(token: string): FlagToken {
  return token.startsWith('--') ? readLongFlag(token) : readShortFlag(token)
}

function readLongFlag(token: string): FlagToken {
  const [spelling, attached] = splitAssignment(token) ?? [token, undefined]
  const negated = FLAG_NAMES.find((name) => `--no-${name}` === token && FLAGS[name].value === undefined)
  if (negated !== undefined) return { spelling, name: negated, attached: 'false' }
  return { spelling, attached, name: ALIASES.get(spelling) ?? FLAG_NAMES.find((name) => `--${name}` === spelling) }
}

function readShortFlag(token: string): FlagToken {
  return {
    spelling: token.slice(0, 2),
    name: FLAG_NAMES.find((name) => FLAGS[name].short === token[1]),
    attached: token.length > 2 ? token.slice(token[2] === '=' ? 3 : 2) : undefined,
  }
}
