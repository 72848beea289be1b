import type { Problem } from '../core/problems.js'
import type { Traits } from '../manifests/model.js'
import type { RenderedFile } from '../templates/model.js'

/** What Helm or kustomize made of one set. */
export interface PackageOutput {
  readonly files: readonly { readonly file: RenderedFile; readonly traits: readonly Traits[] }[]
  readonly advice: readonly Problem[]
  /** Passwords and the like that a chart made up, wherever it put them. */
  readonly generatedSecrets: readonly string[]
}
