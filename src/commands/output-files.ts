import { lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { toBytes } from '../core/bytes.js'
import { groupBy } from '../core/collections.js'
import type { RenderOptions } from '../core/options.js'
import { type Problem, throwIfAny, UserError } from '../core/problems.js'
import { describeId } from '../kubernetes/identity.js'
import type { Manifest } from '../manifests/model.js'
import type { Validated } from '../manifests/validate.js'
import { maskProblem } from '../report/mask.js'
import { holdsSecret, textHoldsSecret } from '../secrets/secret-data.js'
import type { Secrets } from '../secrets/secrets.js'
import { pathInside } from '../sources/disk.js'
import type { RenderedFile } from '../templates/model.js'

export interface OutputFile {
  /** The flat name that it has in the output folder: `backend-api-deployment.yaml`. */
  readonly name: string
  /** It may hold bytes that are not UTF-8, so write it with `toBytes`. */
  readonly text: string
}

/** The output without the objects that hold a secret, and a warning for each of those. */
export interface SafeFiles {
  readonly files: readonly OutputFile[]
  readonly warnings: readonly Problem[]
}

/** With no separator left in it, a set's name cannot lead out of the output folder. */
export function outputName({ set, name }: RenderedFile): string {
  return `${set.name}-${name}`.replace(/[/\\\0]/g, '-')
}

/** Throws when two files would get one name. */
export function checkNames(files: readonly RenderedFile[]): void {
  const owners = new Map<string, RenderedFile>()
  const problems: Problem[] = []
  for (const file of files) {
    const other = owners.get(outputName(file))
    owners.set(outputName(file), file)
    if (other === undefined) continue
    const message = `${other.at.file} of set "${other.set.name}" and ${file.at.file} would both be written as "${outputName(file)}"`
    const hint = 'Give one of the sets another "name", and keep its folder with "path".'
    problems.push({ message, at: file.set.at, set: file.set.name, hint })
  }
  throwIfAny(problems)
}

export function writeOutput(files: readonly OutputFile[], outputDir: string, options: RenderOptions): void {
  const folder = resolve(options.workspace, outputDir)
  if (options.restricted) refuseLinks(folder, options)
  try {
    mkdirSync(folder, { recursive: true })
    for (const { name, text } of files) {
      const path = join(folder, name)
      // A link that a pull request has put there would have us write elsewhere.
      if (isLink(path)) rmSync(path)
      writeFileSync(path, toBytes(text))
    }
  } catch (error: unknown) {
    throw new UserError(`Cannot write to the output folder: ${(error as Error).message}`)
  }
}

/** The workflow names the folder, but a pull request decides what stands at that name in the workspace. */
function refuseLinks(folder: string, { workspace }: RenderOptions): void {
  for (let path = folder; pathInside(workspace, path); path = dirname(path)) {
    if (!isLink(path)) continue
    throw new UserError(
      `${pathInside(workspace, path)} is a symbolic link, which restricted mode does not write through`,
    )
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    // Nothing is there, or writing will say what is wrong.
    return false
  }
}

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
