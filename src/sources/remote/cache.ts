import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { sha256 } from '../../core/bytes.js'
import type { RenderOptions } from '../../core/options.js'
import type { Warn } from '../../core/problems.js'

const FORMAT = 'v1'
const CHECKSUM_LENGTH = 64

export interface RemoteFile {
  /** Relative to the address, and empty when the address is the file itself. */
  readonly path: string
  readonly bytes: Buffer
}

/** How to ask a server whether a file has changed. */
interface Validators {
  /** The SHA-256 of the URL that answered, after redirects. The validators are sent only to that URL. */
  readonly target: string
  readonly etag?: string
  readonly lastModified?: string
}

export interface CacheEntry {
  /** Empty if the server does not have the file. */
  readonly files: readonly RemoteFile[]
  readonly fetchedAt: number
  readonly validators?: Validators
}

type Header = Omit<CacheEntry, 'files'> & { readonly files: readonly { path: string; size: number }[] }

/** Stores each entry in a file: a checksum line, a JSON line, then the bytes. URLs may hold tokens, so none is kept. */
export class Cache {
  private readonly folder?: string
  private writable = true

  constructor(
    { cacheDir, env, workspace }: RenderOptions,
    private readonly warn: Warn,
  ) {
    const parent = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && join(env.HOME, '.cache'))
    const root = cacheDir ?? (parent && join(parent, 'kontemplate'))
    this.folder = root ? resolve(workspace, root, FORMAT) : undefined
  }

  /** Undefined for an entry that is absent or damaged. */
  read(key: readonly string[]): CacheEntry | undefined {
    if (this.folder === undefined) return undefined
    const name = nameOf(key)
    try {
      const stored = readFileSync(join(this.folder, name))
      const content = stored.subarray(CHECKSUM_LENGTH + 1)
      if (stored.toString('latin1', 0, CHECKSUM_LENGTH) !== sha256([name, content])) return undefined
      let end = content.indexOf('\n') + 1
      const header = JSON.parse(content.toString('utf8', 0, end)) as Header
      const files = header.files.map(({ path, size }) => ({ path, bytes: content.subarray(end, (end += size)) }))
      return { ...header, files }
    } catch {
      // An entry that cannot be read is a cache miss: the file is fetched again.
      return undefined
    }
  }

  write(key: readonly string[], entry: CacheEntry): void {
    if (this.folder === undefined || !this.writable) return
    const header: Header = { ...entry, files: entry.files.map(({ path, bytes }) => ({ path, size: bytes.length })) }
    const content = Buffer.concat([
      Buffer.from(`${JSON.stringify(header)}\n`),
      ...entry.files.map(({ bytes }) => bytes),
    ])
    const name = nameOf(key)
    const path = join(this.folder, name)
    // The file is renamed into place, so that a parallel run never reads half of it.
    const tempFile = `${path}.${randomUUID()}.tmp`
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 })
      try {
        writeFileSync(tempFile, Buffer.concat([Buffer.from(`${sha256([name, content])}\n`), content]), { mode: 0o600 })
        renameSync(tempFile, path)
      } finally {
        rmSync(tempFile, { force: true })
      }
    } catch (error: unknown) {
      this.writable = false
      const message = `Cannot write to the cache in ${this.folder}: ${(error as NodeJS.ErrnoException).code}`
      this.warn({ message, hint: 'Name another folder with cache-dir.' })
    }
  }
}

function nameOf(key: readonly string[]): string {
  return sha256([JSON.stringify(key)])
}
