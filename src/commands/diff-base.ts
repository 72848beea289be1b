import type { Change } from '../cluster/model.js'
import type { ClusterFile } from '../config/model.js'
import { groupBy } from '../core/group.js'
import type { Options } from '../core/options.js'
import { formatLocation, problemsOf } from '../core/problems.js'
import { destinationOf } from '../manifests/duplicates.js'
import { hasGeneratedName } from '../manifests/identity.js'
import { canonical } from '../core/json.js'
import type { Manifest } from '../manifests/model.js'
import { parseSelector } from '../manifests/selector.js'
import { withCommitCopy } from '../sources/commit.js'
import type { Findings } from './model.js'
import { render, type Notes } from './render.js'
import { validate } from './validate.js'

/** `diff` with no cluster: against what another commit renders. */
export function diffWithBase(
  head: { cluster: ClusterFile; manifests: readonly Manifest[] },
  revision: string,
  options: Options,
  notes: Notes,
): Promise<Findings> {
  return withCommitCopy(options, revision, async ({ options: inCopy, commit }) => {
    // The base's warnings are not this change's to mend.
    const quiet = { ...notes, warn: (): void => {} }
    const matches = parseSelector(options.selector ?? '')
    let base: readonly Manifest[] | undefined
    try {
      const rendered = await render(inCopy, quiet, commit)
      warnOfNewDestinations(rendered.cluster, head.cluster, options, notes)
      const { manifests: all } = validate(rendered, { ...inCopy, selector: undefined }, quiet)
      base = all.filter(({ object }) => matches(object))
    } catch (error: unknown) {
      const causes = problemsOf(error).map(({ at, message }) => (at ? `${formatLocation(at)}: ${message}` : message))
      notes.warn({ message: `The base commit does not render, so every object is shown as new: ${causes[0]}` })
    }
    return {
      comparedWith: { kind: 'base', commit, rendered: base !== undefined },
      changes: compare(base ?? [], head.manifests),
    }
  })
}

/** The same objects may go to another cluster, which no diff of them shows. */
function warnOfNewDestinations(base: ClusterFile, head: ClusterFile, options: Options, { warn }: Notes): void {
  if (options.context === undefined && base.context !== head.context) {
    const [from, to] = [base, head].map(({ context }) => (context === undefined ? 'the current one' : `"${context}"`))
    warn({
      message: `The context changes from ${from} to ${to}, so a merge deploys everything there`,
      at: head.contextAt,
    })
  }
  const argsBefore = groupBy(base.sets, ({ name }) => name)
  for (const { name, args, at } of head.sets) {
    const changed = argsBefore.get(name)?.every((set) => String(set.args) !== String(args))
    if (changed) warn({ message: 'The "args" that kubectl gets for this set change', at, set: name })
  }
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
