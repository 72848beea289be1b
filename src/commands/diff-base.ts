import type { Change } from '../cluster/model.js'
import type { Options } from '../core/options.js'
import { formatLocation, problemsOf } from '../core/problems.js'
import { destinationOf } from '../manifests/duplicates.js'
import { hasGeneratedName } from '../manifests/identity.js'
import { canonical } from '../manifests/json.js'
import type { Manifest } from '../manifests/model.js'
import { parseSelector } from '../manifests/selector.js'
import { withCommitCopy } from '../sources/commit.js'
import type { Findings } from './model.js'
import { render, type Notes } from './render.js'
import { validate } from './validate.js'

/** `diff` with no cluster: against what another commit renders. */
export function diffWithBase(
  manifests: readonly Manifest[],
  revision: string,
  options: Options,
  notes: Notes,
): Promise<Findings> {
  return withCommitCopy(options, revision, async ({ options: inCopy, commit }) => {
    // The base's warnings are not this change's to mend.
    const quiet = { secrets: notes.secrets, warn: (): void => {} }
    const matches = parseSelector(options.selector ?? '')
    let base: readonly Manifest[] | undefined
    try {
      const { manifests: all } = validate(
        await render(inCopy, quiet, commit),
        { ...inCopy, selector: undefined },
        quiet,
      )
      base = all.filter(({ object }) => matches(object))
    } catch (error: unknown) {
      const causes = problemsOf(error).map(({ at, message }) => (at ? `${formatLocation(at)}: ${message}` : message))
      notes.warn({ message: `The base commit does not render, so every object is shown as new: ${causes[0]}` })
    }
    return {
      comparedWith: { kind: 'base', commit, rendered: base !== undefined },
      changes: compare(base ?? [], manifests),
    }
  })
}

function compare(base: readonly Manifest[], head: readonly Manifest[]): Change[] {
  const old = new Map(
    base.filter(({ object }) => !hasGeneratedName(object)).map((manifest) => [destinationOf(manifest), manifest]),
  )
  const changes = head.map((manifest): Change => {
    const { id, set, at, object: after } = manifest
    const before = old.get(destinationOf(manifest))?.object
    old.delete(destinationOf(manifest))
    if (before === undefined) return { action: 'create', id, set, at, after }
    return canonical(before) === canonical(after)
      ? { action: 'unchanged', id, set, at }
      : { action: 'update', id, set, at, before, after }
  })
  return [
    ...changes,
    ...Array.from(old.values(), ({ id, set, object }): Change => ({ action: 'delete', id, set, before: object })),
  ]
}
