// Installs the command line outside the checkout, from `npm pack` and from a git URL, and uses it on the example.
// It diffs, applies and deletes on a test cluster of its own.
// The git URL brings the last commit, not the work tree. Both installs need the npm registry.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { startCluster } from '../__tests__/tools/control-plane/start.mjs'

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)))
const cluster = await startCluster(['-context', 'staging'])
const folder = mkdtempSync(join(tmpdir(), 'kontemplate-install-'))

function run(program, args, { status = 0, env } = {}) {
  const result = spawnSync(program, args, { cwd: folder, env: { ...process.env, ...env }, encoding: 'utf8' })
  assert.equal(result.status, status, `${program} ${args.join(' ')}: ${result.error ?? result.stderr + result.stdout}`)
  return result.stdout
}

function checkCluster(program) {
  const args = ['shop/staging.yaml', '--kubectl', join(cluster.bin, 'kubectl')]
  const env = { KUBECONFIG: cluster.kubeconfig, HOME: folder }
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
  checkCluster(program)
  console.log(`Installed from ${name}: renders, diffs and applies`)
}

try {
  cpSync(join(ROOT, 'examples/shop'), join(folder, 'shop'), { recursive: true })
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', ROOT]))
  check('pack', join(folder, filename))
  check('git', `git+${pathToFileURL(ROOT)}`)
} finally {
  await cluster.stop()
  rmSync(folder, { recursive: true, force: true })
}
