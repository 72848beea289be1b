import { expect, test } from '@jest/globals'
import { allErrors, countChanges, hasChanges, hasFailed, verdict } from '../../src/report/summary.js'
import { change, crashLoop, deployment, imageUpdate, makeReport, rejected, unchanged } from '../support/reports.js'

const done = { result: 'done' }
const skipped = { result: 'not-attempted' }
const create = (fields) => change(undefined, deployment('new'), fields)
const remove = (fields) => change(deployment('old'), undefined, fields)
const errors = [{ message: 'broken' }]

test.each([
  { says: 'Rendered 1,200 objects', command: 'template', objects: 1200 },
  { says: 'Validated 1 object', command: 'validate', objects: 1 },
  { says: 'Validate failed: 1 error', command: 'validate', errors, failed: true },
  { says: 'No changes', changes: [unchanged('a')] },
  { says: '1 not compared', changes: [{ ...unchanged('a'), action: 'unknown' }] },
  { says: '1 to create, 1 to update, 1 to delete', changes: [remove(), imageUpdate('a'), create()], changed: true },
  { says: 'Diff failed: 1 error; 1 to create', changes: [rejected('a'), create()], changed: true, failed: true },
  { says: 'Dry run of apply: 1 to create', command: 'apply', dryRun: true, changes: [create()], changed: true },
  { says: 'Dry run of apply failed: 1 error', command: 'apply', dryRun: true, errors, failed: true },
  { says: 'Apply succeeded: no changes; all ready', command: 'apply', waited: true, changes: [unchanged('a')] },
  { says: 'Create succeeded: 1 created', command: 'create', changes: [create(done)], changed: true },
  { says: 'Replace succeeded: 1 updated', command: 'replace', changes: [imageUpdate('a', done)], changed: true },
  { says: 'Delete succeeded: 1 deleted', command: 'delete', waited: true, changes: [remove(done)], changed: true },
  {
    says: 'Apply failed: 1 error; nothing was changed',
    command: 'apply',
    changes: [rejected('a'), create(skipped)],
    failed: true,
  },
  {
    says: 'Apply failed: 1 error; 1 created, 1 not deleted',
    command: 'apply',
    changes: [create(done), imageUpdate('a', { result: 'failed', error: errors[0] }), remove(skipped)],
    changed: true,
    failed: true,
  },
  {
    says: 'Apply failed: 1 object not ready; nothing was changed',
    command: 'apply',
    changes: [unchanged('a')],
    failures: [crashLoop('a')],
    failed: true,
  },
])('the verdict is "$says"', ({ says, changed = false, failed = false, ...fields }) => {
  const report = makeReport(fields)
  expect([verdict(report), hasChanges(report), hasFailed(report)]).toEqual([says, changed, failed])
})

test('a diff counts a recreation as an update', () => {
  const changes = [create(), imageUpdate('a'), imageUpdate('b', { action: 'recreate' }), unchanged('c'), rejected('d')]
  const counts = { created: 1, updated: 2, deleted: 0, unchanged: 1, errors: 1, unknown: 0 }
  expect(countChanges(makeReport({ changes }))).toEqual(counts)
})

test('an apply counts only what it did', () => {
  const changes = [create(done), create(skipped), remove(skipped)]
  expect(countChanges(makeReport({ command: 'apply', changes }))).toMatchObject({ created: 1, deleted: 0 })
})

test('the errors include rejected objects and failed rollouts, each at its template', () => {
  expect(allErrors(makeReport({ errors, changes: [rejected('a')], failures: [crashLoop('b')] }))).toEqual([
    { message: 'broken' },
    { message: 'Deployment shop/a: spec.selector: field is immutable', set: 'a', at: { file: 'a/main.yaml', line: 2 } },
    {
      message:
        'Deployment shop/b is not ready: 0 of 2 replicas are ready after 5m\nCrashLoopBackOff: exited with code 1',
      set: 'b',
      at: { file: 'b/main.yaml', line: 2 },
    },
  ])
})
