import type { Place } from '../../config/model.js'
import { splitLogin } from '../../config/places.js'
import { sha256 } from '../../core/bytes.js'
import { located, type Location, UserError } from '../../core/problems.js'
import { fileInFolder, type HttpAddress } from '../../sources/remote/address.js'
import type { RemoteFile } from '../../sources/remote/cache.js'
import { fetchError } from '../../sources/remote/downloads.js'
import type { Resource } from '../../sources/remote/pins.js'
import type { Remote } from '../../sources/remote/remote.js'
import { isOci, type OciReference, parseOci, Registry } from './registry.js'
import { type IndexEntry, versionsInIndex } from './repository-index.js'
import { chooseVersion, isFullVersion, noSuchVersion } from './versions.js'

/** A chart of which a repository or a registry has many versions. */
interface PublishedChart {
  readonly chart: Place
  readonly repository?: Place
  readonly version?: Place
  /** Whether the set has a `hash`. The archive is then checked against that, and not the index's digest. */
  readonly hasHash: boolean
}

/** The chart as a resource with one file: the archive, whose `path` is the version that was chosen. */
export function chartResource(published: PublishedChart, remote: Remote): Resource {
  const { chart, repository, version } = published
  const resourceOf = (
    shown: string,
    key: string[],
    download: (maxAgeMs: number) => Promise<RemoteFile>,
    login?: string,
  ): Resource => {
    const cacheKey = ['chart', ...key, version?.text ?? '']
    const fetch: Resource['fetch'] = (maxAgeMs) =>
      located(chart.at, () =>
        remote.downloads.once({ key: [...cacheKey, String(published.hasHash)], login }, maxAgeMs, async () => ({
          files: [await download(maxAgeMs)],
          fetchedAt: Date.now(),
        })),
      )
    return { shown: version ? `${shown} ${version.text}` : shown, via: chart.at, key: cacheKey, fetch }
  }
  if (repository === undefined || isOci(repository.text)) {
    const place = repository ? { ...repository, text: `${repository.text.replace(/\/+$/, '')}/${chart.text}` } : chart
    const reference = parseOci(place, remote)
    const { shown, url, login } = reference.address
    return resourceOf(shown, [url.href], () => fromRegistry(reference, version, remote), login)
  }
  const address = remote.addressOf(repository)
  if (address.kind !== 'http') {
    throw new UserError('"repository" must be an https:// or oci:// URL', {
      at: repository.at,
      hint: 'A git:: URL belongs in "chart".',
    })
  }
  const download = (maxAgeMs: number): Promise<RemoteFile> =>
    fromIndex({ ...published, repository }, address, remote, maxAgeMs)
  return resourceOf(chart.text, [address.url.href, chart.text], download, address.login)
}

async function fromRegistry(reference: OciReference, version: Place | undefined, remote: Remote): Promise<RemoteFile> {
  const { address, tag, digest } = reference
  const registry = new Registry(reference, remote)
  const wanted = version?.text ?? tag
  const exact = digest ?? tag ?? (isFullVersion(wanted) ? wanted : undefined)
  const found = exact && (await registry.archive(exact))
  if (found) return { path: wanted ?? '', bytes: found }

  const available = await registry.versions()
  if (available === undefined) throw new UserError(`The registry has no chart ${address.shown}`)
  return located(version?.at, async () => {
    const chosen = digest === undefined ? chooseVersion(wanted, available) : undefined
    const bytes = chosen && (await registry.archive(chosen))
    if (!chosen || !bytes) throw noSuchVersion(address.shown, digest ?? wanted, available)
    return { path: chosen, bytes }
  })
}

async function fromIndex(
  { chart, repository, version, hasHash }: PublishedChart & { repository: Place },
  address: HttpAddress,
  remote: Remote,
  maxAgeMs: number,
): Promise<RemoteFile> {
  const index: HttpAddress = { ...fileInFolder(address, 'index.yaml'), payload: 'index' }
  const [file] = await located(repository.at, () => remote.downloads.files(index, 'file', maxAgeMs))
  const entries = versionsInIndex(file?.bytes ?? Buffer.alloc(0), chart.text, index.shown)
  const entry = await located(version?.at, async (): Promise<IndexEntry> => {
    const available = entries.map((each) => each.version)
    const chosen = chooseVersion(version?.text, available)
    const found = entries.find((each) => each.version === chosen)
    if (found === undefined) throw noSuchVersion(chart.text, version?.text, available)
    return found
  })
  if (entry.url === undefined) throw new UserError(`${index.shown} has no URL for ${chart.text} ${entry.version}`)
  if (isOci(entry.url)) {
    const reference = parseOci({ text: entry.url, at: chart.at }, remote)
    return fromRegistry(reference, { ...chart, text: entry.version }, remote)
  }
  const archive = archiveAddress(entry.url, index, remote, chart.at)
  const [{ bytes } = { bytes: Buffer.alloc(0) }] = await remote.downloads.files(archive, 'file', maxAgeMs)
  const digest = entry.digest?.replace(/^sha256:/, '').toLowerCase()
  const actual = sha256([bytes])
  if (digest && digest !== actual && !hasHash) {
    const message = `${archive.shown} is not what the repository's index describes: its SHA-256 is ${actual}, not ${digest}`
    const hint = 'If you have reviewed the archive, give its SHA-256 as the "hash" of the set.'
    throw new UserError(message, { hint })
  }
  return { path: entry.version, bytes }
}

function archiveAddress(written: string, index: HttpAddress, remote: Remote, at: Location): HttpAddress {
  const url = URL.canParse(written, index.url.href) ? new URL(written, index.url) : undefined
  if (url === undefined || (url.protocol !== 'https:' && url.protocol !== index.url.protocol)) {
    throw fetchError(splitLogin(written).bare, new UserError('the index must name it by an HTTPS URL'))
  }
  // A token in the query of the repository's URL is for its archives too.
  if (!URL.canParse(written) && url.host === index.url.host) url.search ||= index.url.search
  // Messages show the URL without its query, which may hold a signature.
  const shown = url.origin + url.pathname
  const { login } = remote.addressOf({ text: url.href, at }, shown)
  url.username = url.password = ''
  const indexLogin = url.host === index.url.host ? index.login : undefined
  return { kind: 'http', shown, url, login: login ?? indexLogin, payload: 'archive' }
}
