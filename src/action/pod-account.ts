import type { Problem } from '../core/problems.js'
import type { Report } from '../report/model.js'

/**
 * A runner that is a pod has an account, whether or not anyone meant it for deploys. When a diff with that account
 * shows that nobody did, this gives the notice with which the base is compared instead. A cluster that does not answer
 * shows nothing, and stays an error.
 */
export function podAccountNotice({ objects, context, comparedWith, changes }: Report): Problem | undefined {
  const has = (...actions: string[]): boolean => changes.some(({ action }) => actions.includes(action))
  const lacksContext = objects > 0 && context !== undefined && comparedWith === undefined
  const readsNothing = has('unknown') && !has('unchanged', 'update', 'recreate')
  if (!lacksContext && !readsNothing) return undefined
  const cause = lacksContext ? `has no context "${context}"` : 'may read none of the objects'
  return {
    message: `The diff is against the base commit: there is no kubeconfig, and the account of the runner's pod ${cause}`,
    hint: 'Set "against: base" to go there directly, or give "kubeconfig".',
    severity: 'notice',
  }
}
