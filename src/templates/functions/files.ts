import { posix } from 'node:path'
import { textOf } from '../values/characters.js'
import { deriving, type Family, plain, type TemplateFunction } from './define.js'

const STEPS_PER_FILE = 50

const base = onPath((path) => posix.basename(path) || (path === '' ? '.' : '/'))
const clean = onPath(cleanPath)
const dir = onPath((path) => cleanPath(path.slice(0, path.lastIndexOf('/') + 1)))
const ext = onPath((path) => (path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''))
const isAbs = plain(['string'], (path) => path.startsWith('/'))

export const functions: Family = {
  insertFile: plain(['string'], (path, { readFile, budget }) => {
    budget.step(STEPS_PER_FILE)
    return textOf(readFile(path).bytes, budget)
  }),
  insertTemplate: plain(['string'], (path, { insertTemplate, budget }) => {
    budget.step(STEPS_PER_FILE)
    return insertTemplate(path)
  }),
  include: plain(['string', 'any'], (name, data, { include }) => include(name, data)),

  base,
  clean,
  dir,
  ext,
  isAbs,
  // The `os` forms use slashes too, so that a manifest is the same wherever it is rendered.
  osBase: base,
  osClean: clean,
  osDir: dir,
  osExt: ext,
  osIsAbs: isAbs,
}

function onPath(edit: (path: string) => string): TemplateFunction {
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
