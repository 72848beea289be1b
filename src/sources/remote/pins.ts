import type { DeclaredSet } from '../../config/model.js'
import { UserError, type Location, type Warn } from '../../core/problems.js'
import type { Cache, RemoteFile } from './cache.js'

/** Something remote that a set needs. */
export interface Resource {
  readonly shown: string
  /** Where the repository names it. */
  readonly via: Location
  readonly key: readonly string[]
  readonly fetch: (maxAgeMs: number) => Promise<readonly RemoteFile[]>
}

export type GetFiles = (resource: Resource) => Promise<readonly RemoteFile[]>

export interface Hashed<Content> {
  readonly content: Content
  /** What the set's `hash` must be. */
  readonly hash: string
  /** What else the user must write, besides `hash`, to pin the set: an exact version of its chart. */
  readonly alsoNeeds?: string
}

class NotCached extends Error {}

/** A set's `hash`, unless it is `ignore`. */
export function pinOf({ hash }: DeclaredSet): DeclaredSet['hash'] {
  return hash?.text === 'ignore' ? undefined : hash
}

/**
 * Reads a set with `read`, and holds the result against its `hash`. A pinned set is first tried from the cache alone,
 * so `read` may run twice.
 */
export async function readPinned<Content>(
  set: DeclaredSet,
  { cache, warn }: { cache: Cache; warn: Warn },
  read: (get: GetFiles) => Promise<Hashed<Content>>,
): Promise<Content> {
  const pin = pinOf(set)
  const offline = pin && (await read(fromCache(cache, pin.text)).catch(ignoreNotCached))
  if (offline !== undefined && offline.hash === pin?.text) return offline.content

  const fetched = new Map<Resource, readonly RemoteFile[]>()
  const { content, hash, alsoNeeds } = await read(async (resource) => {
    // The map's order is set before the response comes, so that messages do not depend on which server is faster.
    fetched.set(resource, [])
    const files = await resource.fetch(pin ? 0 : set.maxAgeMs)
    fetched.set(resource, files)
    return files
  })
  const resources = [...fetched.keys()]
  const shown = [...new Set(resources.map((each) => each.shown))].join(', ')
  if (pin && pin.text !== hash) {
    const name = shown || (set.helm?.chart ?? set.places[0])?.text
    throw new UserError(`The hash of ${name} does not match: expected ${pin.text}, but found ${hash}`, {
      at: pin.at,
      hint: 'Its content has changed. Review it before you take the new hash.',
    })
  }
  if (set.hash === undefined && resources.length > 0) {
    const add = alsoNeeds === undefined ? 'Add' : `Write ${alsoNeeds}, and add`
    const message = `${shown} is not pinned, so its content can change without review`
    warn({ message, at: resources[0]?.via, hint: `${add} this line to the set: hash: ${hash}` })
  }
  // An unpinned set is cached under its hash too, so that it needs no network once the user adds the hash.
  for (const [resource, files] of fetched) cache.write(pinKey(resource, hash), { files, fetchedAt: Date.now() })
  return content
}

function fromCache(cache: Cache, pin: string): GetFiles {
  return async (resource) => {
    const entry = cache.read(pinKey(resource, pin))
    if (entry === undefined) throw new NotCached()
    return entry.files
  }
}

function ignoreNotCached(error: unknown): undefined {
  if (!(error instanceof NotCached)) throw error
}

/** The key has the address too: a new version with the old hash must fail, not quietly give the old content. */
function pinKey({ key }: Resource, hash: string): string[] {
  return [...key, hash]
}
