import type { Verb } from '../../cluster/api/write.js'
import { changesOf } from '../../cluster/changes.js'
import { isType } from '../../cluster/definitions.js'
import { Journal } from '../../cluster/deploy/journal.js'
import { Writer } from '../../cluster/deploy/writer.js'
import type { Inventory } from '../../cluster/inventory/inventory.js'
import { planningDeadline } from '../../cluster/plan/context.js'
import { hasErrors, type Entry } from '../../cluster/plan/entry.js'
import { Deadline } from '../../core/deadline.js'
import { problemsOf, UserError } from '../../core/problems.js'
import { keyOf } from '../../manifests/identity.js'
import type { Findings } from '../model.js'
import { deploy } from './deploy.js'
import { Guard } from './guard.js'
import { entriesOf, planWrites, type FullPlan } from './plan.js'
import { planContextOf, type Work } from './work.js'

/** What a run has found out so far, which it reports however it ends. */
interface Progress {
  readonly journal: Journal
  planned?: FullPlan
  /** The inventory's namespace, when this run had to create it before it could take the lock. */
  home?: Entry
}

/** `apply`, `create` and `replace`. Whatever fails, the findings say what was and was not done. */
export async function apply(work: Work, verb: Verb): Promise<Findings> {
  const guard = await Guard.open(work)
  const progress: Progress = { journal: new Journal() }
  let findings: Findings
  try {
    findings = await lockPlanAndDeploy(work, verb, guard, progress)
  } catch (error: unknown) {
    findings = { errors: problemsOf(error) }
  }
  const errors = [...(findings.errors ?? []), ...((await guard?.leave()) ?? [])]
  const { planned, home, journal } = progress
  const entries = planned === undefined ? (home ? [home] : []) : entriesOf(planned)
  return { ...findings, errors, changes: changesOf(entries, work.options.dryRun ? undefined : journal) }
}

async function lockPlanAndDeploy(
  work: Work,
  verb: Verb,
  guard: Guard | undefined,
  progress: Progress,
): Promise<Findings> {
  const plan = async (): Promise<FullPlan> => {
    progress.planned = withHome(await planWrites(work, verb, guard?.inventory, guard?.commit), progress.home)
    if (hasErrors(entriesOf(progress.planned))) return progress.planned
    if (guard !== undefined) await checkInventory(guard.inventory, progress.planned, work)
    work.stopIfWarned()
    return progress.planned
  }

  let entered = (await guard?.enter()) ?? 'entered'
  if (guard !== undefined && entered === 'no-namespace') {
    // On a first deploy there is nowhere to keep a lock, so the plan comes first. It stands if no other run came between.
    const first = await plan()
    if (hasErrors(entriesOf(first))) return {}
    entered = await guard.enter()
    if (entered === 'no-namespace') entered = await createHome(first, guard, work, progress)
    if (entered !== 'entered' || guard.hasMetOtherRuns) progress.planned = undefined
  }
  if (typeof entered === 'object') return entered
  if (entered === 'no-namespace') return {}

  const planned = progress.planned ?? (await plan())
  if (work.options.dryRun || hasErrors(entriesOf(planned))) return {}
  return deploy(planned, guard, progress.journal, work)
}

/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
async function checkInventory(inventory: Inventory, { plan }: FullPlan, work: Work): Promise<void> {
  if (plan.some(({ id }) => keyOf(id) === keyOf(inventory.id))) {
    const message = `A template renders the ConfigMap ${inventory}, which is the inventory`
    throw new UserError(message, { at: inventory.name.at, hint: 'Rename one of them.' })
  }
  // A run that holds the lock has written it already.
  if (homeIn(plan, inventory) !== undefined || (inventory.exists && !work.options.dryRun)) return
  const refusal = await inventory.refusal(planningDeadline(planContextOf(work)))
  if (refusal !== undefined && !refusal.is('webhook-down')) throw inventory.writeError(refusal)
}

function homeIn(plan: FullPlan['plan'], { name }: Inventory): Entry | undefined {
  return plan.find(({ id, action }) => isType(id, 'Namespace') && id.name === name.namespace && action === 'create')
}

async function createHome(
  { plan }: FullPlan,
  guard: Guard,
  work: Work,
  progress: Progress,
): ReturnType<Guard['enter']> {
  const { options, signal, warn, log } = work
  progress.home = homeIn(plan, guard.inventory)
  const writer = new Writer({ deadline: new Deadline(options.timeoutMs, signal), journal: progress.journal, warn, log })
  await writer.write(progress.home ? [progress.home] : [])
  const entered = await guard.enter()
  if (entered !== 'no-namespace' || writer.hasFailed) return entered
  const { inventory } = guard
  throw new UserError(`Cannot write the inventory ${inventory}: its namespace does not exist`, {
    at: inventory.name.at,
  })
}

/** A second plan finds the namespace unchanged, but the report must say that this run created it. */
function withHome(planned: FullPlan, home: Entry | undefined): FullPlan {
  const isHome = ({ id, action, live }: Entry): boolean =>
    home !== undefined &&
    keyOf(id) === keyOf(home.id) &&
    (action === 'unchanged' || (action === 'error' && live !== undefined && home.intent?.verb === 'create'))
  return { ...planned, plan: planned.plan.map((entry) => (home && isHome(entry) ? home : entry)) }
}
