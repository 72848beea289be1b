import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { compareBytes } from '../../core/bytes.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { UserError } from '../../core/problems.js'
import { decodeText } from '../../core/text.js'
import type { LocalTree } from '../../sources/local.js'
import type { PackageFile } from '../../sources/model.js'

/** `Chart.yaml`, `templates/_helpers.tpl`, `charts/db/values.yaml`: what Helm reads as text. */
const HELM_TEXT =
  /^(?:charts\/[^/]+\/)*(?:(?:Chart|values)\.yaml|values\.schema\.json|(?:templates|crds)\/.*\.(?:ya?ml|json|tpl|txt))$/

/** The files of a chart's folder, in byte order, without those that its .helmignore names. */
export async function readChartFolder(tree: LocalTree, written: string): Promise<PackageFile[]> {
  const { disk } = tree
  const root = tree.realPath(written)
  const ignoreFile = join(root, '.helmignore')
  const isIgnored = await ignoreRules(
    disk.entryType(ignoreFile) ? tree.readInside(root, ignoreFile).bytes.toString() : '',
  )
  const files: PackageFile[] = []
  let size = 0
  const walk = (inner: string, above: readonly string[]): void => {
    const folder = join(root, inner)
    const real = tree.realPath(folder)
    if (above.includes(real)) throw new UserError(`The symbolic link ${disk.nameOf(folder)} forms a loop`)
    for (const entry of disk.list(folder)) {
      const { name } = entry
      const path = posix.join(inner, name)
      const kind = disk.entryType(join(root, path))
      if (name === '.git' || isIgnored(path, kind === 'folder')) continue
      if (entry.isSymbolicLink() && kind !== undefined) tree.checkInside(root, join(root, path))
      if (kind === 'folder') {
        walk(path, [...above, real])
        continue
      }
      const { bytes } = disk.read(join(root, path))
      size += bytes.length
      if (size > LIMITS.outputBytes)
        throw new UserError(`The chart exceeds the limit of ${LIMITS.outputBytes / MIB} MiB`)
      files.push({ path, bytes })
    }
  }
  walk('', [])
  if (tree.commitCopy !== undefined) files.push(...builtDependencies(root, files))
  return files.sort((a, b) => compareBytes(a.path, b.path))
}

/**
 * What "helm dependency build" has put into the work tree, and a commit lacks. The commit may use it only if it asks
 * for the very same archives, or a change of a dependency would not show.
 */
function builtDependencies(root: string, files: readonly PackageFile[]): PackageFile[] {
  const [lock, charts] = [join(root, 'Chart.lock'), join(root, 'charts')]
  const locked = files.find(({ path }) => path === 'Chart.lock')?.bytes
  if (locked === undefined || locked.includes('file://') || !existsSync(lock) || !existsSync(charts)) return []
  if (!locked.equals(readFileSync(lock)) || files.some(({ path }) => /^charts\/[^/]+\.tgz$/.test(path))) return []
  const archives = readdirSync(charts).filter((name) => name.endsWith('.tgz'))
  return archives.map((name) => ({ path: `charts/${name}`, bytes: readFileSync(join(charts, name)) }))
}

/** Helm reads only UTF-8, and a byte-order mark ends up inside its output. `folder` is for messages. */
export function inUtf8(files: readonly PackageFile[], folder: string): PackageFile[] {
  return files.map(({ path, bytes }) => {
    return { path, bytes: HELM_TEXT.test(path) ? Buffer.from(decodeText(bytes, { file: `${folder}/${path}` })) : bytes }
  })
}

/** Knows only simple rules. Helm applies .helmignore again, so a rule that is skipped here only costs time. */
async function ignoreRules(text: string): Promise<(path: string, isFolder: boolean) => boolean> {
  const lines = text.split('\n').map((line) => line.trim())
  const patterns = lines.some((line) => line.startsWith('!')) ? [] : lines.filter((line) => /^[\w.*?/~-]+$/.test(line))
  if (patterns.length === 0) return () => false
  const { globMatcher } = await import('../../config/glob.js')
  const rules = patterns.map((pattern) => {
    const glob = pattern.replace(/\/$/, '')
    return { matches: globMatcher(glob.replace(/^\//, '')), isPath: glob.includes('/'), onlyFolders: glob !== pattern }
  })
  return (path, isFolder) =>
    path !== '.helmignore' &&
    rules.some(
      ({ matches, isPath, onlyFolders }) => (isFolder || !onlyFolders) && matches(isPath ? path : posix.basename(path)),
    )
}
