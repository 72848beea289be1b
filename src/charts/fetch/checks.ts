import { gunzipSync } from 'node:zlib'
import { extract } from 'tar-stream'
import { isObject, type Json, textAt, tryParseJson } from '../../core/json.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { unlessUserError, UserError } from '../../core/problems.js'
import { decodeText } from '../../core/text.js'
import { KUSTOMIZATION_FILES } from '../../sources/folder.js'
import type { Chart, PackageFile } from '../../sources/model.js'
import type { Access } from '../../sources/remote/access.js'
import { readYaml } from '../../yaml/read.js'

/** `charts/redis-1.2.0.tgz`, `charts/db/charts/common.tgz` */
const PACKED_SUBCHART = /(?:^|\/)charts\/[^/]+\.tgz$/
const MAX_ARCHIVE_NESTING = 10

/** Refuses a chart that would make Helm read other files or hosts. Returns the version in its Chart.yaml. */
export async function checkChart(content: Chart['content'], name: string, access: Access): Promise<string | undefined> {
  const reader = new ArchiveReader()
  const checkFiles = async (files: readonly PackageFile[], within: string, depth: number): Promise<void> => {
    if (depth > MAX_ARCHIVE_NESTING)
      throw new UserError(`${name} exceeds the limit of ${MAX_ARCHIVE_NESTING} nested archives`)
    for (const { path, bytes } of files) {
      const shown = `${path} in ${within}`
      if (PACKED_SUBCHART.test(path)) await checkFiles(await reader.filesOf(bytes, shown), shown, depth + 1)
      else if (path.endsWith('values.schema.json')) checkSchema(bytes, shown, access)
    }
  }
  const files = Buffer.isBuffer(content) ? await reader.filesOf(content, name) : content
  const chartYaml = files.find(({ path }) => path === 'Chart.yaml')
  if (chartYaml === undefined) {
    const isKustomization = files.some(({ path }) => KUSTOMIZATION_FILES.includes(path))
    const hint = isKustomization ? 'For a kustomization, write "engine: kustomize" in place of "helm".' : undefined
    throw new UserError(`${name} is not a chart: it has no Chart.yaml`, { hint })
  }
  await checkFiles(files, name, 0)
  return versionIn(chartYaml.bytes)
}

function versionIn(chartYaml: Buffer): string | undefined {
  const at = { file: 'Chart.yaml' }
  // Helm reports a broken Chart.yaml itself, when it renders the chart.
  return unlessUserError(() => readYaml(decodeText(chartYaml, at), at).spellingOf(['version']))
}

/** Helm loads whatever a schema refers to, from the network and from the disk. */
function checkSchema(bytes: Buffer, name: string, access: Access): void {
  const schema = tryParseJson(bytes.toString().replace(/^\ufeff/, ''))
  if (schema === undefined) throw new UserError(`${name} is not valid JSON`)
  const found = [...referencesIn(schema, new URL('file:///values.schema.json'))]
  const defined = new Set(found.filter(({ isDefinition }) => isDefinition).map(({ url }) => url.href))
  for (const { url } of found.filter((each) => !defined.has(each.url.href))) {
    if (url.protocol === 'file:') throw new UserError(`${name} refers to the file ${url.pathname}, outside the chart`)
    if (!/^https?:$/.test(url.protocol)) continue
    try {
      access.checkAllowed(url)
    } catch {
      throw new UserError(`${name} refers to ${url.host}, which is not in allowed-hosts`, {
        hint: 'Add it there if you trust it.',
      })
    }
  }
}

/** The documents that a schema refers to, and those that it defines itself. */
function* referencesIn(schema: Json, outer: URL): Generator<{ url: URL; isDefinition: boolean }> {
  if (Array.isArray(schema)) for (const item of schema) yield* referencesIn(item, outer)
  if (!isObject(schema)) return
  const resolve = (keyword: string, base: URL): URL | undefined => {
    const text = textAt(schema, keyword)?.split('#')[0]
    return text && URL.canParse(text, base.href) ? new URL(text, base) : undefined
  }
  const base = resolve('$id', outer) ?? outer
  yield { url: base, isDefinition: true }
  for (const keyword of ['$ref', '$dynamicRef', '$schema']) {
    const url = resolve(keyword, base)
    // Helm has the meta-schemas of json-schema.org built in, and never fetches them.
    if (url !== undefined && url.hostname !== 'json-schema.org') yield { url, isDefinition: false }
  }
  for (const value of Object.values(schema)) yield* referencesIn(value, base)
}

/** `/etc/passwd`, `C:\x`, `shop/../../x` */
const LEAVES_FOLDER = /^[/\\]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i

/** Unpacks chart archives in memory. Archives nest, so all that one reader unpacks shares one size limit. */
class ArchiveReader {
  private bytesLeft: number = LIMITS.outputBytes

  /** The files of an archive, without the one folder that holds them. `name` is for messages. */
  async filesOf(archive: Buffer, name: string): Promise<PackageFile[]> {
    const files: PackageFile[] = []
    const entries = extract()
    entries.end(this.unzip(archive, name))
    try {
      for await (const entry of entries) {
        const { name: path, type } = entry.header
        const shown = JSON.stringify(path)
        if (LEAVES_FOLDER.test(path))
          throw new UserError(`${name} holds the path ${shown}, which leaves the chart's folder`)
        // Helm would read a link as an empty file, and render the chart without it.
        if (type === 'link' || type === 'symlink') {
          throw new UserError(`${name} holds the link ${shown}, and a chart's archive may hold only files`, {
            hint: 'Pack the chart with "helm package".',
          })
        }
        const chunks: Buffer[] = []
        for await (const chunk of entry) chunks.push(chunk as Buffer)
        if (type !== 'directory')
          files.push({ path: path.split(/[/\\]/).slice(1).join('/'), bytes: Buffer.concat(chunks) })
      }
    } catch (error: unknown) {
      throw error instanceof UserError ? error : notAnArchive(name)
    }
    return files
  }

  private unzip(archive: Buffer, name: string): Buffer {
    try {
      const tar = gunzipSync(archive, { maxOutputLength: Math.max(1, this.bytesLeft) })
      this.bytesLeft -= tar.length
      return tar
    } catch (error: unknown) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw notAnArchive(name)
      throw new UserError(`${name} exceeds the limit of ${LIMITS.outputBytes / MIB} MiB when it is unpacked`)
    }
  }
}

function notAnArchive(name: string): UserError {
  return new UserError(`${name} is not a chart's archive, or is damaged`, {
    hint: 'An archive is the .tgz file that "helm package" makes. The URL of a repository belongs in "repository".',
  })
}
