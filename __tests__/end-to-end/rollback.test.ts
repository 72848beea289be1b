import { describe, expect, test } from '@jest/globals'
import { project } from './cluster.js'
import { claim, configMap, deployment, job, secret } from './objects.js'
import { startProxy } from './proxy.js'

const web = (image, container = {}) => deployment('web', { image, container, progressDeadlineSeconds: 4 })

describe.each([false, true])('server-side: %s', (serverSide) => {
  test.concurrent(
    'a bad image is undone with its configuration, and the next diff shows the change again',
    async () => {
      const app = project()
      const inputs = { 'server-side': serverSide, rollback: true }
      app.write({ app: [configMap('settings', { a: '1', gone: '2' }), secret('login', { key: 'old' }), web('app:1')] })
      expect((await app.ok('apply', inputs)).outputs['rolled-back']).toBe('false')
      const stateOf = (name) => {
        const { metadata, data, spec } = app.get(name)
        return { data, spec, record: metadata.annotations?.['kubectl.kubernetes.io/last-applied-configuration'] }
      }
      const names = ['configmap/settings', 'secret/login', 'deployment/web']
      const before = names.map(stateOf)
      app.write({
        app: [
          configMap('settings', { a: '2', added: '3' }),
          secret('login', { key: 'new' }),
          web('missing:2', { workingDir: '/srv' }),
          configMap('new'),
        ],
      })

      const { status, outputs, plan, summary } = await app.run('apply', inputs)
      expect([status, outputs['rolled-back']]).toEqual([1, 'true'])
      expect(plan.changes.map(({ result }) => result)).toEqual(['rolled-back', 'rolled-back', 'rolled-back', 'done'])
      expect(summary).toMatch(/ImagePullBackOff/)
      expect(names.map(stateOf)).toEqual(before)
      expect(app.get('deployment/web').status).toMatchObject({ replicas: 1, updatedReplicas: 1, readyReplicas: 1 })
      expect(Object.values((await app.ok('diff', inputs)).actions)).toEqual(['update', 'update', 'update', 'unchanged'])

      app.write({ app: [configMap('settings', { a: '3' }), web('app:3')] })
      await app.ok('apply', inputs)
      expect(app.get('configmap/settings').data).toEqual({ a: '3' })
    },
  )
})

test('a rollback that fails says which objects are in which state, and leaves claims and Jobs', async () => {
  const app = project()
  const objects = (version) => [
    configMap('restored', { version }),
    configMap('stuck', { version }),
    { ...claim('data'), metadata: { name: 'data', labels: { version } } },
    job('task', { image: version === '1' ? 'task' : 'crash' }),
  ]
  app.write({ app: objects('1') })
  await app.ok('apply', { wait: false })
  app.kubectl('wait job/task --for=condition=Complete')
  app.write({ app: objects('2') })
  const isRestoring = ({ url, writes }) => writes && url.endsWith('/configmaps/stuck')
  const proxy = await startProxy(app.kubeconfig, (request) => (isRestoring(request) ? 403 : undefined))
  const { status, plan, summary } = await app.run('apply', {
    rollback: true,
    wait: false,
    kubeconfig: proxy.kubeconfig,
  })
  proxy.close()
  expect([status, ...plan.changes.map(({ result }) => result)]).toEqual([1, 'rolled-back', 'done', 'done', 'done'])
  expect(summary).toMatch(/stuck.*not rolled back/)
  expect(['restored', 'stuck'].map((name) => app.get(`configmap/${name}`).data.version)).toEqual(['1', '2'])
  expect(app.get('pvc/data').metadata.labels.version).toBe('2')
})
