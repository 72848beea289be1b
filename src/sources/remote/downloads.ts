import { Queue } from '../../core/parallel.js'
import { type Problem, problemsOf, UserError } from '../../core/problems.js'
import { withRetries } from '../../core/retry.js'
import type { RemoteSettings } from './access.js'
import { type Address, fileInFolder, type GitAddress, type HttpAddress } from './address.js'
import type { Cache, CacheEntry, RemoteFile } from './cache.js'
import { type Fetched, fetchHttp, type HttpExtras, rawUrlHint } from './http.js'
import { withRepository } from './repository.js'

const REQUEST_CONCURRENCY = 16
const GIT_CONCURRENCY = 4
const RETRIES = { maxAttempts: 3, firstPauseMs: 400, maxWaitMs: 20_000 }
const MAIN_FILES = ['main.yaml', 'main.json']
const FOLDER_DEFAULTS = ['default.yaml', 'default.json']
const PRIVATE_HINT = 'Check the URL. Some hosts also answer 404 for a private file without remote-auth.'

/** What to fetch over HTTP: the file itself, a folder's main file, or that and its defaults. git ignores it. */
export type Shape = 'file' | 'main' | 'folder'

type FilesByPath = Map<string, Promise<RemoteFile[]>>

/** An address's key in the cache. It leaves out the login, which is a secret. */
export function cacheKeyOf(address: Address): string[] {
  if (address.kind === 'http') return [address.url.href]
  return [address.repository, address.ref, address.path, ...(address.needsAllFiles ? ['all files'] : [])]
}

/** Puts "Cannot fetch" and the URL in front of each of the error's messages. */
export function fetchError(shown: string, error: unknown): UserError {
  const explain = (problem: Problem): Problem => ({ ...problem, message: `Cannot fetch ${shown}: ${problem.message}` })
  return new UserError(problemsOf(error).map(explain))
}

/** Fetches each address once in a run, a few at a time, through the cache. */
export class Downloads {
  private readonly started = new Map<string, Promise<CacheEntry>>()
  private readonly requests = new Queue(REQUEST_CONCURRENCY)
  private readonly fetches = new Queue(GIT_CONCURRENCY)
  private readonly gitBatches = new Map<string, { paths: Set<string>; read: Promise<FilesByPath> }>()

  constructor(
    private readonly settings: RemoteSettings,
    private readonly cache: Cache,
  ) {}

  async files(address: Address, shape: Shape, maxAgeMs: number): Promise<readonly RemoteFile[]> {
    if (address.kind === 'git' || shape === 'file') {
      const files = await this.entry(address, maxAgeMs)
      if (files.length > 0) return files
      throw notFound(address.shown, 'the server answered 404 Not Found')
    }
    const [main, defaults] = await Promise.allSettled([
      this.firstOf(address, MAIN_FILES, maxAgeMs),
      this.firstOf(address, shape === 'folder' ? FOLDER_DEFAULTS : [], maxAgeMs),
    ])
    if (main.status === 'rejected') throw main.reason
    if (main.value.length === 0)
      throw notFound(address.shown, 'the folder has no main.yaml or main.json (404 Not Found)')
    // Only a 404 says that there are no defaults. To go on after any other fault would deploy the wrong values.
    if (defaults.status === 'rejected') throw defaults.reason
    return [...main.value, ...defaults.value]
  }

  private async firstOf(folder: HttpAddress, names: readonly string[], maxAgeMs: number): Promise<RemoteFile[]> {
    for (const path of names) {
      const [file] = await this.entry(fileInFolder(folder, path), maxAgeMs)
      if (file !== undefined) return [{ path, bytes: file.bytes }]
    }
    return []
  }

  /** The files at an address: none if the server answers 404. */
  entry(address: Address, maxAgeMs: number): Promise<readonly RemoteFile[]> {
    const isFixed = address.kind === 'git' && /^[\da-f]{40}$/.test(address.ref)
    return this.once({ key: cacheKeyOf(address), login: address.login }, isFixed ? Infinity : maxAgeMs, (cached) =>
      address.kind === 'git' ? this.fromGit(address) : this.fromHttp(address, { cached }),
    )
  }

  /** Calls `download` at most once in a run for each key, and not at all if the cache has a fresh enough entry. */
  async once(
    { key, login }: { key: readonly string[]; login?: string },
    maxAgeMs: number,
    download: (cached: CacheEntry | undefined) => Promise<CacheEntry>,
  ): Promise<readonly RemoteFile[]> {
    const id = JSON.stringify([...key, login])
    let started = this.started.get(id)
    if (started === undefined) {
      const cached = this.cache.read(key)
      const age = Date.now() - (cached?.fetchedAt ?? 0)
      if (cached !== undefined && (maxAgeMs === Infinity || (age >= 0 && age < maxAgeMs))) return cached.files
      started = download(cached).then(({ files, fetchedAt, validators }) => {
        this.cache.write(key, { files, fetchedAt, validators })
        return { files, fetchedAt }
      })
      this.started.set(id, started)
    }
    return (await started).files
  }

  /** Fetches one file, with retries. It neither reads nor writes the cache. */
  async fromHttp(address: HttpAddress, extras: HttpExtras): Promise<Fetched> {
    const { access, options } = this.settings
    try {
      return await withRetries(
        () => this.requests.run(() => fetchHttp(address, extras, { access, env: options.env })),
        RETRIES,
      )
    } catch (error: unknown) {
      throw fetchError(address.shown, error)
    }
  }

  private async fromGit(address: GitAddress): Promise<CacheEntry> {
    try {
      return { files: await this.fromSharedFetch(address), fetchedAt: Date.now() }
    } catch (error: unknown) {
      throw fetchError(address.shown, error)
    }
  }

  /** Folders of one commit that are asked for while it is being fetched share that fetch. */
  private async fromSharedFetch(address: GitAddress): Promise<RemoteFile[]> {
    const id = JSON.stringify([address.repository, address.ref, address.login, address.needsAllFiles])
    let batch = this.gitBatches.get(id)
    if (batch === undefined) {
      const paths = new Set<string>()
      const readAll = async (read: (path: string) => Promise<RemoteFile[]>): Promise<FilesByPath> => {
        const results: FilesByPath = new Map()
        for (const path of paths) {
          // The reads share one git index, so they take turns. A failure reaches only those who asked for that path.
          results.set(path, read(path))
          await Promise.allSettled([results.get(path)])
        }
        this.gitBatches.delete(id)
        return results
      }
      batch = {
        paths,
        read: withRetries(() => this.fetches.run(() => withRepository(address, this.settings, readAll)), RETRIES),
      }
      this.gitBatches.set(id, batch)
    }
    batch.paths.add(address.path)
    return (await batch.read).get(address.path) ?? []
  }
}

function notFound(shown: string, cause: string): UserError {
  return fetchError(shown, new UserError(cause, { hint: rawUrlHint(shown) ?? PRIVATE_HINT }))
}
