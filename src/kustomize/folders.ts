import { join, parse, posix, relative, resolve, sep } from 'node:path'
import { type Location, UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import type { LocalTree } from '../sources/local.js'
import type { SourceFile } from '../sources/model.js'
import type { GitAddress } from '../sources/remote/address.js'
import type { RemoteFile } from '../sources/remote/cache.js'

/** A folder that may hold a kustomization: on the disk, or in a git commit. */
export interface Folder {
  readonly name: string
  /** The folder's path in the temporary copy that kustomize builds from. */
  readonly copyPath: string
  /** Only a folder on this machine may name a `file:` repository as a base. */
  readonly isOnThisMachine: boolean
  readonly entryType: (path: string) => 'file' | 'folder' | undefined
  /** Reads a file of the folder. Like kustomize, it refuses one outside it. */
  readonly read: (path: string) => SourceFile
  readonly open: (path: string) => Promise<Folder>
}

export function localFolder(tree: LocalTree, written: string): Folder {
  const { disk } = tree
  const kind = disk.entryType(written)
  if (kind === undefined) throw disk.missing(written, 'folder or file')
  if (kind === 'file') throw new UserError(`${disk.nameOf(written)} is a file, and a kustomization is a folder`)
  const folder = tree.realPath(written)
  return {
    name: disk.nameOf(folder),
    copyPath: posix.join('local', relative(parse(folder).root, folder).replaceAll(sep, '/')),
    isOnThisMachine: true,
    entryType: (path) => disk.entryType(resolve(folder, path)),
    read: (path) => tree.readInside(folder, join(folder, path)),
    open: async (path) => localFolder(tree, resolve(folder, path)),
  }
}

interface GitFolderSettings {
  /** Where the commit's root lies in the copy. */
  readonly root: string
  readonly fetch: (address: GitAddress, via: Location) => Promise<readonly RemoteFile[]>
}

/** Fetches only this folder of the commit. `known` has its files already if a folder above it was fetched. */
export async function gitFolder(
  address: GitAddress,
  via: Location,
  settings: GitFolderSettings,
  known?: readonly RemoteFile[],
): Promise<Folder> {
  const files = known ?? (await settings.fetch(address, via))
  if (files[0]?.path === '') throw new UserError(`${address.shown} is a file, and a kustomization is a folder`)
  const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]))
  const below = (path: string): RemoteFile[] => {
    const prefix = posix.join(path, '/')
    return files.flatMap((file) =>
      file.path.startsWith(prefix) ? [{ ...file, path: file.path.slice(prefix.length) }] : [],
    )
  }
  const addressOf = (path: string): GitAddress => {
    const inner = posix.join(address.path, path).replace(/^\.\/?$|\/$/, '')
    if (posix.isAbsolute(path) || /^\.\.(?:\/|$)/.test(inner))
      throw new UserError(`${path} lies outside the repository`)
    // git::https://example.com/repo, then //folder, then ?ref=v1
    const [, repository, query = ''] = /^(git::(?:[^/]*:\/\/)?[^?]+?)(?:\/\/[^?]*)?(\?.*)?$/i.exec(address.shown) ?? []
    return { ...address, path: inner, shown: `${repository}${inner && `//${inner}`}${query}` }
  }
  return {
    name: address.shown,
    copyPath: posix.join(settings.root, address.path),
    isOnThisMachine: address.url.protocol === 'file:',
    entryType: (path) => (byPath.has(posix.normalize(path)) ? 'file' : below(path).length > 0 ? 'folder' : undefined),
    read: (path) => {
      const bytes = byPath.get(posix.normalize(path))
      if (bytes !== undefined) return { name: posix.basename(path), at: { file: addressOf(path).shown, via }, bytes }
      throw new UserError(`The folder ${address.shown} has no file ${path}`, { hint: didYouMean(path, byPath.keys()) })
    },
    open: (path) => {
      const inside = below(path)
      return gitFolder(addressOf(path), via, settings, inside.length > 0 ? inside : undefined)
    },
  }
}
