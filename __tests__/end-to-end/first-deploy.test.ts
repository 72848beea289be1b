import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { git } from '../sources/support/git.js'
import { runAction } from '../support/action.js'
import { pullRequestEvent, pushEvent, REPOSITORY, startGithub } from '../support/github.js'
import { DIST, makeFolder, NODE, ROOT, writeFiles } from '../support/project.js'
import { editKubeconfig, kubectl, PATH } from './cluster.js'

// Follows docs/first-deploy.md block by block, from its second step. A stand-in for `gh` keeps the secrets in files.
const PAGE = readFileSync(join(ROOT, 'docs/first-deploy.md'), 'utf8')
const BLOCKS = Array.from(PAGE.slice(PAGE.indexOf('## 2.')).matchAll(/^```(\w+)\n([^]*?)^```/gm), ([, kind, text]) => ({
  kind,
  text,
}))
const URL = `https://github.localhost/${REPOSITORY}`
const GH = `#!/bin/sh
case "$1 $2" in
  "repo create") git init --quiet --bare "$HOME/origin" && git remote add origin ${URL} ;;
  "secret set") cat > "$HOME/$3" ;;
esac`

const home = makeFolder({
  'bin/gh': GH,
  'bin/kontemplate': `#!/bin/sh\nexec "${NODE}" "${DIST}/cli/index.js" "$@"`,
  '.kube/config': editKubeconfig((config) => (config.contexts[0].name = config['current-context'] = 'prod')),
})
for (const program of ['gh', 'kontemplate']) chmodSync(join(home, 'bin', program), 0o755)
symlinkSync(ROOT, join(home, 'kontemplate-action'))
const [shop, origin] = [join(home, 'shop'), join(home, 'origin')]
writeFiles(home, {
  '.gitconfig': `[user]\nname = test\nemail = test@example.com\n[url "${origin}"]\ninsteadOf = ${URL}`,
})
const github = await startGithub()

afterAll(async () => {
  shell('kontemplate delete --wait kontemplate-action/examples/review-account/cluster.yaml', home)
  kubectl('delete namespace shop --wait=false')
  await github.close()
})

function shell(script, cwd) {
  const env = { HOME: home, PATH: `${home}/bin${delimiter}${PATH}` }
  return spawnSync('bash', ['-eo', 'pipefail', '-c', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' })
}

/** Checks out `ref` as actions/checkout does, and runs the step of the workflow that is there. Gives its log. */
async function runWorkflow(name, ref, event) {
  const cwd = makeFolder()
  git(cwd, 'init')
  git(cwd, 'remote', 'add', 'origin', `file://${origin}`)
  git(cwd, 'fetch', '--depth=1', 'origin', ref)
  git(cwd, 'checkout', '--detach', 'FETCH_HEAD')
  const { jobs } = parse(readFileSync(join(cwd, '.github/workflows', name), 'utf8'))
  const inputs = Object.values(jobs)[0].steps[1].with
  const kubeconfig = readFileSync(join(home, /secrets\.(\w+)/.exec(inputs.kubeconfig)[1]), 'utf8')
  const env = { ...github.env, PATH, NO_COLOR: '1' }
  const result = await runAction({ ...inputs, kubeconfig, 'github-token': github.token }, { cwd, env, event })
  expect([result.status, result.annotations.filter(({ level }) => level !== 'notice')]).toEqual([0, []])
  return result.log
}

function openPullRequest() {
  const [base, head] = ['main', 'add-web'].map((branch) => git(origin, 'rev-parse', branch))
  const sha = git(origin, 'commit-tree', '-m', 'Merge', '-p', base, '-p', head, `${head}^{tree}`)
  git(origin, 'update-ref', 'refs/pull/1/merge', sha)
  return runWorkflow('diff-comment.yaml', sha, pullRequestEvent(1, { sha, head, base }))
}

function mergePullRequest() {
  const sha = git(origin, 'commit-tree', '-m', 'Add the web server (#1)', '-p', 'main', 'add-web^{tree}')
  git(origin, 'update-ref', 'refs/heads/main', sha)
  github.mergedPulls.push({ number: 1, sha })
  return runWorkflow('deploy.yaml', sha, pushEvent({ sha }))
}

test('the first deploy goes as the manual says', async () => {
  // The review account's own tests may have just deleted it.
  kubectl('wait --for=delete namespace/kontemplate --timeout=60s')
  let log
  for (const [index, { kind, text }] of BLOCKS.entries()) {
    const [firstLine, ...rest] = text.split('\n')
    if (kind === 'yaml') writeFiles(shop, { [firstLine.slice('# '.length)]: text })
    if (kind === 'console') expect(shell(firstLine.slice('$ '.length), shop).stdout).toBe(rest.join('\n'))
    if (kind === 'text') expect(log).toContain(text.trimEnd())
    if (kind !== 'sh') continue
    const { status, stdout } = shell(text, index === 0 ? home : shop)
    if (status !== 0) throw new Error(`${text}failed:\n${stdout}`)
    if (text.includes('gh pr create')) log = await openPullRequest()
    if (text.includes('gh pr merge')) log = await mergePullRequest()
  }
  expect(github.comments).toHaveLength(1)
  expect(kubectl('get deployment web --namespace=shop --output=jsonpath={.status.readyReplicas}')).toBe('2')
})
