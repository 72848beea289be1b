import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { Invocation } from '../../src/commands/invocation.js'
import { runCommand } from '../../src/commands/main.js'
import { makeFolder } from '../support/project.js'
import { optionsOf } from '../support/run.js'
import { eventually, PATH, project } from './cluster.js'
import { configMap, deployment } from './objects.js'
import { startProxy } from './proxy.js'

test('two cluster files run in one process, and neither goes on writing once it is cancelled', async () => {
  const invocation = new Invocation({ progress: () => {}, debug: () => {}, stage: () => {} })
  const start = async () => {
    const app = project()
    const sets = { first: [deployment('web')], second: [configMap('later')] }
    // The Deployment gets ready only after the cancellation, which would then let the second set go.
    sets.first[0].spec.minReadySeconds = 6
    app.write(sets, { inventory: `${app.namespace}/inventory`, sets: { second: { needs: ['first'] } } })
    const proxy = await startProxy(app.kubeconfig)
    const env = { PATH, KUBECONFIG: join(makeFolder({ config: proxy.kubeconfig }), 'config') }
    return { app, proxy, outcome: runCommand(optionsOf(app.cwd, ['apply', '--wait'], env), invocation) }
  }
  const runs = [await start(), await start()]
  await eventually(() => runs.forEach(({ app }) => expect(app.get('deployment/web')).toBeDefined()))
  invocation.cancel()
  const outcomes = await Promise.all(runs.map(({ outcome }) => outcome))
  const writes = () => runs.map(({ proxy }) => proxy.requests.filter((request) => request.writes).length)
  const atTheEnd = writes()
  await eventually(() => runs.forEach(({ app }) => expect(app.get('deployment/web').status.availableReplicas).toBe(1)))
  await sleep(1000)

  expect(writes()).toEqual(atTheEnd)
  for (const [index, { app, proxy }] of runs.entries()) {
    proxy.close()
    expect(outcomes[index].report).toMatchObject({ cancelled: true, changes: [{}, { result: 'not-attempted' }] })
    expect(app.get('configmap/later')).toBeUndefined()
    expect(app.get('configmap/inventory').data).not.toHaveProperty('locks')
  }
})
