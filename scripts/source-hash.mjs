// Ties dist/ to what it was built from, so that no test passes on a bundle of other code.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const RECORD = 'sources.sha256'

function sourceHash() {
  const inSrc = readdirSync(join(ROOT, 'src'), { recursive: true }).map((path) => `src/${path.replaceAll('\\', '/')}`)
  // Editors and file managers leave hidden files and backups about.
  const files = inSrc.filter((path) => !/^\.|~$/.test(basename(path)) && statSync(join(ROOT, path)).isFile())
  const hash = createHash('sha256')
  for (const path of [...files.sort(), 'scripts/bundle.mjs', 'tsconfig.json']) {
    hash
      .update(`${path}\0`)
      .update(readFileSync(join(ROOT, path)))
      .update('\0')
  }
  // Versions, and not the lock file's text, which npm's versions write differently.
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))
  for (const [path, { version, dev, devOptional }] of Object.entries(packages)) {
    if (!dev && !devOptional) hash.update(`${path}@${version}\0`)
  }
  return hash.digest('hex')
}

export function recordSources(dist) {
  writeFileSync(join(dist, RECORD), `${sourceHash()}\n`)
}

export function checkDistIsCurrent() {
  const record = join(ROOT, 'dist', RECORD)
  if (existsSync(record) && readFileSync(record, 'utf8').trim() === sourceHash()) return
  throw new Error('dist/ was not built from these sources. Run "npm run bundle" first.')
}
