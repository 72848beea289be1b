// Fails when files in src/ import each other in a circle. Imports of types count, since a reader follows them too.
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import typescript from 'typescript'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

function importsOf(file) {
  const names = typescript.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName)
  const own = names.filter((name) => name.startsWith('.') && name.endsWith('.js'))
  return new Set(own.map((name) => posix.join(posix.dirname(file), name.replace(/\.js$/, '.ts'))))
}

const visited = new Set()

function visit(file, importers) {
  if (importers.includes(file)) {
    console.error(`Import circle: ${[...importers.slice(importers.indexOf(file)), file].join(' → ')}`)
    process.exitCode = 1
  }
  if (visited.has(file)) return
  visited.add(file)
  for (const imported of importsOf(file)) visit(imported, [...importers, file])
}

for (const path of readdirSync('src', { recursive: true })) {
  if (path.endsWith('.ts')) visit(`src/${path.replaceAll('\\', '/')}`, [])
}
