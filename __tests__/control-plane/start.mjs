import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Builds the test cluster unless it is built, and starts it. `bin` is the folder of its kubectl. */
export async function startCluster(flags = []) {
  const build = fileURLToPath(new URL('build', import.meta.url))
  const bin = execFileSync('sh', [build], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim()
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
