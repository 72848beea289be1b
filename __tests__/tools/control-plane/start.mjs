import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Runs the build script in a folder of __tests__/tools, and gives the folder of what it built, now or earlier. */
export function build(name, ...args) {
  const script = fileURLToPath(new URL(`../${name}/build`, import.meta.url))
  return execFileSync('sh', [script, ...args], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim()
}

/** Builds the test cluster unless it is built, and starts it. `bin` is the folder of its kubectl. */
export async function startCluster(flags = []) {
  const bin = build('control-plane')
  const folder = mkdtempSync(join(tmpdir(), 'test-cluster-'))
  const child = spawn(join(bin, 'test-cluster'), [...flags, folder], { stdio: ['pipe', 'pipe', 'inherit'] })
  const ended = once(child, 'close')
  const ready = await Promise.race([once(child.stdout, 'data'), ended.then(() => undefined)])
  if (ready === undefined) throw new Error(`The test cluster did not start: see the logs in ${folder}`)
  const stop = async () => {
    child.stdin.end()
    await ended
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
  return { bin, kubeconfig: String(ready).trim(), stop }
}
