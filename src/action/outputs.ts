import type { Report } from '../report/model.js'
import { countChanges, hasChanges, hasFailed } from '../report/summary.js'

export interface Products {
  readonly manifests?: string
  readonly plan: string
  readonly artifactId?: number
  readonly runUrl?: string
  readonly commentUrl?: string
}

/** What a failed run does not know stays unset: a later step must not read "nothing changed" from it. */
export function outputsOf(report: Report, products: Products): Record<string, string | number | boolean | undefined> {
  const { artifactId, runUrl } = products
  const { created, updated, deleted } = countChanges(report)
  const counted = !hasFailed(report) || report.changes.length > 0
  return {
    manifests: products.manifests,
    objects: report.digest === undefined ? undefined : report.objects,
    digest: report.digest,
    ...(counted && { changed: hasChanges(report), created, updated, deleted }),
    plan: products.plan,
    'artifact-id': artifactId,
    'artifact-url': artifactId && runUrl && `${runUrl}/artifacts/${artifactId}`,
    'comment-url': products.commentUrl,
  }
}
