import { posix } from 'node:path'
import { replaceMatches } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { textOf } from '../values/characters.js'
import { type CallContext, deriving, type Family, plain, type TemplateFunction } from './define.js'

const STEPS_PER_FILE = 50

const base = onPath((path) => posix.basename(path) || (path === '' ? '.' : '/'))
const clean = onPath(cleanPath)
const dir = onPath((path) => cleanPath(path.slice(0, path.lastIndexOf('/') + 1)))
const ext = onPath((path) => (path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''))
const isAbs = plain(['string'], (path) => path.startsWith('/'))

/** `DB_PASSWORD`, `APIKEY`, `SENTRY_DSN`, but not `KEYCLOAK_URL` or `BYPASS`. */
const SECRET_NAME =
  /secret|token|passw|passphrase|credential|private|kubeconfig|connection_?string|(key|_pwd)$|(^|_)(keys?|pass|auth|authorization|creds|pat|dsn|salt)(_|\d*$)/i
/** `://app:hunter2@` */
const URL_WITH_PASSWORD = /:\/\/[^\s/:@]*:[^\s/@]+@/

/** `${NAME}`, an unclosed `${`, a shell's one-character name, or `$NAME`. */
const REFERENCE = /\$(?:\{([^}]{0,255})\}|\{|([*#$@!?\d-]|\w+))/g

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

  env: plain(['string'], (name, context) => {
    refuseIfRestricted(context)
    return variable(name, context)
  }),
  expandenv: deriving(['string'], (text, context) => {
    refuseIfRestricted(context)
    context.budget.step(text.length)
    return replaceMatches(text, REFERENCE, context.budget, ([, braced, bare]) =>
      variable(braced ?? bare ?? '', context),
    )
  }),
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

export function refuseIfRestricted({ restricted }: CallContext): void {
  if (!restricted) return
  throw new CallError('is turned off in restricted mode and in remote templates', {
    hint: 'Pass the value in "vars" or "secret-vars" instead.',
  })
}

function variable(name: string, { env, secrets, budget }: CallContext): string {
  const value = Object.hasOwn(env, name) ? (env[name] ?? '') : ''
  budget.readText(value.length)
  if (value !== '' && (SECRET_NAME.test(name) || URL_WITH_PASSWORD.test(value))) secrets.addValue(value)
  return value
}
