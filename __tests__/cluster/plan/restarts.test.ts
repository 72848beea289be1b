import { describe, expect, test } from '@jest/globals'
import { intentOf } from '../../../src/cluster/plan/intent.js'
import { inMemory, object } from './in-memory.js'

const settings = (level = 'info', name = 'settings') => object('v1', 'ConfigMap', name, { data: { level } })
const login = (password = 'first') => object('v1', 'Secret', 'login', { data: { password: btoa(password) } })
const container = (fields) => ({ containers: [{ name: 'app', image: 'app:1', ...fields }] })
const fromSettings = container({ envFrom: [{ configMapRef: { name: 'settings' } }] })
const fromLogin = container({ envFrom: [{ secretRef: { name: 'login' } }] })
const web = (pod = fromSettings, kind = 'Deployment', apiVersion = 'apps/v1') =>
  object(apiVersion, kind, 'web', { spec: { template: { spec: pod } } })
const marksOf = (cluster) => cluster.objects.get('Deployment/web').spec.template.metadata.annotations

describe('without restartOnChange', () => {
  const volume = (source) => ({ ...container(), volumes: [{ name: 'files', ...source }] })
  const variable = (valueFrom) => container({ env: [{ name: 'A', valueFrom }] })
  const [CONFIG_MAP, SECRET] = ['ConfigMap settings changes', 'Secret login changes']

  test.each([
    { name: 'envFrom', workload: web(), cause: CONFIG_MAP },
    { name: 'env', workload: web(variable({ secretKeyRef: { name: 'login', key: 'password' } })), cause: SECRET },
    { name: 'a volume', workload: web(volume({ secret: { secretName: 'login' } })), cause: SECRET },
    {
      name: 'a projected volume',
      workload: web(
        volume({ projected: { sources: [{ configMap: { name: 'settings' } }, { secret: { name: 'login' } }] } }),
      ),
      cause: `${CONFIG_MAP}, ${SECRET}`,
    },
    {
      name: 'an init container',
      workload: web({ ...container(), initContainers: fromLogin.containers }),
      cause: SECRET,
    },
    { name: 'a bare Pod', workload: object('v1', 'Pod', 'web', { spec: fromSettings }), cause: CONFIG_MAP },
    { name: 'a custom workload', workload: web(fromSettings, 'Server', 'example.com/v1'), cause: CONFIG_MAP },
    { name: 'a pull secret', workload: web({ ...container(), imagePullSecrets: [{ name: 'login' }] }) },
    { name: 'a namesake of the other kind', workload: web(volume({ secret: { secretName: 'settings' } })) },
    { name: 'another namespace', workload: { ...web(), metadata: { name: 'web', namespace: 'other' } } },
    { name: 'a Job', workload: web(fromSettings, 'Job', 'batch/v1') },
    {
      name: 'a CronJob',
      workload: object('batch/v1', 'CronJob', 'web', { spec: { jobTemplate: { spec: web().spec } } }),
    },
    { name: 'a new image', workload: web(), next: web(container({ ...fromSettings.containers[0], image: 'app:2' })) },
    {
      name: 'new replicas',
      workload: web(),
      next: { ...web(), spec: { ...web().spec, replicas: 2 } },
      cause: CONFIG_MAP,
    },
  ])('$name: the cause of old pods is $cause', async ({ workload, next = workload, cause }) => {
    const cluster = inMemory()
    await cluster.deploy({ app: { objects: [settings(), login(), workload] } })
    const { entry } = await cluster.plan({ app: { objects: [settings('debug'), login('second'), next] } })
    expect(entry(`${workload.kind}/web`).notRestarted).toBe(cause)
  })

  test('a label on a ConfigMap is no new configuration', async () => {
    const cluster = inMemory()
    await cluster.deploy({ app: { objects: [settings(), web()] } })
    const labelled = { ...settings(), metadata: { name: 'settings', labels: { team: 'shop' } } }
    const { entry, changed } = await cluster.plan({ app: { objects: [labelled, web()] } })
    expect([changed, entry('Deployment/web').notRestarted]).toEqual([['ConfigMap/settings'], undefined])
  })
})

describe('with restartOnChange', () => {
  const app = (...objects) => ({ app: { objects, restartOnChange: true } })

  describe.each([
    { name: 'ConfigMap/settings', source: settings, workload: web() },
    { name: 'Secret/login', source: login, workload: web(fromLogin) },
  ])('$name', ({ name, source, workload }) => {
    const config = (value) => ({ config: { objects: [source(value)] } })
    const whole = (value) => ({ ...config(value), ...app(workload) })
    const deployed = async () => {
      const cluster = inMemory()
      await cluster.deploy(whole('old'))
      return cluster
    }

    test('a change restarts the pods once, and says why', async () => {
      const cluster = await deployed()
      const { entry } = await cluster.deploy(whole('new'))
      expect(entry('Deployment/web').notes).toEqual([`pods restart: ${name.replace('/', ' ')} changes`])
      expect(entry('Deployment/web').restartsAfter).toEqual([entry(name)])
      expect((await cluster.plan(whole('new'))).changed).toEqual([])
    })

    test.each([
      { by: 'a killed run', sets: whole('new'), options: { only: [name] } },
      { by: 'a run that left out the workload', sets: config('new'), options: { isFiltered: true } },
    ])('a change by $by restarts the pods in the next', async ({ sets, options }) => {
      const cluster = await deployed()
      await cluster.deploy(sets, options)
      expect((await cluster.plan(whole('new'))).changed).toEqual(['Deployment/web'])
    })

    test.each([
      { when: 'it is filtered out', sets: app(workload), options: { isFiltered: true } },
      { when: 'the workload is filtered out', sets: config('old'), options: { isFiltered: true } },
      { when: 'it is unreadable', sets: whole('new'), options: { command: 'diff', unreadable: [name] } },
    ])('nothing changes when $when', async ({ sets, options }) => {
      expect((await (await deployed()).plan(sets, options)).changed).toEqual([])
    })

    test('pods do not restart before a source that "needs" holds back', async () => {
      const cluster = await deployed()
      const late = { first: { objects: [] }, config: { ...config('new').config, needs: ['first'] }, ...app(workload) }
      const { changed, advice, entry } = await cluster.deploy(late)
      expect(entry('Deployment/web').restartsAfter).toEqual([])
      expect([changed, advice.map(({ severity }) => severity)]).toEqual([[name], ['notice']])
      expect(entry('Deployment/web').notRestarted).toBeDefined()
      expect((await cluster.plan(late)).changed).toEqual(['Deployment/web'])
    })
  })

  test.each([
    { name: 'a plain ConfigMap', objects: [settings(), web()], follows: true },
    { name: 'a Secret', objects: [login(), web(fromLogin)], follows: false },
    {
      name: 'a ConfigMap with a secret field',
      objects: [{ ...settings(), traits: { secretFields: [] } }, web()],
      follows: false,
    },
  ])('whether the mark of $name follows from its data: $follows', async ({ objects, follows }) => {
    const clusters = [inMemory(), inMemory()]
    for (const cluster of clusters) await cluster.deploy(app(...objects))
    const [one, other] = clusters.map((cluster) => Object.values(marksOf(cluster))[0])
    expect(one === other).toBe(follows)
  })

  const hook = { ...settings('info', 'hook'), traits: { hook: { events: ['pre-upgrade'], deletePolicies: [] } } }
  test.each([
    { name: 'starts with the workload', restarts: true },
    { name: 'starts with it, after a hook', hooks: [hook], restarts: true },
    { name: 'starts earlier', needs: ['first'], restarts: true },
    { name: 'starts earlier, with a hook', hooks: [hook], needs: ['first'], restarts: false },
    { name: 'is needed, with a hook', hooks: [hook], needs: ['config'], restarts: true },
  ])("when the source's set $name, the pods restart at once: $restarts", async ({ hooks = [], needs, restarts }) => {
    const cluster = inMemory()
    const sets = (level) => ({
      first: { objects: [] },
      config: { objects: [settings(level), ...hooks] },
      app: { objects: [web()], needs, restartOnChange: true },
    })
    await cluster.deploy(sets('info'))
    expect((await cluster.plan(sets('debug'))).changed.includes('Deployment/web')).toBe(restarts)
  })

  test('a generated value that is kept restarts nothing', async () => {
    const cluster = inMemory()
    const generated = (value) => ({ ...login(value), traits: { generated: [['data', 'password']] } })
    await cluster.deploy(app(generated('random-1'), web(fromLogin)))
    expect((await cluster.plan(app(generated('random-2'), web(fromLogin)))).changed).toEqual([])
  })

  test('data that admission rewrites restarts nothing', async () => {
    const cluster = inMemory((written) => (written.data ? { ...written, data: login('from a vault').data } : written))
    await cluster.deploy(app(login(), web(fromLogin)))
    expect((await cluster.plan(app(login(), web(fromLogin)))).changed).toEqual([])
  })

  test('the marks outlast keepLive and a fresh read', async () => {
    const cluster = inMemory()
    const keepLive = [{ path: ['spec', 'template', 'metadata', 'annotations'] }]
    const sets = (level) => ({ app: { objects: [settings(level), web()], restartOnChange: true, keepLive } })
    await cluster.deploy(sets('info'))
    const entry = (await cluster.plan(sets('debug'))).entry('Deployment/web')
    expect(entry.action).toBe('update')
    expect(intentOf(entry, entry.live, entry.intent.policy).wanted).toEqual(entry.intent.wanted)
  })

  test('long names that start alike get keys of their own, which the server takes', async () => {
    const cluster = inMemory()
    const names = ['a', 'b'].map((end) => 'n'.repeat(100) + end)
    const pod = container({ envFrom: names.map((name) => ({ configMapRef: { name } })) })
    await cluster.deploy(app(...names.map((name) => settings('info', name)), web(pod)))
    expect(Object.keys(marksOf(cluster)).map((key) => key.split('/')[1].length)).toEqual([63, 63])
  })

  test.each([
    { workload: web(fromSettings, 'StatefulSet'), action: 'update' },
    { workload: web(fromSettings, 'Rollout', 'argoproj.io/v1alpha1'), action: 'update' },
    { workload: web(fromSettings, 'Server', 'example.com/v1'), action: 'unchanged' },
    { workload: web(fromSettings, 'Job', 'batch/v1'), action: 'unchanged' },
  ])('a $workload.kind is $action', async ({ workload, action }) => {
    const cluster = inMemory()
    await cluster.deploy(app(settings(), workload))
    expect((await cluster.plan(app(settings('debug'), workload))).entry(`${workload.kind}/web`).action).toBe(action)
  })
})
