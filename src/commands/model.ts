import type { Problem } from '../core/problems.js'
import type { Report } from '../report/model.js'

export interface OutputFile {
  /** The flat name that it has in the output folder: `backend-api-deployment.yaml`. */
  readonly name: string
  /** Write it with `toBytes`. */
  readonly text: string
}

export interface Outcome {
  readonly report: Report
  /** The rendered files, secrets included; none when rendering failed. They are already in `outputDir`, if one is set. */
  readonly files: readonly OutputFile[]
  /** The same files without the objects that hold a secret, and a warning for each of those. */
  readonly withoutSecrets: () => { readonly files: readonly OutputFile[]; readonly warnings: readonly Problem[] }
}
