import { groupBy } from '../core/collections.js'
import type { Problem } from '../core/problems.js'
import { describeId } from '../kubernetes/identity.js'
import type { Manifest } from '../manifests/model.js'
import type { Validated } from '../manifests/validate.js'
import { maskProblem } from '../report/mask.js'
import { holdsSecret, textHoldsSecret } from '../secrets/secret-data.js'
import type { Secrets } from '../secrets/secrets.js'
import type { RenderedFile } from '../templates/model.js'
import { type OutputFile, outputName, type SafeFiles } from './output-files.js'

/** The files with their selected objects. One with stand-ins in it is left out, because someone might apply it. */
export function selectedFiles(files: readonly RenderedFile[], { all, isSelected }: Validated): OutputFile[] {
  return keepingOnly(files, all, (manifest) => isSelected(manifest) && manifest.undecrypted === undefined)
}

/** The files for the artifact. An object with a secret is left out whole: a masked copy could be applied by mistake. */
export function withoutSecrets(
  files: readonly RenderedFile[],
  { all, isSelected }: Validated,
  secrets: Secrets,
): SafeFiles {
  const isWritten = (manifest: Manifest): boolean => isSelected(manifest) && manifest.undecrypted === undefined
  const withheld = new Set(all.filter((manifest) => isWritten(manifest) && holdsSecret(manifest, secrets)))
  const hint =
    'It is in "output-dir". Set "artifact-secrets" to upload it too: whoever can read the repository can download it.'
  const warningFor = ({ id, at, set }: Manifest): Problem =>
    maskProblem({ message: `${describeId(id)} holds a secret and is left out of the artifact`, at, set, hint }, secrets)
  const keep = (manifest: Manifest): boolean => isWritten(manifest) && !withheld.has(manifest)
  // A comment between the documents may hold one too.
  const kept = keepingOnly(files, all, keep, (file) => !textHoldsSecret(file.text, secrets))
  return { files: kept, warnings: [...withheld].map(warningFor) }
}

/** A file whose objects are all kept stays as it was rendered, if `mayStayWhole`. */
function keepingOnly(
  files: readonly RenderedFile[],
  manifests: readonly Manifest[],
  keep: (manifest: Manifest) => boolean,
  mayStayWhole: (file: RenderedFile) => boolean = () => true,
): OutputFile[] {
  const byFile = groupBy(manifests, ({ file }) => file)
  return files.flatMap((file) => {
    const inFile = byFile.get(file) ?? []
    const kept = inFile.filter(keep)
    if (kept.length === inFile.length && mayStayWhole(file)) return [{ name: outputName(file), text: file.text }]
    return kept.length === 0 ? [] : [{ name: outputName(file), text: kept.map(({ text }) => `---\n${text}`).join('') }]
  })
}
