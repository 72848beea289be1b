import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { emptyContents } from '../../src/cluster/inventory/contents.js'
import { encodeInventory } from '../../src/cluster/inventory/format.js'
import { DIST, makeFolder, ROOT, startNode } from '../support/project.js'
import { PATH, project } from './cluster.js'
import { HELMS } from './helm.js'
import { configMap, deployment, job, secret } from './objects.js'

/** Their bundles come from this repository's history, so a shallow clone fails here. */
const RELEASES = ['59bf14f', 'ca8b519']

const releasedCli = (release) => join(checkOut(release, 'dist/cli'), 'dist/cli/index.js')

function checkOut(release, path) {
  const folder = makeFolder()
  const archive = execFileSync('git', ['archive', release, path], { cwd: ROOT, maxBuffer: 1 << 26 })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  return folder
}

test.each(RELEASES.flatMap((release) => [false, true].map((serverSide) => [release, serverSide])))(
  'what %s deployed is taken on, and can go back (server-side: %s)',
  async (release, serverSide) => {
    const app = project()
    const env = {
      PATH,
      KUBECONFIG: join(makeFolder({ config: app.kubeconfig }), 'config'),
      GITHUB_REPOSITORY: 'example/shop',
    }
    const cli = releasedCli(release)
    const released = (...args) =>
      startNode([cli, ...args, 'cluster.yaml', '--prune', `--server-side=${serverSide}`], { cwd: app.cwd, env })
        .finished
    const inputs = { prune: true, 'server-side': serverSide, strict: true }
    const render = (objects) =>
      app.write(
        { app: [secret('login', { user: 'one' }), job('task'), ...objects] },
        { inventory: `${app.namespace}/inventory` },
      )

    render([deployment('web', { container: { workingDir: '/srv' } }), configMap('old')])
    expect(await released('apply', '--wait')).toMatchObject({ status: 0 })
    const versions = () =>
      app.kubectl(
        'get secret/login configmap/old deployment/web --output=jsonpath={.items[*].metadata.resourceVersion}',
      )
    const before = versions()
    for (const command of ['diff', 'apply']) expect((await app.ok(command, inputs)).outputs.changed).toBe('false')
    expect(versions()).toBe(before)

    render([deployment('web', { image: 'app:2' }), configMap('new')])
    expect((await app.ok('apply', inputs)).outputs).toMatchObject({ created: '1', updated: '1', deleted: '1' })
    expect(app.get('deployment/web').spec.template.spec.containers[0]).not.toHaveProperty('workingDir')

    expect(await released('diff')).toMatchObject({ status: 0 })
    render([deployment('web', { image: 'app:2' })])
    expect(await released('apply')).toMatchObject({ status: 0 })
    expect(app.get('configmap/new')).toBeUndefined()
  },
)

test.each(['shop/prod.yaml', 'shop/staging.yaml', 'platform/cluster.yaml', 'review-account/cluster.yaml'])(
  'examples/%s has the bytes and the digest that the last release gives it',
  async (example) => {
    const resultOf = async (cli) => {
      const plan = join(makeFolder(), 'plan.json')
      const run = (...args) =>
        startNode([cli, ...args, example, `--helm=${HELMS[0].helm}`], { cwd: examples, env: { PATH } }).finished
      const [{ status, stdout }] = [await run('template'), await run('validate', `--plan=${plan}`)]
      // The platform's chart makes up a password.
      return {
        status,
        stdout: stdout.replace(/password: \S{32}\n/, ''),
        digest: JSON.parse(readFileSync(plan, 'utf8')).digest,
      }
    }
    const examples = join(checkOut(RELEASES.at(-1), 'examples'), 'examples')
    const released = await resultOf(releasedCli(RELEASES.at(-1)))
    expect(released).toMatchObject({ status: 0, digest: expect.stringMatching(/^\w{64}$/) })
    expect(await resultOf(join(DIST, 'cli/index.js'))).toEqual(released)
  },
)

test('keys of the inventory that this version does not know are kept', async () => {
  const app = project()
  const render = (name) => app.write({ app: [configMap(name)] }, { inventory: `${app.namespace}/inventory` })
  render('one')
  await app.ok('apply')
  const later = { data: { future: 'kept' }, binaryData: { packed: 'AAEC' } }
  app.kubectl(['patch', 'configmap/inventory', '-p', JSON.stringify(later)])
  render('two')
  await app.ok('apply')
  expect(app.get('configmap/inventory')).toMatchObject({
    ...later,
    data: { ...later.data, objects: expect.stringContaining('two') },
  })
})

test.each(RELEASES)('%s refuses a compressed inventory, and leaves it as it is', async (release) => {
  const app = project()
  const name = { namespace: app.namespace, name: 'inventory' }
  const contents = emptyContents({ repository: '', clusterFile: 'cluster.yaml' })
  app.create(encodeInventory(contents, name, undefined, { maxPlainBytes: 0 }))
  const before = app.get('configmap/inventory')
  app.write({ app: [configMap('new')] }, { inventory: `${app.namespace}/inventory` })
  const env = { PATH, KUBECONFIG: join(makeFolder({ config: app.kubeconfig }), 'config') }
  const { stderr } = await startNode([releasedCli(release), 'apply', 'cluster.yaml'], { cwd: app.cwd, env }).finished
  expect([stderr, app.get('configmap/inventory')]).toEqual([expect.stringContaining('has format 1+gzip'), before])
})
