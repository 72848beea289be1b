import { setTimeout as sleep } from 'node:timers/promises'
import { parse } from 'yaml'
import { startProxy } from '../proxy.js'

const TRANSIENT = ['drop', 'lose', 500, 503, 429, 'delay']

/** What the network does to a request. `seen` is how often this one has come before. */
export const WEATHERS = {
  calm: () => undefined,
  flaky: (chance) => (chance.is(0.12) ? chance.of(TRANSIENT) : undefined),
  forgetful: (_, { writes }, seen) => (writes && seen === 0 ? 'lose' : undefined),
  refusing: (chance, { url }) => (url.includes('/namespaces/') && chance.is(0.05) ? 403 : undefined),
}

/** The test's own way to the ConfigMaps of a project. It does not block, as the faulty proxies run in this process. */
export async function openWorld(app) {
  const direct = await startProxy(app.kubeconfig)
  const base = `${parse(direct.kubeconfig).clusters[0].cluster.server}/api/v1/namespaces/${app.namespace}/configmaps`
  const send = async (method, path, body) => {
    const headers = { 'content-type': method === 'PATCH' ? 'application/merge-patch+json' : 'application/json' }
    return (await fetch(base + path, { method, headers, body: JSON.stringify(body) })).json()
  }
  const objects = async () =>
    Object.fromEntries((await send('GET', '')).items.map((item) => [item.metadata.name, item]))
  const setLocks = (locks) => send('PATCH', '/inventory', { data: { locks } })

  /**
   * Runs the Action behind a faulty proxy. `breaches` tells of each write that broke a rule when it arrived.
   * `killAt` counts writes. With `losesLock`, another run takes the lock during the plan.
   */
  async function run({ command, inputs, cwd, rendered, id, weather, chance, killAt, losesLock }) {
    const [breaches, seen] = [[], new Map()]
    let [started, writes, isRobbed, isOver] = [undefined, 0, false, false]
    const inspect = async ({ method, url, body }) => {
      const live = await objects()
      const name = method === 'POST' ? JSON.parse(body).metadata.name : url.replace(/\?.*/, '').split('/').at(-1)
      if (name === 'inventory') return
      if (!live.inventory?.data.locks?.includes(`/runs/${id} `)) breaches.push(`4: ${method} ${name} without the lock`)
      if (method !== 'DELETE' || live[name] === undefined) return
      const isOwned = (other) =>
        live[other]?.metadata.ownerReferences?.some(({ uid }) => uid === live[name].metadata.uid)
      const lost = rendered.filter((other) => other === name || (isOwned(other) && !body.includes('Orphan')))
      if (lost.length > 0 || name === 'foreign') breaches.push(`2: deleting ${name} takes ${lost}`)
    }
    const proxy = await startProxy(app.kubeconfig, async (request) => {
      const key = `${request.method} ${request.url} ${request.writes}`
      const fault = WEATHERS[weather](chance, request, seen.get(key) ?? 0)
      seen.set(key, (seen.get(key) ?? 0) + 1)
      if (losesLock && !isRobbed && request.url.includes('dryRun') && !request.url.includes('/inventory')) {
        isRobbed = true
        await setLocks(JSON.stringify([{ id: 'other', holder: 'another run', renewedAt: new Date().toISOString() }]))
      }
      if (fault === 'delay') await sleep(chance.of([100, 500, 1500]))
      if (request.writes && !isOver) await inspect(request)
      if (request.writes && ++writes === killAt) started.child.kill('SIGKILL')
      return isOver ? 'drop' : fault === 'delay' ? undefined : fault
    })
    const all = { timeout: '30s', ...inputs, kubeconfig: proxy.kubeconfig }
    started = app.start(command, all, { cwd, env: { GITHUB_RUN_ID: String(id) } })
    const result = await started.finished
    isOver = true
    proxy.close()
    return { ...(result.signal ? result : app.read(result)), breaches }
  }

  return {
    run,
    objects,
    create: (object) => send('POST', '', object),
    values: async () =>
      Object.fromEntries(Object.entries(await objects()).map(([name, { data }]) => [name, data?.value])),
    /** As if the half minute had passed in which a dead run's lock expires. */
    expireLocks: () => setLocks(null),
    close: direct.close,
  }
}
