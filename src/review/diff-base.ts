import { runsFirst } from '../charts/render/hooks.js'
import type { Change } from '../cluster/model.js'
import type { ClusterFile } from '../config/model.js'
import { groupBy } from '../core/collections.js'
import { isEqual } from '../core/json.js'
import type { Options } from '../core/options.js'
import { hasGeneratedName } from '../kubernetes/identity.js'
import { parseSelector, type Selector } from '../kubernetes/selector.js'
import type { Manifest } from '../manifests/model.js'
import type { RunContext } from '../run-context.js'
import { type Base, renderBase } from './base.js'
import type { BaseFindings } from './model.js'

/** `diff` with no cluster: against what another commit renders. */
export async function diffWithBase(
  head: { cluster: ClusterFile; manifests: readonly Manifest[] },
  revision: string,
  options: Options,
  context: RunContext,
): Promise<BaseFindings> {
  const base = await renderBase(revision, options, context)
  if (base.cluster !== undefined) warnOfNewDestinations(base.cluster, head.cluster, options, context)
  if (base.fault !== undefined) {
    context.warn({ message: `The base commit does not render, so every object is shown as new: ${base.fault}` })
  }
  return {
    comparedWith: { kind: 'base', commit: base.commit, rendered: base.fault === undefined },
    ...base.encryptedFindings(head.cluster),
    changes: changesAgainst(base, head.manifests, parseSelector(options.selector ?? '')),
  }
}

/** The same objects may go to another cluster, which no diff of them shows. */
function warnOfNewDestinations(base: ClusterFile, head: ClusterFile, options: Options, { warn }: RunContext): void {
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

/** A change for each of the head's objects, in their order, and then the deletions. */
export function changesAgainst(base: Base, head: readonly Manifest[], matches: Selector): Change[] {
  const left = new Set(base.manifests.filter(({ object }) => matches(object) && !hasGeneratedName(object)))
  const changes = head.map((manifest): Change => {
    const { id, set, at, object: after } = manifest
    const common = { id, set, at, hook: hookTiming(manifest) }
    const counterpart = base.counterpartOf(manifest)
    const before = counterpart && left.delete(counterpart) ? base.objectFor(manifest) : undefined
    if (before === undefined) return { action: 'create', ...common, after }
    if (isEqual(before, after)) return { action: 'unchanged', ...common }
    return { action: 'update', ...common, before, after }
  })
  // A hook that is no longer rendered is never pruned.
  const removed = [...left].filter(({ hook }) => hook === undefined)
  const deletions = removed.map(({ id, set, object }): Change => ({ action: 'delete', id, set, before: object }))
  return withHooksDue([...changes, ...deletions], head)
}

function hookTiming({ hook }: Manifest): Change['hook'] {
  return hook && (runsFirst(hook) ? 'before' : 'after')
}

/** A hook runs whenever its set changes, so it is listed then even if it is itself the same. */
function withHooksDue(changes: readonly Change[], head: readonly Manifest[]): Change[] {
  const changing = new Set(changes.filter(({ action, hook }) => action !== 'unchanged' && !hook).map(({ set }) => set))
  return changes.map((change, index) => {
    const isDue = change.hook !== undefined && change.action === 'unchanged' && changing.has(change.set)
    return isDue ? { ...change, action: 'create', after: head[index]?.object } : change
  })
}
