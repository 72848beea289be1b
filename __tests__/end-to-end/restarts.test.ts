import { describe, expect, test } from '@jest/globals'
import { project } from './cluster.js'
import { configMap, deployment, job, rule, secret } from './objects.js'
import { startProxy } from './proxy.js'

const reading = (name, source, image = 'app:1') => deployment(name, { image, container: { envFrom: [source] } })
const release = ({ level = 'info', password = 'first-password', image = 'app:1' } = {}) => ({
  config: [configMap('settings', { level }), secret('login', { password })],
  app: [
    reading('web', { configMapRef: { name: 'settings' } }, image),
    reading('worker', { secretRef: { name: 'login' } }),
    deployment('bystander'),
  ],
})
const changed = ({ actions }) => Object.keys(actions).filter((name) => actions[name] !== 'unchanged')
const marksOf = (app, name) => app.get(`deployment/${name}`).spec.template.metadata.annotations

/** Kills a deploy just before its first write that `isDue`, which never reaches the server. */
async function killBefore(app, inputs, isDue) {
  const proxy = await startProxy(app.kubeconfig, async (request) => {
    if (!request.writes || !isDue(request)) return undefined
    started.child.kill('SIGKILL')
    await started.finished
    return 'drop'
  })
  const started = app.start('apply', { ...inputs, kubeconfig: proxy.kubeconfig })
  expect((await started.finished).signal).toBe('SIGKILL')
  proxy.close()
}

describe.each([
  { mode: 'client-side', inputs: {} },
  { mode: 'server-side', inputs: { 'server-side': true } },
])('$mode', ({ inputs }) => {
  const restarting = async () => {
    const app = project()
    const render = (changes) => app.write(release(changes), { restartOnChange: true })
    render()
    return { app, render, first: await app.ok('apply', inputs) }
  }

  test('a change restarts just its users, also when the run was killed in between', async () => {
    const { app, render, first } = await restarting()
    const reader = app.accountWith([rule(['', 'apps'], ['configmaps', 'deployments'], ['get', 'list'])])
    const blind = await app.run('diff', { ...inputs, kubeconfig: reader })
    expect(changed(blind)).toEqual(['Secret/login'])
    expect(blind.actions['Secret/login']).toBe('unknown')
    app.write(release())
    expect((await app.ok('validate')).outputs.digest).toBe(first.outputs.digest)

    render({ level: 'debug' })
    const review = await app.run('diff', { ...inputs, kubeconfig: reader })
    expect(changed(review)).toEqual(['ConfigMap/settings', 'Secret/login', 'Deployment/web'])
    expect(review.change('Deployment/web').notes).toEqual(['pods restart: ConfigMap settings changes'])

    render({ level: 'debug', password: 'second-password' })
    await killBefore(app, inputs, ({ url }) => url.includes('/deployments/'))
    expect(app.get('configmap/settings').data.level).toBe('debug')
    expect(changed(await app.ok('apply', inputs))).toEqual(['Deployment/web', 'Deployment/worker'])
    expect(changed(await app.ok('diff', inputs))).toEqual([])
  }, 120_000)

  test('a rollback restores data and marks alike', async () => {
    const { app, render } = await restarting()
    const before = [marksOf(app, 'web'), marksOf(app, 'worker'), app.get('secret/login').data]
    render({ level: 'debug', password: 'second-password', image: 'crash:1' })
    const failed = await app.run('apply', { ...inputs, rollback: true, timeout: '10s' })
    expect(failed.change('Deployment/worker').result).toBe('rolled-back')
    expect([marksOf(app, 'web'), marksOf(app, 'worker'), app.get('secret/login').data]).toEqual(before)
    render()
    expect(changed(await app.ok('diff', inputs))).toEqual([])
  }, 120_000)

  test('a Job runs again after a change, also when the run was killed in between', async () => {
    const app = project()
    const render = (level) =>
      app.write(
        { config: [configMap('settings', { level })], app: [configMap('other')], smoke: [job('smoke')] },
        { sets: { app: { needs: ['config'] }, smoke: { needs: ['app'], rerun: true } } },
      )
    render('info')
    await app.ok('apply', inputs)
    const { uid } = app.get('job/smoke').metadata
    expect(changed(await app.ok('diff', inputs))).toEqual([])
    render('debug')
    await killBefore(app, inputs, ({ method }) => method === 'DELETE')
    expect(app.get('configmap/settings').data.level).toBe('debug')
    expect(changed(await app.ok('apply', inputs))).toEqual(['Job/smoke'])
    expect(app.get('job/smoke').metadata.uid).not.toBe(uid)
    expect(changed(await app.ok('diff', inputs))).toEqual([])
  }, 120_000)
})

test('a smoke Job that fails rolls the release back, and runs again with the mend', async () => {
  const app = project()
  const render = (image, smokeImage) =>
    app.write(
      {
        app: [secret('login', { password: 'first-password' }), deployment('web', { image })],
        smoke: [job('smoke', { image: smokeImage })],
      },
      { sets: { smoke: { needs: ['app'], rerun: true } } },
    )
  render('app:1', 'test:1')
  await app.ok('apply')
  expect(changed(await app.ok('diff'))).toEqual([])
  render('app:2', 'crash:1')
  const failed = await app.run('apply', { rollback: true })
  expect([failed.status, failed.change('Deployment/web').result]).toEqual([1, 'rolled-back'])
  render('app:1', 'test:1')
  expect(changed(await app.ok('apply'))).toEqual(['Job/smoke'])
  expect(changed(await app.ok('diff'))).toEqual([])
}, 120_000)
