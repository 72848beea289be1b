import type { DeclaredSet, Place } from '../../config/model.js'
import { isUrl, splitLogin } from '../../config/places.js'
import { located, type Location, problemsOf, throwIfAny, UserError, type Warn } from '../../core/problems.js'
import { hasTemplateExtension } from '../folder.js'
import type { Contents, SourceFile } from '../model.js'
import type { RemoteSettings } from './access.js'
import { type Address, fileNameOf, parseAddress } from './address.js'
import { Cache, sha256 } from './cache.js'
import { type Download, onlyFile, remoteContents } from './contents.js'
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
