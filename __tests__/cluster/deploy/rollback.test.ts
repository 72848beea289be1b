import { expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { without } from '../../../src/core/json.js'
import { config, deploy, job, web } from './scene.js'

const noAnswer = () => Object.assign(new ApiError('no-answer', 'no answer'), { mayHaveLanded: true })
const live = [config('c', 'old'), web('a', 'good', 'c')]
const bad = [config('c', 'new'), web('a', 'stalled', 'c')]
const writesOf = (name, answer) => {
  let count = 0
  return (request, cluster) =>
    request.verb === 'apply' && request.name === name ? answer(++count, cluster) : undefined
}

test.each([
  {
    name: 'a bad image is undone with its configuration',
    value: 'old',
    states: { c: 'rolled-back ready', a: 'rolled-back ready' },
  },
  {
    name: 'a write lands, its answer is lost, and its repetition meets a conflict',
    intercept: writesOf(
      'ConfigMap/c',
      (count) => count === 1 && { lost: Object.assign(new ApiError('conflict', ''), { mayHaveLanded: true }) },
    ),
    value: 'old',
  },
  {
    name: 'no attempt of a write is answered, though it landed',
    intercept: writesOf('ConfigMap/c', () => ({ lost: noAnswer() })),
    value: 'old',
    changes: [
      { result: 'rolled-back', error: { message: expect.stringContaining('no answer') } },
      { result: 'not-attempted' },
    ],
  },
  {
    name: 'nor did it land',
    intercept: writesOf('ConfigMap/c', noAnswer),
    value: 'old',
    changes: [{ result: 'failed', notes: ['not rolled back: the write did not reach it'] }, {}],
  },
  {
    name: 'the object cannot be read',
    intercept: ({ verb, name }) => (verb === 'get' && name === 'ConfigMap/c' ? noAnswer() : undefined),
    value: 'new',
    rollback: { errors: [{ message: expect.stringContaining('was not rolled back') }] },
  },
  {
    name: 'the run is cancelled while the restored pods start',
    events: [[1.5, (_, cancel) => cancel()]],
    value: 'old',
    rollback: { errors: [{ message: expect.stringContaining('was stopped') }] },
  },
  {
    name: 'a smoke Job fails',
    sets: { app: [config('c', 'new')], smoke: { needs: ['app'], objects: [job('smoke', 'bad')] } },
    value: 'old',
    failed: ['smoke'],
  },
  {
    name: 'a set with "wait: false" is left',
    sets: { loose: { objects: [bad[0]], wait: false }, app: [bad[1]] },
    value: 'new',
    states: { c: 'done', a: 'rolled-back ready' },
  },
  {
    name: 'an unchanged workload falls over its new configuration',
    sets: { app: [bad[0], live[1]], slow: [web('slow', 'good-5')] },
    events: [[2, (cluster) => cluster.edit('Deployment/a', { status: { availableReplicas: 0 } })]],
    value: 'old',
    failed: ['a'],
  },
])('$name', async ({ sets = { app: bad }, intercept, events, value, ...row }) => {
  const expected = without(row, 'name')
  const { cluster, ...outcome } = await deploy({ live, sets, intercept, events, rollback: true })
  expect(cluster.find('ConfigMap/c').data.value).toBe(value)
  expect(outcome).toMatchObject({ rollback: { errors: [], failures: [] }, ...expected })
})

test.each(['crash', 'stalled'])('a workload that was already failing (%s) starts no rollback', async (image) => {
  const broken = web('broken', image)
  const outcome = await deploy({
    live: [broken, web('a')],
    sets: { app: [broken, web('a', 'good-20')] },
    rollback: true,
  })
  expect([outcome.rollback, outcome.states.a]).toEqual([undefined, 'done ready'])
  expect(outcome.failures).toMatchObject([
    { id: { name: 'broken' }, causes: [expect.stringContaining('was failing before')] },
  ])
})

test.each([
  ['a bad change beside it', [web('broken', 'stalled'), web('a', 'crash')], 'a'],
  ['a change of its configuration', [web('broken', 'stalled', 'c'), config('c', 'new')], 'c'],
])('but %s is rolled back', async (_, objects, restored) => {
  const { states } = await deploy({ live: [objects[0], web('a'), config('c')], sets: { app: objects }, rollback: true })
  expect(states[restored]).toBe('rolled-back ready')
})
