import { expect, test } from '@jest/globals'
import { parseClusterFile } from '../../../src/config/cluster-file.js'
import { idOf } from '../../../src/kubernetes/identity.js'
import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'
import { compileReadyRules } from '../../../src/kubernetes/readiness/rules.js'
import { suggestedRule } from '../../../src/kubernetes/readiness/suggestion.js'
import { conditions as c, kind, outcomeOf } from './support.js'

const widget = kind('example.com/v1', 'Widget')

/** The first rule is at line 3. */
function compile(entries, restricted = false) {
  const text = `include: [{name: a}]\nready:\n${entries.map((entry) => `- ${entry}\n`).join('')}`
  return compileReadyRules(parseClusterFile(text, 'prod.yaml', () => {}).ready, { restricted })
}
const rule = (fields) => JSON.stringify({ apiVersion: 'example.com/v2', kind: 'Widget', ...fields })
const READY = "status.conditions.filter(e, e.type == 'Ready').all(e, e.observedGeneration == metadata.generation)"

test.each([
  [{ current: "status.a.health in ['OK', 'WARN']" }, { a: { health: 'WARN' } }, 'ready'],
  [{ current: READY }, c('Ready@2'), 'ready'],
  [{ current: READY }, c('Ready@1'), 'pending'],
  [{ current: "status.conditions.exists(e, e.type == 'Up')" }, c('Ready', 'Up'), 'ready'],
  [{ current: 'status.?up.orValue(true) && !has(status.error)' }, { a: 1 }, 'ready'],
  [{ current: 'status.count + 1 == 3 && status.load < 1' }, { count: 2, load: 0.5 }, 'ready'],
  [{ current: "status.constructor == 'x'" }, { constructor: 'x' }, 'ready'],
  [{ current: 'status.up', failed: 'status.errors[0].fatal' }, { up: true, errors: [] }, 'ready'],
  [{ current: 'status.up', failed: 'status.broken' }, { up: true }, 'ready'],
  [{ current: 'status.up', failed: 'status.broken' }, { up: true, broken: true }, 'failed'],
  [{ current: 'true', failed: 'true', inProgress: 'true' }, {}, 'pending'],
  [{ current: 'true', failed: 'true' }, { observedGeneration: 1 }, 'pending'],
  [{ current: 'status.up' }, c('Ready'), 'pending'],
  [{ current: 'status.up' }, undefined, 'pending'],
  [{ current: 'status.?up.orValue(true)' }, {}, 'pending'],
  [{ current: 'true' }, undefined, 'ready'],
  [{ current: 'true', failed: 'status.phase' }, { phase: 'Up' }, 'pending'],
])('%j on %j is %s', async (fields, status, outcome) => {
  const object = JSON.parse(JSON.stringify(widget(status)))
  expect(outcomeOf(object, await compile([rule(fields)]))).toBe(outcome)
})

test.each([
  ['status.phase', '"current" of the rule at prod.yaml:3 gives text, not a boolean'],
  ['status.phase > 1', '"current" of the rule at prod.yaml:3 cannot be evaluated: no such overload'],
  ['status.phaze == 1', '"current" of the rule at prod.yaml:3 is false (No such key: phaze): phase is Failed: no disk'],
])('the status names the rule for %s', async (current, status) => {
  const rules = await compile([rule({ current })])
  expect(readinessOf(widget({ phase: 'Failed', message: 'no disk' }), rules).status).toContain(status)
})

test('every expression that does not parse is an error at its line', async () => {
  const entries = ['apiVersion: a.io/v1\n  current: status.a ==\n  failed: nope(1)']
  await expect(compile(entries)).rejects.toMatchObject({
    problems: [
      { at: { line: 5 }, message: expect.stringContaining('"failed" of this "ready" rule is not valid CEL') },
      { at: { line: 4 }, message: expect.stringContaining('"current"') },
    ],
  })
})

test('a rule with a kind wins over one for its group, and both over the built-in ones', async () => {
  const rules = await compile([
    rule({ current: 'true' }),
    rule({ kind: undefined, current: 'false' }),
    rule({ apiVersion: 'v1', kind: 'ConfigMap', current: "data.done == 'yes'" }),
    rule({ apiVersion: 'monitoring.coreos.com/v1', kind: 'ServiceMonitor', current: 'false' }),
  ])
  const others = [
    kind('example.com/v1', 'Gadget')(c('Ready')),
    kind('v1', 'ConfigMap')(),
    kind('monitoring.coreos.com/v1', 'ServiceMonitor')(),
  ]
  expect(readinessOf(widget({ a: 1 }), rules)).toMatchObject({ state: 'ready', lacksGeneration: true })
  for (const object of others) {
    expect(outcomeOf(object, rules)).toEqual('pending')
  }
})

test('a rule that matches no object gets a notice', async () => {
  const rules = await compile([rule({ current: 'true' }), rule({ kind: 'Widgt', current: 'true' })])
  expect(rules.unmatchedNotices([idOf(widget())])).toEqual([
    {
      severity: 'notice',
      message: 'The "ready" rule for Widgt of example.com/v2 matches no object',
      at: { file: 'prod.yaml', line: 4 },
      hint: 'Did you mean "Widget"?',
    },
  ])
})

test('a rule that runs without end is stopped, and soon no longer run', async () => {
  const rules = await compile([rule({ current: "status.text.matches('^(a+)+$')" })], true)
  const judge = () => readinessOf(widget({ text: `${'a'.repeat(60)}!` }), rules)
  expect(judge()).toMatchObject({ state: 'pending', status: expect.stringContaining('passes the time limit') })
  expect(Array.from({ length: 200 }, judge).at(-1).state).toBe('failed')
})

test.each([
  [{ ceph: { health: 'HEALTH_OK' } }, "status.ceph.health == 'HEALTH_OK'"],
  [{ url: 'a', stage: 'Mellow' }, "status.stage == 'Mellow'"],
  [c('Broken', 'Humming'), "c.type == 'Humming'"],
  [{ 'is-up': true }, "status['is-up'] == true"],
])('the rule suggested for %j holds for it', async (status, text) => {
  const suggestion = suggestedRule(widget(status))
  expect(suggestion).toContain(text)
  expect(outcomeOf(widget(status), await compile([suggestion]))).toBe('ready')
})
