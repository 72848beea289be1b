import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { eventually, project } from './cluster.js'
import { configMap, customKind, deployment, job, workload } from './objects.js'
import { startProxy } from './proxy.js'

const statesOf = ({ plan }) =>
  Object.fromEntries(plan.changes.map(({ name, result, readiness }) => [name, `${result} ${readiness}`]))

/** A controller for one widget. It answers each generation late, and first with a verdict about the one before. */
function control(app, name) {
  let isOn = true
  const report = (type, observedGeneration, message) =>
    app.setStatus(name, { conditions: [{ type, status: 'True', observedGeneration, message }] })
  const running = (async () => {
    for (let seen = 0; isOn; await sleep(200)) {
      const { metadata: { generation = seen } = {}, spec } = app.get(name) ?? {}
      if (generation === seen) continue
      seen = generation
      await sleep(1000)
      report('Ready', generation - 1, 'all is well')
      await sleep(1500)
      report(spec.colour === 'mauve' ? 'Stalled' : 'Ready', generation, `the colour is ${spec.colour}`)
    }
  })()
  return () => ((isOn = false), running)
}

test('a failing custom resource holds back what needs it, prunes nothing, and is rolled back', async () => {
  const app = project()
  const { crd, widget, resource } = customKind()
  app.create(crd())
  await eventually(() => app.get(resource))
  const render = (colour, objects) =>
    app.write(
      { store: [widget('one', { colour })], app: objects },
      { inventory: `${app.namespace}/inventory`, sets: { app: { needs: ['store'] } } },
    )
  const stop = control(app, `${resource}/one`)
  try {
    render('red', [configMap('settings'), configMap('old')])
    expect((await app.ok('apply')).plan.verdict).toBe('Apply succeeded: 3 created; all ready')
    render('mauve', [configMap('settings', { key: 'new' })])
    const result = await app.run('apply', { prune: true, rollback: true })
    expect([result.status, result.outputs['rolled-back']]).toEqual([1, 'true'])
    expect(result.plan.failures).toMatchObject([
      { name: 'one', status: expect.stringContaining('the colour is mauve') },
    ])
    expect(statesOf(result)).toEqual({
      one: 'rolled-back ready',
      settings: 'not-attempted pending',
      old: 'not-attempted null',
    })
    expect(result.summary).toMatch(/mauve → red/)
    expect(app.get(`${resource}/one`)).toMatchObject({
      spec: { colour: 'red' },
      status: { conditions: [{ observedGeneration: 3 }] },
    })
    expect([app.get('configmap/settings').data.key, app.get('configmap/old').kind]).toEqual(['value', 'ConfigMap'])
  } finally {
    await stop()
  }
})

test('a status that no rule understands is not checked, until the rule from the notice is added', async () => {
  const app = project()
  const { crd, widget, resource } = customKind()
  const sets = { app: [crd(), widget('one')] }
  app.write(sets)
  await app.ok('apply', { wait: false })
  app.setStatus(`${resource}/one`, { mood: 'calm' })
  const unchecked = await app.ok('apply', { strict: true })
  expect(unchecked.plan.verdict).toBe('Apply succeeded: no changes; 1 not checked')
  const { hint } = unchecked.plan.notices[0]
  app.write(sets, parse(hint.slice(hint.indexOf('ready:'))))
  expect((await app.ok('apply')).plan.verdict).toBe('Apply succeeded: no changes; all ready')
  app.setStatus(`${resource}/one`, { mood: 'cross' })
  expect(statesOf(await app.run('apply', { timeout: '1s' })).one).toBe('null pending')
})

describe('with rollback and prune', () => {
  async function released(objects, fields = {}) {
    const app = project()
    const render = (sets) => app.write(sets, { inventory: `${app.namespace}/inventory`, ...fields })
    render(objects)
    await app.ok('apply')
    return { ...app, render }
  }
  const inputs = { rollback: true, prune: true, timeout: '8s' }

  test.concurrent("a crash loop behind a moment's 403 is red", async () => {
    const app = await released({ app: [deployment('web'), configMap('old')] })
    app.render({ app: [deployment('web', { image: 'crash' })] })
    let [isWritten, refusals] = [false, 2]
    const proxy = await startProxy(app.kubeconfig, ({ url, writes }) => {
      if (!url.includes('/deployments')) return
      if (isWritten && refusals-- > 0) return 403
      isWritten ||= writes
    })
    const { status, outputs } = await app.run('apply', { ...inputs, kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect([status, outputs['rolled-back'], refusals < 0, app.get('configmap/old').kind]).toEqual([
      1,
      'true',
      true,
      'ConfigMap',
    ])
  })

  test.concurrent.each([1, Infinity])('a patch that loses %d answers is undone', async (losses) => {
    const app = await released({ app: [configMap('settings'), deployment('web')] })
    app.render({ app: [configMap('settings', { key: 'bad' }), deployment('web', { image: 'crash' })] })
    const isLost = ({ writes, body }) => writes && body.includes('"key":"bad"') && losses-- > 0
    const proxy = await startProxy(app.kubeconfig, (request) => (isLost(request) ? 'lose' : undefined))
    const { status, outputs } = await app.run('apply', { ...inputs, kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect([status, outputs['rolled-back'], app.get('configmap/settings').data.key]).toEqual([1, 'true', 'value'])
  })

  test.concurrent('a failing smoke Job rolls the release back', async () => {
    const smoke = (image) => [job('smoke', { image })]
    const app = await released(
      { app: [deployment('web')], smoke: smoke('task') },
      { sets: { smoke: { needs: ['app'] } } },
    )
    app.render({ app: [deployment('web', { image: 'app:2' })], smoke: smoke('crash') })
    const result = await app.run('apply', { ...inputs, timeout: '60s' })
    expect([result.outputs['rolled-back'], statesOf(result)]).toEqual([
      'true',
      { web: 'rolled-back ready', smoke: 'done failed' },
    ])
    expect(app.get('deployment/web').spec.template.spec.containers[0].image).toBe('app:1')
  })

  test.concurrent('the pod of a StatefulSet that keeps a bad revision is named, and not blamed', async () => {
    const db = (image) => ({ app: [workload('StatefulSet', 'db', { image })] })
    const app = await released(db('app:1'))
    app.render(db('missing'))
    const { plan } = await app.run('apply', inputs)
    expect(plan.failures[0].causes).toEqual([expect.stringContaining('ImagePullBackOff')])
    expect(plan.rollback.failures[0].causes).toEqual([
      expect.stringContaining(`kubectl delete pod db-0 -n ${app.namespace}`),
    ])
    app.kubectl('delete pod db-0')
    app.render(db('app:1'))
    await app.ok('apply')
  })
})

test('an unchanged Deployment that loses its pods while the run waits for another object is not ready', async () => {
  const app = project()
  app.write({ app: [deployment('web')] })
  await app.ok('apply')
  app.write({ app: [deployment('web'), deployment('slow', { minReadySeconds: 5 })] })
  const running = app.run('apply', { timeout: '15s' })
  await eventually(() => expect(app.get('deployment/slow')).toBeDefined())
  app.kubectl('create quota none --hard=pods=0')
  await eventually(() => expect(app.get('quota/none').status.used).toBeDefined())
  app.kubectl('delete pods --selector=app=web')
  expect((await running).plan.failures).toMatchObject([{ name: 'web' }])
})
