import { expect, test } from '@jest/globals'
import { outputsOf } from '../../src/action/outputs.js'
import { jsonPlan } from '../../src/report/json.js'
import { markdownReport } from '../../src/report/markdown.js'
import { allErrors, verdict } from '../../src/report/summary.js'
import { terminalReport } from '../../src/report/terminal.js'
import { change, configMap, crashLoop, imageUpdate, makeReport, unchanged } from '../support/reports.js'

const created = (fields) => change(undefined, configMap('new', {}), fields)
const [done, restored] = [{ result: 'done' }, { result: 'rolled-back' }]
const failed = { command: 'apply', waited: true, failures: [crashLoop('api')] }
const encryptedChanges = [{ key: 'db.password', change: 'changed', at: { file: 'secrets.yaml', line: 2 } }]
const BRANCH = 'The branch still holds the change'

test.each([
  {
    title: '⏭️ Apply skipped: a later commit is already deployed; nothing was changed',
    report: { command: 'apply', waited: true, skippedFor: '9fceb02d0ae598e95dc970b74767f19372d61af8' },
    says: ['was not deployed', 'the later commit 9fceb02.'],
    outputs: { skipped: true, changed: false, 'rolled-back': false },
  },
  {
    title: '❌ Apply failed: 1 object not ready; 1 created, 1 rolled back',
    report: {
      ...failed,
      changes: [imageUpdate('api', restored), created(done)],
      rollback: { errors: [], failures: [] },
    },
    says: ['before this deploy: Deployment shop/api.', 'Left as this deploy made them: ConfigMap shop/new.', BRANCH],
    outputs: { 'rolled-back': true, skipped: false, created: 1, updated: 0 },
  },
  {
    title: '❌ Apply failed: 1 object not ready, and the rollback failed too; 1 updated, 1 rolled back',
    report: {
      ...failed,
      changes: [imageUpdate('api', restored), imageUpdate('web', done)],
      rollback: { errors: [{ message: 'Cannot restore Deployment shop/web' }], failures: [crashLoop('api')] },
    },
    says: [
      'rolled back, not ready',
      'Not ready after the rollback: Deployment shop/api.',
      'made them: Deployment shop/web.',
      BRANCH,
    ],
    outputs: { 'rolled-back': false, updated: 1 },
  },
  {
    title: '❌ Apply failed: 1 object not ready; 1 created',
    report: { ...failed, changes: [created(done)], rollback: { errors: [], failures: [] } },
    says: ['The rollback restored nothing.'],
    outputs: { 'rolled-back': false },
  },
  {
    title: '🛑 Apply cancelled: 1 created, 1 not updated',
    report: {
      command: 'apply',
      cancelled: true,
      errors: [{ message: 'The run was cancelled' }],
      changes: [created(done), imageUpdate('api', { result: 'not-attempted' })],
    },
    says: ['What was written stays in the cluster'],
    outputs: { created: 1, updated: 0 },
  },
  {
    title: '🟡 1 to update',
    report: { changes: [imageUpdate('api'), created({ hook: 'before' })] },
    says: ['ConfigMap shop/new', 'runs before the rest of its set'],
    outputs: { created: 0, updated: 1, drifted: undefined },
  },
  {
    title: '✅ Apply succeeded: 1 updated',
    report: {
      command: 'apply',
      waited: true,
      changes: [imageUpdate('api', { ...done, notes: ['pods not restarted'], keepsOldPods: true })],
    },
    says: ['pods not restarted'],
  },
  {
    title: '❔ 1 not fully compared',
    report: { changes: [{ ...unchanged('api'), notCompared: ['data.password'] }] },
    says: ['not compared: data.password'],
  },
  {
    title: '🟡 1 encrypted value to change',
    report: { changes: [unchanged('api')], encryptedChanges, hasUndecrypted: true },
    says: ['Encrypted values that change', 'db.password changed in'],
    outputs: { changed: true },
  },
  {
    title: '✅ No changes',
    report: { changes: [unchanged('api')], encryptedChanges },
    says: ['db.password changed in'],
    outputs: { changed: false },
  },
  {
    title: '🟢 1 to create',
    report: { driftSince: 'abc', changes: [created({ runsEveryDeploy: true })] },
    says: ['runs at every deploy'],
    outputs: { drifted: 0 },
  },
])('$title', ({ title, report: fields, says, outputs = {} }) => {
  const report = makeReport(fields)
  const markdown = markdownReport(report, { maxBytes: 65_536 }).replaceAll('`', '')
  expect(markdown.split('\n')[0]).toBe(`### ${title}`)
  for (const text of [markdown, terminalReport(report, { colour: false })]) {
    for (const words of [verdict(report), ...says]) expect(text).toContain(words)
  }
  expect(outputsOf(report, {})).toMatchObject(outputs)
})

test("a rollback's own failures are errors, and stand apart in the plan file", () => {
  const rollback = { errors: [{ message: 'Cannot restore it' }], failures: [crashLoop('api')] }
  const report = makeReport({ ...failed, changes: [imageUpdate('api', restored)], rollback })
  expect(allErrors(report).map(({ message }) => message.split(':')[0])).toEqual([
    'Deployment shop/api is not ready',
    'Cannot restore it',
    'Deployment shop/api is not ready after the rollback',
  ])
  expect(JSON.parse(jsonPlan(report))).toMatchObject({
    changes: [{ result: 'rolled-back' }],
    rollback: { succeeded: false, errors: [{ message: 'Cannot restore it' }], failures: [{ name: 'api' }] },
  })
})
