import { describe, expect, test } from '@jest/globals'
import { pushEvent, startGithub } from '../support/github.js'
import { eventually, kubectl, project, unique } from './cluster.js'
import {
  claim,
  configMap,
  customKind,
  deployment,
  EVERYTHING,
  job,
  namespace,
  object,
  rule,
  workload,
} from './objects.js'
import { startProxy } from './proxy.js'

describe('order', () => {
  test('one run takes an empty cluster to a running app, listed in the worst order', async () => {
    const app = project({ createNamespace: false })
    const { crd, widget, resource } = customKind()
    const sets = {
      app: [
        deployment('web', { container: { envFrom: [{ configMapRef: { name: 'settings' } }] } }),
        configMap('settings'),
      ],
      migration: [job('migrate', { image: 'slow' })],
      widgets: [widget('one')],
      definitions: [crd(), namespace(app.namespace)],
    }
    app.write(sets, { sets: { app: { needs: ['migration'] } } })
    const { log } = await app.ok('apply')
    expect(log).toMatch(/Waiting for .*Job .*migrate/)
    expect(app.get(`${resource}/one`)).toBeDefined()
    expect(app.get('deployment/web').status.readyReplicas).toBe(1)
    expect(app.get('deployment/web').metadata.creationTimestamp >= app.get('job/migrate').status.completionTime).toBe(
      true,
    )
  })

  test('a failed migration holds the app back, also without wait, and runs again next time', async () => {
    const app = project()
    app.write(
      { app: [deployment('web')], migration: [job('migrate', { image: 'crash' })] },
      { sets: { app: { needs: ['migration'] } } },
    )
    const first = await app.run('apply', { wait: false, timeout: '10m' })
    expect(first.plan.failures).toMatchObject([
      { name: 'migrate', status: expect.stringContaining('BackoffLimitExceeded') },
    ])
    expect(first.summary).toContain('last words of migrate-')
    expect(app.get('deployment/web')).toBeUndefined()
    const second = await app.run('apply')
    expect([second.status, second.actions['Job/migrate']]).toEqual([1, 'recreate'])
  })

  test('a token Secret that is listed before its account is written after it', async () => {
    const app = project()
    const annotations = { 'kubernetes.io/service-account.name': 'robot' }
    const token = object('v1', 'Secret', 'token', { type: 'kubernetes.io/service-account-token' }, { annotations })
    app.write({ app: [token, object('v1', 'ServiceAccount', 'robot')] })
    const proxy = await startProxy(app.kubeconfig)
    await app.ok('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    const written = proxy.requests.filter(({ writes }) => writes).map(({ body }) => JSON.parse(body).kind)
    expect(written).toEqual(['ServiceAccount', 'Secret'])
  })

  test('a Job that waits for what "needs" holds back is explained while it waits, and in the end', async () => {
    const app = project()
    const task = job('migrate')
    task.spec.template.spec.containers[0].envFrom = [{ configMapRef: { name: 'settings' } }]
    app.write({ migration: [task], app: [configMap('settings')] }, { sets: { app: { needs: ['migration'] } } })
    const { log, plan } = await app.run('apply', { timeout: '8s' })
    expect(log).toMatch(/Waiting for Job .*configmap "settings" not found.*"needs" holds back app/)
    expect(plan.failures[0].causes.at(-1)).toMatch(/ConfigMap \S+settings of set "app", which "needs" holds back/)
  })

  test('a dry run changes nothing', async () => {
    const app = project()
    app.write({ app: [configMap('settings')] }, { inventory: `${app.namespace}/inventory` })
    expect((await app.ok('apply', { 'dry-run': true })).outputs.created).toBe('1')
    expect([app.get('configmap/settings'), app.get('configmap/inventory')]).toEqual([undefined, undefined])
  })
})

describe('faults', () => {
  test.each([429, 500, 503, 'drop'])('%s is retried, in reading, in the dry run and in writing', async (fault) => {
    const app = project()
    app.write({ app: [configMap('one'), configMap('two')] })
    const seen = new Map()
    const proxy = await startProxy(app.kubeconfig, ({ method, url }) => {
      const count = (seen.get(method + url) ?? 0) + 1
      seen.set(method + url, count)
      return url.includes('/configmaps') && count <= 3 ? fault : undefined
    })
    await app.ok('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect([app.get('configmap/one')?.kind, app.get('configmap/two')?.kind]).toEqual(['ConfigMap', 'ConfigMap'])
  })

  test('a webhook that is down does not block the change that mends it', async () => {
    const app = project()
    const name = unique('hook')
    const hook = (failurePolicy) =>
      object('admissionregistration.k8s.io/v1', 'ValidatingWebhookConfiguration', name, {
        webhooks: [
          {
            name: 'check.example.com',
            failurePolicy,
            admissionReviewVersions: ['v1'],
            sideEffects: 'None',
            clientConfig: { url: 'https://127.0.0.1:1/' },
            namespaceSelector: { matchLabels: { 'kubernetes.io/metadata.name': app.namespace } },
            rules: [{ apiGroups: [''], apiVersions: ['v1'], operations: ['CREATE'], resources: ['configmaps'] }],
          },
        ],
      })
    app.create(hook('Fail'))
    await eventually(() =>
      expect(() => app.kubectl('create configmap probe --dry-run=server')).toThrow('failed calling webhook'),
    )
    app.write({ app: [configMap('settings')] })
    expect((await app.ok('diff')).change('ConfigMap/settings').unchecked).toContain('webhook')
    expect((await app.run('apply', { timeout: '2s' })).errors[0].message).toContain('failed calling webhook')
    app.write({ app: [configMap('settings'), hook('Ignore')] }, { inventory: `${app.namespace}/inventory` })
    await app.ok('apply')
    expect(app.get('configmap/inventory').data.objects).toContain(app.get('configmap/settings').metadata.uid)
    kubectl(`delete validatingwebhookconfiguration ${name}`)
  })

  test('a quota that the change raises does not block it', async () => {
    const app = project()
    const quota = (count) =>
      object('v1', 'ResourceQuota', 'room', { spec: { hard: { 'count/deployments.apps': count } } })
    app.create(quota('0'))
    await eventually(() => expect(app.get('resourcequota/room').status.used).toBeDefined())
    app.write({ app: [deployment('web'), quota('1')] })
    expect((await app.ok('apply')).change('Deployment/web').unchecked).toContain('ResourceQuota room')
  })
})

describe('server-side', () => {
  test('takes over from client-side, and shows and removes a dropped field', async () => {
    const app = project()
    app.write({ app: [configMap('settings', { a: '1', b: '2', c: '3' })] })
    await app.ok('apply')
    app.write({ app: [configMap('settings', { a: '1', c: '4' })] })
    const { change, warnings } = await app.ok('apply', { 'server-side': true })
    expect([change('ConfigMap/settings').after.data, warnings]).toEqual([{ a: '1', c: '4' }, []])
    expect(app.get('configmap/settings').data).toEqual({ a: '1', c: '4' })
  })

  test('explains a conflict, and force-conflicts settles it', async () => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    await app.ok('apply', { 'server-side': true })
    app.kubectl(['patch', 'configmap/settings', '--field-manager=operator', '-p', '{"data":{"key":"theirs"}}'])
    const [error] = (await app.run('apply', { 'server-side': true })).errors
    expect(error).toMatchObject({
      line: 7,
      message: expect.stringMatching(/"operator".*\.data\.key[^]*force-conflicts/),
    })
    await app.ok('apply', { 'server-side': true, 'force-conflicts': true })
    expect(app.get('configmap/settings').data.key).toBe('value')
  })

  test('is how an object goes while it is too large for client-side', async () => {
    const app = project()
    for (const data of [{ small: '1' }, { text: 'x'.repeat(300_000) }, { text: '<'.repeat(50_000) }, { again: '1' }]) {
      app.write({ app: [configMap('large', data)] })
      await app.ok('apply')
      expect(app.get('configmap/large').data).toEqual(data)
      expect((await app.ok('diff')).outputs.changed).toBe('false')
    }
  })
})

describe('waiting', () => {
  test('does not hang on what will not move', async () => {
    const app = project()
    const storageClass = unique('late')
    const onDelete = { updateStrategy: { type: 'OnDelete' } }
    const objects = (image) => [
      workload('StatefulSet', 'stateful', { image, ...onDelete }),
      workload('DaemonSet', 'daemon', { image, ...onDelete }),
      deployment('none', { image: 'missing', replicas: 0 }),
      deployment('paused', { image: 'missing', paused: true }),
      job('suspended', { suspend: true }),
      job('brief', { ttlSecondsAfterFinished: 0 }),
      claim('unused', { storageClassName: storageClass }),
    ]
    app.create(
      object('storage.k8s.io/v1', 'StorageClass', storageClass, {
        provisioner: 'example.com/none',
        volumeBindingMode: 'WaitForFirstConsumer',
      }),
    )
    app.write({ app: objects('app:1') })
    expect((await app.ok('apply')).warnings).toEqual([])
    app.write({ app: objects('missing') })
    const { outputs, plan, summary } = await app.ok('apply', { kubeconfig: app.accountWith(EVERYTHING) })
    expect(outputs.updated).toBe('2')
    expect(plan.verdict).not.toContain('all ready')
    expect(summary).toMatch(/stateful.*pods not restarted/)
    expect(summary).toMatch(/brief.*at every deploy/)
  })

  test('rolls out StatefulSets and DaemonSets to the end', async () => {
    const app = project()
    for (const image of ['app:1', 'slow:2']) {
      app.write({ app: [workload('StatefulSet', 'stateful', { image }), workload('DaemonSet', 'daemon', { image })] })
      await app.ok('apply')
      const pods = JSON.parse(app.kubectl('get pods --output=json')).items
      expect(pods.map(({ status }) => status.containerStatuses)).toMatchObject([
        [{ image, ready: true }],
        [{ image, ready: true }],
      ])
    }
  })

  test('a Job that fails and is removed by its TTL has failed', async () => {
    const app = project()
    app.write({ app: [job('brief', { image: 'crash', ttlSecondsAfterFinished: 0 })] })
    expect((await app.run('apply')).plan.failures[0].status).toContain('BackoffLimitExceeded')
  })

  test.each([
    { verbs: ['watch'], says: 'BackoffLimitExceeded' },
    { verbs: [], says: /BackoffLimitExceeded|nothing says that it succeeded/ },
  ])('such a Job holds back what needs it, with no right to its events and $verbs', async ({ verbs, says }) => {
    const app = project()
    const kubeconfig = app.accountWith([
      rule(['', 'batch'], ['jobs', 'configmaps'], ['get', 'create', 'patch', ...verbs]),
    ])
    const sets = { first: [job('brief', { image: 'crash', ttlSecondsAfterFinished: 0 })], app: [configMap('late')] }
    app.write(sets, { sets: { app: { needs: ['first'] } } })
    expect((await app.run('apply', { kubeconfig })).plan.failures[0].status).toMatch(says)
    expect(app.get('configmap/late')).toBeUndefined()
  })

  test('a Job whose containers never started makes way for the corrected one', async () => {
    const app = project()
    app.write({ app: [job('task', { image: 'missing' })] })
    await app.ok('apply', { wait: false })
    await eventually(() => expect(app.kubectl('get pods')).toContain('ImagePullBackOff'))
    app.write({ app: [job('task')] })
    expect((await app.ok('apply')).change('Job/task')).toMatchObject({
      action: 'recreate',
      reason: expect.stringContaining('never started'),
    })
  })

  test('an object that is being deleted is not ready', async () => {
    const app = project()
    const held = configMap('settings', undefined, { finalizers: ['example.com/hold'] })
    app.create(held)
    app.kubectl('delete configmap/settings --wait=false')
    app.write({ app: [held] })
    expect((await app.run('apply', { timeout: '1s' })).plan.failures).toMatchObject([
      { status: expect.stringContaining('being deleted') },
    ])
  })

  test('a workload beside a failure is marked as not waited for, and the wait watches', async () => {
    const app = project()
    app.write({ app: [deployment('web', { image: 'unready' }), job('task', { image: 'crash' })] })
    const proxy = await startProxy(app.kubeconfig)
    const { summary } = await app.run('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect(summary).toMatch(/web.*not waited for/)
    const reads = proxy.requests.filter(({ method, url }) => method === 'GET' && url.includes('/deployments'))
    expect(reads.map(({ url }) => url.includes('watch=true'))).toEqual([false, true])
  })

  test('waits for a claim, a load balancer and the current generation of a custom resource', async () => {
    const app = project()
    const { crd, widget, resource } = customKind()
    const ready = (observedGeneration) => ({ conditions: [{ type: 'Ready', status: 'True', observedGeneration }] })
    app.write({ app: [crd(), widget('one')] })
    await app.ok('apply')
    app.setStatus(`${resource}/one`, ready(1))
    const balancer = object('v1', 'Service', 'front', { spec: { type: 'LoadBalancer', ports: [{ port: 80 }] } })
    const volume = unique('volume')
    app.write({
      app: [crd(), widget('one', { colour: 'blue' }), balancer, claim('data', { storageClassName: volume })],
    })
    const { plan } = await app.run('apply', { timeout: '3s' })
    expect(plan.failures.map(({ name }) => name)).toEqual(['one', 'front', 'data'])

    app.setStatus(`${resource}/one`, ready(2))
    app.setStatus('service/front', { loadBalancer: { ingress: [{ ip: '127.0.0.1' }] } })
    const spec = {
      storageClassName: volume,
      capacity: { storage: '1Gi' },
      accessModes: ['ReadWriteOnce'],
      hostPath: { path: '/data' },
    }
    app.create(object('v1', 'PersistentVolume', volume, { spec }))
    await app.ok('apply')
  })

  test('a passed progress deadline ends the wait, a rerun fails too, and the mended rollout passes', async () => {
    const app = project()
    const web = (image) => ({ app: [deployment('web', { image, progressDeadlineSeconds: 3 })] })
    app.write(web('app:1'))
    await app.ok('apply')
    app.write(web('missing:2'))
    for (const action of ['update', 'unchanged']) {
      const { status, actions, plan } = await app.run('apply', { timeout: '10m' })
      expect([status, actions['Deployment/web'], plan.failures[0].status]).toEqual([
        1,
        action,
        expect.stringContaining('ProgressDeadlineExceeded'),
      ])
    }
    app.write(web('app:1'))
    await app.ok('apply')
  })
})

test('a broken rollout names its causes in the log, the summary and the merged pull request', async () => {
  const [app, full] = [project(), project()]
  full.create(object('v1', 'ResourceQuota', 'room', { spec: { hard: { pods: '0' } } }))
  await eventually(() => expect(full.get('resourcequota/room').status.used).toBeDefined())
  const overQuota = deployment('quota')
  app.write({
    app: [
      deployment('pull', { image: 'missing' }),
      deployment('crash', { image: 'crash' }),
      workload('StatefulSet', 'config', { container: { envFrom: [{ configMapRef: { name: 'absent' } }] } }),
      deployment('place', { pod: { nodeSelector: { disk: 'none' } } }),
      workload('DaemonSet', 'probe', { image: 'unready' }),
      { ...overQuota, metadata: { name: 'quota', namespace: full.namespace } },
      deployment('fine'),
    ],
  })
  const github = await startGithub()
  const event = pushEvent()
  github.mergedPulls.push({ number: 7, sha: event.sha })
  const { status, plan, log, summary } = await app.run(
    'apply',
    { timeout: '12s', 'github-token': github.token },
    { env: github.env, event },
  )
  await github.close()
  expect(status).toBe(1)
  expect(Object.fromEntries(plan.failures.map(({ name, causes }) => [name, causes[0]]))).toEqual({
    pull: expect.stringContaining('ImagePullBackOff'),
    crash: expect.stringMatching(/CrashLoopBackOff.*exit code 1/),
    config: expect.stringContaining('configmap "absent" not found'),
    place: expect.stringContaining('Unschedulable'),
    probe: expect.stringContaining('not ready'),
    quota: expect.stringContaining('exceeded quota'),
  })
  for (const text of [log, summary, github.comments[0].body]) {
    for (const words of ['ImagePullBackOff', 'Readiness probe failed', 'last words of crash-'])
      expect(text).toContain(words)
  }
})
