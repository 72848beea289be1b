// The benchmark: see docs/performance.md. Usage: npm run bench -- [--kontemplate PATH] [--only PART]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chartRows } from './charts.mjs'
import { crowdedRows } from './crowded.mjs'
import { distantRows } from './distant.mjs'
import { localRows } from './local.mjs'
import { loopbackRows } from './loopback.mjs'
import { HEADER } from './measure.mjs'
import { remoteRows } from './remote.mjs'
import { sopsRows } from './sops.mjs'
import { waitingRows } from './waiting.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))
const text = { type: 'string' }
const { values } = parseArgs({ options: { kontemplate: text, only: text, dist: text } })
const folder = mkdtempSync(join(tmpdir(), 'kontemplate-bench-'))

function findNode24() {
  if (process.versions.node.startsWith('24.')) return process.execPath
  execFileSync('npm', ['install', '--prefix', folder, '--silent', 'node@24'])
  return join(folder, 'node_modules/node/bin/node')
}

function fleet(sets, dialect = 'go') {
  const path = mkdtempSync(join(folder, 'fleet-'))
  execFileSync(process.execPath, [join(root, 'scripts/make-fleet.mjs'), path, String(sets), dialect])
  return path
}

try {
  const [node, dist] = [findNode24(), resolve(values.dist ?? join(root, 'dist'))]
  const bench = {
    root,
    folder,
    node,
    dist,
    fleet,
    cli: [node, join(dist, 'cli/index.js')],
    env: { PATH: process.env.PATH, HOME: folder },
    kontemplate: values.kontemplate && resolve(values.kontemplate),
  }
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${execFileSync(node, ['--version'])}\n${HEADER}`)
  const parts = {
    distant: distantRows,
    loopback: loopbackRows,
    waiting: waitingRows,
    crowded: crowdedRows,
    local: localRows,
    remote: remoteRows,
    sops: sopsRows,
    charts: chartRows,
  }
  if (values.only && !parts[values.only]) throw new Error(`--only takes ${Object.keys(parts).join(', ')}`)
  for (const rows of values.only ? [parts[values.only]] : Object.values(parts)) await rows(bench)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
