import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sha256 } from '../../core/bytes.js'
import { LIMITS } from '../../core/limits.js'

/** What a commit holds in place of a file in Git LFS: `version https://git-lfs…/v1`, `oid sha256:4d7a…`, `size 12` */
const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/
const MAX_POINTER_BYTES = 1024

interface LfsPointer {
  readonly hash: string
  readonly size: number
}

/** The LFS pointer in the file at `path`, or undefined if it is anything else. */
export function readLfsPointer(path: string): LfsPointer | undefined {
  if (sizeOfFile(path) > MAX_POINTER_BYTES) return undefined
  const [, hash, size] = POINTER.exec(readFileSync(path, 'latin1')) ?? []
  return hash === undefined ? undefined : { hash, size: Number(size) }
}

/** The content that a pointer stands for, from the work tree's file if it matches, or else from LFS's store. */
export function findLfsContent(
  { hash, size }: LfsPointer,
  workTreeFile: string,
  gitFolder: string,
): Buffer | undefined {
  const stored = join(gitFolder, 'lfs/objects', hash.slice(0, 2), hash.slice(2, 4), hash)
  return [workTreeFile, stored]
    .filter((path) => size <= LIMITS.fileBytes && sizeOfFile(path) === size)
    .map((path) => readFileSync(path))
    .find((content) => sha256([content]) === hash)
}

/** Infinity for a folder, a link or a missing file, so that it fails every test of size. */
function sizeOfFile(path: string): number {
  try {
    const stats = lstatSync(path)
    return stats.isFile() ? stats.size : Infinity
  } catch {
    return Infinity
  }
}
