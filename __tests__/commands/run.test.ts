import { expect, test } from '@jest/globals'
import { diff, object, run } from '../support/run.js'

test('an error of an earlier stage stays when "strict" ends the run', async () => {
  const web = 'apiVersion: apps/v1\nkind: Deployment\nmetadata: { name: web }\nspec: { replicas: "two" }\n'
  const changes = { 'cluster.yaml': 'colour: red\ninclude: [{name: app}]', 'app/web.yaml': web }
  const { errors } = await diff({ 'app/a.yaml': object('ConfigMap', 'a') }, changes, ['--strict'])
  expect(errors).toEqual([
    expect.stringContaining('"spec.replicas" must be'),
    expect.stringContaining('There are warnings'),
  ])
})

test.each([
  ['an include', ['-i', 'new']],
  ['an exclude', ['-e', 'app']],
  ['a selector', ['-l', 'tier=new']],
])('a base of which %s leaves nothing is empty, and not broken', async (_, filter) => {
  const changes = {
    'cluster.yaml': 'include: [{name: app}, {name: new}]',
    'new/a.yaml': object('ConfigMap', 'new', '  labels: { tier: new }'),
  }
  const { report, errors, warnings } = await diff({ 'app/a.yaml': object('ConfigMap', 'a') }, changes, [
    ...filter,
    '--strict',
  ])
  expect([errors, warnings, report.comparedWith.rendered]).toEqual([[], [], true])
  expect(report.changes).toMatchObject([{ action: 'create', id: { name: 'new' } }])
})

test.each([
  ['does not parse', 'Widget', 'status.phase ==', { errors: [expect.stringMatching(/^cluster.yaml:5:.*"current"/)] }],
  [
    'matches no object',
    'Wigdet',
    'true',
    { errors: [], notices: expect.arrayContaining([expect.stringContaining('Did you mean "Widget"')]) },
  ],
])('"validate" tells of a "ready" rule that %s', async (_, kind, current, expected) => {
  const rule = `ready:\n  - apiVersion: example.com/v1\n    kind: ${kind}\n    current: "${current}"`
  const files = { 'cluster.yaml': `include: [{name: app}]\n${rule}`, 'app/a.yaml': object('Widget', 'a') }
  expect(await run(files, ['validate', '--strict'])).toMatchObject(expected)
})
