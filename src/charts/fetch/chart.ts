import { resolve } from 'node:path'
import type { DeclaredChart, DeclaredSet, Place } from '../../config/model.js'
import { isUrl, splitLogin, withSlashes } from '../../config/places.js'
import { sha256 } from '../../core/bytes.js'
import { located, UserError, type Warn } from '../../core/problems.js'
import { pinnedBytes } from '../../sources/folder.js'
import type { PackageSettings } from '../../sources/local.js'
import type { Chart } from '../../sources/model.js'
import type { RemoteFile } from '../../sources/remote/cache.js'
import { type GetFiles, type Hashed, pinOf, readPinned } from '../../sources/remote/pins.js'
import { checkChart } from './checks.js'
import { inUtf8, readChartFolder } from './folder.js'
import { isOci } from './registry.js'
import { chartResource } from './repository.js'
import { chooseVersion, isRange, isSameVersion } from './versions.js'

/** `ingress`, `shop.eu-1` */
const RELEASE_NAME = /^(?=.{1,53}$)[a-z\d](?:[-a-z\d]*[a-z\d])?(?:\.[a-z\d](?:[-a-z\d]*[a-z\d])?)*$/
/** `kube-system` */
const NAMESPACE = /^[a-z\d](?:[-a-z\d]{0,61}[a-z\d])?$/

type ChartContent = Pick<Chart, 'content' | 'localFolder'>
type Search = PackageSettings & { readonly set: DeclaredSet; readonly helm: DeclaredChart; readonly get: GetFiles }

/** Fetches or reads a set's chart. The caller has already filled in each `${name}` of `helm`. */
export async function readChart(
  set: DeclaredSet,
  helm: DeclaredChart,
  settings: PackageSettings,
  warn: Warn,
): Promise<Chart> {
  const { chart, version, apiVersions, values } = helm
  const { remote } = settings
  const names = namesOf(set, helm)
  const shown = splitLogin(chart.text).bare
  return located(chart.at, async () => {
    const found = await readPinned(set, { cache: remote.cache, warn }, (get) => find({ ...settings, set, helm, get }))
    const actual = await checkChart(found.content, shown, remote.settings.access)
    const isChosenByVersion = isPublished(helm) && !hasVersionInUrl(helm)
    if (version && actual && !isChosenByVersion && chooseVersion(version.text, [actual]) === undefined) {
      throw new UserError(`The chart ${shown} has the version ${actual}, not ${version.text}`, { at: version.at })
    }
    const content = Buffer.isBuffer(found.content) ? found.content : inUtf8(found.content, found.localFolder ?? shown)
    return { kind: 'chart', at: chart.at, ...found, content, ...names, apiVersions, values }
  })
}

function namesOf(set: DeclaredSet, helm: DeclaredChart): Pick<Chart, 'release' | 'namespace'> {
  const release = helm.release?.text ?? set.name.split('/').at(-1) ?? ''
  if (!RELEASE_NAME.test(release)) {
    throw new UserError(`${JSON.stringify(release)} cannot be the name of a release`, {
      at: helm.release?.at ?? set.at,
      hint: 'Give "release" under "helm" up to 53 lower-case letters, digits and "-".',
    })
  }
  const { namespace } = helm
  if (namespace && !NAMESPACE.test(namespace.text)) {
    throw new UserError(`${JSON.stringify(namespace.text)} cannot be the name of a namespace`, {
      at: namespace.at,
      hint: 'Use up to 63 lower-case letters, digits and "-".',
    })
  }
  return { release, namespace: namespace?.text }
}

function isPublished({ chart, repository }: DeclaredChart): boolean {
  return repository !== undefined || isOci(chart.text)
}

/** `oci://example.com/shop:1.2.0`, `oci://example.com/shop@sha256:…` */
function hasVersionInUrl({ chart }: DeclaredChart): boolean {
  return /^oci:\/\/[^/]*\/.*:[^/]+$/i.test(chart.text)
}

async function find(search: Search): Promise<Hashed<ChartContent>> {
  const { helm, remote, get } = search
  const { chart, repository } = helm
  if (repository && isUrl(chart.text)) {
    throw new UserError('"repository" cannot stand beside a "chart" that is a URL', { at: repository.at })
  }
  if (repository && !isUrl(repository.text)) {
    const hint = 'The names that "helm repo add" gives are not known here: "helm repo list" shows their URLs.'
    throw new UserError('"repository" must be an https:// or oci:// URL', { at: repository.at, hint })
  }
  if (isPublished(helm)) return findPublished(search)
  if (!isUrl(chart.text)) return findLocal(chart, search)
  const address = remote.addressOf(chart)
  const whole =
    address.kind === 'git' ? { ...address, needsAllFiles: true } : { ...address, payload: 'archive' as const }
  const files = await get(remote.resource(whole, 'file', chart.at))
  return hashed(files[0]?.path === '' ? files[0].bytes : files)
}

async function findPublished({ set, helm, remote, get }: Search): Promise<Hashed<ChartContent>> {
  const { version } = helm
  const isInUrl = hasVersionInUrl(helm)
  const refuseRange = (): never => {
    const wanted = version ? `the range of versions ${version.text}` : 'a chart without a "version"'
    throw new UserError(`"hash" pins one archive, so it cannot go with ${wanted}`, {
      at: (version ?? set.hash)?.at,
      hint: 'Give "version" one exact version, or remove "hash".',
    })
  }
  if (pinOf(set) && !isInUrl && isRange(version?.text)) refuseRange()
  const [file] = await get(chartResource({ ...helm, hasHash: set.hash !== undefined }, remote))
  const { path: chosen, bytes } = file as RemoteFile
  const isExact = isInUrl || (version !== undefined && isSameVersion(chosen, version.text))
  // Only the repository can tell whether 2.1 is a version or stands for 2.1.x.
  if (pinOf(set) && !isExact) refuseRange()
  return { ...hashed(bytes), alsoNeeds: isExact ? undefined : `"version: ${chosen}" under "helm"` }
}

async function findLocal(chart: Place, { tree, folder }: PackageSettings): Promise<Hashed<ChartContent>> {
  const { disk } = tree
  const path = resolve(folder, withSlashes(chart.text))
  const kind = disk.entryType(path)
  if (kind === 'file') return hashed(disk.read(path).bytes)
  if (kind === 'folder') return hashed(await readChartFolder(tree, path), disk.nameOf(path))
  const [problem] = disk.missing(path, 'chart').problems
  const hint = problem?.hint ?? 'For a chart from a repository, give its name in "chart" and the URL in "repository".'
  throw new UserError(`No such chart folder or archive: ${disk.nameOf(path)}`, { hint })
}

function hashed(content: Chart['content'], localFolder?: string): Hashed<ChartContent> {
  return {
    content: { content, localFolder },
    hash: sha256(Buffer.isBuffer(content) ? [content] : content.flatMap(pinnedBytes)),
  }
}
