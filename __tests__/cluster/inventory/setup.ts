import { Guard } from '../../../src/cluster/inventory/guard.js'
import { Inventory } from '../../../src/cluster/inventory/inventory.js'
import { Deadline } from '../../../src/core/time.js'
import { makeClock } from '../../support/clock.js'
import { makeContext } from '../../support/context.js'
import { makeCluster } from '../fake-cluster.js'

export const NAME = { namespace: 'shop', name: 'inventory' }
export const OWNER = { repository: 'example/shop', clusterFile: 'prod.yaml' }

export const configMap = (name, data = {}) => ({
  apiVersion: 'v1',
  kind: 'ConfigMap',
  metadata: { name, namespace: 'shop' },
  data,
})

/** A cluster in memory. A test sets `fault` to answer in its place, and `startRun` gives a run that has yet to lock. */
export function makeWorld() {
  const clock = makeClock()
  const world = {
    clock,
    fault: () => undefined,
    cluster: makeCluster(clock, (request) => world.fault(request)),
    stored: (key) => JSON.parse(world.cluster.find('ConfigMap/inventory')?.data[key] ?? '[]'),
    async startRun({ include = [], ...changes } = {}) {
      const { cluster } = world
      const context = makeContext({ clock, ...changes })
      const inventory = new Inventory(NAME, cluster, [OWNER])
      await inventory.read(new Deadline(0, context))
      const options = { include, exclude: [], env: {}, ifOlder: 'warn', vars: [], set: [] }
      const sets = (include.length > 0 ? include : ['app']).map((name) => ({ name, needs: [], deploy: {} }))
      const guard = new Guard(inventory, undefined, { file: { sets }, cluster, placed: [] }, options, context)
      const write = (name) => {
        const deadline = new Deadline(context.timeoutMs, guard.lockedContext)
        return guard.placement.cluster.api.save({ ...inventory.id, name }, configMap(name), { deadline })
      }
      return { guard, inventory, context, options, write }
    },
  }
  return world
}
