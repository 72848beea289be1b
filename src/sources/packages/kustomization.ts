import { posix, resolve } from 'node:path'
import type { DeclaredSet } from '../../config/model.js'
import { isUrl, splitLogin } from '../../config/places.js'
import { toJsonText } from '../../core/json.js'
import { LIMITS } from '../../core/limits.js'
import { problemsOf, UserError, type Location, type Warn } from '../../core/problems.js'
import { decodeText } from '../../core/text.js'
import { readYaml } from '../../core/yaml.js'
import { KUSTOMIZATION_FILES, packageHint, pinnedBytes } from '../folder.js'
import type { SourceFile } from '../model.js'
import { fileNameOf, type GitAddress } from '../remote/address.js'
import { sha256, type RemoteFile } from '../remote/cache.js'
import { readPinned, type GetFiles, type Hashed } from '../remote/pins.js'
import { gitFolder, localFolder, type Folder } from './kustomize-folders.js'
import { isInline, referencesIn, type Reference, type Role } from './kustomize-references.js'
import { isRemoteReference, locationOf } from './kustomize-url.js'
import type { Kustomization } from './model.js'
import type { PackageSettings } from './settings.js'

/** `set` has its `${name}`s filled in. */
export function readKustomization(set: DeclaredSet, settings: PackageSettings, warn: Warn): Promise<Kustomization> {
  return readPinned(set, { cache: settings.remote.cache, warn }, (get) => new Gatherer(settings, get).gather(set))
}

/**
 * Gathers every file that kustomize will read. It has no flag that keeps it off the network, so remote bases and files
 * are fetched here, under our rules for hosts, credentials and hashes, and the copy names them by path.
 */
class Gatherer {
  private readonly files = new Map<string, Buffer>()
  private readonly names = new Map<string, string>()
  private readonly visited = new Map<string, Location>()
  private readonly remoteBytes: Buffer[] = []

  constructor(
    private readonly settings: PackageSettings,
    private readonly get: GetFiles,
  ) {}

  async gather({ places: [place, second], at: setAt }: DeclaredSet): Promise<Hashed<Kustomization>> {
    const { remote, tree, folder: start } = this.settings
    const address = place && isUrl(place.text) ? remote.addressOf(place) : undefined
    if (place === undefined || second !== undefined || address?.kind === 'http') {
      throw new UserError('A kustomization must be a local folder or a git:: location', { at: place?.at ?? setAt })
    }
    const folder = address ? await this.openGit(address, place.at) : localFolder(tree, resolve(start, place.text))
    const at = await this.addFolder(folder, 'objects', 0)
    const files = Array.from(this.files, ([path, bytes]) => ({ path, bytes }))
    // Local files are reviewed where they change, so they count only when there is nothing else to pin.
    const pinned =
      this.remoteBytes.length > 0
        ? this.remoteBytes
        : files.flatMap(({ path, bytes }) => pinnedBytes({ path: posix.relative(folder.copy, path), bytes }))
    return {
      content: { kind: 'kustomization', at, files, folder: folder.copy, names: this.names },
      hash: sha256(pinned),
    }
  }

  /** Returns the place of its kustomization file. */
  private async addFolder(folder: Folder, role: Role, depth: number): Promise<Location> {
    const seen = this.visited.get(`${role} ${folder.copy}`)
    if (seen !== undefined) return seen
    if (depth > LIMITS.depth) throw new UserError(`The bases exceed the limit of ${LIMITS.depth} levels`)
    const [name, other] = KUSTOMIZATION_FILES.filter((each) => folder.kindOf(each) === 'file')
    if (name === undefined) {
      const hint = folder.kindOf('Chart.yaml')
        ? packageHint('Chart.yaml')
        : 'For plain manifests, write "engine: none".'
      throw new UserError(`${folder.name} has no kustomization.yaml`, { hint })
    }
    if (other !== undefined)
      throw new UserError(`${folder.name} has both ${name} and ${other}`, { hint: 'Remove one.' })
    const file = folder.read(name)
    this.visited.set(`${role} ${folder.copy}`, file.at)
    this.names.set(folder.copy, folder.name)
    const text = await this.follow(decodeText(file.bytes, file.at), file.at, { folder, role, depth })
    this.files.set(posix.join(folder.copy, name), Buffer.from(text))
    return file.at
  }

  /** Adds all that a document names. Returns its text for the copy. */
  private async follow(text: string, at: Location, from: Referrer): Promise<string> {
    const { value, lineOf } = withPlace(at, () => readYaml(text, { file: at.file }))
    let isChanged = false
    for (const reference of value instanceof Map ? referencesIn(value) : []) {
      const here = { ...at, line: lineOf(reference.path) }
      try {
        const target = await this.add(reference, here, from)
        isChanged ||= target !== reference.target
        if (target !== reference.target) reference.redirect(target)
      } catch (error: unknown) {
        throw new UserError(problemsOf(error, { at: here }))
      }
    }
    return isChanged ? `${toJsonText(value)}\n` : text
  }

  /** Returns what the copy names in the reference's place. */
  private async add(reference: Reference, at: Location, from: Referrer): Promise<string> {
    const { folder, depth } = from
    const { target } = reference
    const mayBeBase = reference.role === 'objects' || reference.role === 'plugins'
    // The "resources" of a folder that is named under "transformers" are plugins too.
    const role = reference.role === 'objects' ? from.role : reference.role
    if (isInline(reference)) return role === 'plugins' ? this.followPlugins(target, at, from) : target

    const addBase = async (base: Folder): Promise<string> => {
      await this.addFolder(base, role, depth + 1)
      return posix.relative(folder.copy, base.copy) || '.'
    }
    const kind = isUrl(target) ? undefined : folder.kindOf(target)
    if (kind === undefined && isRemoteReference(target)) {
      const address = this.settings.remote.addressOf(
        { text: locationOf(target, { mayBeBase }), at },
        splitLogin(target).bare,
      )
      if (address.url.protocol === 'file:' && !folder.isOnThisMachine) {
        throw new UserError('A remote kustomization may not name a repository on this machine')
      }
      if (address.kind === 'git') return addBase(await this.openGit(address, at.via ?? at))
      const [{ bytes }] = (await this.get(this.settings.remote.resource(address, 'file', at.via ?? at))) as [RemoteFile]
      this.remoteBytes.push(bytes)
      const file = { name: fileNameOf(address), at: { file: address.shown, via: at.via ?? at }, bytes }
      return this.addFile(file, `remote-${sha256([address.url.href]).slice(0, 12)}`, role, from)
    }
    // Only fetching can tell what a git commit has outside this folder.
    const isBase = mayBeBase && (kind === 'folder' || (kind === undefined && target.startsWith('..')))
    return isBase ? addBase(await folder.open(target, at)) : this.addFile(folder.read(target), target, role, from)
  }

  private async addFile({ bytes, at }: SourceFile, path: string, role: Role, from: Referrer): Promise<string> {
    const copy = posix.join(from.folder.copy, path)
    if (this.files.has(copy)) return path
    this.files.set(copy, bytes)
    if (role === 'bytes') return path
    const text = decodeText(bytes, at)
    this.files.set(copy, Buffer.from(role === 'plugins' ? await this.followPlugins(text, at, from) : text))
    return path
  }

  private async followPlugins(text: string, at: Location, from: Referrer): Promise<string> {
    const documents: string[] = []
    for (const each of text.split(/^---.*\n/m)) documents.push(await this.follow(each, at, from))
    return documents.join('---\n')
  }

  private openGit(address: GitAddress, via: Location): Promise<Folder> {
    const fetch = async (folder: GitAddress, at: Location): Promise<readonly RemoteFile[]> => {
      const files = await this.get(this.settings.remote.resource(folder, 'folder', at))
      for (const file of files) this.remoteBytes.push(...pinnedBytes(file))
      return files
    }
    return gitFolder(address, via, { root: `git-${sha256([address.repository, address.ref]).slice(0, 12)}`, fetch })
  }
}

/** The kustomization that names something. */
interface Referrer {
  readonly folder: Folder
  /** What its own resources are taken for. */
  readonly role: Role
  readonly depth: number
}

/** A fault in a remote file is shown at the line that names the file. */
function withPlace<Result>(at: Location, read: () => Result): Result {
  try {
    return read()
  } catch (error: unknown) {
    throw new UserError(problemsOf(error).map((problem) => ({ ...problem, at: { ...at, ...problem.at } })))
  }
}
