import { createHash, randomUUID } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { Journal } from '../../../src/cluster/deploy/journal.js'
import { emptyContents, keyOfItem } from '../../../src/cluster/inventory/contents.js'
import { decodeInventory, encodeInventory, sizeOf } from '../../../src/cluster/inventory/format.js'
import { checkRoom } from '../../../src/cluster/inventory/ledger.js'
import { NO_PRUNING } from '../../../src/cluster/inventory/pruning.js'
import { announcing, record } from '../../../src/cluster/inventory/stages.js'
import { START } from '../../support/clock.js'
import { entryFor } from '../fake-cluster.js'
import { configMap, makeWorld, NAME, OWNER } from './setup.js'

const failed = (more) => ({ result: 'failed', ...more })
const ofUid = (uid, namespace) => ({ result: 'done', object: { metadata: { uid, namespace } } })

test.each([
  { name: 'created', result: ofUid('new', 'shop'), listed: { namespace: 'shop', uid: 'new' } },
  { name: 'created without the namespace that the plan guessed', result: ofUid('new'), listed: { uid: 'new' } },
  { name: 'not attempted' },
  { name: 'refused', result: failed() },
  { name: 'sent without an answer', result: failed({ isUncertain: true }), isPending: true },
  { name: 'refused, and cannot be read', result: failed(), fault: new ApiError('forbidden', 'no'), isPending: true },
  { name: 'being created when the run is killed', isKilled: true, isPending: true },
  { name: "someone else's, and not reached", exists: true },
  { name: 'adopted', exists: true, result: ofUid('old', 'shop'), listed: { namespace: 'shop', uid: 'old' } },
])('the record of an object that is $name', async ({ exists, result, fault, isKilled, isPending, listed }) => {
  const world = makeWorld()
  const deploy = async () => {
    // Only the server's clock is right.
    const { guard, options, context } = await world.startRun({
      clock: { ...world.clock, now: () => START - 1_200_000 },
    })
    if (exists) world.cluster.put(configMap('a'))
    const [plan, journal] = [[entryFor(world.cluster, configMap('a', { key: 'new' }))], new Journal()]
    await guard.enter()
    await guard.amend(announcing({ plan, pruning: NO_PRUNING, hookEvents: new Map() }, guard, options, context))
    if (isKilled) return
    if (result) journal.record(plan[0], result)
    world.fault = ({ id }) => (id.name === 'a' ? fault : undefined)
    await record(plan, guard, journal, context)
    await guard.leave()
  }
  await world.clock.run(deploy())
  const fields = isPending ? { namespace: 'shop', pendingUntil: '2030-01-01T00:11:00.000Z' } : listed
  expect(world.stored('objects')).toEqual(fields ? [{ group: '', kind: 'ConfigMap', name: 'a', ...fields }] : [])
})

const digits = (index, length) =>
  createHash('shake256', { outputLength: length / 2 })
    .update(String(index))
    .digest('hex')
const namesOf = (count, length) =>
  Array.from({ length: count }, (_, index) => `service-${index}-${digits(index, length)}`)

test.each([
  { count: 7000, length: 0, formatVersion: '1' },
  { count: 3000, length: 230, formatVersion: '1+gzip' },
  { count: 20_000, length: 20, formatVersion: '1+gzip' },
])(
  '$count objects with $length random digits in their names fit into format $formatVersion',
  async ({ count, length, formatVersion }) => {
    const [names, contents] = [namesOf(count, length), emptyContents(OWNER)]
    expect(await roomFor(names)).not.toThrow()
    for (const name of names) {
      const item = { group: '', kind: 'ConfigMap', namespace: 'shop', name, uid: randomUUID() }
      contents.items.set(keyOfItem(item), item)
    }
    const stored = encodeInventory(contents, NAME)
    expect([stored.data.formatVersion, sizeOf(stored) <= 2 ** 20]).toEqual([formatVersion, true])
    expect(decodeInventory(stored, NAME).items.get(`ConfigMap/shop/${names[17]}`)).toEqual(
      contents.items.get(`ConfigMap/shop/${names[17]}`),
    )
    expect(decodeInventory(stored, NAME).items.size).toBe(count)
    expect(encodeInventory(emptyContents(OWNER), NAME, stored)).toEqual(encodeInventory(emptyContents(OWNER), NAME))
  },
)

test('a plan that the inventory could not list is refused', async () => {
  expect(await roomFor(namesOf(8000, 230))).toThrow(/cannot list 8,000 objects.*the limit is 992 KiB/)
})

async function roomFor(names) {
  const { inventory } = await makeWorld().startRun()
  const manifest = { object: configMap('any'), args: { write: [] } }
  const plan = names.map((name) => ({ id: { ...inventory.id, name }, action: 'create', manifest }))
  return () => checkRoom(inventory, plan, { vars: new Map() })
}

test("the first release's inventory opens whole, and a damaged record beside it is dropped", () => {
  const line = (name, fields) =>
    JSON.stringify({ group: '', kind: 'ConfigMap', namespace: 'x', name, uid: name, ...fields })
  const objects = `[\n${line('a', { held: true })},\n${line('b', { pendingUntil: '2999-01-01T00:00:00Z' })}\n]\n`
  const data = { formatVersion: '1', ...OWNER, objects }
  const damaged = {
    locks: '[{',
    commits: '{"a": 1}',
    attempts: '{"a": "1"}',
    selections: '[{"set": "a", "selector": "((", "attempted": []}]',
  }
  const contents = decodeInventory({ data: { ...data, ...damaged } }, NAME)
  expect(encodeInventory(contents, NAME).data).toEqual({ ...data, location: 'shop/inventory' })
})

test('a compressed list that cannot be unpacked is refused, not taken for empty', () => {
  const stored = { data: { formatVersion: '1+gzip' }, binaryData: { 'objects.gz': 'AAEC' } }
  expect(() => decodeInventory(stored, NAME)).toThrow('is damaged')
})
