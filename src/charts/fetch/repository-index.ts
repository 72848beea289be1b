import type { Data } from '../../core/data.js'
import { dig, isObject, type Json, listAt, textAt, toJson } from '../../core/json.js'
import { problemsOf, unlessUserError, UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { decodeText } from '../../core/text.js'
import { readYaml } from '../../yaml/read.js'

/** One version of a chart in a repository's index.yaml. */
export interface IndexEntry {
  readonly version: string
  /** The URL of the version's archive. It may be relative to the index, or `oci://`. */
  readonly url?: string
  readonly digest?: string
}

/** `entries:` with the indentation of the line after it. */
const ENTRIES = /^entries: *\r?\n( +)/m
const MAX_CHARTS_LISTED = 10

/** The versions of the chart `name`. `file` names the index in messages. */
export function versionsInIndex(bytes: Buffer, name: string, file: string): IndexEntry[] {
  const charts = chartsIn(decodeText(bytes, { file }), name, file)
  if (!isObject(charts)) throw new UserError(`${file} is not the index of a chart repository: it has no "entries"`)
  const entries = listAt(charts, name).map((entry) => ({
    version: String(dig(entry, 'version') ?? ''),
    url: textAt(entry, 'urls', 0),
    digest: textAt(entry, 'digest'),
  }))
  if (entries.length > 0) return entries
  const names = Object.keys(charts).filter((each) => each !== name)
  const related = names.filter((each) => each.includes(name) || name.includes(each))
  const listed = (related.length > 0 ? related : names).slice(0, MAX_CHARTS_LISTED)
  throw new UserError(`The repository has no chart ${JSON.stringify(name)}`, {
    hint: didYouMean(name, names) ?? (listed.length > 0 ? `Its charts include ${listed.join(', ')}.` : undefined),
  })
}

/** The index's `entries`. Charts other than `name` may be left out, or be listed without their versions. */
function chartsIn(text: string, name: string, file: string): Json | undefined {
  try {
    if (text.trimStart().startsWith('{"') || /^\{\s+"/.test(text)) return dig(JSON.parse(text) as Json, 'entries')
    return oneChartIn(text, name, file) ?? dig(toJson(readYaml(text, { file }).value), 'entries')
  } catch (error: unknown) {
    const [cause] = error instanceof SyntaxError ? [{ message: 'Invalid JSON' }] : problemsOf(error)
    throw new UserError(`${file} is not the index of a chart repository. ${cause?.message}`)
  }
}

/** An index can be tens of megabytes. If it is laid out as Helm writes it, only the lines of `name` are parsed. */
function oneChartIn(text: string, name: string, file: string): Json | undefined {
  const [heading, indent] = ENTRIES.exec(text) ?? []
  if (heading === undefined || indent === undefined) return undefined
  const body = text.slice(text.search(ENTRIES) + heading.length - indent.length)
  const end = body.search(/^[^\s#]/m)
  const section = end < 0 ? body : body.slice(0, end)
  // The line `  ingress-nginx:`
  const keys = [...section.matchAll(new RegExp(`^${indent}["']?(\\w[^\\s:"']*)["']?:`, 'gm'))]
  const index = keys.findIndex(([, key]) => key === name)
  if (index < 0) return Object.fromEntries(keys.map(([, key]) => [key, null]))
  const block = section.slice(keys[index]?.index, keys[index + 1]?.index)
  // The block may use an anchor of another chart. The caller then parses the whole index instead.
  const document = unlessUserError(() => readYaml(block, { file }))
  if (document === undefined) return undefined
  const { value, spellingOf } = document
  const versions: Data | undefined = value instanceof Map ? value.get(name) : undefined
  for (const [place, entry] of (Array.isArray(versions) ? versions : []).entries()) {
    // YAML reads an unquoted version 1.10 as the number 1.1.
    if (entry instanceof Map) entry.set('version', spellingOf([name, place, 'version']) ?? entry.get('version') ?? null)
  }
  return toJson(value)
}
