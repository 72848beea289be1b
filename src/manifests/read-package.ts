import { dirname, resolve } from 'node:path'
import type { DeclaredSet, Place } from '../config/model.js'
import { problemsOf, UserError, type Warn } from '../core/problems.js'
import type { Disk } from '../sources/disk.js'
import { fileReader } from '../sources/local.js'
import { LocalTree } from '../sources/local-tree.js'
import type { SourceFile, SourceOptions } from '../sources/model.js'
import type { Remote } from '../sources/remote/remote.js'
import type { PackageFiles } from '../sources/sources.js'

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
    const { readKustomization } = await import('../kustomize/kustomization.js')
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
  const { readChart } = await import('../charts/fetch/chart.js')
  return { templates, remote: false, readFile, package: await readChart(set, helm, settings, warn) }
}
