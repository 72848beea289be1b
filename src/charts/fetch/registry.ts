import { splitLogin } from '../../config/places.js'
import { sha256 } from '../../core/bytes.js'
import { type Json, listAt, textAt, tryParseJson } from '../../core/json.js'
import { UserError } from '../../core/problems.js'
import { type Headers, isLoopback } from '../../sources/remote/access.js'
import type { HttpAddress, Payload } from '../../sources/remote/address.js'
import { fetchError } from '../../sources/remote/downloads.js'
import { AuthError, type Fetched, fetchHttp } from '../../sources/remote/http.js'
import type { Remote } from '../../sources/remote/remote.js'
import { HandshakeError, request } from '../../sources/remote/request.js'

const MANIFEST_TYPE = 'application/vnd.oci.image.manifest.v1+json'
/** Helm before 3.7 wrote the second of these media types. */
const CHART_LAYER_TYPES = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip']
/** `/team/charts/shop`, `/shop:1.2.0`, `/shop@sha256:…` */
const REFERENCE = /^\/([\w.-]+(?:\/[\w.-]+)*)(?::([\w.+-]+))?(?:@(sha256:[\da-f]{64}))?\/?$/
const MAX_TAG_PAGES = 100

export interface OciReference {
  /** The reference with `https://` in place of `oci://`. */
  readonly address: HttpAddress
  readonly name: string
  readonly tag?: string
  readonly digest?: string
}

export function isOci(text: string): boolean {
  return /^oci:\/\//i.test(text)
}

/** Throws for a reference that is not valid, or whose host is not allowed. */
export function parseOci(place: Parameters<Remote['addressOf']>[0], remote: Remote): OciReference {
  const shown = splitLogin(place.text).bare
  // Docker Hub's registry is not at the name that people write.
  const text = place.text
    .replace(/^oci:/i, 'https:')
    .replace(/(?<=^https:\/\/(?:[^/]*@)?)docker\.io\//, 'registry-1.docker.io/')
  const address = remote.addressOf({ ...place, text }, shown)
  const [, name, tag, digest] = REFERENCE.exec(address.url.pathname) ?? []
  if (address.kind === 'http' && name !== undefined) return { address: { ...address, shown }, name, tag, digest }
  throw new UserError(`${shown} names no chart in a registry`, { at: place.at, hint: 'Write oci://HOST/PATH/CHART.' })
}

/** One chart in an OCI registry. */
export class Registry {
  private root?: Promise<URL>
  private token?: Headers
  /** The token service's host, if it differs from the registry's and we had no credentials for it. */
  private anonymousTokenHost?: string

  constructor(
    private readonly reference: OciReference,
    private readonly remote: Remote,
  ) {}

  /** The chart's tags as versions, or undefined if the registry has no such chart. */
  async versions(): Promise<string[] | undefined> {
    const tags: Json[] = []
    let page: string | undefined = 'tags/list'
    for (let count = 0; page !== undefined; count++) {
      if (count === MAX_TAG_PAGES) throw this.error(`its tags exceed the limit of ${MAX_TAG_PAGES} pages`)
      const { files, nextPage }: Fetched = await this.get(page)
      if (files[0] === undefined) return undefined
      tags.push(...listAt(this.parse(files[0].bytes), 'tags'))
      page = nextPage && `tags/list${nextPage.search}`
    }
    // A tag cannot hold the "+" of a version, so Helm writes "_" in its place.
    return tags.map((tag) => String(tag).replaceAll('_', '+'))
  }

  /** The archive for a version or a manifest's digest, if there is one. */
  async archive(version: string): Promise<Buffer | undefined> {
    const [manifest] = (await this.get(`manifests/${version.replaceAll('+', '_')}`, { accept: MANIFEST_TYPE })).files
    if (manifest === undefined) return undefined
    if (version.startsWith('sha256:')) this.verify(manifest.bytes, version)
    const layers = listAt(this.parse(manifest.bytes), 'layers')
    const layer = layers.find((each) => CHART_LAYER_TYPES.includes(textAt(each, 'mediaType') ?? ''))
    const digest = textAt(layer, 'digest') ?? ''
    if (!/^sha256:[\da-f]{64}$/.test(digest)) throw this.error(`${version} is not a Helm chart`)
    const key = [this.reference.address.url.host, this.reference.name, digest]
    const [blob] = await this.remote.downloads.once({ key }, Infinity, async () => {
      const fetched = await this.get(`blobs/${digest}`, { payload: 'archive' })
      if (fetched.files[0] === undefined) throw this.error(`the registry has lost the archive of ${version}`)
      this.verify(fetched.files[0].bytes, digest)
      return fetched
    })
    return blob?.bytes
  }

  private async get(path: string, { accept, payload }: { accept?: string; payload?: Payload } = {}): Promise<Fetched> {
    const { address, name } = this.reference
    this.root ??= findRoot(address.url)
    const target = { ...address, url: new URL(`${name}/${path}`, await this.root), payload }
    return this.remote.downloads.fromHttp(target, {
      accept,
      credentials: this.token,
      authorize: (challenge) => this.authorize(challenge, target.url),
      refusalHint: () => this.refusalHint(),
    })
  }

  /** Gets a bearer token from the service that the registry's challenge names. Public charts need one too. */
  private async authorize(challenge: string, asked: URL): Promise<Headers | undefined> {
    const { access, options, secrets } = this.remote.settings
    const { address, name } = this.reference
    // Bearer realm="https://example.com/token",service="example.com"
    const parameter = (key: string): string | undefined => new RegExp(`[ ,]${key}="([^"]*)"`, 'i').exec(challenge)?.[1]
    const realm = parameter('realm') ?? ''
    if (!/^bearer /i.test(challenge) || !URL.canParse(realm)) return undefined
    const url = new URL(realm)
    url.username = url.password = ''
    if (url.protocol !== 'https:' && url.protocol !== asked.protocol)
      throw new UserError('its token service does not use HTTPS')
    access.checkAllowed(url)
    const service = parameter('service')
    if (service !== undefined) url.searchParams.set('service', service)
    url.searchParams.set('scope', parameter('scope') ?? `repository:${name}:pull`)
    // A registry must not be able to send our credentials elsewhere: a service on another host gets only its own.
    const login = url.host === asked.host ? address.login : undefined
    if (url.host !== asked.host && Object.keys(access.headersFor(url, login)).length === 0)
      this.anonymousTokenHost = url.host

    const tokenAddress: HttpAddress = { kind: 'http', shown: realm, url, login }
    const response = await fetchHttp(tokenAddress, {}, { access, env: options.env }).catch((error: unknown) => {
      if (error instanceof AuthError) return undefined
      throw error
    })
    const body = response?.files[0] && tryParseJson(response.files[0].bytes.toString())
    const token = textAt(body, 'token') ?? textAt(body, 'access_token')
    if (token === undefined || !/^[!-~]+$/.test(token)) return undefined
    secrets.add(token)
    this.token = { authorization: `Bearer ${token}` }
    return this.token
  }

  private refusalHint(): string {
    const host = this.anonymousTokenHost ?? this.reference.address.url.host
    return `Check the chart's name. A private chart needs this line in remote-auth, with credentials that may read it: ${host}=basic USER:TOKEN`
  }

  private parse(bytes: Buffer): Json {
    const parsed = tryParseJson(bytes.toString())
    if (parsed === undefined) throw this.error('the server is not an OCI registry: its answer is not JSON')
    return parsed
  }

  private verify(bytes: Buffer, digest: string): void {
    if (`sha256:${sha256([bytes])}` !== digest)
      throw this.error(`what the registry sent does not have the digest ${digest}`)
  }

  private error(cause: string): UserError {
    return fetchError(this.reference.address.shown, new UserError(cause))
  }
}

/** The root URL of the registry's API. As with Docker, a registry on this machine may speak plain HTTP. */
async function findRoot(registry: URL): Promise<URL> {
  const root = new URL('/v2/', registry)
  if (!isLoopback(root)) return root
  const failure = await request(root, {}).catch((error: unknown) => error)
  return failure instanceof HandshakeError ? new URL(`http://${root.host}/v2/`) : root
}
