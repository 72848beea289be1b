import { fromBytes, toBytes } from '../../../src/core/bytes.js'
import { Secrets } from '../../../src/secrets/secrets.js'
import { renderSets } from '../../../src/templates/render.js'

function toData(value) {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value)
    ? value.map(toData)
    : new Map(Object.entries(value).map(([key, item]) => [key, toData(item)]))
}

/** Renders a Go template. `files` are those beside it; the other settings go to the set or the run. */
export async function render(template, { values = {}, files = {}, env = {}, restricted = false, commit, ...set } = {}) {
  const file = (name, content) => ({ name, at: { file: name }, bytes: Buffer.from(content) })
  const loaded = {
    set: { name: 'set', at: { file: 'cluster.yaml' }, engine: 'go', args: [], needs: [] },
    values: toData(values),
    layers: [],
    templates: [file('main.yaml', template)],
    remote: false,
    readFile: (path) => file(path, files[path]),
    ...set,
  }
  const warnings = []
  const secrets = new Secrets()
  const settings = {
    restricted,
    commit,
    secrets,
    env: { TZ: 'UTC', ...env },
    warn: (warning) => warnings.push(warning),
  }
  const { files: rendered, problems } = await renderSets([loaded], settings)
  return { text: rendered[0] && fromBytes(toBytes(rendered[0].text)), error: problems[0], warnings, secrets }
}

/** The text of a template that must render. */
export async function textOf(template, settings) {
  const { text, error } = await render(template, settings)
  if (error !== undefined) throw new Error(`${template}: ${error.message}`)
  return text
}
