import { createHash } from 'node:crypto'
import http from 'node:http'
import https from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { afterAll, expect } from '@jest/globals'
import { makeFolder, runCli } from '../../support/project.js'

const TLS_TEMPLATE = `
{{- $ca := genCAWithKey "test authority" 1 (genPrivateKey "ecdsa") }}
{{- $own := genSignedCertWithKey "loopback" (list "127.0.0.1") (list "localhost" "sets.test") 1 $ca (genPrivateKey "ecdsa") }}
{{- dict "authority" $ca.Cert "cert" $own.Cert "key" $own.Key | toJson }}`
const tlsFolder = makeFolder({ 'cluster.yaml': 'include: [{name: tls.yaml}]', 'tls.yaml': TLS_TEMPLATE })
const { authority, ...TLS } = JSON.parse((await runCli(['template', 'cluster.yaml'], { cwd: tlsFolder })).stdout)

/** The file of the authority that a client must trust to reach a server with `tls`. */
export const CERTIFICATE = join(makeFolder({ 'ca.pem': authority }), 'ca.pem')
export const sha256 = (text) => createHash('sha256').update(text).digest('hex')

const closers = []
afterAll(() => closers.forEach((close) => close()))

/** A server on loopback. `routes` is a handler, or maps paths to bodies, statuses or handlers, and may be changed. */
export async function serve(routes, { tls = false } = {}) {
  const requests = []
  const handle = (request, response) => {
    requests.push({ url: request.url, headers: request.headers, response })
    const route = typeof routes === 'function' ? routes : (routes[request.url.split('?')[0]] ?? 404)
    if (typeof route === 'function') return route(request, response)
    if (typeof route === 'number') return response.writeHead(route).end()
    const etag = `"${sha256(route)}"`
    return request.headers['if-none-match'] === etag
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag }).end(route)
  }
  const server = tls ? https.createServer(TLS, handle) : http.createServer(handle)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  closers.push(close)
  const { port } = server.address()
  const host = `127.0.0.1:${port}`
  return { server, requests, close, port, host, url: `${tls ? 'https' : 'http'}://${host}` }
}

/** A proxy that answers plain requests from `routes`, and leads every tunnel to `port` on loopback. */
export async function serveProxy(routes, port) {
  const proxy = await serve(routes)
  proxy.server.on('connect', ({ url, headers }, client) => {
    proxy.requests.push({ url, headers })
    const target = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const socket of [client, target]) socket.on('error', () => {})
    client.pipe(target).pipe(client)
  })
  return proxy
}

export const redirectTo = (location) => (_, response) => response.writeHead(302, { location }).end()

/** Runs `template` on a cluster file that lists `sets`, the first of them on line 2. */
export function render(sets, { top = {}, files = {}, args = [], env = {}, auth = '', cache = makeFolder() } = {}) {
  const items = [sets].flat().map((set) => `- ${JSON.stringify({ name: 'addon', ...set })}\n`)
  const rest = Object.entries(top).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
  const cwd = makeFolder({ 'cluster.yaml': ['include:\n', ...items, ...rest].join(''), ...files })
  const trust = { NODE_EXTRA_CA_CERTS: CERTIFICATE, GIT_SSL_CAINFO: CERTIFICATE, GIT_CONFIG_NOSYSTEM: '1' }
  const settings = { cwd, env: { ...trust, XDG_CACHE_HOME: cache, KONTEMPLATE_REMOTE_AUTH: auth, ...env } }
  return runCli(['template', 'cluster.yaml', ...args], settings)
}

export function expectRefusal({ status, stdout, stderr }, ...mentions) {
  for (const mention of mentions) expect(stderr).toContain(mention)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
}
