import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { commit } from '../sources/support/git.js'
import { makeFolder, runCli } from '../support/project.js'
import { PATH, project } from './cluster.js'
import { deployment, object } from './objects.js'

const NAMED = { sets: { app: { args: ['--field-manager=ci'] } } }

describe.each([false, true])('with --field-manager (server-side: %s)', (serverSide) => {
  const inputs = { 'server-side': serverSide, wait: false }

  test('replicas that leave the manifest for a live autoscaler stay', async () => {
    const app = project()
    app.write({ app: [deployment('web', { replicas: 3 })] }, NAMED)
    await app.ok('apply', inputs)
    const spec = { scaleTargetRef: { apiVersion: 'apps/v1', kind: 'Deployment', name: 'web' }, maxReplicas: 9 }
    app.create(object('autoscaling/v2', 'HorizontalPodAutoscaler', 'web', { spec }))
    app.write({ app: [deployment('web')] }, NAMED)
    await app.ok('apply', inputs)
    expect(app.get('deployment/web').spec.replicas).toBe(3)
  })

  test('a new tag from a var is the change, and no drift', async () => {
    const app = project()
    app.write({ app: [deployment('web', { image: 'app:{{ .tag }}' })] }, NAMED)
    commit(app.cwd)
    await app.ok('apply', { ...inputs, vars: 'tag=v1' })
    const env = { PATH, KUBECONFIG: join(makeFolder({ config: app.kubeconfig }), 'config') }
    const args = ['diff', 'cluster.yaml', '--since=HEAD', '--var=tag=v2', `--server-side=${serverSide}`]
    const { status, stdout } = await runCli(args, { cwd: app.cwd, env })
    expect([status, stdout]).toEqual([1, expect.stringContaining('app:v2')])
    expect(stdout).not.toMatch(/drift/i)
  })
})
