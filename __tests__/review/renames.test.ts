import { expect, test } from '@jest/globals'
import { jsonPlan } from '../../src/report/json.js'
import { markdownReport } from '../../src/report/markdown.js'
import { maskReport } from '../../src/report/mask.js'
import { pairRenames } from '../../src/review/renames.js'
import { Secrets } from '../../src/secrets/secrets.js'
import { readMarkdown } from '../support/markdown.js'
import { change, configMap, makeReport } from '../support/reports.js'

const old = configMap('login-7g2fk9b4mt', { user: 'YQ==', password: 'b2xk' }, 'Secret')
const now = configMap('login-c8h5d6t2k4', { user: 'YQ==', password: 'bmV3' }, 'Secret')
const nameOnly = { ...old, data: undefined }

function show(changes, fields) {
  const report = maskReport(makeReport({ changes: pairRenames(changes), ...fields }), new Secrets())
  const text = markdownReport(report, { maxBytes: 65_536 })
  return { text, plan: jsonPlan(report), rows: readMarkdown(text).rows.slice(1) }
}

test.each([
  { against: 'the base', deletion: change(old, undefined, { set: 'login' }) },
  { against: 'the cluster', deletion: change(nameOnly, undefined, { live: old }) },
])('against $against, a new hash suffix is one change, and two actions in the plan file', ({ deletion }) => {
  const { text, plan, rows } = show([change(undefined, now), deletion])
  expect(rows.map((cells) => cells.slice(1))).toEqual([
    [
      'Secret shop/login-c8h5d6t2k4',
      '🟡 replace',
      expect.stringMatching(/^key password changed; takes the place of login-7g2fk9b4mt$/),
    ],
  ])
  expect(text).toMatch(/^### 🟡 1 to replace\n/)
  expect(text + plan).not.toMatch(/CAUTION|b2xk|bmV3/)
  expect(JSON.parse(plan).changes).toMatchObject([
    { action: 'create', replaces: 'login-7g2fk9b4mt', before: null },
    { action: 'delete' },
  ])
})

test.each([
  { name: 'another kind', deleted: { ...old, kind: 'ConfigMap' } },
  { name: 'another name', deleted: configMap('admin-7g2fk9b4mt', {}, 'Secret') },
  { name: 'a suffix that is no hash', deleted: configMap('login-production', {}, 'Secret') },
  { name: 'a deletion that was not made', deleted: old, results: ['done', 'not-attempted'] },
])('$name stays apart', ({ deleted, results = [] }) => {
  const changes = [change(undefined, now, { result: results[0] }), change(deleted, undefined, { result: results[1] })]
  expect(show(changes, results[0] && { command: 'apply' }).rows).toHaveLength(2)
})
