import { createHash } from 'node:crypto'
import type { Options } from '../core/options.js'
import { UserError } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import { canonical } from '../core/json.js'
import type { Manifest } from './model.js'
import { redactVersions } from './redact.js'

/**
 * A SHA-256 of what would be applied and where, whatever its order, layout and comments.
 * Secret values are left out, so that the digest cannot be used to guess them.
 */
export function digestOf(manifests: readonly Manifest[], secrets: Secrets): string {
  const lines = manifests.map(({ object, file }) => {
    const args = file.set.args.map((word) => secrets.mask(word))
    return `${canonical([redactVersions({ after: object }, secrets).after ?? null, ...args])}\n`
  })
  const hash = createHash('sha256')
  for (const line of lines.sort()) hash.update(line)
  return hash.digest('hex')
}

export function checkDigest(digest: string, { expectDigest }: Options): void {
  if (expectDigest === undefined || expectDigest.toLowerCase().replace(/^sha256:/, '') === digest) return
  const hint =
    'Something that goes into them has changed since the diff, or a template is not repeatable (now, randAlphaNum). Review them again.'
  throw new UserError(
    `These are not the objects that were approved: their digest is ${digest}, and "expect-digest" is ${expectDigest}`,
    { hint },
  )
}
