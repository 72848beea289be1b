import { readdirSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { eventually, processesWith } from './cluster.js'
import { deployed } from './deployed.js'
import { configMap, deployment, job } from './objects.js'
import { startProxy } from './proxy.js'

const prune = { prune: true }

describe('a deploy that is killed', () => {
  const before = [configMap('changed'), configMap('old'), deployment('old'), job('task')]
  const after = [
    configMap('changed', { key: 'new' }),
    configMap('new'),
    deployment('new'),
    job('task', { image: 'task:2' }),
  ]

  /** Ends the Action with `signal` when the server is about to get its request number `moment` that `counts`. */
  async function interrupt(app, signal, moment, counts = ({ writes }) => writes) {
    let [seen, started] = [0, undefined]
    const proxy = await startProxy(app.kubeconfig, async (request) => {
      if (!counts(request) || ++seen !== moment) return
      started.child.kill(signal)
      // After SIGKILL the request goes through. After another signal the run must not wait for its answer.
      await (signal === 'SIGKILL' ? started.finished : new Promise(() => {}))
    })
    started = app.start('apply', { ...prune, kubeconfig: proxy.kubeconfig }, { env: { KILLED_RUN: app.namespace } })
    const result = await started.finished
    await eventually(() => expect(processesWith(`KILLED_RUN=${app.namespace}`)).toEqual([]))
    proxy.close()
    return result
  }

  function stateOf(app) {
    const live = JSON.parse(app.kubectl('get configmaps,deployments,jobs --output=json')).items
    const ours = live.filter(({ metadata }) => !['inventory', 'kube-root-ca.crt'].includes(metadata.name))
    return {
      objects: ours.map(
        ({ kind, metadata, data, spec }) =>
          `${kind}/${metadata.name} ${data?.key ?? spec.template.spec.containers[0].image}`,
      ),
      listed: app.listed().map((item) => ({ ...item, uid: ours.some(({ metadata }) => metadata.uid === item.uid) })),
    }
  }

  // The deploy writes ten times: the inventory thrice, four objects, and three deletions. Each rerun waits for
  // the dead run's lock, which its short `timeout` must not bound.
  test.concurrent.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
    'at write %i ends in the same state when run again',
    async (moment) => {
      const app = await deployed(before, { wait: true })
      app.render(after)
      const killed = await interrupt(app, 'SIGKILL', moment)
      expect(killed.signal).toBe('SIGKILL')
      const files = () => readdirSync(killed.runnerTemp, { recursive: true })
      await eventually(() => expect(files().filter((path) => path.endsWith('.sock'))).toEqual([]))
      await killed.runPost()
      expect(readdirSync(killed.runnerTemp, { recursive: true }).filter((path) => path.includes('kubeconfig'))).toEqual(
        [],
      )
      await app.ok('apply', { ...prune, timeout: '25s' })
      expect(app.get('configmap/inventory').data).not.toHaveProperty('locks')
      const item = (group, kind, name) => ({ group, kind, namespace: app.namespace, name, uid: true })
      expect(stateOf(app)).toEqual({
        objects: [
          'ConfigMap/changed new',
          'ConfigMap/new value',
          'ConfigMap/stays value',
          'Deployment/new app:1',
          'Job/task task:2',
        ],
        listed: [
          item('', 'ConfigMap', 'changed'),
          item('', 'ConfigMap', 'new'),
          item('', 'ConfigMap', 'stays'),
          item('apps', 'Deployment', 'new'),
          item('batch', 'Job', 'task'),
        ],
      })
    },
  )

  test.concurrent('while it creates an object orphans nothing, though the next commit drops that object', async () => {
    const app = await deployed()
    app.render([deployment('brief')])
    await interrupt(app, 'SIGKILL', 1, ({ url, writes }) => writes && url.includes('/deployments'))
    await eventually(() => expect(app.get('deployment/brief')).toBeDefined())
    app.render()
    await app.ok('apply', prune)
    expect(app.get('deployment/brief')).toBeUndefined()
  })

  test.each(['SIGINT', 'SIGTERM'])('by %s leaves no kubeconfig and no kubectl', async (signal) => {
    const app = await deployed()
    app.render([configMap('new')])
    const result = await interrupt(app, signal, 2)
    expect(result.signal).toBe(signal)
    expect(readdirSync(result.runnerTemp, { recursive: true }).filter((path) => path.includes('kubeconfig'))).toEqual(
      [],
    )
  })
})

test.each(['SIGINT', 'SIGTERM'])('%s stops the writes, frees the lock and reports what was applied', async (signal) => {
  const app = await deployed()
  const sets = {
    base: [configMap('stays', { key: 'new' }), deployment('stuck', { image: 'unready' })],
    app: [configMap('late')],
  }
  app.write(sets, { inventory: app.inventory, sets: { app: { needs: ['base'] } } })
  const started = app.start('apply', { ...prune, rollback: true })
  await eventually(() => expect(app.get('deployment/stuck')).toBeDefined())
  await eventually(() => app.kubectl('wait pods --all --for=condition=PodScheduled --timeout=0'))
  started.child.kill(signal)
  const { plan, outputs, summary, log, ...ended } = app.read(await started.finished)
  expect(ended.signal).toBe(signal)
  expect(plan.changes.map(({ name, result }) => [name, result])).toEqual([
    ['stays', 'done'],
    ['stuck', 'done'],
    ['late', 'not-attempted'],
    ['old', 'not-attempted'],
  ])
  expect([plan.failed, outputs.created, outputs.updated]).toEqual([true, '1', '1'])
  for (const text of [summary, log]) expect(text).toContain('cancelled')
  expect(app.get('configmap/inventory').data).not.toHaveProperty('locks')
  expect(app.listed().map(({ name, uid }) => [name, uid !== undefined])).toEqual([
    ['old', true],
    ['stays', true],
    ['stuck', true],
  ])
})
