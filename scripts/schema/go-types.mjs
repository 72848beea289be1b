// The server stores `privileged: false` but drops `readOnly: false`. OpenAPI does not tell the two apart; the Go types do.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const CONTROL_PLANE = fileURLToPath(new URL('../../__tests__/tools/control-plane', import.meta.url))
/** `type Probe struct { … }` */
const STRUCT = /^type (\w+) struct \{$([^]*?)^\}/gm
/** `type ResourceList map[ResourceName]resource.Quantity` */
const NAMED_COLLECTION = /^type (\w+) (?:\[\]|map\[)/gm
/** ``ReadOnly bool `json:"readOnly,omitempty"``, or without the field's name where a struct is embedded. */
const FIELD = /^\t(?:\w+\s+)?([\w.*[\]]+)\s+`(?:[^`]* )?json:"([^,"]*)([^"]*)"/gm

const packages = new Map()

export function moduleFolder(module) {
  return execFileSync('go', ['list', '-m', '-f', '{{.Dir}}', module], { cwd: CONTROL_PLANE, encoding: 'utf8' }).trim()
}

/** `path` is as in a definition's name: `io.k8s.api.core.v1`. */
function readPackage(path) {
  if (packages.has(path)) return packages.get(path)
  const [, , module, ...folders] = path.split('.')
  const folder = join(moduleFolder(`k8s.io/${module}`), ...folders)
  const source = readdirSync(folder)
    .filter((name) => name.endsWith('.go') && !name.endsWith('_test.go') && !name.includes('generated'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n')
  const structs = new Map(Array.from(source.matchAll(STRUCT), ([, name, body]) => [name, body]))
  const collections = new Set(Array.from(source.matchAll(NAMED_COLLECTION), ([, name]) => name))
  packages.set(path, { structs, collections })
  return packages.get(path)
}

/** For the fields of a definition, keywords that say what the server stores when a field is empty or unset. */
export function encodingMarks(definition) {
  const dot = definition.lastIndexOf('.')
  const { structs, collections } = readPackage(definition.slice(0, dot))
  const marksOf = (struct) =>
    [...(structs.get(struct) ?? '').matchAll(FIELD)].flatMap(([, type, name, options]) => {
      if (name === '') return marksOf(type)
      const isPointer = type.startsWith('*')
      const isCollection = /^(\[\]|map\[)/.test(type) || collections.has(type)
      if (!options.includes('omitempty')) return isPointer || isCollection ? [[name, { 'x-when-empty': 'null' }]] : []
      return isPointer ? [] : [[name, { 'x-when-empty': 'omitted' }]]
    })
  if (!structs.has(definition.slice(dot + 1))) throw new Error(`The Go type of ${definition} was not found`)
  return Object.fromEntries(marksOf(definition.slice(dot + 1)))
}
