import { describe, expect, test } from '@jest/globals'
import { commit, git } from '../sources/support/git.js'
import { startGithub } from '../support/github.js'
import { makeFolder } from '../support/project.js'
import { eventually, project } from './cluster.js'
import { deployed } from './deployed.js'
import { configMap, deployment, job, namespace } from './objects.js'
import { startProxy } from './proxy.js'

/** Three commits, each with a version of its own, and a clone at each. */
function history(app, { depth = [] } = {}) {
  const commits = [1, 2, 3].map((version) => {
    const objects = [
      namespace(app.namespace),
      configMap('settings', { version: String(version) }),
      configMap(`only-${version}`),
    ]
    app.write({ app: objects }, { inventory: `${app.namespace}/inventory` })
    const id = commit(app.cwd)
    git(app.cwd, 'tag', `v${version}`)
    return id
  })
  const clones = [1, 2, 3].map((version) => {
    const cwd = makeFolder()
    git(cwd, 'clone', ...depth, `--branch=v${version}`, `file://${app.cwd}`, '.')
    return { cwd }
  })
  return { commits, clones }
}

const namesIn = (app) => app.kubectl('get configmaps --output=name').match(/only-\d/g)
const locksOf = (app) => JSON.parse(app.get('configmap/inventory')?.data.locks ?? '[]')

describe('older commits', () => {
  test.each([
    { order: [0, 1, 2], createNamespace: true },
    { order: [2, 0, 1], createNamespace: true },
    { order: [1, 2, 0], createNamespace: false },
  ])('three runs at once end at the newest commit (%j)', async ({ order, createNamespace }) => {
    const app = project({ createNamespace })
    const { clones } = history(app)
    const runs = await Promise.all(
      order.map((index) => app.ok('apply', { 'if-older': 'skip', prune: true }, clones[index])),
    )
    expect([app.get('configmap/settings').data.version, namesIn(app), locksOf(app)]).toEqual(['3', ['only-3'], []])
    const deploys = runs.filter(({ outputs }) => outputs.skipped === 'false')
    expect(deploys).toContain(runs[order.indexOf(2)])
    // The reports add up: one run made `settings`, and each later one updated it and pruned its predecessor's object.
    const total = (count) =>
      runs
        .flatMap(({ plan }) => plan.changes)
        .filter(({ kind, action, result }) => kind === 'ConfigMap' && action === count && result === 'done').length
    expect(['create', 'update', 'delete'].map(total)).toEqual([
      deploys.length + 1,
      deploys.length - 1,
      deploys.length - 1,
    ])
  })

  test('skip writes nothing, fail fails, and warn goes back with a notice', async () => {
    const app = project()
    const { clones, commits } = history(app)
    await app.ok('apply', {}, clones[2])
    const proxy = await startProxy(app.kubeconfig)
    const skipped = await app.ok('apply', { 'if-older': 'skip', kubeconfig: proxy.kubeconfig }, clones[0])
    proxy.close()
    expect([skipped.outputs.skipped, skipped.outputs.changed, proxy.requests.filter(({ writes }) => writes)]).toEqual([
      'true',
      'false',
      [],
    ])
    expect((await app.run('apply', { 'if-older': 'fail', include: 'app' }, clones[1])).errors[0].message).toContain(
      commits[2].slice(0, 7),
    )
    expect(app.get('configmap/settings').data.version).toBe('3')
    expect((await app.ok('apply', { strict: true, prune: true }, clones[0])).notices).toMatchObject([
      { message: expect.stringContaining('goes back') },
    ])
    expect((await app.ok('apply', { 'if-older': 'fail' }, clones[1])).outputs.skipped).toBe('false')
  })

  /** Commits `version` of the sets `api` and `web`, and gives that commit's id. */
  function release(app, version, { web = [] } = {}) {
    const settings = (name) => configMap(name, { version }, { labels: { set: name } })
    const sets = { api: [settings('api'), configMap(`only-${version}`)], web: [settings('web'), ...web] }
    app.write(sets, { inventory: `${app.namespace}/inventory`, sets: { web: { needs: ['api'] } } })
    return commit(app.cwd)
  }

  /** A clone at each of the commits, which knows the others too. */
  const clonesAt = (app, ...commits) =>
    commits.map((id) => {
      const cwd = makeFolder()
      git(cwd, 'clone', `file://${app.cwd}`, '.')
      git(cwd, 'checkout', id)
      return { cwd }
    })
  const versionsIn = (app) => ['api', 'web'].map((name) => app.get(`configmap/${name}`)?.data.version)
  const skip = { 'if-older': 'skip', prune: true, strict: true }

  test('skip leaves the sets that run a later commit, deploys the others, and prunes nothing', async () => {
    const app = project()
    const [earlier, later] = clonesAt(app, release(app, '1'), release(app, '2'))
    await app.ok('apply', { include: 'api' }, later)
    const { outputs, notices } = await app.ok('apply', skip, earlier)
    expect([outputs.skipped, versionsIn(app), namesIn(app)]).toEqual(['false', ['2', '1'], ['only-2']])
    expect(notices[0].message).toMatch(/skipped, because they run a later commit: api \(/)
    await app.ok('apply', skip, later)
    expect((await app.ok('apply', skip, earlier)).outputs.skipped).toBe('true')
  })

  test('a later commit that was deployed with a selector counts for that selector alone', async () => {
    const app = project()
    const [earlier, later] = clonesAt(app, release(app, '1'), release(app, '2'))
    const selector = 'set=api'
    await app.ok('apply', { selector }, later)
    expect((await app.ok('apply', { 'if-older': 'skip', selector }, earlier)).outputs.skipped).toBe('true')
    await app.ok('apply', skip, earlier)
    expect(versionsIn(app)).toEqual(['1', '1'])
  })

  test.each([false, true])(
    'the last good commit is deployed after a later one failed (rollback: %s)',
    async (rollback) => {
      const app = project()
      const [good, bad] = clonesAt(
        app,
        release(app, '1'),
        release(app, '2', { web: [job('task', { image: 'crash' })] }),
      )
      await app.ok('apply', {}, good)
      expect((await app.run('apply', { rollback }, bad)).status).toBe(1)
      const { outputs } = await app.ok('apply', skip, good)
      expect([outputs.skipped, versionsIn(app)[1]]).toEqual(['false', '1'])
    },
  )

  test('a shallow checkout asks GitHub, and goes on with a notice when nobody knows', async () => {
    const app = project()
    const { clones, commits } = history(app, { depth: ['--depth=1'] })
    await app.ok('apply', {}, clones[2])
    const github = await startGithub()
    const inputs = { 'if-older': 'skip', 'github-token': github.token }
    const env = { ...github.env, GITHUB_REPOSITORY: 'example/shop' }
    const unknown = await app.ok('apply', { ...inputs, 'dry-run': true }, { ...clones[0], env })
    expect(unknown.notices).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining('Cannot tell whether') }),
    )
    app.kubectl([
      'patch',
      'configmap/inventory',
      '-p',
      JSON.stringify({ data: { repository: github.env.GITHUB_REPOSITORY } }),
    ])
    github.histories.push(commits)
    const known = await app.ok('apply', inputs, { ...clones[0], env: github.env })
    await github.close()
    expect(known.outputs.skipped).toBe('true')
  })
})

describe('the lock', () => {
  /** Starts a deploy of the set `app` that waits until it is cancelled. */
  async function holding(inputs = {}) {
    const app = await deployed()
    const sets = {
      base: [configMap('stays')],
      app: [deployment('stuck', { image: 'unready' })],
      late: [configMap('late')],
    }
    app.write(sets, { inventory: app.inventory, sets: { late: { needs: ['app'] } } })
    const started = app.start('apply', { include: 'app,late', ...inputs }, { env: { GITHUB_RUN_ID: '4711' } })
    await eventually(() => expect(app.get('deployment/stuck')).toBeDefined())
    return { app, started }
  }

  test.concurrent('keeps out runs of the same sets alone, and says whom they wait for', async () => {
    const { app, started } = await holding()
    expect((await app.ok('apply', { include: 'base' })).log).not.toContain('holds the lock')
    await app.ok('diff')
    const { status, log, errors } = await app.run('apply', { timeout: '1s' })
    started.child.kill('SIGTERM')
    await started.finished
    expect(log).toMatch(/Waiting for the run \S+4711, which holds the lock for app, late/)
    expect([status, errors[0].message]).toEqual([1, expect.stringContaining('still holds the lock')])
  })

  test.concurrent('that is lost stops the writes, and the report says what was applied', async () => {
    const { app, started } = await holding()
    app.kubectl(['patch', 'configmap/inventory', '--type=json', '-p', '[{"op": "remove", "path": "/data/locks"}]'])
    const { status, errors, change } = app.read(await started.finished)
    expect([status, errors.map(({ message }) => message)]).toEqual([1, [expect.stringContaining('lost its lock')]])
    expect([change('Deployment/stuck').result, change('ConfigMap/late').result]).toEqual(['done', 'not-attempted'])
  })

  test.concurrent('that cannot be renewed is given up before another run may take it', async () => {
    const app = await deployed()
    app.render([deployment('stuck', { image: 'unready' })])
    let writes = 0
    const proxy = await startProxy(app.kubeconfig, ({ method, body }) =>
      method === 'PUT' && body.includes('renewedAt') && ++writes > 2 ? 403 : undefined,
    )
    const { errors } = await app.run('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect(errors).toMatchObject([{ message: expect.stringContaining('could not be renewed for 25s') }])
  })

  const passLock = (app) => {
    const locks = JSON.stringify([{ id: 'theirs', holder: 'another run', renewedAt: new Date().toISOString() }])
    app.kubectl(['patch', 'configmap/inventory', '-p', JSON.stringify({ data: { locks } })])
  }

  test.each([
    { name: 'the plan', at: ({ method, url }) => method === 'PATCH' && url.includes('dryRun'), key: 'value' },
    { name: 'the writes', at: ({ method, writes }) => method === 'PATCH' && writes, key: 'new' },
  ])('that passes to another run during $name stops this one', async ({ at, key }) => {
    const app = await deployed([configMap('changed'), configMap('old')])
    const before = app.listed()
    app.render([configMap('changed', { key: 'new' })])
    const proxy = await startProxy(app.kubeconfig, (request) => void (at(request) && passLock(app)))
    const { errors } = await app.run('apply', { prune: true, kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect(errors).toMatchObject([{ message: expect.stringContaining('lost its lock') }])
    expect([app.get('configmap/changed').data.key, app.get('configmap/old')?.kind]).toEqual([key, 'ConfigMap'])
    expect([app.listed(), locksOf(app)]).toMatchObject([before, [{ id: 'theirs' }]])
  })

  test.concurrent('of a run that was paused is gone when it resumes, so it records no old UID', async () => {
    const { app, started } = await holding()
    started.child.kill('SIGSTOP')
    try {
      app.kubectl('delete deployment/stuck')
      app.render([deployment('stuck')])
      await app.ok('apply')
    } finally {
      started.child.kill('SIGCONT')
    }
    expect(app.read(await started.finished).errors.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('lost its lock'),
    )
    expect(app.listed().find(({ name }) => name === 'stuck').uid).toBe(app.get('deployment/stuck').metadata.uid)
    expect(app.get('configmap/late')).toBeUndefined()
  })

  test.concurrent('outlasts a request that hangs and an outage that follows it', async () => {
    const app = await deployed()
    const gate = deployment('gate', { image: 'slow', container: { envFrom: [{ configMapRef: { name: 'awaited' } }] } })
    const sets = {
      base: [configMap('stays'), gate],
      late: [configMap('late')],
    }
    app.write(sets, { inventory: app.inventory, sets: { late: { needs: ['base'] } } })
    let [isCreated, hungAt] = [false, undefined]
    const proxy = await startProxy(app.kubeconfig, ({ url, method, writes }) => {
      isCreated ||= writes && url.includes('/deployments')
      if (hungAt !== undefined) return Date.now() - hungAt < 25_000 ? 503 : undefined
      if (!isCreated || method !== 'PUT') return undefined
      hungAt = Date.now()
      setTimeout(() => app.create(configMap('awaited')), 7000)
      return new Promise(() => {})
    })
    await app.ok('apply', { kubeconfig: proxy.kubeconfig, timeout: '90s' })
    proxy.close()
    expect([hungAt !== undefined, app.get('configmap/late')?.kind, locksOf(app)]).toEqual([true, 'ConfigMap', []])
  })

  test('is taken beside the first read, which is made again if another run came between', async () => {
    const app = await deployed([configMap('old', { key: 'ours' })])
    const isRead = ({ url }) => url.endsWith('/configmaps/old')
    let otherRun
    const proxy = await startProxy(app.kubeconfig, async ({ method }) => {
      if (method !== 'PUT' || otherRun !== undefined) return
      await eventually(() => expect(proxy.requests.some(isRead)).toBe(true))
      app.render([configMap('old', { key: 'theirs' })])
      otherRun = await app.ok('apply')
    })
    const { outputs } = await app.ok('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect([otherRun.outputs.changed, outputs.changed]).toEqual(['true', 'true'])
    expect(app.get('configmap/old').data.key).toBe('ours')
  })

  test('and the record take four requests more than a deploy without an inventory', async () => {
    const app = await deployed()
    app.render([configMap('old', { key: 'new' }), configMap('new')])
    commit(app.cwd)
    const proxy = await startProxy(app.kubeconfig)
    await app.ok('apply', { kubeconfig: proxy.kubeconfig, wait: false })
    proxy.close()
    expect(proxy.requests.filter(({ url }) => url.endsWith('/inventory')).map(({ method }) => method)).toEqual([
      'GET',
      'PUT',
      'PUT',
      'PUT',
    ])
  })
})

describe('a run fails when someone else changes', () => {
  test.each([false, true])('the workload that it waits for (server-side: %s)', async (serverSide) => {
    const app = project()
    const inputs = { 'server-side': serverSide }
    app.write({ app: [deployment('web', { image: 'crash', replicas: 1 })] })
    const started = app.start('apply', inputs)
    await eventually(() => expect(app.get('deployment/web')).toBeDefined())
    app.kubectl('scale deployment/web --replicas=2')
    app.write({ app: [deployment('web', { image: 'app:2' })] })
    await app.ok('apply', inputs)
    const { status, plan } = app.read(await started.finished)
    expect([status, plan.failures[0].status]).toEqual([
      1,
      expect.stringContaining('changed spec.template.spec.containers[app].image'),
    ])
  })

  test('a ConfigMap that it wrote, but not when an autoscaler or a controller does its work', async () => {
    const app = project()
    const objects = [
      configMap('edited'),
      configMap('filled', { certificate: '' }),
      deployment('web', { image: 'slow', replicas: 1 }),
    ]
    app.write({ app: objects })
    const started = app.start('apply')
    await eventually(() => app.kubectl('scale deployment/web --replicas=2'))
    app.kubectl(['patch', 'configmap/edited', '-p', '{"data":{"key":"theirs"}}'])
    app.kubectl(['patch', 'configmap/filled', '--field-manager=injector', '-p', '{"data":{"certificate":"x"}}'])
    const { plan } = app.read(await started.finished)
    expect(plan.failures).toMatchObject([{ name: 'edited', status: expect.stringContaining('changed data.key') }])
  })
})
