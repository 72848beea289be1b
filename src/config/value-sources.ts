import { valueAt, type Data } from '../core/data.js'
import { problemsOf, UserError, type Location, type Problem, type Warn } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { readYaml, type YamlDocument } from '../yaml/read.js'
import { YamlLimitError } from '../yaml/tree.js'
import { kindOf } from './fields.js'
import type { InventoryName, Place, Values, ValueSource } from './model.js'
import { splitLogin } from './places.js'

/** Limits the keys that all merges copy. Each set gets a map of its own, so the cost is sets times values. */
const MAX_MERGED = 10_000_000
/** `${name}` */
const REFERENCE = /\$\{([^{}]*)\}/g
const LABEL = '[a-z0-9](?:[-a-z0-9]*[a-z0-9])?'
/** `kube-system/prod-inventory` */
const INVENTORY = new RegExp(`^(?=[^/]{1,63}/.{1,253}$)(${LABEL})/(${LABEL}(?:\\.${LABEL})*)$`)

/** Parses an import, a default file or a chart's values file. An empty file has no values. */
export function readValues(text: string, at: Location, warn: Warn): ValueSource {
  const inFile = (problem: Problem): Problem => ({ ...problem, at: { ...at, ...problem.at } })
  try {
    return sourceOf(readYaml(text, { file: at.file, warn: (problem) => warn(inFile(problem)), holdsValues: true }), at)
  } catch (error: unknown) {
    const problems = problemsOf(error).map(inFile)
    throw error instanceof YamlLimitError ? new YamlLimitError(problems) : new UserError(problems)
  }
}

export function sourceOf(document: YamlDocument | undefined, { file }: Location): ValueSource {
  const values = document?.value ?? new Map<string, Data>()
  if (values instanceof Map) return { values, originOf: (map, key) => `${file}:${document?.lineOfKey(map, key)}` }
  throw new UserError(`A file of values must be a map, but this one is ${kindOf(values)}`, {
    at: { file, line: document?.lineOf([]) },
    hint: 'Write "name: value" lines.',
  })
}

/** Merges maps of values, given weakest first, into a new map. */
export class Merger {
  private merged = 0

  constructor(private readonly deep: boolean) {}

  get isExhausted(): boolean {
    return this.merged > MAX_MERGED
  }

  merge(...layers: readonly ReadonlyMap<string, Data>[]): Values {
    const result: Values = new Map()
    for (const layer of layers) {
      this.merged += layer.size
      if (this.isExhausted) throw new UserError(`The resource sets together exceed the limit of ${MAX_MERGED} values`)
      for (const [key, value] of layer) {
        const below = this.deep ? result.get(key) : undefined
        result.set(key, below instanceof Map && value instanceof Map ? this.merge(below, value) : value)
      }
    }
    return result
  }
}

/** The place's text with each `${name}` or `${map.key}` replaced. */
export function interpolate({ text, at, takesValues }: Place, values: Values): string {
  if (!takesValues) return text
  const { login } = splitLogin(text)
  const loginEnd = login === undefined ? 0 : text.indexOf(`${login}@`) + login.length
  return text.replace(REFERENCE, (_, reference: string, offset: number) => {
    const value = scalarNamed(reference.trim(), values, at)
    // A value inside a URL's login is percent-encoded, since a password may hold "/" or "@".
    return offset < loginEnd ? encodeURIComponent(Buffer.from(value).toString()) : value
  })
}

function scalarNamed(name: string, values: Values, at: Location): string {
  const value = values.has(name) ? values.get(name) : valueAt(values, name.split('.'))
  if (value === undefined) {
    const hint = didYouMean(name, values.keys()) ?? 'Set it in the cluster file, an import or "vars".'
    throw new UserError(`No value named "${name}" for \${${name}}`, { at, hint })
  }
  if (typeof value !== 'object') return String(value)
  throw new UserError(`\${${name}} must be text or a number, but is ${kindOf(value)}`, { at })
}

export function inventoryName(place: Place, values: Values): InventoryName {
  const text = interpolate(place, values)
  const [, namespace, name] = INVENTORY.exec(text) ?? []
  if (namespace !== undefined && name !== undefined) return { namespace, name, at: place.at }
  throw new UserError(`"inventory" must be the NAMESPACE/NAME of a ConfigMap, but is ${JSON.stringify(text)}`, {
    at: place.at,
    hint: 'Use lower-case letters, digits and "-": kube-system/prod-inventory.',
  })
}
