import { carryOver } from '../charts/render/generated-text.js'
import type { ClusterFile } from '../config/model.js'
import type { Path } from '../core/data.js'
import { dig, type Json, type JsonObject, replaceAt } from '../core/json.js'
import type { RenderOptions } from '../core/options.js'
import { formatLocation, problemsOf } from '../core/problems.js'
import { destinationOf } from '../manifests/duplicates.js'
import type { Manifest } from '../manifests/model.js'
import { render } from '../manifests/render.js'
import { validate } from '../manifests/validate.js'
import { type RunContext, withoutAdvice } from '../run-context.js'
import { withCommitCopy } from '../sources/commit.js'
import { changedEncryptedValues } from '../sources/sops/changes.js'
import type { BaseFindings } from './model.js'

/** What another commit renders with this run's options. */
export class Base {
  private readonly byDestination: ReadonlyMap<string, Manifest>

  constructor(
    readonly commit: string,
    /** All its objects, whatever the selector. Empty if it has a `fault`. */
    readonly manifests: readonly Manifest[],
    readonly cluster?: ClusterFile,
    /** Why it does not render. */
    readonly fault?: string,
  ) {
    this.byDestination = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]))
  }

  counterpartOf(head: Manifest): Manifest | undefined {
    return this.byDestination.get(destinationOf(head))
  }

  /** What a report says of encrypted files, which needs no key. */
  encryptedFindings({ encrypted }: ClusterFile): BaseFindings {
    return {
      encryptedChanges: this.cluster && changedEncryptedValues(this.cluster.encrypted, encrypted),
      hasUndecrypted: encrypted.some(({ decrypted }) => !decrypted),
    }
  }

  /** The base's version of an object. A generated field differs in every render, so it gets the head's value. */
  objectFor(head: Manifest): JsonObject | undefined {
    const { object, generatedTexts = [] } = this.counterpartOf(head) ?? {}
    const inBoth = head.generated?.filter((path) => dig(object, ...path) !== undefined) ?? []
    const valueAt = (path: Path): Json | undefined => {
      const text = generatedTexts.find((each) => String(each.path) === String(path))
      return (text && carryOver(text, dig(head.object, ...path))?.value) ?? dig(head.object, ...path)
    }
    return object && inBoth.reduce((base, path) => replaceAt(base, path, valueAt(path)), object)
  }
}

/** Throws when the commit cannot be had. Its secrets join the run's, so that neither commit's are shown. */
export function renderBase(revision: string, options: RenderOptions, context: RunContext): Promise<Base> {
  const renderCopy = async ({ options: inCopy, commit }: { options: RenderOptions; commit: string }): Promise<Base> => {
    // The base's warnings are not this change's to mend.
    const quiet = withoutAdvice(context)
    let cluster: ClusterFile | undefined
    try {
      const rendered = await render(inCopy, quiet, commit)
      cluster = rendered.cluster
      return new Base(commit, validate(rendered, { ...inCopy, selector: undefined }, quiet).manifests, cluster)
    } catch (error: unknown) {
      const [cause] = problemsOf(error).map(({ at, message }) => (at ? `${formatLocation(at)}: ${message}` : message))
      return new Base(commit, [], cluster, cause ?? '')
    }
  }
  return withCommitCopy(options, revision, renderCopy, context.warn)
}
