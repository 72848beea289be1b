import { describe, expect, test } from '@jest/globals'
import { asYaml, project } from './cluster.js'
import { configMap, deployment, object, secret } from './objects.js'

const service = (name, spec) => object('v1', 'Service', name, { spec })
const autoscaler = (name) =>
  object('autoscaling/v2', 'HorizontalPodAutoscaler', name, {
    spec: { scaleTargetRef: { apiVersion: 'apps/v1', kind: 'Deployment', name }, minReplicas: 1, maxReplicas: 9 },
  })
const containerOf = (app, name = 'web') => app.get(`deployment/${name}`).spec.template.spec.containers[0]

describe.each([false, true])('server-side: %s', (serverSide) => {
  const inputs = { 'server-side': serverSide, wait: false }

  test("lists whose items share a merge key become the manifest's", async () => {
    const app = project()
    for (const protocols of [['TCP'], ['TCP', 'UDP'], ['UDP'], ['UDP', 'TCP']]) {
      const ports = (field) => protocols.map((protocol) => ({ name: protocol.toLowerCase(), [field]: 53, protocol }))
      const pod = {
        containers: [
          { name: 'app', image: 'app', ports: ports('containerPort') },
          { name: 'side', image: `side:${protocols.length}` },
        ],
      }
      app.write({ app: [service('dns', { ports: ports('port') }), deployment('web', { pod })] })
      await app.ok('apply', inputs)
      expect([app.get('service/dns').spec.ports, containerOf(app).ports]).toMatchObject([
        ports('port'),
        ports('containerPort'),
      ])
    }
    expect((await app.ok('diff', inputs)).outputs.changed).toBe('false')
  })

  test('replicas that leave the manifest for an autoscaler stay, whether that is rendered or live', async () => {
    const app = project()
    const names = ['rendered', 'live', 'alone']
    app.write({ app: names.map((name) => deployment(name, { replicas: 5 })) })
    await app.ok('apply', inputs)
    app.create(autoscaler('live'))
    app.write({ app: [...names.map((name) => deployment(name)), autoscaler('rendered')] })
    expect(Object.values((await app.ok('apply', inputs)).actions)).toEqual([
      'unchanged',
      'unchanged',
      'update',
      'create',
    ])
    app.write({ app: names.map((name) => deployment(name, { image: 'app:2' })) })
    await app.ok('apply', inputs)
    expect(names.map((name) => app.get(`deployment/${name}`).spec.replicas)).toEqual([5, 5, 1])
  })

  test('replicas beside an autoscaler get a notice, and keepLive keeps them and other fields', async () => {
    const app = project()
    const objects = (image) => [
      deployment('web', {
        image,
        replicas: 1,
        container: {
          env: [
            { name: 'A', value: '1' },
            { name: 'B', value: image },
          ],
        },
      }),
      autoscaler('web'),
      secret('tls', { 'tls.crt': 'placeholder', other: image }),
    ]
    app.write({ app: objects('app:1') })
    expect((await app.ok('apply', { ...inputs, strict: true })).notices).toMatchObject([
      { message: expect.stringMatching(/resets its replicas[^]*keepLive/) },
    ])
    app.kubectl('scale deployment/web --replicas=5')
    app.kubectl('set env deployment/web A=theirs')
    app.kubectl(['patch', 'secret/tls', '-p', JSON.stringify({ stringData: { 'tls.crt': 'issued' } })])
    const keepLive = [
      { kind: 'Deployment', name: 'w*', path: 'spec.replicas' },
      { path: 'spec.template.spec.containers[*].env[A].value' },
      { kind: 'Secret', path: 'data["tls.crt"]' },
      { kind: 'Deployment', path: 'spec.replica' },
    ]
    app.write({ app: objects('app:1') }, { keepLive })
    const { outputs, notices } = await app.ok('diff', { ...inputs, strict: true })
    expect([outputs.changed, notices.map(({ message }) => message)]).toEqual([
      'false',
      [expect.stringContaining('no field at spec.replica')],
    ])
    app.write({ app: objects('app:2') }, { keepLive })
    await app.ok('apply', inputs)
    expect(app.get('deployment/web').spec.replicas).toBe(5)
    expect(containerOf(app).env.map(({ value }) => value)).toEqual(['theirs', 'app:2'])
    expect(app.get('secret/tls').data).toEqual({ 'tls.crt': btoa('issued'), other: btoa('app:2') })
  })

  test('a key goes from a Secret that plain kubectl wrote server-side as stringData', async () => {
    const app = project()
    app.kubectl('apply --server-side --filename=-', asYaml([secret('login', { kept: '1', stale: '2' })]))
    app.write({ app: [secret('login', { kept: '1' })] })
    expect((await app.ok('apply', inputs)).actions).toEqual({ 'Secret/login': 'update' })
    expect(app.get('secret/login').data).toEqual({ kept: btoa('1') })
  })
})

test('the second of two equal env names goes alone', async () => {
  const app = project()
  for (const values of [['1', '2'], ['1']]) {
    const env = [...values.map((value) => ({ name: 'TWICE', value })), { name: 'OTHER', value: 'x' }]
    app.write({ app: [deployment('web', { container: { env } })] })
    await app.ok('apply', { wait: false })
    expect(containerOf(app).env).toEqual(env)
  }
})

test("the move to server-side takes over all our fields, unchanged objects' too, and no one else's", async () => {
  const app = project()
  const env = [{ name: 'POD', valueFrom: { fieldRef: { fieldPath: 'metadata.name' } } }]
  const objects = (image, data) => [deployment('web', { image, container: { env } }), configMap('same', data)]
  const inputs = { 'server-side': true, wait: false }
  app.write({ app: objects('app:1', { a: '1', b: '2' }) })
  await app.ok('apply', { wait: false })
  app.write({ app: objects('app:2', { a: '1', b: '2' }) })
  expect((await app.ok('apply', inputs)).actions).toEqual({ 'Deployment/web': 'update', 'ConfigMap/same': 'unchanged' })
  for (const name of ['deployment/web', 'configmap/same'])
    expect(app.get(name).metadata.managedFields.map(({ manager }) => manager)).not.toContain(
      'kubectl-client-side-apply',
    )
  app.write({ app: objects('app:2', { a: '1' }) })
  await app.ok('apply', inputs)
  expect(app.get('configmap/same').data).toEqual({ a: '1' })

  app.create(deployment('shared', { container: { env } }))
  app.kubectl('set image deployment/shared app=theirs --field-manager=operator')
  app.write({ app: [deployment('shared', { image: 'app:2', container: { env } })] })
  const [{ message }] = (await app.run('apply', inputs)).errors
  expect(message).toMatch(/"operator".*image/)
  expect(message).not.toContain('client-side-apply')
})

test('what is dropped as server-side is turned off goes', async () => {
  const app = project()
  const env = (...names) => ({ container: { env: names.map((name) => ({ name, value: '1' })) } })
  app.write({ app: [configMap('settings', { a: '1', b: '2' }), deployment('web', env('A', 'B'))] })
  await app.ok('apply', { 'server-side': true, wait: false })
  app.kubectl('set env deployment/web THEIRS=1')
  app.write({ app: [configMap('settings', { a: '1' }), deployment('web', env('A'))] })
  expect((await app.ok('apply', { wait: false })).outputs.updated).toBe('2')
  expect([app.get('configmap/settings').data, containerOf(app).env.map(({ name }) => name)]).toEqual([
    { a: '1' },
    ['A', 'THEIRS'],
  ])
})

test("a default that forbids the manifest is named as the live object's, with a command that removes it", async () => {
  const app = project()
  const inputs = { 'server-side': true, wait: false }
  app.write({ app: [deployment('web')] })
  await app.ok('apply', inputs)
  app.write({ app: [deployment('web', { strategy: { type: 'Recreate' } })] })
  const [{ message }] = (await app.run('apply', inputs)).errors
  const [, words, patch] = /rollingUpdate is not in the template.* kubectl (patch .* -p) '(.*)'/.exec(message)
  app.kubectl([...words.split(' '), patch])
  await app.ok('apply', inputs)
})

test('a node port that a renamed Service still holds is named with its holder', async () => {
  const app = project()
  const fields = { inventory: `${app.namespace}/inventory` }
  app.create(service('old', { type: 'NodePort', ports: [{ port: 80 }] }))
  const [{ nodePort }] = app.get('service/old').spec.ports
  app.write({ app: [service('new', { type: 'NodePort', ports: [{ port: 80, nodePort }] })] }, fields)
  const [{ message }] = (await app.run('apply', { prune: true })).errors
  expect(message).toMatch(
    new RegExp(`Service ${app.namespace}/old holds the port ${nodePort}.*Delete the old one first`),
  )
})
