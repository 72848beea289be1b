import type { Report } from '../report/model.js'
import { countChanges, countDrifted, hasChanges, hasFailed, isRolledBack } from '../report/summary.js'

/** What the step has made besides its report. */
export interface Products {
  readonly manifests?: string
  readonly plan: string
  readonly artifactId?: number
  readonly runUrl?: string
  readonly commentUrl?: string
}

/** What a run does not know stays unset: a later step must not read "nothing changed" from it. */
export function outputsOf(report: Report, products: Products): Record<string, string | number | boolean | undefined> {
  const { artifactId, runUrl } = products
  const { created, updated, deleted } = countChanges(report)
  const counted = !hasFailed(report) || report.changes.length > 0
  const ending = { 'rolled-back': isRolledBack(report), skipped: report.skippedFor !== undefined }
  return {
    manifests: products.manifests,
    objects: report.digest === undefined ? undefined : report.objects,
    digest: report.digest,
    ...(counted && { changed: hasChanges(report), created, updated, deleted }),
    drifted: countDrifted(report),
    ...((counted || report.digest !== undefined) && ending),
    plan: products.plan,
    'artifact-id': artifactId,
    'artifact-url': artifactId && runUrl && `${runUrl}/artifacts/${artifactId}`,
    'comment-url': products.commentUrl,
  }
}
