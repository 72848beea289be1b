import { type Path, valueAt } from '../core/data.js'
import { formatValuePath } from '../core/field-paths.js'
import { didYouMean } from '../core/suggest.js'
import { isSecretKey } from '../secrets/ordinary.js'
import type { LoadedSet } from '../sources/model.js'
import type { Source } from './source.js'
import type { Value, ValueMap } from './values/value.js'

const MAX_KEYS_LISTED = 12
const MAX_MAPS_SEARCHED = 10_000
/** `values.yaml`, `values-prod.yml` */
const HELM_VALUES_FILE = /^values([-.].*)?\.ya?ml$/
/** `kind: Secret` */
const SECRET_KIND = /^kind: *["']?Secret["']?\s*$/m

interface LookupContext extends Pick<LoadedSet, 'sources' | 'templates' | 'package'> {
  /** The set's values as its templates have them. */
  readonly copy: ValueMap
  readonly source: Source
  readonly offset: number
}

/** The likeliest reason why the map `holder` has no `name`, and what to do. */
export function hintForMissing(holder: Value, name: string, context: LookupContext): string | undefined {
  if (!(holder instanceof Map)) return undefined
  if (holder !== context.copy) {
    const listed = holder.size > 0 && holder.size <= MAX_KEYS_LISTED
    const keys = listed ? `The map has: ${[...holder.keys()].join(', ')}.` : undefined
    return replacedMapHint(holder, name, context) ?? didYouMean(name, holder.keys()) ?? keys
  }
  const helmValues = context.package ? undefined : context.templates.find((file) => HELM_VALUES_FILE.test(file.name))
  if (helmValues?.bytes.includes(name)) return valuesFileHint(helmValues.name)
  const whereToSet =
    isSecretKey(name) || isInSecret(context)
      ? `If "${name}" is a secret, give it in "secret-vars" or in a file that SOPS has encrypted. Otherwise set it in the set's "values".`
      : `Set "${name}" in the set's "values", under "global" or in its default.yaml.`
  return didYouMean(name, holder.keys()) ?? whereToSet
}

export function valuesFileHint(fileName: string): string | undefined {
  if (!HELM_VALUES_FILE.test(fileName)) return undefined
  return `A set's default values are read from default.yaml, and ${fileName} is taken for a template. Rename it.`
}

function replacedMapHint(holder: ValueMap, name: string, { copy, sources }: LookupContext): string | undefined {
  const path = pathOf(holder, copy)
  if (path === undefined) return undefined
  const [winner, loser] = [path, [...path, name]].map((each) =>
    sources.find(({ values }) => valueAt(values, each) !== undefined),
  )
  if (winner === undefined || loser === undefined || winner === loser) return undefined
  const [here, there] = [winner, loser].map((source) => source.originOf(source.values, String(path[0])))
  return `"${formatValuePath(path)}" at ${here} replaces the whole map at ${there}, which has "${name}". To merge maps key by key, add "merge: deep" to the cluster file.`
}

function pathOf(wanted: ValueMap, values: ValueMap): Path | undefined {
  const paths = new Map<ValueMap, Path>([[values, []]])
  for (const [map, path] of paths) {
    if (map === wanted) return path
    if (paths.size > MAX_MAPS_SEARCHED) continue
    for (const [key, value] of map) if (value instanceof Map && !paths.has(value)) paths.set(value, [...path, key])
  }
  return undefined
}

function isInSecret({ source: { text }, offset }: LookupContext): boolean {
  const end = text.indexOf('\n---', offset)
  return SECRET_KIND.test(text.slice(text.lastIndexOf('\n---', offset) + 1, end < 0 ? undefined : end))
}
