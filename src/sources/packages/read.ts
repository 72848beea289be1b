import { dirname, resolve } from 'node:path'
import type { DeclaredSet, Place } from '../../config/model.js'
import { problemsOf, UserError, type Warn } from '../../core/problems.js'
import type { Disk } from '../disk.js'
import { fileReader } from '../local.js'
import type { LoadedSet, SourceFile, SourceOptions } from '../model.js'
import type { Remote } from '../remote/remote.js'
import { LocalTree } from './local-tree.js'

export type PackageFiles = Pick<LoadedSet, 'templates' | 'remote' | 'readFile' | 'package'>

/** Reads a set that is a chart or a kustomization. `set` has its `${name}`s filled in. */
export async function readPackage(
  set: DeclaredSet,
  given: { options: SourceOptions; disk: Disk; folder: string; remote: Remote },
  warn: Warn,
): Promise<PackageFiles> {
  const { options, disk, folder, remote } = given
  const settings = { remote, folder, tree: new LocalTree(disk, options.commitCopy) }
  const { helm } = set
  if (helm === undefined) {
    const { readKustomization } = await import('./kustomization.js')
    const kustomization = await readKustomization(set, settings, warn)
    return { templates: [], remote: false, readFile: fileReader(disk, folder), package: kustomization }
  }
  const readValuesFile = ({ text, at }: Place): SourceFile => {
    try {
      return disk.read(resolve(folder, text))
    } catch (error: unknown) {
      throw new UserError(problemsOf(error, { at }))
    }
  }
  const templates = helm.valuesFiles.map(readValuesFile)
  const [first] = helm.valuesFiles
  const readFile = fileReader(disk, first ? dirname(resolve(folder, first.text)) : folder)
  const { readChart } = await import('./chart.js')
  return { templates, remote: false, readFile, package: await readChart(set, helm, settings, warn) }
}
