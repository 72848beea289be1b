import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const ROOT = new URL('../../../', import.meta.url)
const COMPILED = new URL('node_modules/.cache/compiled/', ROOT)

// The source is compiled as it stands, so that no stale bundle is compared.
mkdirSync(COMPILED, { recursive: true })
writeFileSync(new URL('package.json', COMPILED), '{ "type": "module" }')
const compiler = ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', fileURLToPath(COMPILED)]
execFileSync(process.execPath, compiler, { cwd: ROOT, stdio: 'inherit' })

const { toBytes } = await import(new URL('src/core/bytes.js', COMPILED))
const { Secrets } = await import(new URL('src/secrets/secrets.js', COMPILED))
const { renderSets } = await import(new URL('src/templates/render.js', COMPILED))

function toData(value) {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value)
    ? value.map(toData)
    : new Map(Object.entries(value).map(([key, item]) => [key, toData(item)]))
}

/** Our answer to a request, in the form of the oracle's. */
export async function renderOurs({ template, values = {} }, env = {}) {
  const at = { file: 'case' }
  const loaded = {
    set: { name: 'case', at, engine: 'go', args: [], needs: [] },
    values: toData(values),
    layers: [],
    templates: [{ name: 'case', at, bytes: Buffer.from(template) }],
    remote: false,
  }
  const settings = { restricted: false, env: { TZ: 'UTC', ...env }, secrets: new Secrets(), warn: () => {} }
  const { files, problems } = await renderSets([loaded], settings)
  return problems.length > 0 ? { error: problems[0].message } : { output: toBytes(files[0].text) }
}
