import { posix } from 'node:path'
import { deriving, plain, type Family, type TemplateFunction } from './define.js'

const base = editing((path) => posix.basename(path) || (path === '' ? '.' : '/'))
const clean = editing(cleanPath)
const dir = editing((path) => cleanPath(path.slice(0, path.lastIndexOf('/') + 1)))
const ext = editing((path) => (path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''))
const isAbs = plain(['string'], (path) => path.startsWith('/'))

// The `os` forms use slashes too, so that a manifest is the same wherever it is rendered.
export const functions: Family = {
  base,
  clean,
  dir,
  ext,
  isAbs,
  osBase: base,
  osClean: clean,
  osDir: dir,
  osExt: ext,
  osIsAbs: isAbs,
}

function editing(edit: (path: string) => string): TemplateFunction {
  return deriving(['string'], (path, { budget }) => {
    budget.step(path.length / 2)
    return edit(path)
  })
}

function cleanPath(path: string): string {
  const rooted = path.startsWith('/')
  const names: string[] = []
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue
    if (name === '..' && (rooted || (names.at(-1) ?? '..') !== '..')) names.pop()
    else names.push(name)
  }
  return (rooted ? '/' : '') + names.join('/') || '.'
}
