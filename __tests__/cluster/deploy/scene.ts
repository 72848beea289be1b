import { changesOf } from '../../../src/cluster/changes.js'
import { Journal } from '../../../src/cluster/deploy/journal.js'
import { execute } from '../../../src/cluster/execute.js'
import { NO_PRUNING } from '../../../src/cluster/inventory/pruning.js'
import { controllerUnder } from '../../../src/core/cleanup.js'
import { makeClock } from '../../support/clock.js'
import { makeContext } from '../../support/context.js'
import { entryFor, makeCluster } from '../fake-cluster.js'

const object = (apiVersion, kind, name, fields) => ({
  apiVersion,
  kind,
  metadata: { name, namespace: 'shop' },
  ...fields,
})
export const config = (name, value = '1') => object('v1', 'ConfigMap', name, { data: { value } })
export const custom = (name, spec = { size: 1 }, [apiVersion, kind] = ['example.com/v1', 'Widget']) =>
  object(apiVersion, kind, name, { spec })
const pods = (image, reads) => ({
  spec: { containers: [{ name: 'app', image, ...(reads && { envFrom: [{ configMapRef: { name: reads } }] }) }] },
})
export const web = (name, image = 'good', reads) =>
  object('apps/v1', 'Deployment', name, { spec: { replicas: 1, template: pods(image, reads) } })
export const job = (name, image = 'good') => object('batch/v1', 'Job', name, { spec: { template: pods(image) } })
export const condition = (type, status = 'True', more = {}) => ({ conditions: [{ type, status, ...more }] })

/** What a controller reports. An image's first word decides, and a number in it is the seconds that this takes. */
function statusOf({ kind, metadata, spec }) {
  const [, word, seconds = 1] = /^([a-z]+)-?(\d+)?/.exec(spec.template.spec.containers[0].image)
  if (kind === 'Job') return [seconds, condition(word === 'good' ? 'Complete' : 'Failed')]
  const count = Number(word === 'good')
  const progress =
    word === 'stalled'
      ? condition('Progressing', 'False', { reason: 'ProgressDeadlineExceeded' })
      : condition('Progressing')
  return [
    seconds,
    { observedGeneration: metadata.generation, replicas: 1, updatedReplicas: 1, availableReplicas: count, ...progress },
  ]
}

/**
 * Deploys `sets` (names to objects, or to `{ objects, needs, ...settings }`) to a cluster in memory that holds `live`.
 * `events` are `[second, (cluster, cancel) => …]`. Gives the findings, and a word for what became of each object.
 */
export async function deploy({
  sets,
  live = [],
  events = [],
  intercept = () => undefined,
  rules,
  prepare,
  ...options
}) {
  const clock = makeClock()
  const cluster = makeCluster(clock, (request) => {
    const name = `${request.id.kind}/${request.id.name}`
    if (['apply', 'patch'].includes(request.verb) && ['Deployment', 'Job'].includes(request.id.kind)) {
      clock.after(0, () => {
        const current = cluster.find(name)
        const [seconds, status] = current ? statusOf(current) : []
        if (current)
          clock.after(
            seconds * 1000,
            () =>
              cluster.find(name)?.metadata.generation === current.metadata.generation && cluster.edit(name, { status }),
          )
      })
    }
    return intercept({ ...request, name, second: clock.elapsedMs() / 1000 }, cluster)
  })
  for (const each of live) {
    const stored = cluster.put(each)
    if (each.spec?.template) cluster.put({ ...stored, status: statusOf(stored)[1] })
  }
  prepare?.(cluster)
  const controller = new AbortController()
  for (const [second, happen] of events) clock.after(second * 1000, () => happen(cluster, () => controller.abort()))
  const declared = Object.entries(sets).map(([name, set]) => {
    const { objects, needs = [], ...settings } = Array.isArray(set) ? { objects: set } : set
    return { name, objects, needs, deploy: { wait: true, ...settings } }
  })
  const plan = declared.flatMap(({ name, objects, deploy }) =>
    objects.map(({ entry, ...each }) => entryFor(cluster, each, { set: name, deploy, ...entry })),
  )
  for (const entry of plan) entry.restartsAfter &&= plan.filter(({ id }) => entry.restartsAfter.includes(id.name))
  const [journal, context] = [new Journal(), makeContext({ clock, signal: controllerUnder(controller.signal).signal })]
  const planned = { plan, pruning: NO_PRUNING, hookEvents: new Map() }
  const findings = await clock.run(
    execute(planned, { sets: declared, rules, journal }, { wait: true, ...options }, context),
  )
  const changes = changesOf(plan, journal)
  const writes = cluster.requests.filter(({ verb }) => verb === 'apply')
  return {
    ...findings,
    cluster,
    changes,
    advice: context.advice,
    seconds: clock.elapsedMs() / 1000,
    failed: findings.failures.map(({ id }) => id.name),
    states: Object.fromEntries(
      changes.map(({ id, result, readiness }) => [id.name, [result, readiness].filter(Boolean).join(' ')]),
    ),
    writtenAt: Object.fromEntries(writes.map(({ id, at }) => [id.name, Math.floor(at / 1000)])),
  }
}
