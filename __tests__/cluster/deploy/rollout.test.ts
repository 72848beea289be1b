import { describe, expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { without } from '../../../src/core/json.js'
import { condition, config, custom, deploy, job, web } from './scene.js'

const needing = (needs, ...objects) => ({ needs, objects })
const hook = (object, time, deletePolicies = []) => ({
  ...object,
  entry: { hook: time, manifest: { hook: { weight: 0, deletePolicies } } },
})
const FORBIDDEN = new ApiError('forbidden', 'it is forbidden')

describe('sets', () => {
  test.each([
    {
      name: 'start when what they need is ready, and not when all is',
      sets: {
        a: [web('a', 'good-20')],
        b: needing(['a'], config('b')),
        c: [web('c', 'good-5')],
        d: needing(['c'], config('d')),
      },
      writtenAt: { a: 0, c: 0, d: 5, b: 20 },
      failed: [],
    },
    {
      name: 'go on beside one that never gets ready',
      sets: {
        a: [web('a', 'crash')],
        b: needing(['a'], config('b')),
        c: [web('c', 'good-5')],
        d: needing(['c'], web('d')),
      },
      writtenAt: { a: 0, c: 0, d: 5 },
      failed: ['a'],
      states: { a: 'done pending', b: 'not-attempted pending', c: 'done ready', d: 'done ready' },
    },
    {
      name: 'go on beside one that has failed for good, and the run ends without waiting for the time-out',
      sets: {
        a: [job('a', 'bad')],
        b: needing(['a'], config('b')),
        c: [web('c', 'good-5')],
        d: needing(['c'], web('d')),
      },
      states: { a: 'done failed', b: 'not-attempted pending', c: 'done ready', d: 'done ready' },
      seconds: expect.closeTo(6, 0),
    },
    {
      name: 'stop at a failure that will be rolled back',
      rollback: true,
      sets: { a: [job('a', 'bad')], c: [web('c', 'good-5')], d: needing(['c'], config('d')) },
      writtenAt: { a: 0, c: 0 },
      seconds: expect.closeTo(1, 0),
    },
    {
      name: 'are held back through one that has nothing to write',
      live: [web('db', 'crash'), config('mid')],
      sets: { db: [web('db', 'crash')], mid: needing(['db'], config('mid')), app: needing(['mid'], config('app')) },
      wait: false,
      writtenAt: {},
      failed: ['db'],
    },
    {
      name: 'do not wait for what they need when they have nothing to write',
      live: [web('db', 'crash'), config('app')],
      sets: { db: [web('db', 'crash')], app: needing(['db'], config('app')) },
      wait: false,
      failed: [],
      states: { db: '', app: '' },
    },
    {
      name: 'need all of theirs ready at one time',
      sets: { a: [web('a')], b: [web('b', 'good-9')], c: needing(['a', 'b'], config('c')) },
      events: [
        [4, (cluster) => cluster.edit('Deployment/a', { status: { availableReplicas: 0 } })],
        [15, (cluster) => cluster.edit('Deployment/a', { status: { availableReplicas: 1 } })],
      ],
      writtenAt: { a: 0, b: 0, c: 15 },
    },
    {
      name: 'may have a longer time of their own, which costs those that need them none',
      sets: { a: { objects: [job('a', 'good-200')], timeoutMs: 300_000 }, b: needing(['a'], web('b', 'good-30')) },
      states: { a: 'done ready', b: 'done ready' },
    },
    {
      name: 'may have a shorter one',
      sets: { a: { objects: [web('a', 'crash')], timeoutMs: 5000 }, b: [web('b')] },
      failures: [{ status: '0 of 1 replicas are ready, after 5s' }],
      seconds: expect.closeTo(5, -0.5),
    },
    {
      name: 'with "wait: false" are out of the verdict',
      sets: { a: { objects: [web('a', 'crash')], wait: false }, b: [web('b')] },
      failed: [],
      errors: [],
      states: { a: 'done', b: 'done ready' },
    },
    {
      name: 'with "wait: false" still hold back what needs them, and start no rollback',
      rollback: true,
      sets: { a: { objects: [job('a', 'bad')], wait: false }, b: needing(['a'], config('b')) },
      failed: ['a'],
      writtenAt: { a: 0 },
      undone: false,
    },
    {
      name: 'whose hook fails are not written, and the others are',
      sets: { a: [hook(job('hook', 'bad'), 'before'), config('a')], b: [config('b')] },
      failed: ['hook'],
      states: { hook: 'done failed', a: 'not-attempted pending', b: 'done ready' },
    },
    {
      name: 'run their later hooks once they are ready, while the others go on',
      sets: { a: [web('a', 'good-20'), hook(job('hook'), 'after')], c: [config('c')], d: needing(['c'], config('d')) },
      writtenAt: { a: 0, c: 0, d: 0, hook: 20 },
    },
  ])('$name', async ({ sets, live, events, rollback, wait = true, writtenAt, undone, ...row }) => {
    const expected = without(row, 'name')
    const outcome = await deploy({ sets, live, events, rollback, wait })
    expect(outcome).toMatchObject({ ...expected, writtenAt: outcome.writtenAt })
    expect(outcome.writtenAt).toEqual(writtenAt ?? expect.anything())
    if (undone === false) expect(outcome.rollback).toBeUndefined()
  })

  describe('whose pods restart for the configuration of another', () => {
    const scene = {
      live: [web('db', 'crash')],
      events: [[2, (cluster) => cluster.edit('Deployment/db', { status: { availableReplicas: 1 } })]],
      sets: {
        config: [hook(job('slow', 'good-9'), 'before'), config('settings')],
        db: [web('db', 'crash')],
        app: needing(['db'], config('own'), { ...web('web'), entry: { restartsAfter: ['settings'] } }),
      },
    }

    test('do not overtake it', async () => {
      const { writtenAt, states } = await deploy(scene)
      expect([writtenAt.own, writtenAt.settings, states.web]).toEqual([2, 9, 'done ready'])
      expect(writtenAt.web).toBeGreaterThanOrEqual(9)
    })

    test('are not written when it is refused', async () => {
      const intercept = ({ verb, name }) => (verb === 'apply' && name === 'ConfigMap/settings' ? FORBIDDEN : undefined)
      const { writtenAt, changes } = await deploy({ ...scene, intercept })
      expect(writtenAt.web).toBeUndefined()
      expect(changes.at(-1).error.message).toContain('its pods would restart before ConfigMap shop/settings is written')
    })
  })

  test('that start together share the phases', async () => {
    const { cluster } = await deploy({ sets: { a: [custom('widget'), web('web')], b: [config('settings')] } })
    const order = cluster.requests.filter(({ verb }) => verb === 'apply').map(({ id }) => id.name)
    expect(order).toEqual(['settings', 'web', 'widget'])
  })

  test('in a long chain cost requests in proportion', async () => {
    const chain = (length) =>
      Object.fromEntries(
        Array.from({ length }, (_, i) => [`s${i}`, needing(i > 0 ? [`s${i - 1}`] : [], config(`c${i}`))]),
      )
    const [short, long] = [await deploy({ sets: chain(20) }), await deploy({ sets: chain(200) })]
    expect([long.errors, Object.keys(long.writtenAt).length]).toEqual([[], 200])
    expect(long.cluster.requests.length).toBeLessThanOrEqual(10 * short.cluster.requests.length)
  })
})

describe('the verdict is about the end of the wait', () => {
  const lose = (name) => (cluster) => cluster.edit(name, { status: { availableReplicas: 0 } })
  const regain = (name) => (cluster) => cluster.edit(name, { status: { availableReplicas: 1 } })
  const sets = { app: [web('a'), web('slow', 'good-10'), config('c')] }

  test.each([
    { name: 'a written workload loses its pods', events: [[5, lose('Deployment/a')]], failed: ['a'] },
    { name: 'an unchanged one does', live: [web('a')], events: [[5, lose('Deployment/a')]], failed: ['a'] },
    {
      name: 'it gets them back in time',
      live: [web('a')],
      events: [
        [5, lose('Deployment/a')],
        [30, regain('Deployment/a')],
      ],
      failed: [],
    },
    {
      name: 'an unchanged object is deleted',
      live: [config('c')],
      events: [[5, (cluster) => cluster.remove('ConfigMap/c')]],
      failed: ['c'],
    },
    {
      name: 'a deploy tool overwrites a value',
      events: [
        [
          5,
          (cluster) =>
            cluster.edit('ConfigMap/c', {
              data: { value: 'x' },
              metadata: { managedFields: [{ manager: 'argocd-controller' }] },
            }),
        ],
      ],
      failed: ['c'],
    },
    {
      name: 'what the plan could read cannot be read any more',
      intercept: ({ verb, name }) => (verb !== 'apply' && name === 'ConfigMap/c' ? FORBIDDEN : undefined),
      failed: ['c'],
    },
  ])('$name', async ({ failed, ...scene }) => {
    expect((await deploy({ sets, ...scene })).failed).toEqual(failed)
  })

  test.each([
    ['crash', { failed: ['a'], states: { a: 'done pending' } }],
    ['good-8', { failed: [], states: { a: 'done ready' } }],
  ])("a moment's 403 does not end the wait for %s", async (image, expected) => {
    const intercept = ({ verb, second }) => (verb !== 'apply' && second < 3 ? FORBIDDEN : undefined)
    expect(await deploy({ sets: { app: [web('a', image)] }, intercept })).toMatchObject(expected)
  })

  test('an object that not even the plan could read is not checked', async () => {
    const intercept = ({ verb }) => (verb === 'apply' ? undefined : FORBIDDEN)
    const outcome = await deploy({ sets: { app: [{ ...web('a', 'crash'), entry: { action: 'unknown' } }] }, intercept })
    expect(outcome).toMatchObject({ failed: [], states: { a: 'done unchecked' }, advice: [{ severity: 'notice' }] })
  })

  test('a Job that has succeeded may go', async () => {
    const events = [[5, (cluster) => cluster.remove('Job/task')]]
    expect((await deploy({ sets: { app: [job('task'), web('slow', 'good-10')] }, events })).failed).toEqual([])
  })

  test('a passed progress deadline of the last rollout does not fail the next', async () => {
    const seen = (cluster) => cluster.edit('Deployment/a', { status: { observedGeneration: 2 } })
    const scene = { live: [web('a', 'stalled')], sets: { app: [web('a', 'good-9')] }, events: [[4, seen]] }
    expect((await deploy(scene)).states).toEqual({ a: 'done ready' })
  })
})

describe('a custom resource', () => {
  const report =
    (status, name = 'Widget/w') =>
    (cluster) =>
      cluster.edit(name, { status })
  const wasReady = { ...custom('w'), status: condition('Ready') }
  const ROLLOUT = ['argoproj.io/v1alpha1', 'Rollout']
  const canary = custom('w', { targetRef: { kind: 'Deployment', name: 'a' } }, ['flagger.app/v1beta1', 'Canary'])
  const promoted = {
    live: [web('a'), { ...canary, status: { phase: 'Succeeded' } }],
    objects: [web('a', 'good-2'), canary],
  }

  test.each([
    { name: 'that reports late', events: [[2, report(condition('Ready'))]], state: 'done ready', seconds: 2 },
    { name: 'that never reports', state: 'done unchecked', seconds: 3 },
    {
      name: 'whose status no rule understands',
      events: [[1, report({ colour: 'red' })]],
      state: 'done unchecked',
      seconds: 1,
    },
    {
      name: 'of a kind that has no status',
      prepare: ({ api }) => (api.discovery.nearest = () => ({ hasStatus: false })),
      state: 'done ready',
      seconds: 3,
    },
    {
      name: 'of a known family that never reports',
      objects: [custom('w', {}, ROLLOUT)],
      state: 'done unchecked',
      seconds: 30,
    },
    {
      name: 'the same, unchanged',
      live: [custom('w', {}, ROLLOUT)],
      objects: [custom('w', {}, ROLLOUT)],
      state: 'unchecked',
      seconds: 0,
    },
    {
      name: 'whose status names no generation, and stays',
      live: [wasReady],
      objects: [custom('w', { size: 2 })],
      state: 'done ready',
      seconds: 5,
    },
    {
      name: 'the same, and fails a second later',
      live: [wasReady],
      objects: [custom('w', { size: 2 })],
      events: [[1, report(condition('Ready', 'False'))]],
      state: 'done pending',
      seconds: 60,
    },
    { name: "that has not noticed its workload's new image", ...promoted, state: 'unchecked', seconds: 60 },
    {
      name: 'that fails that image',
      ...promoted,
      events: [[40, report({ phase: 'Failed' }, 'Canary/w')]],
      state: 'failed',
      seconds: 40,
    },
  ])('$name is $state after $seconds s', async ({ objects = [custom('w')], state, seconds, ...scene }) => {
    const outcome = await deploy({ sets: { app: objects }, ...scene })
    expect([outcome.states.w, Math.floor(outcome.seconds)]).toEqual([state, seconds])
  })

  test('that is not checked holds nothing back, and a notice shows a rule to start from', async () => {
    const sets = { a: [custom('w'), custom('x')], b: needing(['a'], config('b')) }
    const { states, advice, errors } = await deploy({ sets, events: [[1, report({ colour: 'red' })]] })
    expect([states.b, errors]).toEqual(['done ready', []])
    expect(advice).toMatchObject([
      {
        message: expect.stringContaining('shop/w and 1 more'),
        hint: expect.stringContaining("status.colour == 'red'"),
      },
    ])
  })
})
