import type { ValueSource } from '../config/model.js'
import { type Data, type DataMap, type Path, valueAt } from '../core/data.js'
import { formatValuePath } from '../core/field-paths.js'
import { toJsonText } from '../core/json.js'
import type { Options } from '../core/options.js'
import { rethrowIfBug, throwIfAny } from '../core/problems.js'
import { load, renderRepository } from '../manifests/render.js'
import { validate } from '../manifests/validate.js'
import type { Report } from '../report/model.js'
import { type RunContext, withoutAdvice } from '../run-context.js'
import { MASK, type Secrets } from '../secrets/secrets.js'
import { Reach } from '../secrets/spans.js'
import type { Repository } from '../sources/load.js'
import type { LoadedSet } from '../sources/model.js'
import type { Invocation } from './invocation.js'
import { Run } from './run.js'

export interface ListedSet {
  readonly name: string
  readonly values: readonly ListedValue[]
}

export interface ListedValue {
  /** As `set` takes it: `image.tag`. */
  readonly path: string
  /** In JSON, or a mask. */
  readonly value: string
  /** `prod.yaml:12`, `vars` */
  readonly origin: string
}

type ValuesOutcome = { readonly sets: ListedSet[]; readonly report: Report }

/** The merged values of each selected set, with secrets masked. */
export async function listValues(options: Options, invocation: Invocation): Promise<ValuesOutcome> {
  let sets: ListedSet[] = []
  const { report } = await new Run(options, invocation).outcomeOf(async ({ context }) => {
    const repository = await load(options, context)
    await learnSecrets(repository, options, withoutAdvice(context))
    const variations = [repository.vary({ standIn: 0 }), repository.vary({ standIn: 1 })]
    sets = repository.sets.map((loaded, index) => {
      const isEncrypted = (path: Path): boolean => {
        const [one, other] = variations.map((varied) => valueAt(varied[index]?.values, path))
        return typeof one !== 'object' && one !== other
      }
      return { name: loaded.set.name, values: valuesOf(loaded, isEncrypted, context.secrets) }
    })
    throwIfAny(repository.problems)
  })
  return { sets, report }
}

/** Renders, to learn which plain values end up in a Secret. The values are listed even if a template fails. */
async function learnSecrets(repository: Repository, options: Options, context: RunContext): Promise<void> {
  try {
    validate(await renderRepository(repository, options, context), options, context)
  } catch (error: unknown) {
    rethrowIfBug(error)
  }
}

function valuesOf(
  { values, sources }: LoadedSet,
  isEncrypted: (path: Path) => boolean,
  secrets: Secrets,
): ListedValue[] {
  return leavesOf(values, []).map(([path, value]) => {
    const origin = originOf(path, sources)
    const isScalar = typeof value !== 'object' && typeof value !== 'boolean'
    const isSecret =
      origin === 'secret-vars' || isEncrypted(path) || (isScalar && secrets.holds(String(value), Reach.everywhere))
    return { path: secrets.maskCredentials(formatValuePath(path)), value: isSecret ? MASK : toJsonText(value), origin }
  })
}

/** An empty map or list is a leaf too. */
function leavesOf(holder: DataMap | Data[], path: Path): [Path, Data][] {
  const entries = Array.isArray(holder) ? [...holder.entries()] : [...holder].sort(([a], [b]) => (a < b ? -1 : 1))
  return entries.flatMap(([step, value]): [Path, Data][] => {
    const below = value instanceof Map || Array.isArray(value) ? leavesOf(value, [...path, step]) : []
    return below.length > 0 ? below : [[[...path, step], value]]
  })
}

/** Where the value at `path` was given. An item of a list has the line of the list's key. */
function originOf(path: Path, sources: readonly ValueSource[]): string {
  const source = sources.find(({ values }) => valueAt(values, path) !== undefined)
  const keyAt = path.findLastIndex((step) => typeof step === 'string')
  const holder = valueAt(source?.values, path.slice(0, keyAt))
  return source && holder instanceof Map ? source.originOf(holder, String(path[keyAt])) : ''
}
