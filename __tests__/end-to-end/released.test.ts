import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { makeFolder, ROOT, startNode } from '../support/project.js'
import { PATH, project } from './cluster.js'
import { configMap, deployment, job, secret } from './objects.js'

/** Its bundle comes from this repository's history, so a shallow clone fails here. */
const FIRST_RELEASE = '59bf14f'

function releasedCli() {
  const folder = makeFolder()
  const archive = execFileSync('git', ['archive', FIRST_RELEASE, 'dist/cli'], { cwd: ROOT, maxBuffer: 1 << 26 })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  return join(folder, 'dist/cli/index.js')
}

test.each([false, true])(
  'what the first release deployed is taken on, and can go back (server-side: %s)',
  async (serverSide) => {
    const app = project()
    const env = {
      PATH,
      KUBECONFIG: join(makeFolder({ config: app.kubeconfig }), 'config'),
      GITHUB_REPOSITORY: 'example/shop',
    }
    const cli = releasedCli()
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
