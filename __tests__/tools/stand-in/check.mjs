// Runs the cluster commands to their end with the kubectl on the PATH, and checks that each takes its proxy with it.
// It needs only Node, so it runs on every system. Usage: node check.mjs [PATH_OF_THE_COMMAND_LINE [ITS_FLAGS...]]
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startStandIn } from './server.mjs'

const COMMAND_LIMIT_MS = 50_000
const PROXY_END_LIMIT_MS = 5000

const [cli = 'dist/cli/index.js', ...flags] = process.argv.slice(2)
const server = await startStandIn()
const cwd = mkdtempSync(join(tmpdir(), 'stand-in-'))

async function run(command) {
  const child = spawn(process.execPath, [resolve(cli), command, 'cluster.yaml', '--verbose', ...flags], {
    cwd,
    env: { ...process.env, KUBECONFIG: join(cwd, 'kubeconfig') },
    stdio: ['ignore', 'inherit', 'inherit'],
    timeout: COMMAND_LIMIT_MS,
    killSignal: 'SIGKILL',
  })
  const [status, signal] = await once(child, 'exit')
  assert.equal(signal, null, `${command} did not end by itself`)
  for (const end = Date.now() + PROXY_END_LIMIT_MS; server.connections.size > 0 && Date.now() < end;) await sleep(50)
  assert.equal(server.connections.size, 0, `kubectl has outlived ${command}`)
  return { status, stored: [...server.objects.keys()] }
}

try {
  const kubeconfig = {
    apiVersion: 'v1',
    kind: 'Config',
    clusters: [{ name: 'stand-in', cluster: { server: server.url } }],
    contexts: [{ name: 'stand-in', context: { cluster: 'stand-in' } }],
  }
  mkdirSync(join(cwd, 'app'))
  writeFileSync(join(cwd, 'kubeconfig'), JSON.stringify(kubeconfig))
  writeFileSync(join(cwd, 'cluster.yaml'), 'context: stand-in\ninclude: [{name: app}]\n')
  writeFileSync(join(cwd, 'app', 'main.yaml'), 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: settings}\n')
  assert.deepEqual(await run('apply'), { status: 0, stored: ['settings'] })
  assert.deepEqual(await run('diff'), { status: 0, stored: ['settings'] })
  assert.deepEqual(await run('delete'), { status: 0, stored: [] })
} finally {
  server.close()
  rmSync(cwd, { recursive: true, force: true, maxRetries: 3 })
}
