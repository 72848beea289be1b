import * as core from '@actions/core'
import type { Report } from '../report/model.js'
import { writes } from '../report/states.js'
import { countChanges, countDrifted, hasChanges, hasFailed, isRolledBack } from '../report/summary.js'

export type Outputs = Record<string, string | number | boolean | undefined>

/** What a run does not know stays unset: a later step must not read "nothing changed" from it. */
export function outputsOf(report: Report): Outputs {
  const { created, updated, deleted } = countChanges(report)
  const counted = !hasFailed(report) || report.changes.length > 0
  return {
    objects: report.digest === undefined ? undefined : report.objects,
    digest: report.digest,
    ...(counted && { changed: hasChanges(report), created, updated, deleted }),
    drifted: countDrifted(report),
    ...((counted || writes(report)) && {
      'rolled-back': isRolledBack(report),
      skipped: report.skippedFor !== undefined,
    }),
  }
}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) if (value !== undefined) core.setOutput(name, value)
}
