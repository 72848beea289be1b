import { once } from 'node:events'
import { createServer } from 'node:http'
import { request } from 'node:https'
import { buffer } from 'node:stream/consumers'
import { parse } from 'yaml'
import { editKubeconfig } from './cluster.js'

/**
 * Stands between kubectl and the real API server. `intercept({ method, url, body, writes })` may wait, and may give a
 * status to answer with, a function that writes the answer, 'drop' to cut the connection, or 'lose' to cut it once the
 * server has answered. With `prefix`, the server's URL has that path, as behind Rancher.
 */
export async function startProxy(kubeconfig, intercept = () => undefined, { prefix = '' } = {}) {
  const { clusters, users } = parse(kubeconfig)
  const ca = Buffer.from(clusters[0].cluster['certificate-authority-data'], 'base64')
  const requests = []
  const server = createServer(async (incoming, outgoing) => {
    if (!incoming.url.startsWith(prefix)) return void outgoing.writeHead(404).end()
    const [method, url] = [incoming.method, incoming.url.slice(prefix.length)]
    const body = await buffer(incoming).catch(() => Buffer.alloc(0))
    // A deletion says in its body that it is a dry run.
    const dryRun = url.includes('dryRun') || (method === 'DELETE' && body.includes('dryRun'))
    requests.push({ method, url, body: String(body), writes: method !== 'GET' && !dryRun })
    const fault = await intercept(requests.at(-1))
    if (fault === 'drop') return void incoming.socket.destroy()
    if (typeof fault === 'function') return void fault(outgoing)
    if (fault !== undefined && fault !== 'lose') return void outgoing.writeHead(fault).end()
    const headers = { ...incoming.headers, authorization: `Bearer ${users[0].user.token}` }
    const upstream = request(clusters[0].cluster.server + url, { method, headers, ca }, (answer) => {
      answer.on('error', () => {})
      if (fault === 'lose') return void answer.resume().on('end', () => incoming.socket.destroy())
      outgoing.on('close', () => answer.destroy())
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))
    })
    outgoing.on('close', () => url.includes('watch=true') && upstream.destroy())
    upstream.on('error', () => outgoing.destroy()).end(body)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const through = (config) =>
    (config.clusters[0].cluster = { server: `http://127.0.0.1:${server.address().port}${prefix}` })
  const close = () => server.close().closeAllConnections()
  return { requests, close, kubeconfig: editKubeconfig(through, kubeconfig) }
}
