// Prints and parses the way to a field. Users meet three notations, which differ only in how they write an odd key:
// a diff's `data["app.conf"]`, the `set` input's `labels.example\.com/a`, and the server's `data[app.conf]`.

import type { Path } from './data.js'
import { dig, type JsonObject } from './json.js'

/** A key, or the label of a list's item: its name, or else its index. */
export interface Step {
  readonly label: string
  readonly isItem?: boolean
}

type AnyPath = readonly (Path[number] | Step)[]

/** A key that needs no brackets: `replicas`, `tls-key`. */
const PLAIN_KEY = /^[\w-]+$/
/** The `set` input allows more keys without brackets: `app/name`. */
const PLAIN_VALUE_KEY = /^[^\s.[\]"=\\]+$/

/** `.replicas`, `[api]`, `["app.conf"]` */
const FIELD_STEP = /\.([^.[\]"\s]+)|\.?\[([^[\]"]+)\]|\.?\[("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/gy
/** `.tag`, `.example\.com/a`, `[0]`, `["example.com/a"]` */
const VALUE_STEP = /\.((?:\\\.|[^.[\]])+)|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]/gy
/** `[0]`, `[app.conf]`, `ports` */
const SERVER_STEP = /\[([^\]]*)\]|([^.[]+)/g

/** In a pattern: any key of a map, or any item of a list. */
export const ANY_STEP = Symbol('*')

/** Each step is a key of a map, or the name or index of a list's item. */
export type PathPattern = readonly (string | typeof ANY_STEP)[]

/** As a diff writes it: `spec.containers[api].env`, `data["app.conf"]`. */
export function formatPath(path: AnyPath): string {
  return print(path, PLAIN_KEY, JSON.stringify)
}

/** As `set` takes it: `db.hosts[0]`, `labels["example.com/tier"]`. */
export function formatValuePath(path: Path): string {
  return print(path, PLAIN_VALUE_KEY, JSON.stringify)
}

/** As the server names a field: `spec.ports[0].port`, `data[app.conf]`. */
export function formatServerPath(path: Path): string {
  return print(path, PLAIN_KEY, String)
}

function print(path: AnyPath, plainKey: RegExp, quote: (key: string) => string): string {
  const steps = path.map((step) => {
    const { label, isItem } =
      typeof step === 'object' ? step : { label: String(step), isItem: typeof step === 'number' }
    if (isItem) return `[${JSON.stringify(label).slice(1, -1)}]`
    return plainKey.test(label) ? `.${label}` : `[${quote(label)}]`
  })
  return steps.join('').replace(/^\./, '')
}

/** Reads a diff's notation, in which `*` is any step. Undefined for a text that is no path. */
export function parsePattern(text: string): PathPattern | undefined {
  return stepsIn(text.startsWith('.') ? text : `.${text}`, FIELD_STEP)?.map(([, key, item, quoted]) => {
    if (quoted !== undefined) return JSON.parse(quoted) as string
    return (key ?? item) === '*' ? ANY_STEP : (key ?? item ?? '')
  })
}

/** Reads the notation of `set`. A text that is no path gives an empty list. */
export function parseValuePath(text: string): string[] {
  const steps = stepsIn(`.${text}`, VALUE_STEP) ?? []
  return steps.map(([, key, ...bracketed]) => key?.replaceAll('\\.', '.') ?? bracketed.join(''))
}

/** Reads the server's name of a field, as far as `object` has that field. */
export function parseServerPath(text: string, object: JsonObject): Path {
  const path: Path[number][] = []
  for (const [, bracketed, plain] of text.matchAll(SERVER_STEP)) {
    const step = bracketed ?? plain ?? ''
    const key = Array.isArray(dig(object, ...path)) ? Number(step) : step
    if (dig(object, ...path, key) === undefined) break
    path.push(key)
  }
  return path
}

function stepsIn(text: string, step: RegExp): RegExpExecArray[] | undefined {
  const matches = [...text.matchAll(step)]
  return matches.map(([matched]) => matched).join('') === text ? matches : undefined
}

/** Whether the path leads to a label or the like, of the object or of a template in it. */
export function isInMetadata(path: readonly Step[]): boolean {
  return path.some(({ label }) => label === 'metadata')
}

/** The path without the names of list items, which is the same for one field in any object. */
export function genericPath(path: readonly Step[]): string {
  return formatPath(path.map((step) => (step.isItem ? { label: '*', isItem: true } : step)))
}
