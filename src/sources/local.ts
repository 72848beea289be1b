import { realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Declaration, DeclaredSet, Place } from '../config/model.js'
import { isUrl, withSlashes } from '../config/places.js'
import { compareBytes } from '../core/bytes.js'
import type { SetEngine } from '../core/options.js'
import { type Problem, problemsOf, throwIfAny, unlessUserError, UserError, type Warn } from '../core/problems.js'
import { type Disk, pathInside } from './disk.js'
import { type Classified, classifyFiles, DEFAULT_FILES, isTemplate } from './folder.js'
import type { CommitCopy, Contents, SourceFile } from './model.js'
import type { Remote } from './remote/remote.js'

/** Reads a set that is a folder or a single file on the disk. */
export function readLocalSet(disk: Disk, path: string, engine: SetEngine, warn: Warn): Contents {
  const kind = disk.entryType(path)
  if (kind === undefined) throw disk.missing(path, 'folder or file')
  const folder = kind === 'folder' ? path : dirname(path)
  const { templates, defaults } =
    kind === 'folder' ? readFolder(disk, path, engine, warn) : { templates: [disk.read(path)], defaults: [] }
  const pinned = templates.map(({ bytes }) => bytes)
  const hasNoFiles = templates.length === 0 && filesIn(disk, path).every((name) => name === '.git')
  return { templates, defaults, pinned, hasNoFiles, remote: false, readFile: fileReader(disk, folder, path) }
}

/** Reads the files that the templates in `folder` insert. */
export function fileReader(disk: Disk, folder: string, setPath = folder): Contents['readFile'] {
  return (written) => {
    const wanted = withSlashes(written)
    const natural = resolve(folder, wanted)
    // Kontemplate appends to the set's path, even if that is a file or the name is absolute.
    const appended = resolve(join(setPath, wanted))
    return disk.read(appended !== natural && disk.entryType(appended) === 'file' ? appended : natural)
  }
}

/** Whether there are templates at the set's own path, besides the files that its `helm` map names. */
export function hasOwnTemplates({ places: [place], helm }: DeclaredSet, disk: Disk, folder: string): boolean {
  if (place === undefined || isUrl(place.text)) return true
  const path = resolve(folder, place.text)
  const named = [helm?.chart ?? [], ...(helm?.valuesFiles ?? [])].flat().map(({ text }) => resolve(folder, text))
  // The folder of a chart's values files often has those of other clusters too.
  if (named.some((each) => each === path || dirname(each) === path)) return false
  return disk.entryType(path) === 'file' || filesIn(disk, path).some(isTemplate)
}

function readFolder(disk: Disk, folder: string, engine: SetEngine, warn: Warn): Classified<SourceFile> {
  const entries = disk.list(folder).filter((entry) => !entry.isDirectory())
  entries.sort((a, b) => compareBytes(a.name, b.name))
  const sorted = classifyFiles(entries, {
    engine,
    atOf: ({ name }) => ({ file: disk.nameOf(join(folder, name)) }),
    read: ({ name }) => disk.read(join(folder, name)),
    warn,
  })
  const problems: Problem[] = []
  const readAll = (chosen: typeof entries): SourceFile[] =>
    chosen.flatMap((entry) => {
      const path = join(folder, entry.name)
      try {
        return entry.isSymbolicLink() && disk.entryType(path) === 'folder' ? [] : [disk.read(path)]
      } catch (error: unknown) {
        problems.push(...problemsOf(error))
        return []
      }
    })
  const files = { templates: readAll(sorted.templates), defaults: readAll(sorted.defaults) }
  throwIfAny(problems)
  return files
}

/** A group's own files are not used, which surprises whoever put one there. */
export function warnOfGroupFiles(
  { sets, imports }: Declaration,
  selected: readonly DeclaredSet[],
  { disk, folder, warn }: { disk: Disk; folder: string; warn: Warn },
): void {
  const groups = new Set(selected.flatMap((set) => set.groups))
  if (groups.size === 0) return
  const namedBy = ({ places, defaultValues, helm }: DeclaredSet): Place[] =>
    [...places, defaultValues ?? [], ...(helm?.valuesFiles ?? [])].flat()
  const named = [...imports, ...sets.flatMap(namedBy)]
  const used = new Set([folder, ...named.map(({ text }) => resolve(folder, text))])
  for (const { name, place, at } of groups) {
    if (place === undefined || isUrl(place.text)) continue
    const path = resolve(folder, place.text)
    if (used.has(path)) continue
    used.add(path)
    const unused = filesIn(disk, path).filter(
      (file) => (isTemplate(file) || DEFAULT_FILES.includes(file)) && !used.has(join(path, file)),
    )
    if (unused.length === 0) continue
    const message = `The group's own files are not used: ${unused.sort(compareBytes).join(', ')}`
    warn({ message, at, set: name || undefined, hint: 'Move templates into one of its sets, and values to "values".' })
  }
}

/** None if the folder cannot be listed: a group needs no folder, and a set reports a missing one itself. */
function filesIn(disk: Disk, folder: string): string[] {
  const entries = unlessUserError(() => disk.list(folder)) ?? []
  return entries.flatMap((entry) => (entry.isDirectory() ? [] : [entry.name]))
}

/** The disk as Helm and kustomize see it: by real paths, and with each package confined to its own folder. */
export class LocalTree {
  constructor(
    readonly disk: Disk,
    readonly commitCopy: CommitCopy | undefined,
  ) {}

  /** Resolves the links in an existing path. For a file in the copy of a commit, gives its path in the work tree. */
  realPath(path: string): string {
    const real = realpathSync.native(this.commitCopy?.locate(path) ?? path)
    return this.commitCopy?.originalOf(real) ?? real
  }

  /** Throws if `path`, with its links resolved, lies outside `folder`, which must be a real path. */
  checkInside(folder: string, path: string): void {
    if (pathInside(folder, this.realPath(path)) !== undefined) return
    const how = pathInside(folder, path) === undefined ? 'lies' : 'is a symbolic link that leads'
    throw new UserError(`${this.disk.nameOf(path)} ${how} outside the folder ${this.disk.nameOf(folder)}`, {
      hint: 'Move or copy it into that folder.',
    })
  }

  readInside(folder: string, path: string): SourceFile {
    if (this.disk.entryType(path) !== undefined) this.checkInside(folder, path)
    return this.disk.read(path)
  }
}

export interface PackageSettings {
  readonly remote: Remote
  readonly tree: LocalTree
  /** The cluster file's folder, where relative paths start. */
  readonly folder: string
}
