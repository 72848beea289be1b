import { posix } from 'node:path'
import { joinPlace, withSlashes } from '../../config/places.js'
import type { SetEngine } from '../../core/options.js'
import { type Location, UserError, type Warn } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { DEFAULT_FILES, pinnedBytes, classifyFiles } from '../folder.js'
import { type Contents, MissingFileError, type SourceFile } from '../model.js'
import { type Address, fileNameOf } from './address.js'
import type { RemoteFile } from './cache.js'

export interface Download {
  readonly address: Address
  /** Where the cluster file names it. */
  readonly via: Location
  readonly files: readonly RemoteFile[]
}

function sourceFile({ address, via }: Download, { path, bytes }: RemoteFile): SourceFile {
  return { name: posix.basename(path) || fileNameOf(address), at: { file: joinPlace(address.shown, path), via }, bytes }
}

export function onlyFile(download: Download): SourceFile {
  const [file] = download.files
  if (file?.path === '') return sourceFile(download, file)
  throw new UserError(`${download.address.shown} is a folder, where a file is needed`, { at: download.via })
}

/** Reads the downloads of one set as one folder. Its templates can insert no file but these. */
export function remoteContents(downloads: readonly Download[], engine: SetEngine, warn: Warn): Contents {
  const all = downloads.flatMap((download) =>
    download.files.map((file) => {
      const source = sourceFile(download, file)
      return { path: file.path || source.name, source, fromGit: download.address.kind === 'git' }
    }),
  )
  const topLevel = all.filter(({ path }) => !path.includes('/')).map(({ source }) => source)
  const { templates, defaults } = classifyFiles(topLevel, { engine, atOf: ({ at }) => at, read: (file) => file, warn })
  const byPath = new Map(all.map(({ path, source }) => [path, source]))
  const readFile = (written: string): SourceFile => {
    const file = byPath.get(posix.normalize(withSlashes(written)))
    if (file !== undefined) return file
    throw new MissingFileError(`A remote set may insert only its own files, and has no ${JSON.stringify(written)}`, {
      hint: didYouMean(written, byPath.keys()) ?? 'List the file\'s URL under "location" too, or use a git:: location.',
    })
  }
  const pinned = all.flatMap(({ path, source: { bytes }, fromGit }) => {
    if (fromGit) return pinnedBytes({ path, bytes })
    return DEFAULT_FILES.includes(path) ? [] : [bytes]
  })
  const pinnedDefaults = all.filter(({ path, fromGit }) => !fromGit && DEFAULT_FILES.includes(path))
  pinned.push(...pinnedDefaults.map(({ source }) => source.bytes))
  return { templates, defaults, pinned, remote: true, readFile }
}
