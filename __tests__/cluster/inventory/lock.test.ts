import { expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { makeWorld } from './setup.js'

const DOWN = new ApiError('unavailable', 'down')
const NEVER = new Promise(() => {})
const listing =
  (name) =>
  ({ items }) =>
    items.set(`ConfigMap/shop/${name}`, { group: '', kind: 'ConfigMap', namespace: 'shop', name })

/** Runs `story` for a run that has taken the lock. Gives the messages of the errors with which that run leaves. */
function holding(world, story, settings) {
  const tell = async () => {
    const run = await world.startRun(settings)
    await run.guard.enter()
    await story(run)
    return (await run.guard.leave()).map(({ message }) => message)
  }
  return world.clock.run(tell())
}

function passLock({ cluster, clock }) {
  const locks = JSON.stringify([
    { id: 'theirs', holder: 'another run', renewedAt: new Date(clock.now()).toISOString() },
  ])
  cluster.edit('ConfigMap/inventory', { data: { locks } })
}

const during =
  ({ clock }, fromS, toS, fault) =>
  () =>
    clock.elapsedMs() >= fromS * 1000 && clock.elapsedMs() < toS * 1000 ? fault : undefined

test.each([
  { name: 'an outage of 20 s', fault: (world) => during(world, 4.9, 24.9, DOWN) },
  { name: 'an outage that outlasts the lease', fault: (world) => during(world, 1, 50, DOWN) },
  { name: 'a request that hangs', fault: (world) => during(world, 5, 6, NEVER) },
  { name: 'requests that hang for 20 s', fault: (world) => during(world, 5, 25, NEVER) },
  {
    name: 'renewals whose answers are lost',
    fault:
      (world) =>
      ({ verb }) =>
        verb === 'save' ? during(world, 0, 20, { lost: DOWN })() : undefined,
  },
  {
    name: 'a server that takes 8 s for a write',
    fault:
      ({ clock }) =>
      ({ verb }) =>
        verb === 'save' ? clock.sleep(8000) : undefined,
  },
])('the lock survives $name', async ({ fault }) => {
  const world = makeWorld()
  world.fault = fault(world)
  const errors = await holding(world, async ({ write }) => {
    await world.clock.sleep(30_000)
    await write('late')
  })
  expect([errors, world.cluster.find('ConfigMap/late')?.kind, world.stored('locks')]).toEqual([[], 'ConfigMap', []])
})

test.each([
  { name: 'an amendment', act: ({ guard }) => guard.amend(listing('a')) },
  { name: 'an amendment that changes nothing', act: ({ guard }) => guard.amend(() => {}) },
  { name: 'a renewal', act: (_, { clock }) => clock.sleep(5001) },
])('a lock that has passed to another run is noticed in the answer to $name', async ({ act }) => {
  const world = makeWorld()
  const errors = await holding(world, async (run) => {
    passLock(world)
    await act(run, world)
    expect(run.guard.lockedContext.signal.aborted).toBe(true)
    await run.write('late')
  })
  expect(errors).toEqual([expect.stringContaining('it is no longer there')])
  expect([world.cluster.find('ConfigMap/late'), world.stored('objects')]).toEqual([undefined, []])
})

test("a run that finds its lock gone on leaving records nothing, and leaves the other run's lock", async () => {
  const world = makeWorld()
  const errors = await holding(world, ({ guard }) => {
    guard.amendOnLeaving(listing('a'))
    passLock(world)
  })
  expect([errors, world.stored('objects'), world.stored('locks')]).toMatchObject([
    [expect.stringContaining('lost its lock')],
    [],
    [{ id: 'theirs' }],
  ])
})

test('a write that is due during an outage starts after it, and does not cost the lock', async () => {
  const world = makeWorld()
  world.fault = during(world, 1, 40, DOWN)
  const errors = await holding(world, ({ write }) => world.clock.sleep(10_000).then(() => write('late')))
  expect([errors, world.cluster.find('ConfigMap/late')?.kind]).toEqual([[], 'ConfigMap'])
})

test('a renewal that is made again after the lock was freed does not take it for lost', async () => {
  const world = makeWorld()
  const errors = await holding(world, async ({ guard }) => {
    await guard.amend(listing('a'))
    world.cluster.edit('ConfigMap/inventory', { data: { note: 'makes the renewal conflict' } })
    world.fault = during(world, 5, 6, world.clock.sleep(7000))
    await world.clock.sleep(6000)
  })
  expect([errors, world.stored('locks')]).toEqual([[], []])
})

test('a lost answer to the write that frees the lock is no lost lock', async () => {
  const world = makeWorld()
  const errors = await holding(world, ({ guard }) => {
    guard.amendOnLeaving(listing('a'))
    world.fault = ({ verb }) => (verb === 'save' ? { lost: DOWN } : undefined)
  })
  expect([errors, world.stored('objects')]).toMatchObject([[], [{ name: 'a' }]])
})

test.each([
  { name: 'nobody has taken the lock', isTaken: false },
  { name: 'another run has the lock', isTaken: true },
])('after the machine has slept, a write waits for the server to say that $name', async ({ isTaken }) => {
  const world = makeWorld()
  let sleptMs = 0
  const clock = { ...world.clock, now: () => world.clock.now() + sleptMs }
  const story = async ({ write }) => {
    sleptMs = 60_000
    if (isTaken) passLock(world)
    await write('late')
  }
  const errors = await holding(world, story, { clock })
  expect([errors.length, world.cluster.find('ConfigMap/late') === undefined]).toEqual([Number(isTaken), isTaken])
})

test.each([
  {
    name: 'its renewal is refused',
    answer: new ApiError('forbidden', 'no'),
    act: (_, { clock }) => clock.sleep(25_001),
    atS: 25,
  },
  { name: 'the lease ends during a write', answer: DOWN, act: ({ write }) => write('slow'), atS: 25 },
  {
    name: 'a write has waited its time-out for a renewal',
    answer: DOWN,
    act: ({ write }, { clock }) => clock.sleep(30_000).then(() => write('late')),
    atS: 90,
  },
])('the lock is given up when $name', async ({ answer, act, atS }) => {
  const world = makeWorld()
  let lostAtMs
  const errors = await holding(world, async (run) => {
    run.guard.lockedContext.signal.addEventListener('abort', () => (lostAtMs = world.clock.elapsedMs()))
    world.fault = ({ id }) => ({ inventory: answer, slow: world.clock.sleep(40_000) })[id.name]
    await act(run, world)
  })
  expect([errors, lostAtMs]).toEqual([[expect.stringContaining('could not be renewed for 25s')], atS * 1000])
  expect(world.cluster.find('ConfigMap/late')).toBeUndefined()
})

test.each([
  { name: 'another set is entered at once', sets: ['db'], waitsS: 0 },
  { name: 'the same set waits until the lock has expired', sets: ['app'], waitsS: 30 },
  { name: 'the same set waits no longer for a time in the future', sets: ['app'], aheadMs: 3_600_000, waitsS: 30 },
])("beside a dead run's lock, $name", async ({ sets, aheadMs = 0, waitsS }) => {
  const world = makeWorld()
  await holding(world, ({ guard }) => guard.amend(listing('a')))
  const renewedAt = new Date(world.clock.now() + aheadMs).toISOString()
  world.cluster.edit('ConfigMap/inventory', {
    data: { locks: JSON.stringify([{ id: 'dead', holder: '', sets, renewedAt }]) },
  })
  expect(await holding(world, () => {}, { include: ['app'], timeoutMs: 1000 })).toEqual([])
  expect(world.clock.elapsedMs()).toBe(waitsS * 1000)
})
