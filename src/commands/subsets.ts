import { groupBy } from '../core/group.js'
import type { Problem } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import { describeId } from '../manifests/identity.js'
import type { Manifest } from '../manifests/model.js'
import { holdsSecret, textHoldsSecret } from '../manifests/secret-data.js'
import type { RenderedFile } from '../templates/model.js'
import { maskProblem } from './mask-problems.js'
import type { Outcome, OutputFile } from './model.js'
import { outputName } from './output-files.js'
import type { Validated } from './validate.js'

/** An object with stand-ins in it is left out, because someone might apply it. */
export function selectedFiles(files: readonly RenderedFile[], { all, isSelected }: Validated): OutputFile[] {
  return cutDown(
    files,
    all,
    (manifest) => isSelected(manifest) && manifest.undecrypted === undefined,
    () => true,
  )
}

/** Objects are left out whole: a redacted copy could be applied by mistake. */
export function withoutSecrets(
  files: readonly RenderedFile[],
  { all, isSelected }: Validated,
  secrets: Secrets,
): ReturnType<Outcome['withoutSecrets']> {
  const isWritten = (manifest: Manifest): boolean => isSelected(manifest) && manifest.undecrypted === undefined
  const withheld = new Set(all.filter((manifest) => isWritten(manifest) && holdsSecret(manifest, secrets)))
  const warningFor = ({ id, at, set }: Manifest): Problem => {
    const hint =
      'It is in "output-dir". Set "artifact-secrets" to upload it too: whoever can read the repository can download it.'
    return maskProblem(
      { message: `${describeId(id)} holds a secret and is left out of the artifact`, at, set, hint },
      secrets,
    )
  }
  const keep = (manifest: Manifest): boolean => isWritten(manifest) && !withheld.has(manifest)
  // A comment between the documents may hold one too.
  const kept = cutDown(files, all, keep, (file) => !textHoldsSecret(file.text, secrets))
  return { files: kept, warnings: [...withheld].map(warningFor) }
}

/** A file whose objects are all kept stays as it was rendered, if `mayStayWhole`. */
function cutDown(
  files: readonly RenderedFile[],
  manifests: readonly Manifest[],
  keep: (manifest: Manifest) => boolean,
  mayStayWhole: (file: RenderedFile) => boolean,
): OutputFile[] {
  const byFile = groupBy(manifests, ({ file }) => file)
  return files.flatMap((file) => {
    const inFile = byFile.get(file) ?? []
    const kept = inFile.filter(keep)
    if (kept.length === inFile.length && mayStayWhole(file)) return [{ name: outputName(file), text: file.text }]
    return kept.length === 0 ? [] : [{ name: outputName(file), text: kept.map(({ text }) => `---\n${text}`).join('') }]
  })
}
