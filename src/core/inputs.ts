import { UserError } from './problems.js'
import { didYouMean } from './suggest.js'

// Parses the settings that the Action and the command line share. `label` is the input or flag as the user wrote it:
// `Input "timeout"`, `--timeout`.

export const DEFAULT_TIMEOUT = '5m'

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }
/** `1h`, `30m`, `1.5s` */
const DURATION_PART = /(\d+(?:\.\d+)?)(ms|s|m|h)/gy
/** Node's timers fire at once when asked for more than 24.8 days. */
const MAX_TIMEOUT_HOURS = 240
/** `api # why` */
const COMMENT = /(?<=^|\s)#(?:[ \t].*)?$/gm
/** `[api, "db-[12]"]` */
const FLOW_LIST = /^\[((?:"[^"]*"|'[^']*'|[^[\]"'])*)\]$/
/** `[ab]` may be a glob, and `[::1]` is a host. */
const NOT_A_FLOW_LIST = /^\[(?:[\w!^-]+|[\da-f.]*:[\da-f.]*:[\da-f.:]*)\]$/i
/** Up to a comma or the end of the line. A comma inside braces belongs to a glob: `backend/{api,worker}`. */
const LIST_ITEM = /(?:\{[^{}\r\n]*\}|[^,\r\n])+/g

export function parseChoice<T extends string>(text: string, label: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === text.toLowerCase())
  if (choice !== undefined) return choice
  throw new UserError(`${label} must be one of ${choices.join(', ')}, but is ${JSON.stringify(text)}`, {
    hint: didYouMean(text, choices),
  })
}

export function parseBoolean(text: string, label: string): boolean {
  return parseChoice(text, label, ['true', 'false']) === 'true'
}

/** Milliseconds, from a duration as kubectl takes it. */
export function parseTimeout(text: string, label: string): number {
  let total = 0
  let read = 0
  for (const [part, amount, unit = ''] of text.matchAll(DURATION_PART)) {
    total += Number(amount) * (UNIT_MS[unit] ?? 0)
    read += part.length
  }
  if (read < text.length) {
    throw new UserError(`${label} must be a duration such as 90s, 5m or 1h30m, but is ${JSON.stringify(text)}`, {
      hint: /^\d+$/.test(text) ? `Add a unit: ${text}s or ${text}m.` : undefined,
    })
  }
  if (total === 0 || total > MAX_TIMEOUT_HOURS * 3_600_000) {
    throw new UserError(`${label} must be more than 0s and at most ${MAX_TIMEOUT_HOURS}h, but is "${text}"`)
  }
  return Math.ceil(total)
}

/** Splits at lines and commas, and takes a YAML or JSON list too. A YAML parser would read `*.example` as an alias. */
export function splitList(text: string): string[] {
  const plain = text.replace(COMMENT, '').trim()
  const flowItems = NOT_A_FLOW_LIST.test(plain) ? undefined : FLOW_LIST.exec(plain)?.[1]
  const items = (flowItems ?? plain).match(LIST_ITEM) ?? []
  const bare = items.map((item) => item.trim().replace(/^-\s+/, ''))
  return bare.map((item) => item.replace(/^(["'])(.*)\1$/, '$2')).filter((item) => item !== '')
}

/** `name=value`, split at the first equals sign. */
export function splitAssignment(text: string): [name: string, value: string] | undefined {
  const equals = text.indexOf('=')
  return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : undefined
}
