import { expect } from '@jest/globals'
import { Secrets } from '../../src/secrets/secrets.js'
import { MissingFileError } from '../../src/sources/model.js'
import { renderSets } from '../../src/templates/render.js'

export const VALUES = {
  name: 'api',
  empty: '',
  replicas: 3,
  text3: '3',
  enabled: true,
  nothing: null,
  ports: [80, 443],
  hosts: ['b', 'A', 'c'],
  none_: [],
  db: { host: 'db.local', pool: { min: 1, max: 10 } },
  users: [
    { name: 'bob', admin: false, team: 'ops' },
    { name: 'ada', admin: true, team: 'dev' },
    { name: 'cy', admin: true, team: 'ops' },
  ],
  'with-dash': 'dashed',
}

export function toData(value) {
  if (typeof value !== 'object' || value === null || value instanceof Map) return value
  if (Array.isArray(value)) return value.map(toData)
  return new Map(Object.entries(value).map(([key, item]) => [key, toData(item)]))
}

/** A set named `app` whose templates are the `.yaml` and `.yaml.njk` files among `files`. */
export function loadedSet(
  files,
  { values = VALUES, engine = 'auto', remote = false, via = undefined, layers = [] } = {},
) {
  const readFile = (path) => {
    if (!Object.hasOwn(files, path)) throw new MissingFileError(`No such file: app/${path}`)
    return { name: path.split('/').at(-1), at: { file: `app/${path}`, via }, bytes: Buffer.from(files[path]) }
  }
  const templates = Object.keys(files).filter((path) => /\.yaml(\.njk)?$/.test(path))
  const set = { name: 'app', at: { file: 'cluster.yaml', line: 2 }, engine, args: [], needs: [] }
  return { set, values: toData(values), layers, sources: [], templates: templates.map(readFile), remote, readFile }
}

export async function renderAll(sets, { secrets = new Secrets(), restricted = false } = {}) {
  const warnings = []
  const settings = { restricted, env: { TZ: 'UTC', STAGE: 'test' }, secrets, warn: (warning) => warnings.push(warning) }
  return { ...(await renderSets(sets, settings)), warnings }
}

/** Renders one template, `a.yaml`. `options.files` are the set's other files. */
export async function render(template, options = {}) {
  const { files, problems, warnings } = await renderAll(
    [loadedSet({ 'a.yaml': template, ...options.files }, options)],
    options,
  )
  return { text: files[0]?.text, file: files[0], problem: problems[0], warnings }
}

export async function expectOutput(template, output, options) {
  const { text, problem } = await render(template, options)
  expect(problem).toBeUndefined()
  expect(text).toBe(output)
}

/** `at` is `line:column`. */
export async function expectFault(template, { at, message, hint, file = 'app/a.yaml' }, options) {
  const { problem } = await render(template, options)
  expect(problem?.message).toContain(message)
  expect(`${problem.at.file}:${problem.at.line}:${problem.at.column}`).toBe(`${file}:${at}`)
  if (hint !== undefined) expect(problem.hint).toContain(hint)
}
