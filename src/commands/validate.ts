import type { ClusterFile } from '../config/model.js'
import { commandNeeds } from '../core/commands.js'
import { throwIfAny } from '../core/problems.js'
import type { ReadyRules } from '../kubernetes/readiness/model.js'
import { compileReadyRules } from '../kubernetes/readiness/rules.js'
import { checkObjects } from '../manifests/checks/check.js'
import { checkDigest, digestOf } from '../manifests/digest.js'
import type { Manifest } from '../manifests/model.js'
import { validate } from '../manifests/validate.js'
import { selectedFiles, withoutSecrets } from './output-objects.js'
import type { Run } from './run.js'

export interface RenderedObjects {
  readonly cluster: ClusterFile
  readonly manifests: readonly Manifest[]
  readonly rules: ReadyRules
}

/** All of `validate`, and the start of every other command: render, parse, check, and write the output files. */
export async function renderObjects(run: Run): Promise<RenderedObjects> {
  const { options, context } = run
  const rendered = await run.render()
  const { cluster, files } = rendered
  context.log.stage('Validate')
  const validated = validate(rendered, options, context)
  const { manifests } = validated
  const digest = digestOf(manifests, context.secrets)
  run.note({ objects: manifests.length, digest })
  checkDigest(digest, options.expectDigest)
  const faults = await checkObjects(validated, cluster, options, context.warn)
  const { checks } = commandNeeds(options)
  const rules = await compileReadyRules(checks ? cluster.ready : [], options)
  // A filter may have left out the objects that a rule is for.
  const isWhole = options.include.length + options.exclude.length === 0
  if (isWhole) rules.unmatchedNotices(validated.all.map(({ id }) => id)).forEach(context.warn)
  // A reviewer gets the diff against the base beside the faults.
  if (options.base === undefined) throwIfAny(faults)
  run.note({ errors: faults })
  run.deliver(files, {
    files: selectedFiles(files, validated),
    withoutSecrets: () => withoutSecrets(files, validated, context.secrets),
  })
  return { cluster, manifests, rules }
}
