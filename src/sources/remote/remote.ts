import { posix } from 'node:path'
import type { DeclaredSet, Place } from '../../config/model.js'
import { isUrl, joinPlace, splitLogin, withSlashes } from '../../config/places.js'
import { sha256 } from '../../core/bytes.js'
import type { SetEngine } from '../../core/options.js'
import { located, type Location, problemsOf, throwIfAny, UserError, type Warn } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { classifyFiles, DEFAULT_FILES, hasTemplateExtension, pinnedBytes } from '../folder.js'
import { type Contents, MissingFileError, type SourceFile } from '../model.js'
import type { RemoteSettings } from './access.js'
import { type Address, fileNameOf, parseAddress } from './address.js'
import { Cache, type RemoteFile } from './cache.js'
import { cacheKeyOf, Downloads, fetchError, type Shape } from './downloads.js'
import { type GetFiles, readPinned, type Resource } from './pins.js'

interface LocalParts {
  readonly contents?: Contents
  readonly defaults?: SourceFile
}

type AddressedResource = Resource & { readonly address: Address }

/** Every remote read goes through this class, which applies `allowed-hosts`, `remote-auth` and the cache. */
export class Remote {
  readonly cache: Cache
  readonly downloads: Downloads

  constructor(readonly settings: RemoteSettings) {
    this.cache = new Cache(settings.options, settings.warn)
    this.downloads = new Downloads(settings, this.cache)
  }

  async readFile(place: Place): Promise<SourceFile> {
    const resource = this.resourceAt(place, 'file')
    return onlyFile({ ...resource, files: await resource.fetch(0) })
  }

  /** The caller has already filled in each `${name}` of `set`. */
  readSet(set: DeclaredSet, local: LocalParts, warn: Warn): Promise<Contents> {
    const { places, defaultValues } = set
    const shape = places.length > 1 ? 'file' : defaultValues ? 'main' : 'folder'
    const resources = places.filter(({ text }) => isUrl(text)).map((place) => this.resourceAt(place, shape))
    const ownCount = resources.length
    if (defaultValues && !local.defaults) resources.push(this.resourceAt(defaultValues, 'file'))
    return readPinned(set, { cache: this.cache, warn }, async (get) => {
      const downloads = await downloadAll(resources, get)
      const own = local.contents ?? remoteContents(downloads.slice(0, ownCount), set.engine, warn)
      const named = local.defaults ? [local.defaults] : downloads.slice(ownCount).map(onlyFile)
      // A remote set's own defaults are among its pinned bytes already.
      const added = named.length > 0 || own.remote ? named : own.defaults
      const content = named.length > 0 ? { ...own, defaults: named } : own
      return { content, hash: sha256([...own.pinned, ...added.map(({ bytes }) => bytes)]) }
    })
  }

  /** Throws for a URL that is not valid, or whose host is not allowed. */
  addressOf({ text, at }: Pick<Place, 'text' | 'at'>, shown = splitLogin(text).bare): Address {
    const { access, secrets } = this.settings
    try {
      const address = parseAddress(text)
      // Parsing lower-cases the host and changes escapes, so a secret in the URL must be masked in those spellings too.
      for (const spelling of [address.url.hostname, address.url.pathname, fileNameOf(address)]) {
        if (!address.shown.includes(spelling)) secrets.derive([address.shown], [spelling])
      }
      access.checkAllowed(address.url)
      return address
    } catch (error: unknown) {
      throw new UserError(problemsOf(fetchError(shown, error), { at }))
    }
  }

  resource(address: Address, shape: Shape, via: Location): AddressedResource {
    const fetch: Resource['fetch'] = (maxAgeMs) => located(via, () => this.downloads.files(address, shape, maxAgeMs))
    return { address, via, shown: address.shown, key: [...cacheKeyOf(address), shape], fetch }
  }

  private resourceAt(place: Place, shape: Shape): AddressedResource {
    const address = this.addressOf(place)
    return this.resource(address, hasTemplateExtension(fileNameOf(address).toLowerCase()) ? 'file' : shape, place.at)
  }
}

async function downloadAll(resources: readonly AddressedResource[], get: GetFiles): Promise<Download[]> {
  const results = await Promise.allSettled(resources.map(async (each) => ({ ...each, files: await get(each) })))
  throwIfAny(results.flatMap((result) => (result.status === 'rejected' ? problemsOf(result.reason) : [])))
  return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
}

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
function remoteContents(downloads: readonly Download[], engine: SetEngine, warn: Warn): Contents {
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
