import { resolve } from 'node:path'
import { fillChart } from '../config/helm.js'
import type { DeclaredChart, DeclaredSet, Place, Values } from '../config/model.js'
import { isUrl, splitLogin } from '../config/places.js'
import { interpolate } from '../config/value-sources.js'
import { throwIfAny, UserError, type Warn } from '../core/problems.js'
import type { Disk } from './disk.js'
import { hasOwnTemplates, LocalTree, type PackageSettings, readLocalSet } from './local.js'
import type { Contents, DefaultFiles, LoadedSet, SourceFile, SourceOptions } from './model.js'
import type { RemoteSettings } from './remote/access.js'
import type { Remote } from './remote/remote.js'

export interface SourceSettings extends RemoteSettings {
  readonly options: SourceOptions
  readonly disk: Disk
  /** The cluster file's folder, where relative paths start. */
  readonly folder: string
  readonly readPackage: ReadPackage
}

/** Reads a set that is a chart or a kustomization, and has its `${name}`s filled in. */
export type ReadPackage = (set: DeclaredSet, settings: PackageSettings, warn: Warn) => Promise<PackageFiles>

export type PackageFiles = Pick<LoadedSet, 'templates' | 'remote' | 'readFile' | 'package'>

type SetFiles = PackageFiles & { readonly defaults: DefaultFiles; readonly hasNoFiles?: boolean }

/** Reads what a cluster file names, from the disk or from afar. */
export class Sources {
  private remote?: Promise<Remote>

  constructor(private readonly settings: SourceSettings) {}

  async readFile(written: Place, values: Values): Promise<SourceFile> {
    const place = this.fill(written, values)
    return isUrl(place.text) ? (await this.connect()).readFile(place) : this.readLocalFile(place)
  }

  async readSet(set: DeclaredSet, values: Values, warn: Warn): Promise<SetFiles> {
    const helm = this.chartOf(set, warn)
    if (helm !== undefined || set.engine === 'kustomize') return this.readPackage({ ...set, helm }, values, warn)
    const places = set.places.map((place) => this.fill(place, values))
    const defaultValues = set.defaultValues && this.fill(set.defaultValues, values)
    const local = {
      contents: this.readLocalPlaces({ ...set, places }, warn),
      defaults: defaultValues && !isUrl(defaultValues.text) ? this.readLocalFile(defaultValues) : undefined,
    }
    const { templates, defaults, remote, readFile } =
      local.contents && set.hash === undefined && !isUrl(defaultValues?.text ?? '')
        ? { ...local.contents, defaults: local.defaults ? [local.defaults] : local.contents.defaults }
        : await (await this.connect()).readSet({ ...set, places, defaultValues }, local, warn)
    const forgiving = !remote && defaultValues === undefined
    const hasNoFiles = local.contents?.hasNoFiles
    return { templates, remote, readFile, hasNoFiles, defaults: { files: defaults, forgiving } }
  }

  private chartOf(set: DeclaredSet, warn: Warn): DeclaredChart | undefined {
    const { helm } = set
    if (helm?.tentative === undefined) return helm
    if (hasOwnTemplates(set, this.settings.disk, this.settings.folder)) {
      const message = '"helm" is taken as a place for an anchor, as the set has templates of its own'
      const hint = 'Rename it to "x-helm", or give the chart a set of its own.'
      warn({ message, at: helm.at, hint, severity: 'notice' })
      return undefined
    }
    throwIfAny(helm.tentative.faults)
    for (const warning of helm.tentative.warnings) warn(warning)
    return helm
  }

  private async readPackage(set: DeclaredSet, values: Values, warn: Warn): Promise<SetFiles> {
    const { helm } = set
    if (this.settings.options.restricted) {
      throw new UserError(`Restricted mode does not allow ${helm ? 'charts' : 'kustomizations'}`, {
        at: helm?.at,
        hint: 'Exclude the set from this run.',
      })
    }
    const fill = (place: Place): Place => this.fill(place, values)
    const defaultValues = set.defaultValues && fill(set.defaultValues)
    if (defaultValues && isUrl(defaultValues.text)) {
      throw new UserError('"defaultValues" of this kind of set must be a path, not a URL', { at: defaultValues.at })
    }
    const defaults = { files: defaultValues ? [this.readLocalFile(defaultValues)] : [], forgiving: false }
    const filled = helm ? { ...set, helm: fillChart(helm, fill) } : { ...set, places: set.places.map(fill) }
    const { disk, folder, options, readPackage } = this.settings
    const settings = { remote: await this.connect(), folder, tree: new LocalTree(disk, options.commitCopy) }
    return { ...(await readPackage(filled, settings, warn)), defaults }
  }

  private fill(place: Place, values: Values): Place {
    const text = interpolate(place, values)
    if (isUrl(text) && this.settings.options.restricted) {
      throw new UserError(`Restricted mode does not allow remote files: ${splitLogin(text).bare}`, {
        at: place.at,
        hint: 'Keep a copy in the repository, or exclude the set from this run.',
      })
    }
    return { ...place, text }
  }

  private readLocalPlaces({ places, absolutePath, engine }: DeclaredSet, warn: Warn): Contents | undefined {
    const place = places.find(({ text }) => !isUrl(text))
    if (place === undefined) return undefined
    if (places.length > 1) throw new UserError('A list under "location" holds only URLs', { at: place.at })
    const { disk, folder } = this.settings
    const path = resolve(folder, place.text)
    return readLocalSet(disk, absolutePath && !disk.entryType(path) ? resolve(absolutePath) : path, engine, warn)
  }

  private readLocalFile(place: Place): SourceFile {
    return this.settings.disk.readPlace(this.settings.folder, place)
  }

  private connect(): Promise<Remote> {
    this.remote ??= import('./remote/remote.js').then(({ Remote }) => new Remote(this.settings))
    return this.remote
  }
}
