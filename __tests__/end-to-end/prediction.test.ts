// Generated edits, planned by a reader and by an administrator. FUZZ_SEED gives other edits, and FUZZ_OBJECTS more.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, request } from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { fuzzSettings } from '../support/fuzz.js'
import { makeFolder, runCli, writeFiles } from '../support/project.js'
import { startCluster } from '../tools/control-plane/start.mjs'
import { asYaml, editKubeconfig, PATH } from './cluster.js'
import { namespace, object, rule } from './objects.js'
import { revisionOf } from './prediction/choices.js'
import { foreignShape, SHAPES, WIDGET_CRD } from './prediction/shapes.js'

const { seed } = fuzzSettings()
const OBJECTS_PER_KIND = Number(process.env.FUZZ_OBJECTS ?? 2)
/** Each is a set and a namespace, with the revisions that it applies server-side. */
const MODES = { 'client-side': [], 'server-side': [0, 1, 2, 3], 'there-and-back': [1, 2] }
const cwd = makeFolder()
const agent = new Agent({ keepAlive: true, maxSockets: 4 })
let cluster

function kubectl(args, objects) {
  const settings = { env: { HOME: cwd, KUBECONFIG: cluster.kubeconfig }, encoding: 'utf8', stdio: 'pipe' }
  return execFileSync(join(cluster.bin, 'kubectl'), args.split(' '), { ...settings, input: objects && asYaml(objects) })
}

/** Not with kubectl, whose server-side apply would first take over all that was applied client-side. */
async function applyAsOther(partial) {
  const { apiVersion, kind, metadata } = partial
  const { clusters, users } = parse(readFileSync(cluster.kubeconfig, 'utf8'))
  const { server, 'certificate-authority-data': authority } = clusters[0].cluster
  const resource = `${kind.toLowerCase().replace(/s$/, 'se').replace(/y$/, 'ie')}s`
  const path = `${apiVersion === 'v1' ? 'api' : 'apis'}/${apiVersion}/namespaces/${metadata.namespace}/${resource}/${metadata.name}`
  const headers = { authorization: `Bearer ${users[0].user.token}`, 'content-type': 'application/apply-patch+yaml' }
  const settings = { method: 'PATCH', headers, agent, ca: Buffer.from(authority, 'base64') }
  const [response] = await once(
    request(`${server}/${path}?fieldManager=other&force=true`, settings).end(JSON.stringify(partial)),
    'response',
  )
  const body = await text(response)
  // Taking a field back may leave the object invalid, and then it stays as it is.
  if (![200, 422].includes(response.statusCode)) throw new Error(body)
}

function generate(shapes, revision, salt = '') {
  return Object.keys(MODES).flatMap((mode) =>
    shapes.flatMap((shape) =>
      Array.from({ length: OBJECTS_PER_KIND }, (_, index) => {
        const name = `${shape.kind.toLowerCase()}-${index}`
        const generated = revisionOf(shape, `${seed}${salt}/${mode}/${name}`, revision)
        return { ...generated, metadata: { ...generated.metadata, name, namespace: mode } }
      }),
    ),
  )
}

function write(objects, revision) {
  const include = Object.entries(MODES).map(([name, serverSide]) => {
    writeFiles(cwd, { [`${name}/main.yaml`]: asYaml(objects.filter(({ metadata }) => metadata.namespace === name)) })
    return { name, args: serverSide.includes(revision) ? ['--server-side'] : [] }
  })
  writeFiles(cwd, { 'cluster.yaml': JSON.stringify({ include }) })
}

async function run(command, kubeconfig) {
  const args = [command, 'cluster.yaml', '--plan=plan.json']
  const { stderr } = await runCli(args, { cwd, env: { PATH, KUBECONFIG: kubeconfig } })
  const plan = JSON.parse(readFileSync(join(cwd, 'plan.json'), 'utf8'))
  if (plan.changes.length === 0 || (command === 'apply' && plan.failed)) throw new Error(stderr)
  return new Map(plan.changes.map((change) => [`${change.namespace}/${change.name}`, change]))
}

function differencesBetween(one, other, path) {
  if (JSON.stringify(one) === JSON.stringify(other)) return []
  const areAlike = [one, other].every((each) => each instanceof Object) && Array.isArray(one) === Array.isArray(other)
  if (!areAlike) return [`${path}: ${JSON.stringify(one)} | ${JSON.stringify(other)}`]
  return Object.keys({ ...one, ...other }).flatMap((key) => differencesBetween(one[key], other[key], `${path}.${key}`))
}

/** Gives the administrator's plan, after checking that the reader's is the same. */
async function planAsBoth() {
  const admin = await run('diff', cluster.kubeconfig)
  const reader = await run('diff', join(cwd, 'reader'))
  const differences = [...admin].flatMap(([name, change]) => {
    const other = reader.get(name)
    if (change.action === other.action) return differencesBetween(change.after, other.after, name)
    return [`${name}: ${[change, other].map(({ action, error }) => error?.message ?? action).join(' | ')}`]
  })
  expect(differences).toEqual([])
  expect([...admin.values()].filter(({ unchecked }) => unchecked)).toEqual([])
  expect([...reader.values()].filter(({ action, unchecked }) => action === 'update' && !unchecked)).toEqual([])
  return admin
}

// With no controllers, nothing but this test changes an object between the two plans.
beforeAll(async () => {
  cluster = await startCluster(['-bare'])
  const rules = [rule(['*'], ['*'], ['get', 'list', 'watch'])]
  const role = object('rbac.authorization.k8s.io/v1', 'ClusterRole', 'reader', { rules })
  kubectl('apply --filename=-', [WIDGET_CRD, role, ...Object.keys(MODES).map(namespace)])
  kubectl('create clusterrolebinding reader --clusterrole=reader --user=reader')
  kubectl(`wait --for=condition=Established crd/${WIDGET_CRD.metadata.name}`)
  const asReader = (config) => (config.users[0].user.as = 'reader')
  writeFiles(cwd, { reader: editKubeconfig(asReader, readFileSync(cluster.kubeconfig, 'utf8')) })
  write(generate(SHAPES, 0), 0)
  await run('apply', cluster.kubeconfig)
})
afterAll(() => {
  agent.destroy()
  return cluster?.stop()
})

test.each([1, 2, 3])(`revision %i of seed ${seed}`, async (revision) => {
  const foreign = generate(SHAPES.map(foreignShape), revision, 'foreign')
  await Promise.all(foreign.map(applyAsOther))
  const objects = generate(SHAPES, revision)
  write(objects, revision)
  const plan = await planAsBoth()
  expect([...plan.values()].filter(({ action }) => action === 'update').length).toBeGreaterThan(objects.length / 3)

  // An object that is to be recreated would wait for ever for its finalizers.
  const isLeftOut = ({ metadata }) => /error|recreate/.test(plan.get(`${metadata.namespace}/${metadata.name}`).action)
  write(
    objects.filter((each) => !isLeftOut(each)),
    revision,
  )
  await run('apply', cluster.kubeconfig)
  const left = [...(await planAsBoth())].filter(([, { action }]) => action !== 'unchanged')
  expect(
    left.map(([name, { action, before, after, error }]) => [action, error, differencesBetween(before, after, name)]),
  ).toEqual([])
})
