import type { Environment } from './options.js'
import { UserError } from './problems.js'
import { didYouMean } from './suggest.js'

// What both front ends read. `label` is the input or flag as the user wrote it: `Input "timeout"`, `--timeout`.

export const DEFAULT_TIMEOUT = '5m'

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }
/** `1h`, `30m`, `1.5s` */
const DURATION_PART = /(\d+(?:\.\d+)?)(ms|s|m|h)/gy
/** Node's timers fire at once when asked for more than 24.8 days. */
const MAX_TIMEOUT_HOURS = 240
/**
 * `INPUT_KUBECONFIG`, `ACTIONS_RUNTIME_TOKEN`. kubectl's cloud login plugins need `ACTIONS_ID_TOKEN_REQUEST_*`, so
 * those stay here and are hidden from templates only.
 */
const PRIVATE_VARIABLE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_URL$|CACHE_URL$)|KONTEMPLATE_REMOTE_AUTH$|SOPS_AGE_KEY$)/i
/** `api # why` */
const COMMENT = /(?<=^|\s)#(?:[ \t].*)?$/gm
/** `[api, "db-[12]"]` */
const FLOW_LIST = /^\[((?:"[^"]*"|'[^']*'|[^[\]"'])*)\]$/
/** `[ab]` may be a glob, and `[::1]` is a host. */
const NOT_A_FLOW_LIST = /^\[(?:[\w!^-]+|[\da-f.]*:[\da-f.]*:[\da-f.:]*)\]$/i
/** Up to a comma or the end of the line. A comma inside braces belongs to a glob: `backend/{api,worker}`. */
const LIST_ITEM = /(?:\{[^{}\r\n]*\}|[^,\r\n])+/g

export function scrubEnvironment(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name)))
}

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

/**
 * Items by line or comma, or as a YAML or JSON list. No YAML parser reads it, since to one `*.example.com` is an alias.
 */
export function splitList(text: string): string[] {
  const plain = text.replace(COMMENT, '').trim()
  const flowItems = NOT_A_FLOW_LIST.test(plain) ? undefined : FLOW_LIST.exec(plain)?.[1]
  const items = (flowItems ?? plain).match(LIST_ITEM) ?? []
  return items
    .map((item) =>
      item
        .trim()
        .replace(/^-\s+/, '')
        .replace(/^(["'])(.*)\1$/, '$2'),
    )
    .filter((item) => item !== '')
}

/** `name=value`, split at the first equals sign. */
export function splitAssignment(text: string): [name: string, value: string] | undefined {
  const equals = text.indexOf('=')
  return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : undefined
}

/** The message for anything thrown that is not a `UserError`. */
export function describeBug(error: unknown): string {
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
  return `This is a bug in kontemplate-action. Please report it, with these lines:\n${detail}`
}
