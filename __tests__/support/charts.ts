import { gzipSync } from 'node:zlib'
import { pack } from 'tar-stream'
import { stringify } from 'yaml'
import { redirectTo, serve, sha256 } from '../sources/support/remote.js'

/** The files of a small chart, whose one ConfigMap holds its version. */
export function chartFiles(version = '1.0.0', more = {}) {
  return {
    'Chart.yaml': `apiVersion: v2\nname: shop\nversion: ${version}\n`,
    'templates/config.yaml':
      'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ .Release.Name }}\ndata:\n  version: {{ quote .Chart.Version }}\n',
    ...more,
  }
}

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]))

/** A chart's archive. `headers` are further entries, such as links. */
export async function packChart(files, headers = []) {
  const archive = pack()
  for (const [name, content] of Object.entries(inFolder('shop', files)))
    archive.entry({ name, mtime: new Date(0) }, content)
  for (const header of headers) archive.entry(header, '')
  archive.finalize()
  const chunks = []
  for await (const chunk of archive) chunks.push(chunk)
  return gzipSync(Buffer.concat(chunks))
}

/** The archives of `chartFiles`, by version. */
export async function packVersions(...versions) {
  return Object.fromEntries(await Promise.all(versions.map(async (each) => [each, await packChart(chartFiles(each))])))
}

/** A chart repository below /charts that has the chart "shop". `entry` may change what the index says of a version. */
export async function serveRepository(archives, entry = () => ({})) {
  const shop = Object.entries(archives).map(([version, bytes]) => {
    const urls = [`files/shop-${version}.tgz`]
    return { apiVersion: 'v2', name: 'shop', version, urls, digest: sha256(bytes), ...entry(version) }
  })
  const other = [{ apiVersion: 'v2', name: 'other', version: '9.0.0', urls: ['other.tgz'] }]
  const routes = {
    '/charts/index.yaml': stringify({ apiVersion: 'v1', entries: { other, shop } }, { indentSeq: false }),
    ...Object.fromEntries(
      Object.entries(archives).map(([version, bytes]) => [`/charts/files/shop-${version}.tgz`, bytes]),
    ),
  }
  const server = await serve(routes)
  return { ...server, routes, repository: `${server.url}/charts` }
}

/**
 * An OCI registry that has team/shop. As public ones do, it wants a token from another host, lists tags a page at a time,
 * and redirects to a third host for blobs. With `login`, the token service wants that `user:password`.
 */
export async function serveRegistry(archives, { login = '' } = {}) {
  const blobs = {}
  const manifests = {}
  const describe = (mediaType, bytes) => {
    blobs[`/sha256:${sha256(bytes)}`] = bytes
    return { mediaType, digest: `sha256:${sha256(bytes)}`, size: bytes.length }
  }
  const mediaType = 'application/vnd.oci.image.manifest.v1+json'
  for (const [version, bytes] of Object.entries(archives)) {
    const config = describe(
      'application/vnd.cncf.helm.config.v1+json',
      JSON.stringify({ apiVersion: 'v2', name: 'shop', version }),
    )
    const layers = [describe('application/vnd.cncf.helm.chart.content.v1.tar+gzip', bytes)]
    manifests[version.replace('+', '_')] = JSON.stringify({ schemaVersion: 2, mediaType, config, layers })
  }
  const storage = await serve(blobs)
  const tokens = await serve(({ headers }, response) => {
    const isAllowed = login === '' || headers.authorization === `Basic ${Buffer.from(login).toString('base64')}`
    response.writeHead(isAllowed ? 200 : 401).end(JSON.stringify({ token: 'pull-token' }))
  })
  const registry = await serve((request, response) => {
    if (request.headers.authorization !== 'Bearer pull-token') {
      const challenge = `Bearer realm="${tokens.url}/token",service="test",scope="repository:team/shop:pull"`
      return response.writeHead(401, { 'www-authenticate': challenge }).end()
    }
    const url = new URL(request.url, registry.url)
    const [, kind, name] = /^\/v2\/team\/shop\/(\w+)\/(.+)$/.exec(url.pathname) ?? []
    if (kind === 'blobs') return redirectTo(`${storage.url}/${name}`)(request, response)
    if (kind === 'tags') {
      const tags = Object.keys(manifests)
      const next = tags.indexOf(url.searchParams.get('last')) + 1
      const link = next + 1 < tags.length ? { link: `<${url.pathname}?last=${tags[next]}>; rel="next"` } : {}
      return response.writeHead(200, link).end(JSON.stringify({ name: 'team/shop', tags: [tags[next]] }))
    }
    const manifest = manifests[name] ?? Object.values(manifests).find((each) => `sha256:${sha256(each)}` === name)
    if (manifest === undefined) return response.writeHead(404).end()
    const digest = `sha256:${sha256(manifest)}`
    response.writeHead(200, {
      'content-type': mediaType,
      'content-length': manifest.length,
      'docker-content-digest': digest,
    })
    response.end(manifest)
  })
  return { ...registry, tokens, storage, blobs, manifests, chart: `oci://${registry.host}/team/shop` }
}
