// Installs the command line outside the checkout, from `npm pack` and from a git URL, and uses it on the example.
// Usage: check-install.mjs [KUBECONFIG [KUBECTL]]
// With a kubeconfig it also diffs, applies and deletes in its current context, so give it a cluster made for tests.
// The git URL brings the last commit, not the work tree. Both installs need the npm registry.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parse } from 'yaml'

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)))
const [kubeconfig, kubectl] = process.argv.slice(2).map((path) => resolve(path))
const folder = mkdtempSync(join(tmpdir(), 'kontemplate-install-'))

function run(program, args, { status = 0, env } = {}) {
  const result = spawnSync(program, args, { cwd: folder, env: { ...process.env, ...env }, encoding: 'utf8' })
  assert.equal(result.status, status, `${program} ${args.join(' ')}: ${result.error ?? result.stderr + result.stdout}`)
  return result.stdout
}

function checkCluster(program) {
  const context = parse(readFileSync(kubeconfig, 'utf8'))['current-context']
  const args = ['shop/staging.yaml', '--context', context, '--kubectl', kubectl ?? 'kubectl']
  const env = { KUBECONFIG: kubeconfig }
  assert.match(run(program, ['diff', ...args], { env, status: 1 }), /Deployment/)
  run(program, ['apply', '--wait', ...args], { env })
  run(program, ['diff', ...args], { env })
  run(program, ['delete', '--wait', '--exclude', 'namespace', ...args], { env })
}

function check(name, source) {
  const prefix = join(folder, name)
  run('npm', ['install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', source])
  const program = join(prefix, 'bin', 'kontemplate')
  const args = ['template', 'shop/staging.yaml', '--strict']
  const rendered = run(program, args)
  assert.match(rendered, /kind: Deployment/)
  assert.equal(rendered, run(process.execPath, [join(ROOT, 'dist/cli/index.js'), ...args]))
  if (kubeconfig) checkCluster(program)
  console.log(`Installed from ${name}: ${kubeconfig ? 'renders, diffs and applies' : 'renders'}`)
}

try {
  cpSync(join(ROOT, 'examples/shop'), join(folder, 'shop'), { recursive: true })
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', ROOT]))
  check('pack', join(folder, filename))
  check('git', `git+${pathToFileURL(ROOT)}`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
