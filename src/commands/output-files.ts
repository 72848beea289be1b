import { lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { toBytes } from '../core/bytes.js'
import type { RenderOptions } from '../core/options.js'
import { type Problem, throwIfAny, UserError } from '../core/problems.js'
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
