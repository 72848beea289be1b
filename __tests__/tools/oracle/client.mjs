import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const FOLDER = fileURLToPath(new URL('.', import.meta.url))
const PROGRAM = fileURLToPath(new URL('../../../node_modules/.cache/oracle', import.meta.url))

let built = false

/**
 * Renders each `{ template, values }` with Go, in UTC unless `env` says otherwise.
 * An answer is `{ output: Buffer }` or `{ error: string }`.
 */
export function askOracle(requests, env = {}) {
  if (!built) execFileSync('go', ['build', '-buildvcs=false', '-o', PROGRAM, '.'], { cwd: FOLDER, stdio: 'inherit' })
  built = true
  const input = requests.map(({ template, values = {} }) => JSON.stringify({ template, values })).join('\n')
  const lines = execFileSync(PROGRAM, { input, env: { TZ: 'UTC', ...env }, maxBuffer: 2 ** 30, encoding: 'utf8' })
  return lines
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
    .map(({ output, error }) => (error === undefined ? { output: Buffer.from(output ?? '', 'base64') } : { error }))
}
