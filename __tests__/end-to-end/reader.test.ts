import { describe, expect, test } from '@jest/globals'
import { eventually, kubectl, project, unique } from './cluster.js'
import { annotated, claim, configMap, customKind, deployment, job, object, rule } from './objects.js'
import { startProxy } from './proxy.js'

const RBAC = 'rbac.authorization.k8s.io'
const READ_ONLY = [rule(['*'], ['*'], ['get', 'list', 'watch'])]

/** Applies `first`, renders `second`, and gives the reader's diff, whose changes must be the administrator's. */
async function review(first, second, inputs, meanwhile) {
  const app = project()
  const kubeconfig = app.accountWith(READ_ONLY)
  app.write({ app: first })
  await app.ok('apply', { ...inputs, wait: false })
  meanwhile?.(app)
  app.write({ app: second })
  const [admin, reader] = await Promise.all([app.run('diff', inputs), app.run('diff', { ...inputs, kubeconfig })])
  const outcomes = ({ plan }) =>
    plan.changes.map(({ name, action, after, error }) => ({ name, action, after, line: error?.location.line }))
  expect(outcomes(reader)).toEqual(outcomes(admin))
  return { admin, reader }
}

describe.each([
  { mode: 'client-side', inputs: {} },
  { mode: 'server-side', inputs: { 'server-side': true } },
])('$mode', ({ inputs }) => {
  test("a reader's plan is the administrator's", async () => {
    const role = (more) =>
      object(`${RBAC}/v1`, 'Role', 'secrets', { rules: [{ ...rule([''], ['secrets'], ['get']), ...more }] })
    const data = (storageClassName) =>
      annotated(claim('data', { storageClassName }), { 'kontemplate.io/recreate': 'true' })
    const empties = [
      object('v1', 'Service', 'empty', { spec: { clusterIP: '', ports: [{ port: 80 }] } }),
      deployment('empty', {
        replicas: 0,
        container: { imagePullPolicy: '', env: [], volumeMounts: [{ name: 'a', mountPath: '/a', readOnly: false }] },
        pod: { volumes: [{ name: 'a', emptyDir: {} }] },
      }),
      object(`${RBAC}/v1`, 'RoleBinding', 'empty', {
        roleRef: { apiGroup: '', kind: 'Role', name: 'secrets' },
        subjects: [{ apiGroup: '', kind: 'ServiceAccount', name: 'default' }],
      }),
    ]
    const { admin, reader } = await review(
      [role({ resourceNames: ['one'] }), data('slow'), deployment('web', { replicas: 0 }), ...empties],
      [role(), data('fast'), deployment('web', { replicas: 0, image: 'app:2', labels: { app: 'new' } }), ...empties],
      inputs,
    )
    expect(reader.actions).toEqual({
      'Role/secrets': 'update',
      'PersistentVolumeClaim/data': 'recreate',
      'Deployment/web': 'error',
      'Service/empty': 'unchanged',
      'Deployment/empty': 'unchanged',
      'RoleBinding/empty': 'unchanged',
    })
    for (const { errors, summary } of [admin, reader]) {
      expect(errors).toMatchObject([{ message: expect.stringMatching(/spec.selector.*immutable[^]*recreate/) }])
      expect(summary).toMatch(/^\+ +image: app:2/m)
    }
  })

  test('a fault names its field and value at its line, but not the value of a Secret', async () => {
    const { crd, widget } = customKind()
    const pin = (value) => object('v1', 'Secret', 'pin', { data: { pin: value } })
    const web = (name, settings) => deployment(name, { replicas: 0, ...settings })
    const { admin, reader } = await review(
      [crd(), configMap('port'), pin('YQ=='), web('memory'), web('typo'), widget('one')],
      [
        configMap('port', { PORT: 8080 }),
        configMap('new', { DEBUG: true }),
        pin('a b'),
        web('memory', { container: { resources: { limits: { memory: '128MB' } } } }),
        web('typo', { replica: 2 }),
        widget('one', { colour: 1 }),
      ],
      inputs,
    )
    for (const { plan, planText } of [admin, reader]) {
      expect(plan.errors.map(({ location, message }) => `${location.line} ${message}`)).toEqual([
        expect.stringMatching(/^7 .*"data.PORT" must be text, but is the number 8080/),
        expect.stringMatching(/^14 .*"data.DEBUG" must be text/),
        expect.stringMatching(/^21 .*"data.pin" must be base64$/),
        expect.stringMatching(/^41 .*memory" must be a quantity, but is the text "128MB"/),
        expect.stringMatching(/^61 .*unknown field "spec.replica"/),
        expect.stringMatching(/^68 .*spec.colour/),
      ])
      expect(planText).not.toContain('a b')
    }
  })

  test('the rules of an aggregated ClusterRole are not ours to remove', async () => {
    const app = project()
    const name = unique('aggregate')
    const rules = [rule([''], ['pods'], ['get'])]
    const aggregationRule = { clusterRoleSelectors: [{ matchLabels: { [name]: 'true' } }] }
    app.create(object(`${RBAC}/v1`, 'ClusterRole', `${name}-part`, { rules }, { labels: { [name]: 'true' } }))
    app.write({ app: [object(`${RBAC}/v1`, 'ClusterRole', name, { aggregationRule, rules: [] })] })
    await app.ok('apply', inputs)
    await eventually(() => expect(app.get(`clusterrole/${name}`).rules).toEqual(rules))
    const kubeconfig = app.accountWith([])
    kubectl(`create clusterrole ${name}-reader --verb=get --resource=clusterroles`)
    kubectl(
      `create clusterrolebinding ${name} --clusterrole=${name}-reader --group=system:serviceaccounts:${app.namespace}`,
    )
    for (const result of [await app.ok('diff', { ...inputs, kubeconfig }), await app.ok('apply', inputs)]) {
      expect(result.actions).toEqual({ [`ClusterRole/${name}`]: 'unchanged' })
    }
  })
})

test('a reader sees the conflict of a server-side apply, unless it is forced', async () => {
  const scale = (app) => app.kubectl('scale deployment/web --replicas=1')
  const objects = [deployment('web', { replicas: 0 })]
  const { reader } = await review(objects, objects, { 'server-side': true }, scale)
  expect(reader.errors).toMatchObject([
    { message: expect.stringMatching(/conflict with .*spec.replicas[^]*force-conflicts/) },
  ])
  const forced = await review(objects, objects, { 'server-side': true, 'force-conflicts': true }, scale)
  expect(forced.reader.actions).toEqual({ 'Deployment/web': 'update' })
})

test('the move to server-side apply counts the fields that it removes', async () => {
  const web = (readinessProbe) => deployment('web', { replicas: 0, container: { readinessProbe } })
  const data = (spec) => claim('data', { storageClassName: 'slow', ...spec })
  const meanwhile = (app) => app.create(web({ httpGet: { port: 80 } }), data({ volumeMode: 'Block' }))
  const inputs = { 'server-side': true }
  const { admin } = await review([configMap('a')], [web({ exec: { command: ['true'] } }), data()], inputs, meanwhile)
  expect(admin.actions).toEqual({ 'Deployment/web': 'update', 'PersistentVolumeClaim/data': 'error' })
})

test('a field that was added by hand to an item that the apply replaces is a change', async () => {
  const objects = [object(`${RBAC}/v1`, 'Role', 'pods', { rules: [rule([''], ['pods'], ['get'])] })]
  const patch = '[{"op":"add","path":"/rules/0/resourceNames","value":["one"]}]'
  const { reader } = await review(objects, objects, {}, (app) =>
    app.kubectl(`patch role/pods --type=json --patch=${patch}`),
  )
  expect(reader.actions).toEqual({ 'Role/pods': 'update' })
})

test('what a reader may not read, and a failed Job that runs again, are still checked', async () => {
  const app = project()
  const failing = (spec) => job('task', { image: 'crash', ...spec })
  app.create(failing())
  await eventually(() => app.kubectl('wait job/task --for=condition=Failed --timeout=0'))
  const kubeconfig = app.accountWith([rule(['batch'], ['jobs'], ['get'])])
  app.write({ app: [failing({ parallelism: '1' }), object('v1', 'Secret', 'pin', { data: { pin: 'a b' } })] })
  expect((await app.run('diff', { kubeconfig })).actions).toEqual({ 'Job/task': 'error', 'Secret/pin': 'error' })
})

test("a reader is told of a missing namespace, and of a CRD's pattern", async () => {
  const app = project()
  const { crd, widget } = customKind()
  const definition = crd()
  definition.spec.versions[0].schema.openAPIV3Schema.properties.spec.properties.colour.pattern = '^\\pL+$'
  const kubeconfig = app.accountWith(READ_ONLY)
  const name = unique('reader')
  kubectl(`create clusterrole ${name} --verb=get --resource=namespaces,configmaps,customresourcedefinitions`)
  kubectl(`create clusterrolebinding ${name} --clusterrole=${name} --group=system:serviceaccounts:${app.namespace}`)
  const lost = configMap('lost', {}, { namespace: 'no-such-namespace' })
  app.write({ app: [definition, widget('good', { colour: 'grün' }), widget('bad', { colour: '#f00' }), lost] })
  expect((await app.run('diff', { kubeconfig })).plan.errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/bad: "spec.colour" must be text that matches .*, but is the text "#f00"/),
    expect.stringContaining('namespaces "no-such-namespace" not found'),
  ])
})

test('--validate=false lets a reader pass an unknown field', async () => {
  const app = project()
  app.write({ app: [deployment('web', { replica: 2 })] }, { sets: { app: { args: ['--validate=false'] } } })
  expect((await app.ok('diff', { kubeconfig: app.accountWith(READ_ONLY) })).actions).toEqual({
    'Deployment/web': 'create',
  })
})

test('a schema that cannot be read costs only the check, and an administrator does not ask for one', async () => {
  const app = project()
  app.create(configMap('settings'))
  app.write({ app: [configMap('settings', { key: 'other' })] })
  const isSchema = ({ url }) => url.startsWith('/openapi/v3/')
  const refusing = await startProxy(app.accountWith(READ_ONLY), (request) => (isSchema(request) ? 403 : undefined))
  const reader = await app.ok('diff', { kubeconfig: refusing.kubeconfig, strict: true })
  refusing.close()
  expect(reader.actions).toEqual({ 'ConfigMap/settings': 'update' })
  expect(reader.plan.notices).toMatchObject([{ message: expect.stringMatching(/schema of v1 could not be read/) }])

  const watching = await startProxy(app.kubeconfig)
  await app.ok('diff', { kubeconfig: watching.kubeconfig })
  watching.close()
  expect(watching.requests.filter(isSchema)).toEqual([])
})
