import { expect, test } from '@jest/globals'
import { commit, git } from '../sources/support/git.js'
import { pullRequestEvent, startGithub } from '../support/github.js'
import { readMarkdown } from '../support/markdown.js'
import { runCli, writeFiles } from '../support/project.js'
import { PATH, project } from './cluster.js'
import { configMap, deployment, rule, secret } from './objects.js'

const objects = (image, password = 'Base-Password-1') => [
  deployment('api', { image, replicas: 2 }),
  deployment('web', { replicas: 2 }),
  secret('login', { password }),
  configMap('settings'),
]

/** Commits the folder as a pull request on `base`, and checks out its merge commit. */
function pullRequest({ cwd }, base) {
  const head = commit(cwd)
  const sha = git(cwd, 'commit-tree', `${head}^{tree}`, '-m', 'Merge', '-p', base, '-p', head)
  git(cwd, 'checkout', '--quiet', sha)
  return pullRequestEvent(7, { sha, head, base })
}

test('a pull request tells its change from hand edits, with any credentials', async () => {
  const app = project()
  app.write({ app: objects('app:1') })
  const base = commit(app.cwd)
  await app.ok('apply', { wait: false })
  app.kubectl('scale deployment api --replicas=5')
  app.kubectl('set image deployment/web app=app:debug')
  app.kubectl('delete configmap settings')
  app.write({ app: objects('app:2', 'Head-Password-2') })
  const event = pullRequest(app, base)

  const github = await startGithub()
  const reader = app.accountWith([rule(['*'], ['*'], ['get', 'list'])])
  try {
    for (const kubeconfig of [app.kubeconfig, reader]) {
      const inputs = { kubeconfig, strict: true, 'github-token': github.token }
      const { outputs, plan, planText, log } = await app.ok('diff', inputs, { event, env: github.env })
      expect(outputs).toMatchObject({ changed: 'true', created: '1', updated: '3', drifted: '3' })
      expect(plan.changes.map(({ name, origin, driftedFields }) => [name, origin, ...driftedFields])).toEqual([
        ['api', 'both', expect.objectContaining({ path: 'spec.replicas', manager: 'kubectl (scale)' })],
        ['web', 'drift', expect.objectContaining({ manager: 'kubectl-set', time: expect.stringMatching(/Z$/) })],
        ['login', 'change'],
        ['settings', 'drift'],
      ])
      const { body } = github.comments[0]
      const names = (part) =>
        readMarkdown(part)
          .rows.slice(1)
          .map(([, name]) => name.split('/')[1])
      expect(body.split('The merge would also undo this').map(names)).toEqual([
        ['api', 'login'],
        ['api', 'web', 'settings'],
      ])
      expect(body + planText + log).not.toMatch(new RegExp(`-Password-|${btoa('Base-Pass')}|${btoa('Head-Pass')}`))
    }
  } finally {
    await github.close()
  }

  writeFiles(app.cwd, { kubeconfig: app.kubeconfig })
  const env = { PATH, KUBECONFIG: 'kubeconfig' }
  const { status, stdout } = await runCli(['diff', 'cluster.yaml', `--since=${base}`], { cwd: app.cwd, env })
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/this change[^]*would also undo this[^]*last set by kubectl-set/),
  ])
})

test('a base that cannot be had or rendered costs only the check for drift', async () => {
  const app = project()
  app.write({ app: ['{{ .missing }}'] })
  const withoutBase = async (event, cause) => {
    const { outputs, plan } = await app.ok('diff', { strict: true, comment: false }, { event })
    expect([outputs.created, outputs.drifted, plan.changes[0].origin]).toEqual(['1', undefined, null])
    expect(plan.notices.map(({ message }) => message)).toContainEqual(expect.stringMatching(cause))
  }
  const base = commit(app.cwd)
  app.write({ app: [configMap('settings')] })
  await withoutBase(pullRequestEvent(7, { sha: base, head: base }), /^Drift is not told apart.*base commit/)
  await withoutBase(pullRequest(app, base), /^Drift is not told apart.*does not render: app\/main.yaml:2/)
})
