import type { Path } from '../../core/data.js'
import type { Problem } from '../../core/problems.js'
import type { RenderedFile } from '../../templates/model.js'
import type { GeneratedText } from './generated-text.js'
import type { Hook } from './hooks.js'

/** What Helm or kustomize made of one set. */
export interface PackageOutput {
  readonly files: readonly FileWithTraits[]
  readonly advice: readonly Problem[]
  /** Passwords and the like that a chart made up, wherever it put them. */
  readonly generatedSecrets: readonly string[]
  /** Other spellings that a chart gave to its values, each as secret as its value. */
  readonly respellings: readonly (readonly [value: string, spelling: string])[]
}

export interface FileWithTraits extends RenderedFile {
  /** For a file of a chart, one for each of its objects, in their order. */
  readonly traits?: readonly Traits[]
}

/** What only the rendering of a chart can tell of one of its objects. */
export interface Traits {
  /** Fields that a chart makes up anew at each render, such as a password. They keep their live value. */
  readonly generated?: readonly Path[]
  /** The generated fields of which only a part is made up, such as a config file with a password in it. */
  readonly generatedTexts?: readonly GeneratedText[]
  readonly hook?: Hook
  /** Only such an object may take over the fields that Helm manages. */
  readonly isFromChart?: boolean
}
