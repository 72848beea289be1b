import { listSome } from '../core/wording.js'
import { describeId } from '../kubernetes/identity.js'
import type { Report, ReportedChange } from './model.js'
import { writes } from './states.js'
import { hasRollbackFailed } from './summary.js'

const MAX_NAMED = 8

/** In what state a deploy that was skipped, cancelled or rolled back leaves the cluster. `spell` escapes a name. */
export function aftermathOf(report: Report, spell: (name: string) => string): string[] {
  if (report.skippedFor !== undefined) {
    return [
      `This commit was not deployed, because the cluster already has the later commit ${spell(report.skippedFor.slice(0, 7))}.`,
    ]
  }
  if (report.rollback !== undefined) return afterRollback(report, spell)
  const isHalfDone = report.cancelled && writes(report) && report.changes.some(({ result }) => result === 'done')
  return isHalfDone
    ? ['What was written stays in the cluster, and may not be ready. Run the deploy again to finish it.']
    : []
}

function afterRollback(report: Report, spell: (name: string) => string): string[] {
  const list = (lead: string, objects: readonly Pick<ReportedChange, 'id'>[] = []): string[] =>
    objects.length === 0
      ? []
      : [
          `${lead}: ${listSome(
            objects.map(({ id }) => describeId(id)),
            MAX_NAMED,
            spell,
          )}.`,
        ]
  const having = (result: ReportedChange['result']): ReportedChange[] =>
    report.changes.filter(
      (change) => change.result === result && change.action !== 'unchanged' && change.hook === undefined,
    )
  const restored = list('Restored to the state before this deploy', having('rolled-back'))
  return [
    ...(hasRollbackFailed(report) ? ['The rollback failed, so the cluster needs attention.'] : []),
    ...(restored.length > 0 ? restored : ['The rollback restored nothing.']),
    ...list('Not ready after the rollback', report.rollback?.failures),
    ...list('Left as this deploy made them', having('done')),
    'The branch still holds the change, and the next deploy applies it again. Revert or correct it.',
  ]
}
