import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { jsonPlan } from '../../src/report/json.js'
import { imageUpdate, makeReport, reportFullOf } from '../support/reports.js'

test('the plan file keeps its shape', () => {
  const update = imageUpdate('api')
  const report = makeReport({ changes: [update], warnings: [{ message: 'careful' }] })
  expect(JSON.parse(jsonPlan(report))).toEqual({
    formatVersion: 1,
    command: 'diff',
    dryRun: false,
    clusterFile: 'prod.yaml',
    context: 'prod',
    filter: { include: [], exclude: [], selector: null },
    comparedWith: { kind: 'cluster', context: 'prod' },
    verdict: '1 to update',
    failed: false,
    changed: true,
    waited: false,
    cancelled: false,
    skippedFor: null,
    rollback: null,
    drift: null,
    encryptedChanges: null,
    objects: 1,
    digest: report.digest,
    counts: { created: 0, updated: 1, deleted: 0, unchanged: 0, errors: 0, unknown: 0 },
    changes: [
      {
        action: 'update',
        apiVersion: 'apps/v1',
        kind: 'Deployment',
        namespace: 'shop',
        name: 'api',
        set: 'api',
        location: { file: 'api/main.yaml', line: 2, column: null },
        result: null,
        origin: null,
        readiness: null,
        driftedFields: [],
        hook: null,
        replaces: null,
        notes: [],
        notCompared: [],
        highlights: ['image 1.4 → 1.5'],
        unchecked: null,
        reason: null,
        error: null,
        before: update.before,
        after: update.after,
      },
    ],
    failures: [],
    errors: [],
    notices: [],
    warnings: [{ message: 'careful', location: null, set: null, hint: null }],
  })
})

test('the docs name every field', () => {
  const docs = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8')
  const plan = JSON.parse(jsonPlan(reportFullOf('text')))
  const [failure] = plan.failures
  const parts = [
    plan,
    plan.filter,
    plan.counts,
    plan.changes[0],
    failure,
    failure.logs[0],
    failure.location,
    plan.errors[0],
  ]
  expect(parts.flatMap(Object.keys).filter((field) => !docs.includes(`\`${field}\``))).toEqual([])
})
