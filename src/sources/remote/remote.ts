import type { DeclaredSet, Place } from '../../config/model.js'
import { isUrl, splitLogin } from '../../config/places.js'
import type { Options } from '../../core/options.js'
import { problemsOf, throwIfAny, UserError, type Location, type Warn } from '../../core/problems.js'
import type { Secrets } from '../../core/secrets.js'
import { hasTemplateExtension } from '../folder.js'
import type { Contents, SourceFile } from '../model.js'
import type { Access } from './access.js'
import { fileNameOf, parseAddress, type Address } from './address.js'
import { Cache, sha256 } from './cache.js'
import { onlyFile, remoteContents, type Download } from './contents.js'
import { Downloads, fetchError, keyOf, type Shape } from './downloads.js'

export interface RemoteSettings {
  readonly options: Options
  readonly access: Access
  readonly secrets: Secrets
  readonly warn: Warn
}

/** The parts of a set that lie on the disk. */
export interface LocalParts {
  readonly contents?: Contents
  readonly defaults?: SourceFile
}

interface Wanted {
  readonly address: Address
  readonly via: Location
  readonly shape: Shape
}

/** Remote files, and the hashes that pin them. */
export class Remote {
  private readonly cache: Cache
  private readonly downloads: Downloads

  constructor(private readonly settings: RemoteSettings) {
    this.cache = new Cache(settings.options, settings.warn)
    this.downloads = new Downloads(settings, this.cache)
  }

  async readFile(place: Place): Promise<SourceFile> {
    return onlyFile(await this.download(this.want(place, 'file'), 0))
  }

  /** `set` has its `${name}`s filled in. */
  async readSet(set: DeclaredSet, local: LocalParts, warn: Warn): Promise<Contents> {
    const { places, defaultValues, hash } = set
    const shape = places.length > 1 ? 'file' : defaultValues ? 'main' : 'folder'
    const wanted = places.filter(({ text }) => isUrl(text)).map((place) => this.want(place, shape))
    const ownCount = wanted.length
    if (defaultValues && !local.defaults) wanted.push(this.want(defaultValues, 'file'))
    const assemble = (downloads: readonly Download[]): { contents: Contents; actual: string } => {
      const own = local.contents ?? remoteContents(downloads.slice(0, ownCount), warn)
      const named = local.defaults ? [local.defaults] : downloads.slice(ownCount).map(onlyFile)
      // A remote set's own defaults are among its pinned bytes already.
      const added = named.length > 0 || own.remote ? named : own.defaults
      const contents = named.length > 0 ? { ...own, defaults: named } : own
      return { contents, actual: sha256([...own.pinned, ...added.map(({ bytes }) => bytes)]) }
    }

    const pin = hash?.text === 'ignore' ? undefined : hash
    const cached = pin && this.readPinned(wanted, pin.text)
    const offline = cached && assemble(cached)
    if (offline !== undefined && offline.actual === pin?.text) return offline.contents

    const downloads = await this.downloadAll(wanted, pin ? 0 : set.maxAgeMs)
    const { contents, actual } = assemble(downloads)
    const shown = wanted.map(({ address }) => address.shown).join(', ') || places[0]?.text
    if (pin && pin.text !== actual) {
      throw new UserError(`The hash of ${shown} does not match: expected ${pin.text}, but found ${actual}`, {
        at: pin.at,
        hint: 'Its content has changed. Review it before you take the new hash.',
      })
    }
    if (hash === undefined) {
      const message = `${shown} is not pinned, so its content can change without review`
      warn({ message, at: wanted[0]?.via, hint: `Add this line to the set: hash: ${actual}` })
    }
    // Also for a set with no pin yet: once the line is added, it needs no network.
    for (const each of downloads) this.cache.write(pinKey(each, actual), { files: each.files, fetchedAt: Date.now() })
    return contents
  }

  private want({ text, at }: Place, shape: Shape): Wanted {
    const { access, secrets } = this.settings
    try {
      const address = parseAddress(text)
      // Hosts come back in lower case, and git quotes a URL with its escapes.
      for (const spelling of [address.url.hostname, address.url.pathname, fileNameOf(address)]) {
        if (!address.shown.includes(spelling)) secrets.derive([address.shown], [spelling])
      }
      access.checkAllowed(address.url)
      return { address, via: at, shape: hasTemplateExtension(fileNameOf(address).toLowerCase()) ? 'file' : shape }
    } catch (error: unknown) {
      throw new UserError(problemsOf(fetchError(splitLogin(text).bare, error), { at }))
    }
  }

  private readPinned(wanted: readonly Wanted[], pin: string): Download[] | undefined {
    const found = wanted.flatMap((each) => {
      const entry = this.cache.read(pinKey(each, pin))
      return entry ? [{ ...each, files: entry.files }] : []
    })
    return found.length === wanted.length ? found : undefined
  }

  private async downloadAll(wanted: readonly Wanted[], maxAgeMs: number): Promise<(Wanted & Download)[]> {
    const results = await Promise.allSettled(wanted.map((each) => this.download(each, maxAgeMs)))
    throwIfAny(results.flatMap((result) => (result.status === 'rejected' ? problemsOf(result.reason) : [])))
    return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  }

  private async download(wanted: Wanted, maxAgeMs: number): Promise<Wanted & Download> {
    try {
      return { ...wanted, files: await this.downloads.files(wanted.address, wanted.shape, maxAgeMs) }
    } catch (error: unknown) {
      throw new UserError(problemsOf(error, { at: wanted.via }))
    }
  }
}

/** The address is part of it: a new version with the old hash must fail, not quietly give the old content. */
function pinKey({ address, shape }: Wanted, hash: string): string[] {
  return [...keyOf(address), shape, hash]
}
