import { Discovery } from '../../../src/cluster/api/discovery.js'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { examine, readLiveObjects } from '../../../src/cluster/plan/examine.js'
import { place } from '../../../src/cluster/plan/place.js'
import { makePlan } from '../../../src/cluster/plan/plan.js'
import { parseKubectlArgs } from '../../../src/config/kubectl-args.js'
import { idOf } from '../../../src/kubernetes/identity.js'
import { makeContext } from '../../support/context.js'

const SERVED = [
  ...['ConfigMap', 'Secret', 'Pod'].map((kind) => ['v1', kind]),
  ...['Deployment', 'StatefulSet', 'DaemonSet'].map((kind) => ['apps/v1', kind]),
  ...['Job', 'CronJob'].map((kind) => ['batch/v1', kind]),
  ['argoproj.io/v1alpha1', 'Rollout'],
  ['example.com/v1', 'Server'],
]
const nameOf = ({ kind, name }) => `${kind}/${name}`

export const object = (apiVersion, kind, name, fields = {}) => ({ apiVersion, kind, metadata: { name }, ...fields })

/**
 * Plans against objects in memory, on a server whose dry run accepts each object as `admit` leaves it. `sets` maps a
 * set's name to its `objects`, its `needs`, its `keepLive` rules and its deploy settings.
 */
export function inMemory(admit = (written) => written) {
  const objects = new Map()
  const discovery = new Discovery(SERVED.map(([apiVersion, kind]) => ({ apiVersion, kind, namespaced: true })))
  const answer = ({ id, verb, object: written }) => {
    if (discovery.exact(id) === undefined) return discovery.errorFor(id)
    const live = objects.get(nameOf(id))
    if (live && verb === 'create') return new ApiError('already-exists', 'it exists')
    return admit({ ...written, ...(live?.status && { status: live.status }) })
  }

  async function plan(sets, { command = 'apply', unreadable = [], isFiltered = false, hasSelector = false } = {}) {
    const context = makeContext({ command })
    const api = {
      isRelayed: true,
      discovery,
      get: async (id) =>
        unreadable.includes(nameOf(id)) ? new ApiError('forbidden', 'forbidden') : objects.get(nameOf(id)),
      apply: async (writes) => new Map(writes.map((write) => [write, { result: answer(write), warnings: [] }])),
      schema: async () => ({}),
      delete: async () => undefined,
    }
    const cluster = { api, context: { namespace: 'shop' } }
    const declared = Object.entries(sets).map(
      ([name, { objects: rendered, needs = [], keepLive = [], ...deploy }]) => ({
        name,
        needs,
        keepLive,
        deploy,
        args: [],
        rendered,
      }),
    )
    const manifests = declared.flatMap((set) =>
      set.rendered.map(({ traits, ...rendered }) => ({
        id: idOf(rendered),
        object: rendered,
        text: '',
        set: set.name,
        file: { set },
        args: parseKubectlArgs(set, false),
        ...traits,
      })),
    )
    const placed = await place(manifests, { main: cluster, reachedBy: async () => cluster }, context.warn)
    const keepLive = declared.flatMap((set) => set.keepLive)
    const policy = { verb: 'apply', serverSide: false, forceConflicts: false, keepLive, isFiltered }
    const examined = await examine(await readLiveObjects(placed, context), policy, context)
    const settings = { sets: declared, isFiltered, hasSelector, unfinishedHooks: new Map() }
    const entries = (await makePlan(examined, settings, context)).plan
    const changed = entries.filter(({ action }) => action !== 'unchanged' && action !== 'unknown')
    return {
      entries,
      advice: context.advice,
      changed: changed.map(({ id }) => nameOf(id)),
      entry: (name) => entries.find(({ id }) => nameOf(id) === name),
    }
  }

  /** Stores what the plan would write. `only` names the objects that a killed run got to. */
  async function deploy(sets, { only = undefined, ...settings } = {}) {
    const planned = await plan(sets, settings)
    for (const { id, intent, write } of planned.entries)
      if (write && (only?.includes(nameOf(id)) ?? true)) objects.set(nameOf(id), admit(intent.wanted))
    return planned
  }
  return { objects, plan, deploy }
}
