import { describe, expect, test } from '@jest/globals'
import { runCli } from '../support/project.js'
import { eventually, KUBECONFIG_PATH, PATH, project } from './cluster.js'
import {
  annotated,
  configMap,
  customKind,
  deployment,
  EVERYTHING,
  job,
  namespace,
  object,
  rule,
  secret,
} from './objects.js'
import { startProxy } from './proxy.js'

const READ_ONLY = [rule(['', 'apps', 'batch'], ['configmaps', 'deployments', 'services', 'jobs'], ['get'])]
const noWait = { wait: false }

describe.each([
  { mode: 'client-side', inputs: noWait },
  { mode: 'server-side', inputs: { ...noWait, 'server-side': true } },
])('$mode', ({ inputs }) => {
  test('a new namespace, a new CRD, and objects that need them', async () => {
    const app = project({ createNamespace: false })
    const { crd, widget, resource } = customKind()
    app.write({ app: [widget('one'), configMap('a'), configMap('b'), crd(), namespace(app.namespace)] })
    const diff = await app.ok('diff', inputs)
    expect(diff.outputs).toMatchObject({ changed: 'true', created: '5' })
    expect(diff.change('ConfigMap/b').unchecked).toBe(`its Namespace ${app.namespace} is new`)
    expect(diff.change('Widget/one').unchecked).toBe(`its CRD ${resource} is new`)
    expect(app.get(`namespace/${app.namespace}`)).toBeUndefined()
    await app.ok('apply', inputs)
    expect(app.get(`${resource}/one`).spec).toEqual({ colour: 'red' })
    expect((await app.ok('diff', inputs)).outputs.changed).toBe('false')
  })

  test('an invalid object in a new namespace stops the run before the namespace is made', async () => {
    const app = project({ createNamespace: false })
    const objects = [namespace(app.namespace), configMap('kube-root-ca.crt'), deployment('web', { replicas: -1 })]
    app.write({ app: objects })
    const { actions, errors } = await app.run('apply', inputs)
    expect(actions).toMatchObject({ 'ConfigMap/kube-root-ca.crt': 'create', 'Deployment/web': 'error' })
    expect(errors).toMatchObject([{ message: expect.stringMatching(`${app.namespace}/web: .*spec.replicas`) }])
    expect(app.get(`namespace/${app.namespace}`)).toBeUndefined()
  })

  test('a CRD gains a field and a version that its resources use at once', async () => {
    const app = project()
    const { crd, widget, resource } = customKind()
    app.write({ app: [crd(), widget('one'), widget('two')] })
    await app.ok('apply', inputs)
    app.write({
      app: [
        crd(['colour', 'size'], ['v1', 'v2']),
        widget('one', { colour: 'red', size: 'big' }),
        widget('two', { colour: 'blue' }, 'v2'),
      ],
    })
    const diff = await app.ok('diff', inputs)
    expect(diff.actions).toMatchObject({ 'Widget/one': 'update', 'Widget/two': 'update' })
    expect(diff.change('Widget/one').unchecked).toContain('changes too')
    await app.ok('apply', inputs)
    expect(app.get(`${resource}/one`).spec.size).toBe('big')
    expect(app.get(`${resource}/two`).spec.colour).toBe('blue')
  })

  test('a key removed from stringData, and a field removed from the template', async () => {
    const app = project()
    app.write({
      app: [secret('login', { user: 'one', stale: 'two' }), deployment('web', { container: { workingDir: '/srv' } })],
    })
    await app.ok('apply', inputs)
    expect((await app.ok('diff', inputs)).outputs.changed).toBe('false')
    app.write({ app: [secret('login', { user: 'one' }), deployment('web')] })
    const diff = await app.ok('diff', inputs)
    expect(diff.actions).toEqual({ 'Secret/login': 'update', 'Deployment/web': 'update' })
    expect(diff.summary).toMatch(/^- +stale: /m)
    expect(diff.summary).toMatch(/^- +workingDir: \/srv/m)
    await app.ok('apply', inputs)
    expect(Object.keys(app.get('secret/login').data)).toEqual(['user'])
    expect(app.get('deployment/web').spec.template.spec.containers[0].workingDir).toBeUndefined()
  })

  test('a key removed from stringData that plain kubectl had applied', async () => {
    const app = project()
    app.create(secret('login', { user: 'one', stale: 'two' }))
    app.write({ app: [secret('login', { user: 'one' })] })
    expect((await app.ok('apply', inputs)).actions).toEqual({ 'Secret/login': 'update' })
    expect(app.get('secret/login').data).toEqual({ user: btoa('one') })
    expect((await app.ok('diff', inputs)).outputs.changed).toBe('false')
  })

  test('invalid objects hide none of the others, are reported at their lines, and nothing is applied', async () => {
    const app = project()
    const other = project()
    app.create(configMap('changed'))
    app.write({
      good: [configMap('new'), configMap('changed', { key: 'other' }), configMap('twin')],
      bad: [
        deployment('web', { replicas: -1 }),
        object('v1', 'ConfigMap', 'twin', { dta: {} }, { namespace: other.namespace }),
        configMap('lost', {}, { namespace: 'no-such-namespace' }),
        object('apps/v1', 'Deploymnt', 'typo'),
      ],
    })
    for (const command of ['diff', 'apply']) {
      const { status, plan, errors } = await app.run(command, inputs)
      expect(status).toBe(1)
      expect(plan.changes.map(({ action }) => action)).toEqual([
        'create',
        'update',
        'create',
        'error',
        'error',
        'error',
        'error',
      ])
      expect(errors.map(({ file, line, message }) => [file, Number(line), message])).toEqual([
        ['bad/main.yaml', 18, expect.stringMatching(/web.*spec.replicas.*greater than or equal to 0/)],
        ['bad/main.yaml', 25, expect.stringMatching(/twin.*dta/)],
        ['bad/main.yaml', 27, expect.stringContaining('namespaces "no-such-namespace" not found')],
        ['bad/main.yaml', 34, expect.stringContaining('Did you mean "Deployment"?')],
      ])
    }
    expect(app.get('configmap/new')).toBeUndefined()
    expect(app.get('configmap/changed').data.key).toBe('value')
  })

  test("an autoscaler's replicas, defaults and the spelling of quantities make no noise", async () => {
    const app = project()
    const web = (cpu) =>
      deployment('web', { container: { resources: { requests: { cpu, memory: '1024Mi' } }, stdin: false } })
    app.write({ app: [web(0.5)] })
    await app.ok('apply', inputs)
    app.kubectl('scale deployment/web --replicas=3')
    expect((await app.ok('diff', inputs)).actions).toEqual({ 'Deployment/web': 'unchanged' })
    app.write({ app: [web('500m')] })
    expect((await app.ok('apply', inputs)).outputs.changed).toBe('false')
    expect(app.get('deployment/web').spec.replicas).toBe(3)
  })

  test('read-only credentials compare locally, and list what they may not read', async () => {
    const app = project()
    const container = { resources: { limits: { cpu: 0.5 } }, ports: [{ containerPort: 80 }], stdin: false }
    const objects = (data, image) => [
      configMap('settings', data),
      deployment('same', { container }),
      deployment('web', { image }),
      secret('login', { a: 'b' }),
    ]
    app.write({ app: objects({ kept: '1', removed: '2' }, 'app:1') })
    await app.ok('apply', inputs)
    app.write({ app: [...objects({ kept: '1' }, 'app:2'), configMap('new')] })
    const kubeconfig = app.accountWith(READ_ONLY)
    const diff = await app.ok('diff', { ...inputs, kubeconfig })
    expect(diff.actions).toEqual({
      'ConfigMap/settings': 'update',
      'Deployment/same': 'unchanged',
      'Deployment/web': 'update',
      'Secret/login': 'unknown',
      'ConfigMap/new': 'create',
    })
    expect(diff.change('Deployment/web').unchecked).toContain('read-only')
    expect(
      diff.summary.match(/^[-+] .*(image|removed|protocol|Policy).*/gm).map((line) => line.replace(/ +/g, ' ')),
    ).toEqual([expect.stringMatching(/^- removed/), '- image: app:1', '+ image: app:2'])
    expect(diff.warnings).toEqual([
      expect.objectContaining({ message: expect.stringMatching(/login was not compared.*forbidden/) }),
    ])
    expect((await app.run('apply', { ...inputs, kubeconfig })).status).toBe(1)
  })

  test('an immutable field is an error, unless the object asks to be recreated', async () => {
    const app = project()
    app.write({ app: [deployment('web')] })
    await app.ok('apply', inputs)
    const { uid } = app.get('deployment/web').metadata
    const relabelled = (settings) => deployment('web', { labels: { app: 'other' }, ...settings })
    app.write({ app: [relabelled()] })
    expect((await app.run('apply', inputs)).errors[0].message).toMatch(
      /spec.selector.*immutable[^]*kontemplate.io\/recreate/,
    )

    app.write({ app: [annotated(relabelled({ replicas: -1 }), { 'kontemplate.io/recreate': 'true' })] })
    expect((await app.run('apply', inputs)).errors[0].message).toContain('spec.replicas')
    expect(app.get('deployment/web').metadata.uid).toBe(uid)

    app.write({ app: [annotated(relabelled(), { 'kontemplate.io/recreate': 'true' })] })
    expect((await app.ok('apply', inputs)).actions).toEqual({ 'Deployment/web': 'recreate' })
    expect(app.get('deployment/web').spec.selector.matchLabels).toEqual({ app: 'other' })
  })

  test('a Job with a new template is recreated, unless it is running', async () => {
    const app = project()
    app.write({ app: [job('done'), job('running', { image: 'unready' })] })
    await app.ok('apply', inputs)
    await eventually(() => app.kubectl('wait job/done --for=condition=Complete --timeout=0'))
    app.write({ app: [job('done', { image: 'task:2' }), job('running', { image: 'task:2' })] })
    const diff = await app.run('diff', inputs)
    expect(diff.actions).toEqual({ 'Job/done': 'recreate', 'Job/running': 'error' })
    expect(diff.errors[0].message).toMatch(/^.{0,300}immutable[^]*still running/)
    app.write({ app: [job('done', { image: 'task:2' })] })
    await app.ok('apply', { ...inputs, wait: true })
    expect(app.get('job/done').spec.template.spec.containers[0].image).toBe('task:2')
  })

  test('generateName makes a new object in every run, and waits for it', async () => {
    const app = project()
    app.write({ app: [{ ...job('unused'), metadata: { generateName: 'task-' } }] })
    expect((await app.ok('diff', inputs)).actions).toEqual({ 'Job/task-*': 'create' })
    const names = []
    for (let run = 0; run < 2; run++)
      names.push((await app.ok('apply', { ...inputs, wait: true })).plan.changes[0].name)
    expect(names.map((name) => app.get(`job/${name}`).status.succeeded)).toEqual([1, 1])
    expect(names[0]).not.toBe(names[1])
  })
})

test("a new Role with its binding, and a pod with its account, for a namespace's admin", async () => {
  const app = project()
  const rbac = 'rbac.authorization.k8s.io'
  const binding = (name, role) =>
    object(`${rbac}/v1`, 'RoleBinding', name, {
      roleRef: { apiGroup: rbac, kind: 'Role', name: role },
      subjects: [{ kind: 'ServiceAccount', name: 'app' }],
    })
  const objects = [
    binding('app', 'reader'),
    object('v1', 'Pod', 'app', { spec: { serviceAccountName: 'app', containers: [{ name: 'app', image: 'app' }] } }),
    object(`${rbac}/v1`, 'Role', 'reader', { rules: [rule([''], ['pods'], ['get'])] }),
    object('v1', 'ServiceAccount', 'app'),
  ]
  const kubeconfig = app.accountWith(EVERYTHING)
  app.write({ app: [...objects, binding('dangling', 'absent')] })
  const diff = await app.run('diff', { kubeconfig })
  expect(diff.change('RoleBinding/app')).toMatchObject({ action: 'create', unchecked: 'its Role reader is new' })
  expect(diff.change('Pod/app')).toMatchObject({ action: 'create', unchecked: 'its ServiceAccount app is new' })
  expect(diff.change('RoleBinding/dangling').action).toBe('error')
  app.write({ app: objects })
  await app.ok('apply', { kubeconfig })
  expect(app.get('rolebinding/app').roleRef.name).toBe('reader')
})

test('an unchanged object gets no dry run and no write, but drift is found and mended', async () => {
  const app = project()
  app.write({ app: [configMap('settings'), deployment('web')] })
  await app.ok('apply')
  const proxy = await startProxy(app.kubeconfig)
  await app.ok('apply', { kubeconfig: proxy.kubeconfig })
  proxy.close()
  expect(proxy.requests.filter(({ method }) => method !== 'GET')).toEqual([])
  app.kubectl(['patch', 'configmap/settings', '-p', '{"data":{"key":"edited"}}'])
  expect((await app.ok('apply')).actions).toEqual({ 'ConfigMap/settings': 'update', 'Deployment/web': 'unchanged' })
  expect(app.get('configmap/settings').data.key).toBe('value')
})

test('an object made by hand is recorded even when equal, so that a later removal works', async () => {
  const app = project()
  app.kubectl('create configmap settings --from-literal=a=1 --from-literal=b=2')
  app.write({ app: [configMap('settings', { a: '1', b: '2' })] })
  expect((await app.ok('apply')).outputs.changed).toBe('false')
  app.write({ app: [configMap('settings', { a: '1' })] })
  await app.ok('apply')
  expect(app.get('configmap/settings').data).toEqual({ a: '1' })
})

test("the server's warnings become ours, and strict stops before anything is applied", async () => {
  const app = project()
  app.write({ app: [configMap('settings'), object('v1', 'Endpoints', 'old')] })
  const { warnings } = await app.ok('diff')
  expect(warnings).toEqual([
    expect.objectContaining({ file: 'app/main.yaml', message: expect.stringContaining('Endpoints is deprecated') }),
  ])
  expect((await app.run('apply', { strict: true })).status).toBe(1)
  expect(app.get('configmap/settings')).toBeUndefined()
})

test('an object with and without the default namespace is one object', async () => {
  const app = project()
  app.write({ app: [configMap('twice', { n: '1' }), configMap('twice', { n: '2' }, { namespace: app.namespace })] })
  expect((await app.ok('apply')).warnings[0].message).toContain('rendered twice')
  expect(app.get('configmap/twice').data.n).toBe('2')
})

test("the command line's diff exits 0, 1 and 2", async () => {
  const app = project()
  const run = (command) =>
    runCli([command, 'cluster.yaml'], { cwd: app.cwd, env: { PATH, KUBECONFIG: KUBECONFIG_PATH } })
  const inNamespace = { sets: { app: { args: ['-n', app.namespace] } } }
  app.write({ app: [configMap('settings')] }, inNamespace)
  expect(await run('diff')).toMatchObject({ status: 1, stdout: expect.stringContaining(`${app.namespace}/settings`) })
  expect((await run('apply')).status).toBe(0)
  expect((await run('diff')).status).toBe(0)
  app.write({ app: [configMap('Not_Valid')] }, inNamespace)
  expect(await run('diff')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('app/main.yaml:5') })
})

test('a value of the wrong type in an update is named', async () => {
  const app = project()
  app.create(deployment('web'))
  app.write({ app: [deployment('web', { replicas: 'two' })] })
  expect((await app.run('diff')).errors).toMatchObject([
    {
      line: 18,
      message: expect.stringMatching(/"spec.replicas" must be a whole number[^]*spec.replicas of type int32/),
    },
  ])
})

test('many objects of a kind are read with one list, or one by one where that is refused or falls short', async () => {
  const app = project()
  const many = (prefix, length) => Array.from({ length }, (_, index) => configMap(`${prefix}-${index}`))
  app.write({ app: many('ours', 50) })
  await app.ok('apply')
  app.write({ app: many('ours', 51) })
  const counts = { created: '1', updated: '0' }
  const proxy = await startProxy(app.kubeconfig)
  expect((await app.ok('diff', { kubeconfig: proxy.kubeconfig })).outputs).toMatchObject(counts)
  proxy.close()
  expect(proxy.requests.filter(({ url }) => url.includes('/configmaps')).length).toBeLessThan(5)
  expect((await app.ok('diff', { kubeconfig: app.accountWith(READ_ONLY) })).outputs).toMatchObject(counts)
  app.create(...many('foreign', 130))
  expect((await app.ok('diff')).outputs).toMatchObject(counts)
})

test('a recreate that may not delete stops the run before anything is applied', async () => {
  const app = project()
  app.write({ app: [job('task')] })
  await app.ok('apply')
  app.write({ app: [configMap('settings'), job('task', { image: 'task:2' })] })
  const kubeconfig = app.accountWith([rule(['*'], ['*'], ['get', 'create', 'patch'])])
  expect((await app.ok('diff', { kubeconfig })).actions['Job/task']).toBe('recreate')
  expect((await app.run('apply', { kubeconfig })).change('Job/task').error.message).toContain('cannot delete')
  expect(app.get('configmap/settings')).toBeUndefined()
})
