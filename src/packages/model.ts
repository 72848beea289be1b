import type { Problem } from '../core/problems.js'
import type { Traits } from '../manifests/model.js'
import type { RenderedFile } from '../templates/model.js'

/** What Helm or kustomize made of one set. */
export interface PackageOutput {
  readonly files: readonly { readonly file: RenderedFile; readonly traits: readonly Traits[] }[]
  readonly advice: readonly Problem[]
  /** Passwords and the like that a chart made up, wherever it put them. */
  readonly generatedSecrets: readonly string[]
  /** Other spellings that a chart gave to its values, each as secret as its value. */
  readonly respellings: readonly (readonly [value: string, spelling: string])[]
}
