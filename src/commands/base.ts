import type { ClusterFile } from '../config/model.js'
import type { Path } from '../core/data.js'
import { dig, isObject, own, type Json, type JsonObject } from '../core/json.js'
import type { Options } from '../core/options.js'
import { formatLocation, problemsOf } from '../core/problems.js'
import { destinationOf } from '../manifests/duplicates.js'
import type { Manifest } from '../manifests/model.js'
import { withCommitCopy } from '../sources/commit.js'
import { render, type Notes } from './render.js'
import { validate } from './validate.js'

/** What another commit renders with this run's options. */
export class Base {
  private readonly byDestination: ReadonlyMap<string, Manifest>

  constructor(
    readonly commit: string,
    /** All its objects, whatever the selector. None, if it has a `fault`. */
    readonly manifests: readonly Manifest[],
    readonly cluster?: ClusterFile,
    /** Why it does not render. */
    readonly fault?: string,
  ) {
    this.byDestination = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]))
  }

  counterpartOf(head: Manifest): Manifest | undefined {
    return this.byDestination.get(destinationOf(head))
  }

  /** The base's version of an object. A generated field differs in every render, so it gets the head's value. */
  objectFor(head: Manifest): JsonObject | undefined {
    const object = this.counterpartOf(head)?.object
    const { generated = [] } = head
    return (
      object && generated.reduce((base, path) => replaced(base, path, dig(head.object, ...path)) as JsonObject, object)
    )
  }
}

/** Throws when the commit cannot be had. Its secrets join the run's, so that neither commit's are shown. */
export function renderBase(revision: string, options: Options, notes: Notes): Promise<Base> {
  const renderCopy = async ({ options: inCopy, commit }: { options: Options; commit: string }): Promise<Base> => {
    // The base's warnings are not this change's to mend.
    const quiet = { ...notes, warn: (): void => {} }
    let cluster: ClusterFile | undefined
    try {
      const rendered = await render(inCopy, quiet, commit)
      cluster = rendered.cluster
      return new Base(commit, validate(rendered, { ...inCopy, selector: undefined }, quiet).manifests, cluster)
    } catch (error: unknown) {
      const [cause] = problemsOf(error).map(({ at, message }) => (at ? `${formatLocation(at)}: ${message}` : message))
      return new Base(commit, [], cluster, cause ?? '')
    }
  }
  return withCommitCopy(options, revision, renderCopy, notes.warn)
}

/** `value` with `replacement` at `path`, if it has a value there. */
function replaced(value: Json, [step, ...rest]: Path, replacement: Json | undefined): Json {
  if (step === undefined) return replacement ?? value
  const inner = own(value, step)
  if (inner === undefined) return value
  const next = replaced(inner, rest, replacement)
  if (Array.isArray(value)) return value.map((item, index) => (index === step ? next : item))
  return isObject(value) ? { ...value, [step]: next } : value
}
