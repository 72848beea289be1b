import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { ROOT } from '../support/project.js'
import { asYaml, editKubeconfig, eventually, kubectl, project, unique } from './cluster.js'
import { annotated, claim, configMap, customKind, deployment, job, namespace, object, rule, secret } from './objects.js'

const RBAC = 'rbac.authorization.k8s.io'
const POLICY = 'kontemplate-review-dry-run-only'
const DENIED = 'the review account may only make dry runs'
const { crd, widget, resource } = customKind()
const [example, app, withSecrets] = [project(), project(), project()]
const role = (verbs) => object(`${RBAC}/v1`, 'Role', 'reader', { rules: [rule([''], ['secrets'], verbs)] })
let token

const asReviewer = (args, input) => app.kubectl([`--token=${token}`, ...args.split(' ')], input)
const kubeconfigFor = ({ kubeconfig }) => editKubeconfig((config) => (config.users[0].user.token = token), kubeconfig)

beforeAll(async () => {
  cpSync(join(ROOT, 'examples/review-account'), example.cwd, { recursive: true })
  const file = join(example.cwd, 'cluster.yaml')
  const edited = readFileSync(file, 'utf8')
    .replace('customGroups: []', `customGroups: [${crd().spec.group}]`)
    .replace('secretNamespaces: []', `secretNamespaces: [${withSecrets.namespace}]`)
  writeFileSync(file, edited)
  await example.ok('apply', { strict: true })
  token = kubectl('create token review --namespace=kontemplate').trim()
})

test('the policy is in force as soon as the account has rights', () => {
  expect(() => asReviewer('create configmap early')).toThrow(DENIED)
})

test("it gets the administrator's plan, checked by the server", async () => {
  const settings = { inventory: `${app.namespace}/inventory` }
  const recreated = (spec) => annotated(claim('data', spec), { 'kontemplate.io/recreate': 'true' })
  const first = [
    deployment('web', { replicas: 0 }),
    recreated({ storageClassName: 'slow' }),
    widget('one'),
    role(['get']),
  ]
  app.write({ app: [crd(), configMap('kept'), configMap('old'), ...first] }, settings)
  await app.ok('apply', { wait: false })
  const binding = object(`${RBAC}/v1`, 'RoleBinding', 'admins', {
    roleRef: { apiGroup: RBAC, kind: 'ClusterRole', name: 'cluster-admin' },
    subjects: [{ kind: 'Group', name: 'admins' }],
  })
  const second = [
    deployment('web', { replicas: 0, image: 'app:2' }),
    recreated({ storageClassName: 'fast' }),
    widget('one', { colour: 'blue' }),
    role(['get', 'list']),
    binding,
    namespace(unique('new')),
    job('Not_A_Name'),
  ]
  app.write({ app: [crd(), configMap('kept'), ...second] }, settings)
  for (const inputs of [{ prune: true }, { prune: true, 'server-side': true }]) {
    const admin = await app.run('diff', inputs)
    const reviewer = await app.run('diff', { ...inputs, kubeconfig: kubeconfigFor(app) })
    expect(reviewer.plan.changes).toEqual(admin.plan.changes)
    expect(reviewer.plan.changes.filter(({ unchecked }) => unchecked)).toEqual([])
    expect(reviewer.actions).toMatchObject({
      'Deployment/web': 'update',
      'PersistentVolumeClaim/data': 'recreate',
      'RoleBinding/admins': 'create',
      'Job/Not_A_Name': 'error',
    })
  }
})

test('it compares Secrets only in the namespaces that are named', async () => {
  for (const [where, action] of [
    [project(), 'unknown'],
    [withSecrets, 'update'],
  ]) {
    where.create(secret('login', { key: 'old' }))
    where.write({ app: [secret('login', { key: 'new' })] })
    expect((await where.ok('diff', { kubeconfig: kubeconfigFor(where) })).actions).toEqual({ 'Secret/login': action })
  }
})

test('a deploy with it fails, and changes nothing', async () => {
  const target = project()
  target.write({ app: [configMap('settings')] })
  const { status, errors } = await target.run('apply', { kubeconfig: kubeconfigFor(target) })
  expect([status, errors[0].message]).toEqual([1, expect.stringContaining(DENIED)])
  expect(target.get('configmap/settings')).toBeUndefined()
})

const LABEL = '--type=merge --patch={"metadata":{"labels":{"a":"b"}}}'

test.each([
  ['create configmap new'],
  ['apply --server-side --filename=-', configMap('new')],
  ['replace --filename=-', configMap('kept', { key: 'other' })],
  [`patch configmap/kept ${LABEL}`],
  ['delete configmap/kept'],
  ['scale deployment/web --replicas=1'],
  ['patch deployment/web --subresource=status --type=merge --patch={"status":{"replicas":5}}'],
  [`patch ${resource}/one ${LABEL}`],
  [`delete ${resource}/one`],
  [`delete customresourcedefinition/${resource}`],
  [`patch apiservice/v1.apps ${LABEL}`],
  [`delete namespace/${app.namespace}`],
  [`delete secret/login --namespace=${withSecrets.namespace}`],
  ['create clusterrolebinding escape --clusterrole=cluster-admin --user=someone'],
  [`patch clusterrole/kontemplate-review ${LABEL}`],
  ['create serviceaccount other'],
])('the policy denies "%s"', (...[args, input]) => {
  expect(() => asReviewer(args, input && asYaml([input]))).toThrow(DENIED)
})

test.each([
  `delete validatingadmissionpolicybinding/${POLICY}`,
  `delete validatingadmissionpolicy/${POLICY}`,
  `patch validatingadmissionpolicybinding/${POLICY} ${LABEL}`,
  `patch validatingadmissionpolicy/${POLICY} ${LABEL}`,
  `delete --raw=/api/v1/namespaces/${app.namespace}/configmaps`,
  'create token default',
  'get secrets',
  'get --raw=/api/v1/nodes/any/proxy/pods',
  `get --raw=/api/v1/namespaces/${app.namespace}/pods/any/exec`,
  'get configmaps --as=admin',
])('it has no right to "%s"', (args) => {
  expect(() => asReviewer(args)).toThrow(/User "system:serviceaccount:kontemplate:review" cannot/)
})

test.each(['*', 'admissionregistration.k8s.io'])('the example refuses %s as a custom group', async (group) => {
  const other = project({ createNamespace: false })
  cpSync(join(ROOT, 'examples/review-account'), other.cwd, { recursive: true })
  const file = join(other.cwd, 'cluster.yaml')
  writeFileSync(file, readFileSync(file, 'utf8').replace('customGroups: []', `customGroups: ["${group}"]`))
  expect((await other.run('validate')).errors[0].message).toContain('could get round its policy')
})

test('"delete" takes the rights away before the policy', async () => {
  // A finalizer keeps the grant in being, so the run must stop short of the policy.
  const grant = 'clusterrolebinding/kontemplate-review'
  kubectl(`patch ${grant} --type=merge --patch={"metadata":{"finalizers":["example.com/hold"]}}`)
  expect((await example.run('delete', { timeout: '2s' })).status).toBe(1)
  expect(example.get(`validatingadmissionpolicybinding/${POLICY}`)).toBeDefined()
  expect(() => asReviewer('create configmap late')).toThrow(DENIED)

  kubectl(`patch ${grant} --type=merge --patch={"metadata":{"finalizers":null}}`)
  await example.ok('delete', { wait: false })
  await eventually(() => expect(example.get(`validatingadmissionpolicy/${POLICY}`)).toBeUndefined())
})
