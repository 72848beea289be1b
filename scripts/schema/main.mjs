// Writes src/kubernetes/schema/bundled/ from the test cluster. Run it when that moves to a new Kubernetes. Needs Go.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startCluster } from '../../__tests__/tools/control-plane/start.mjs'
import { encodingMarks, moduleFolder } from './go-types.mjs'

const OUTPUT = fileURLToPath(new URL('../../src/kubernetes/schema/bundled', import.meta.url))
const UNUSED_KEYWORDS = ['description', 'x-kubernetes-group-version-kind', 'x-kubernetes-unions']
/** `api/v1`, `apis/apps/v1` */
const GROUP_VERSION = /^api\/v1$|^apis\/[^/]+\/v/

async function readServer() {
  const cluster = await startCluster(['-bare'])
  const cache = mkdtempSync(join(tmpdir(), 'kubectl-cache-'))
  const flags = [`--kubeconfig=${cluster.kubeconfig}`, `--cache-dir=${cache}`]
  const get = (path) =>
    JSON.parse(execFileSync(join(cluster.bin, 'kubectl'), ['get', '--raw', path, ...flags], { maxBuffer: 1 << 26 }))
  try {
    const paths = Object.keys(get('/openapi/v3').paths).filter((path) => GROUP_VERSION.test(path))
    const schemas = Object.assign({}, ...paths.map((path) => get(`/openapi/v3/${path}`).components.schemas))
    return { version: get('/version').gitVersion, schemas }
  } finally {
    await cluster.stop()
    rmSync(cache, { recursive: true, force: true })
  }
}

/** `marks` are added to the properties that they name. A property may itself be called "description". */
function trimmed(schema, marks = {}) {
  const kept = Object.fromEntries(Object.entries(schema).filter(([key]) => !UNUSED_KEYWORDS.includes(key)))
  for (const key of ['items', 'additionalProperties']) if (typeof kept[key] === 'object') kept[key] = trimmed(kept[key])
  if (kept.properties) {
    const properties = Object.entries(kept.properties)
    kept.properties = Object.fromEntries(properties.map(([key, each]) => [key, { ...trimmed(each), ...marks[key] }]))
  }
  return kept
}

function table(name, rows) {
  const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`
  const lines = rows.map(([key, value]) => `  ${quote(key)}: ${quote(value)},\n`).sort()
  return `export const ${name}: Readonly<Record<string, string>> = {\n${lines.join('')}}\n`
}

const { version, schemas } = await readServer()
const kinds = Object.entries(schemas)
  .filter(([name]) => !name.startsWith('io.k8s.apimachinery.') && !name.endsWith('List'))
  .flatMap(([name, schema]) =>
    (schema['x-kubernetes-group-version-kind'] ?? []).map(({ group, version, kind }) => [
      `${group && `${group}/`}${version} ${kind}`,
      name,
    ]),
  )
const definitions = Object.entries(schemas).map(([name, schema]) => [
  name,
  JSON.stringify(trimmed(schema, schema.properties && encodingMarks(name))),
])
const notice = `The schemas of the built-in kinds are derived from the OpenAPI documents and Go types of Kubernetes ${version}.
Copyright The Kubernetes Authors, under the Apache License, Version 2.0.
Descriptions are removed, and marks for how empty values are stored are added.`

writeFileSync(
  join(OUTPUT, 'definitions.ts'),
  `// Written by scripts/schema/main.mjs. Do not edit.
${notice.replace(/^/gm, '// ')}

export const BUNDLED_VERSION = '${version.split('.').slice(0, 2).join('.').slice(1)}'

/** The name of the definition of each API version and kind. */
${table('KINDS', kinds)}
/** Each is JSON text, so that a run parses only those that it needs. */
${table('DEFINITIONS', definitions)}`,
)
const licence = readFileSync(join(moduleFolder('k8s.io/api'), 'LICENSE'), 'utf8')
writeFileSync(join(OUTPUT, 'LICENSE'), `Kubernetes\nApache-2.0\n${notice}\n${licence}`)
