import { posix, resolve } from 'node:path'
import type { DeclaredSet } from '../config/model.js'
import { isUrl, splitLogin } from '../config/places.js'
import { sha256 } from '../core/bytes.js'
import { toJsonText } from '../core/json.js'
import { LIMITS } from '../core/limits.js'
import { changingProblems, located, type Location, type Problem, UserError, type Warn } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import { KUSTOMIZATION_FILES, packageHint, pinnedBytes } from '../sources/folder.js'
import type { PackageSettings } from '../sources/local.js'
import type { Kustomization, SourceFile } from '../sources/model.js'
import type { GitAddress } from '../sources/remote/address.js'
import type { RemoteFile } from '../sources/remote/cache.js'
import { type GetFiles, type Hashed, readPinned } from '../sources/remote/pins.js'
import { onlyFile } from '../sources/remote/remote.js'
import { readYaml } from '../yaml/read.js'
import { type Folder, gitFolder, localFolder } from './folders.js'
import { isInline, isRemoteReference, locationOf, type Reference, referencesIn, type Role } from './references.js'

/** Reads a kustomization with its bases. The caller has already filled in each `${name}` of `set`. */
export function readKustomization(set: DeclaredSet, settings: PackageSettings, warn: Warn): Promise<Kustomization> {
  return readPinned(set, { cache: settings.remote.cache, warn }, (get) => new FileCollector(settings, get).collect(set))
}

/**
 * Gathers every file that kustomize will read. It has no flag that keeps it off the network, so remote bases and files
 * are fetched here, under our rules for hosts, credentials and hashes, and the copy names them by path.
 */
class FileCollector {
  private readonly files = new Map<string, Buffer>()
  private readonly names = new Map<string, string>()
  private readonly visited = new Map<string, Location>()
  private readonly remoteBytes: Buffer[] = []

  constructor(
    private readonly settings: PackageSettings,
    private readonly get: GetFiles,
  ) {}

  async collect({ places: [place, second], at: setAt }: DeclaredSet): Promise<Hashed<Kustomization>> {
    const { remote, tree, folder: start } = this.settings
    const address = place && isUrl(place.text) ? remote.addressOf(place) : undefined
    if (place === undefined || second !== undefined || address?.kind === 'http') {
      throw new UserError('A kustomization must be a local folder or a git:: location', { at: place?.at ?? setAt })
    }
    const folder = address ? await this.openGit(address, place.at) : localFolder(tree, resolve(start, place.text))
    const at = await this.addFolder({ folder, depth: 0 })
    const files = Array.from(this.files, ([path, bytes]) => ({ path, bytes }))
    // Local files are reviewed in their own pull requests, so the hash covers them only if nothing is remote.
    const pinned =
      this.remoteBytes.length > 0
        ? this.remoteBytes
        : files.flatMap(({ path, bytes }) => pinnedBytes({ path: posix.relative(folder.copyPath, path), bytes }))
    return {
      content: { kind: 'kustomization', at, files, folder: folder.copyPath, names: this.names },
      hash: sha256(pinned),
    }
  }

  /** Adds a kustomization and all that it refers to. Returns the location of its kustomization file. */
  private async addFolder(from: Referrer): Promise<Location> {
    const { folder, pluginOwner, depth } = from
    const key = `${folder.copyPath} ${pluginOwner?.copyPath}`
    const seen = this.visited.get(key)
    if (seen !== undefined) return seen
    if (depth > LIMITS.depth) throw new UserError(`The bases exceed the limit of ${LIMITS.depth} levels`)
    const { name, bytes, at } = kustomizationFile(folder)
    this.visited.set(key, at)
    this.names.set(folder.copyPath, folder.name)
    const text = await this.follow(decodeText(bytes, at), at, from)
    this.files.set(posix.join(folder.copyPath, name), Buffer.from(text))
    return at
  }

  /** Adds all that the document at `at` refers to. Returns its text, with the references pointing into the copy. */
  private async follow(text: string, at: Location, from: Referrer): Promise<string> {
    const placeOf = (line = 1): Location => ({ ...at, line: (at.line ?? 1) + line - 1 })
    const placed = (problem: Problem): Problem => ({ ...problem, at: placeOf(problem.at?.line) })
    const { value, lineOf } = changingProblems(() => readYaml(text, { file: at.file }), placed)
    let isChanged = false
    for (const reference of value instanceof Map ? referencesIn(value) : []) {
      const here = placeOf(lineOf(reference.path))
      const target = await located(here, () => this.add(reference, here, from))
      if (target === reference.target) continue
      reference.redirect(target)
      isChanged = true
    }
    return isChanged ? `${toJsonText(value)}\n` : text
  }

  /** Adds what one reference names. Returns the text that replaces the reference in the copy. */
  private async add(reference: Reference, at: Location, { folder, depth, ...outer }: Referrer): Promise<string> {
    const { target, role } = reference
    const mayBeBase = role === 'objects' || role === 'plugins'
    const pluginOwner = role === 'plugins' ? folder : role === 'objects' ? outer.pluginOwner : undefined
    const from = { folder, pluginOwner, depth }
    if (isInline(reference)) return this.followPlugins(target, at, from)

    const addBase = async (base: Folder): Promise<string> => {
      await this.addFolder({ folder: base, pluginOwner, depth: depth + 1 })
      return posix.relative(folder.copyPath, base.copyPath) || '.'
    }
    const kind = isUrl(target) ? undefined : folder.entryType(target)
    if (kind !== undefined || !isRemoteReference(target)) {
      // A git folder knows only its own files, so an unknown path that starts with ".." is taken for a base.
      const isBase = mayBeBase && (kind === 'folder' || (kind === undefined && target.startsWith('..')))
      return isBase ? addBase(await folder.open(target)) : this.addFile(folder.read(target), target, role, from)
    }
    const { remote } = this.settings
    const via = at.via ?? at
    const address = remote.addressOf({ text: locationOf(target, { mayBeBase }), at }, splitLogin(target).bare)
    if (address.url.protocol === 'file:' && !folder.isOnThisMachine) {
      throw new UserError('A remote kustomization may not name a repository on this machine')
    }
    if (address.kind === 'git') return addBase(await this.openGit(address, via))
    const file = onlyFile({ address, via, files: await this.get(remote.resource(address, 'file', via)) })
    this.remoteBytes.push(...pinnedBytes({ path: file.name, bytes: file.bytes }))
    return this.addFile(file, `remote-${sha256([address.url.href]).slice(0, 12)}`, role, from)
  }

  private async addFile({ bytes, at }: SourceFile, path: string, role: Role, from: Referrer): Promise<string> {
    const content = role === 'bytes' ? bytes : Buffer.from(await this.followPlugins(decodeText(bytes, at), at, from))
    this.files.set(posix.join(from.folder.copyPath, path), content)
    return path
  }

  /** The paths in a plugin's configuration start at the kustomization that uses the plugin. */
  private async followPlugins(text: string, at: Location, { pluginOwner, depth }: Referrer): Promise<string> {
    if (pluginOwner === undefined) return text
    if (depth > LIMITS.depth) throw new UserError(`The plugins exceed the limit of ${LIMITS.depth} levels`)
    const documents: string[] = []
    let line = at.line ?? 1
    for (const part of text.split(/^---.*\r?\n/m)) {
      documents.push(await this.follow(part, { ...at, line }, { folder: pluginOwner, depth: depth + 1 }))
      line += part.split('\n').length
    }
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

/** The kustomization in which a reference stands. */
interface Referrer {
  readonly folder: Folder
  /** While a plugin's configuration is read: the kustomization that lists the plugin, as under "transformers". */
  readonly pluginOwner?: Folder
  readonly depth: number
}

function kustomizationFile(folder: Folder): SourceFile {
  const [name, other] = KUSTOMIZATION_FILES.filter((each) => folder.entryType(each) === 'file')
  if (name === undefined) {
    const hint = folder.entryType('Chart.yaml')
      ? packageHint('Chart.yaml')
      : 'For plain manifests, write "engine: none".'
    throw new UserError(`${folder.name} has no kustomization.yaml`, { hint })
  }
  if (other !== undefined) throw new UserError(`${folder.name} has both ${name} and ${other}`, { hint: 'Remove one.' })
  return folder.read(name)
}
