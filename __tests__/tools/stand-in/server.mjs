import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

const CONFIG_MAPS = { name: 'configmaps', kind: 'ConfigMap', namespaced: true, verbs: ['get', 'create', 'delete'] }
const DISCOVERY = {
  '/version': { major: '1', minor: '30', gitVersion: 'v1.30.0' },
  '/api': { kind: 'APIVersions', versions: ['v1'] },
  '/apis': { kind: 'APIGroupList', groups: [] },
  '/api/v1': { kind: 'APIResourceList', groupVersion: 'v1', resources: [CONFIG_MAPS] },
}

/** An API server on loopback that creates, reads and deletes ConfigMaps, for systems without the real control plane. */
export async function startStandIn() {
  const objects = new Map()
  const answer = (method, { pathname, searchParams }, body) => {
    const [, name] = /\/configmaps\/(.+)/.exec(pathname) ?? []
    const isDryRun = searchParams.has('dryRun') || body.dryRun !== undefined
    if (method === 'POST') {
      const object = { ...body, metadata: { ...body.metadata, uid: body.metadata.name, resourceVersion: '1' } }
      if (!isDryRun) objects.set(object.metadata.name, object)
      return [201, object]
    }
    const found = DISCOVERY[pathname] ?? objects.get(name)
    if (found === undefined) return [404, { kind: 'Status', reason: 'NotFound', details: { name, kind: 'configmaps' } }]
    if (method === 'DELETE' && !isDryRun) objects.delete(name)
    return [200, found]
  }
  const server = createServer(async (incoming, outgoing) => {
    const body = JSON.parse((await text(incoming)) || '{}')
    const [status, value] = answer(incoming.method, new URL(incoming.url, 'http://stand-in'), body)
    outgoing.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
  })
  // Only the client closes a connection, so one that stays open shows a proxy that is still running.
  server.keepAliveTimeout = 0
  const connections = new Set()
  server.on('connection', (socket) => connections.add(socket.on('close', () => connections.delete(socket))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    objects,
    connections,
    close: () => server.close().closeAllConnections(),
  }
}
