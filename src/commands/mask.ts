import type { Secrets } from '../core/secrets.js'
import type { Report } from '../report/model.js'
import { maskLocation, maskProblems } from './mask-problems.js'

/** The one gate between a run and what is shown of it. */
export async function maskReport(report: Report, secrets: Secrets): Promise<Report> {
  const hasObjects = report.changes.length + report.failures.length > 0 || report.rollback !== undefined
  return {
    ...(hasObjects ? (await import('./mask-objects.js')).maskObjects(report, secrets) : report),
    ...maskProblems(report, secrets),
    encryptedChanges: report.encryptedChanges?.map((each) => ({
      ...each,
      key: secrets.mask(each.key),
      at: maskLocation(each.at, secrets),
    })),
  }
}
