import { expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { Journal } from '../../../src/cluster/deploy/journal.js'
import { Writer } from '../../../src/cluster/deploy/writer.js'
import { without } from '../../../src/core/json.js'
import { Deadline } from '../../../src/core/time.js'
import { makeClock } from '../../support/clock.js'
import { makeContext } from '../../support/context.js'
import { entryFor, makeCluster } from '../fake-cluster.js'
import { config, job, web } from './scene.js'

/** Gives each entry's result, and the requests that change something. */
async function write({ objects, live = [], intercept = () => undefined, meanwhile, action = 'write' }) {
  const clock = makeClock()
  const controller = new AbortController()
  const cluster = makeCluster(clock, ({ verb, id }) =>
    intercept(`${verb} ${id.name}`, clock.elapsedMs() / 1000, controller),
  )
  live.forEach((object) => cluster.put(object))
  const entries = objects.map(({ entry, ...object }) => entryFor(cluster, object, entry))
  meanwhile?.(cluster)
  const [journal, context] = [new Journal(), makeContext({ clock, signal: controller.signal })]
  const writer = new Writer(journal, new Deadline(60_000, context), context)
  const work =
    action === 'write'
      ? writer.write(entries).then(() => writer.unblock(entries))
      : writer.deleteInOrder(entries, [], { wait: true })
  await clock.run(work)
  return {
    results: entries.map((entry) => journal.resultOf(entry)?.result),
    hasFailed: writer.hasFailed,
    error: entries.map((entry) => journal.resultOf(entry)?.error?.message).find(Boolean),
    requests: cluster.requests
      .filter(({ verb }) => ['apply', 'delete'].includes(verb))
      .map(({ verb, id }) => `${verb} ${id.name}`),
    seconds: Math.round(clock.elapsedMs() / 1000),
  }
}

const refusing =
  (reason, seconds = Infinity) =>
  (request, second) =>
    request === 'apply c' && second < seconds && new ApiError(reason, reason)
const dependent = { ...config('c'), entry: { dependent: true } }
const recreated = { ...job('j', 'good-2'), entry: { action: 'recreate' } }
const doomed = (object) => ({ ...object, entry: { action: 'delete', write: true } })
const replace = (object) => (cluster) => [cluster.remove(`${object.kind}/${object.metadata.name}`), cluster.put(object)]

test.each([
  { name: 'configuration goes before workloads', objects: [web('w'), config('c')], requests: ['apply c', 'apply w'] },
  {
    name: 'a refusal stops the later phases',
    intercept: refusing('invalid'),
    results: ['failed', undefined],
    hasFailed: true,
  },
  {
    name: 'a webhook that is down does not',
    intercept: refusing('webhook-down', 30),
    results: ['done', 'done'],
    hasFailed: false,
  },
  {
    name: 'one that stays down fails at the time-out',
    intercept: refusing('webhook-down'),
    results: ['failed', 'done'],
    seconds: 60,
  },
  {
    name: 'what needs another object gets a moment',
    objects: [dependent],
    intercept: refusing('refused', 8),
    results: ['done'],
  },
  {
    name: 'but not the whole time',
    objects: [dependent],
    intercept: refusing('refused', 30),
    results: ['failed'],
    hasFailed: true,
  },
  {
    name: 'a kind that an operator brings does',
    objects: [dependent],
    intercept: refusing('not-served', 30),
    results: ['done'],
  },
  {
    name: 'an object that has changed since the plan is read and written again',
    objects: [config('c', '2')],
    live: [config('c')],
    meanwhile: (cluster) => cluster.edit('ConfigMap/c', { data: { other: '1' } }),
    requests: ['apply c', 'apply c'],
    results: ['done'],
  },
  {
    name: 'nothing is sent after a cancellation',
    intercept: (request, _, controller) => void controller.abort(),
    requests: ['apply c'],
    results: ['done', undefined],
  },
  {
    name: 'a Job makes way for its successor',
    objects: [recreated],
    live: [job('j')],
    requests: ['delete j', 'apply j'],
    results: ['done'],
  },
  {
    name: 'a run that stops in between says so',
    objects: [recreated],
    live: [job('j')],
    intercept: (request, _, controller) => void (request === 'delete j' && controller.abort()),
    error: expect.stringContaining('not yet created anew'),
  },
  {
    name: 'a new object of that name is not deleted',
    objects: [recreated],
    live: [job('j')],
    meanwhile: replace(job('j')),
    requests: ['delete j'],
    error: expect.stringContaining('someone else has made a new object'),
  },
  {
    name: 'deletion goes in reverse',
    action: 'delete',
    objects: [config('c'), web('w')].map(doomed),
    live: [config('c'), web('w')],
    requests: ['delete w', 'delete c'],
  },
])('$name', async ({ objects = [config('c'), web('w')], live, intercept, meanwhile, action, ...row }) => {
  const expected = without(row, 'name')
  expect(await write({ objects, live, intercept, meanwhile, action })).toMatchObject(expected)
})
