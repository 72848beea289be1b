import { SET_ENGINES, type SetEngine } from '../core/options.js'
import { type Location, type Problem, throwIfAny, UserError, type Warn } from '../core/problems.js'
import { readYaml } from '../yaml/read.js'
import { helmOf, keepLiveOf, kubernetesOf, sopsOf } from './added-fields.js'
import { deploySettingsOf, topDeploySettings } from './deploy-settings.js'
import { MERGES, SET_ADVICE, SET_FIELDS, type SetFields, TOP_ADVICE, TOP_FIELDS } from './field-names.js'
import { Fields, type Item, kindOf, MAX_TEXT_LENGTH, type Reading } from './fields.js'
import type { KeepLiveRule } from './keep-live.js'
import type { Declaration, DeclaredSet, DeploySettings, Group, Place } from './model.js'
import { cleanName, isAbsolutePath, isUrl, joinPlace, withSlashes } from './places.js'
import { readyRulesOf } from './ready.js'

const NOT_FOR_GROUPS = ['args', 'defaultValues', 'hash'] as const
const MAX_SETS = 20_000
/** The forms of `maxAge`: `90` (seconds), `10m`, `1h30m`. */
const DURATION = /^(?:\d+|(?:\d+(?:\.\d+)?[smhd])+)$/
const UNIT_SECONDS: Readonly<Record<string, number>> = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 }

/** What a group hands down to its children. */
interface Inherited {
  readonly groups: readonly Group[]
  readonly engine: SetEngine
  readonly maxAgeMs: number
  readonly keepLive: readonly KeepLiveRule[]
  readonly deploy: DeploySettings
}

export function parseClusterFile(text: string, file: string, warn: Warn): Declaration {
  const document = readYaml(text, { file, warn, holdsValues: true })
  const { value } = document
  if (!(value instanceof Map)) {
    throw new UserError(`A cluster file must be a map with an "include" list, but this one is ${kindOf(value)}`, {
      at: { file, line: document.lineOf([]) },
    })
  }
  const problems: Problem[] = []
  const reading: Reading = { document, file, warn, fail: (problem) => problems.push(problem) }
  const fields = new Fields(reading, value, [], TOP_FIELDS, TOP_ADVICE)
  const engine = fields.choice('engine', SET_ENGINES) ?? 'auto'
  const keepLive = keepLiveOf(reading, fields)
  const deploy = topDeploySettings(reading, fields)
  const sets: DeclaredSet[] = []
  for (const item of fields.list('include')) {
    declare(reading, item, { groups: [], engine, maxAgeMs: 0, keepLive, deploy }, sets)
  }
  const inventory = fields.text('inventory')
  const declaration: Declaration = {
    at: { file },
    context: fields.text('context') || undefined,
    contextAt: fields.atOf('context'),
    inventory:
      inventory === undefined ? undefined : { text: inventory, at: fields.atOf('inventory'), takesValues: true },
    kubernetes: kubernetesOf(reading, fields),
    sops: sopsOf(reading, fields),
    ready: readyRulesOf(reading, fields),
    deepMerge: fields.choice('merge', MERGES) === 'deep',
    imports: fields.texts('import', { orOne: true }).map(({ text, at }) => placeOf(text, at)),
    global: fields.values('global'),
    lineOfKey: document.lineOfKey,
    sets,
  }
  throwIfAny(problems)
  if (sets.length === 0) {
    throw new UserError('The cluster file includes no resource sets', {
      at: fields.atOf('include'),
      hint: 'List them under "include", each as "- name: FOLDER".',
    })
  }
  return declaration
}

/** Adds a set, or all the sets of a group, to `sets`. YAML's limit on nesting bounds the recursion. */
function declare(reading: Reading, { value, path, at }: Item, outer: Inherited, sets: DeclaredSet[]): void {
  if (!(value instanceof Map)) {
    const hint = 'Write it as "- name: FOLDER". A file of values belongs under "import".'
    return reading.fail({ message: `Each item of "include" must be a map, but this one is ${kindOf(value)}`, at, hint })
  }
  const fields = new Fields(reading, value, path, SET_FIELDS, SET_ADVICE)
  const parent = outer.groups.at(-1)
  const written = fields.text('name') ?? ''
  const name = joinName(parent?.name ?? '', written)
  const own = ownPlaces(reading, fields, written)
  const places = own.map((place) => placeIn(parent?.place, place, fields))
  if (places.length === 0 && parent?.place !== undefined) places.push(parent.place)
  const values = fields.values('values')
  // As in Kontemplate, an item with an empty "include" is a set, not a group.
  const children = fields.list('include')
  const needs = fields.texts('needs', { orOne: true }).map(({ text, at }) => ({ pattern: text, at }))
  const inherited: Inherited = {
    groups: outer.groups,
    engine: fields.choice('engine', SET_ENGINES) ?? outer.engine,
    maxAgeMs: maxAgeOf(fields) ?? outer.maxAgeMs,
    keepLive: [...outer.keepLive, ...keepLiveOf(reading, fields)],
    deploy: deploySettingsOf(reading, fields, outer.deploy),
  }

  const [place] = places
  if (Math.max(name.length, place?.text.length ?? 0) > MAX_TEXT_LENGTH) {
    throw new UserError(`With its groups', this name or path exceeds the limit of ${MAX_TEXT_LENGTH} characters`, {
      at,
    })
  }
  if (children.length > 0) {
    checkGroup(reading, fields, { name, places })
    const groups = [...outer.groups, { name, at, place, values, needs }]
    for (const child of children) declare(reading, child, { ...inherited, groups }, sets)
    return
  }

  if (place === undefined) return reading.fail({ message: 'This resource set has no "name"', at })
  if (own.length === 0) reading.warn({ message: 'This resource set has no "name", so it is its group\'s folder', at })
  if (sets.length === MAX_SETS) {
    throw new UserError(`The cluster file exceeds the limit of ${MAX_SETS} resource sets`, { at })
  }
  const defaultValues = fields.text('defaultValues')
  const hash = fields.literal('hash')?.trim().toLowerCase()
  const helm = helmOf(reading, fields)
  const isKustomizedChart = helm !== undefined && inherited.engine === 'kustomize'
  if (isKustomizedChart && fields.has('engine')) fields.fail('engine', 'cannot be kustomize beside "helm"')
  sets.push({
    ...inherited,
    // For a chart, the engine renders its values files, which a group's "kustomize" cannot do.
    engine: isKustomizedChart ? 'auto' : inherited.engine,
    helm,
    name: name || cleanName(place.text) || '.',
    at,
    places,
    absolutePath: own.find(({ text }) => text !== place.text && isAbsolutePath(text))?.text,
    defaultValues: defaultValues ? placeOf(defaultValues, fields.atOf('defaultValues'), true) : undefined,
    values,
    needs,
    args: fields.texts('args').map(({ text }) => text),
    hash: hash === undefined ? undefined : { text: hash.replace(/^sha256:/, ''), at: fields.atOf('hash') },
  })
}

function joinName(parent: string, own: string): string {
  if (isUrl(own)) return parent === '' ? cleanName(own) : `${parent}/${cleanName(own)}`
  return cleanName(joinPlace(parent, withSlashes(own)))
}

function placeOf(written: string, at: Location, takesValues = false): Place {
  const trimmed = written.trim()
  return isUrl(trimmed) ? { text: trimmed, at, takesValues: true } : { text: withSlashes(written), at, takesValues }
}

/** Where an item says that its files are: its `location`, else its `path`, else its `name`. */
function ownPlaces(reading: Reading, fields: SetFields, name: string): Place[] {
  const path = fields.text('path')
  if (fields.has('location')) {
    if (path) reading.warn({ message: '"path" is ignored beside "location"', at: fields.atOf('path') })
    const locations = fields.texts('location', { orOne: true })
    if (locations.length === 0 || locations.some(({ text }) => text.trim() === '')) {
      fields.fail('location', 'must be a URL, a list of URLs or a path')
    }
    return locations.map(({ text, at }) => placeOf(text, at, true))
  }
  if (path) return [placeOf(path, fields.atOf('path'))]
  return name === '' ? [] : [placeOf(name, fields.atOf('name'))]
}

function placeIn(parent: Place | undefined, own: Place, fields: SetFields): Place {
  if (parent === undefined || isUrl(own.text) || fields.has('location')) return own
  return { text: joinPlace(parent.text, own.text), at: own.at, takesValues: parent.takesValues }
}

function checkGroup(reading: Reading, fields: SetFields, group: { name: string; places: readonly Place[] }): void {
  if (group.places.length > 1) fields.fail('location', 'of a group must be one URL or path, not a list')
  const unused = fields.holdsAnchor('helm') ? NOT_FOR_GROUPS : ([...NOT_FOR_GROUPS, 'helm'] as const)
  for (const field of unused.filter((each) => fields.has(each))) {
    reading.warn({
      message: `"${field}" of a group is not used`,
      at: fields.atOf(field),
      set: group.name || undefined,
      hint: 'Move it to the sets in the group.',
    })
  }
}

function maxAgeOf(fields: SetFields): number | undefined {
  const text = fields.text('maxAge')
  if (text === undefined) return undefined
  if (!DURATION.test(text)) {
    fields.fail('maxAge', `must be seconds or a duration such as 10m, 1h30m or 7d, but is ${JSON.stringify(text)}`)
  }
  const parts = [...text.matchAll(/([\d.]+)([smhd]?)/g)]
  return parts.reduce((total, [, amount, unit = '']) => total + Number(amount) * (UNIT_SECONDS[unit] ?? 0) * 1000, 0)
}
