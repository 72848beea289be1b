import { expect, test } from '@jest/globals'
import { parseClusterFile } from '../../src/config/cluster-file.js'
import { problemsOf } from '../../src/core/problems.js'

const APP = 'include:\n- name: app\n'
const DEFAULTS = { wait: true, restartOnChange: false, rerun: false }

function parse(text) {
  const advice = []
  const line = ({ at, message, severity = 'warning' }) => `${at.line} ${severity}: ${message}`
  try {
    const { sets, ready } = parseClusterFile(text, 'cluster.yaml', (problem) => advice.push(line(problem)))
    return { deploy: sets.map(({ deploy }) => deploy), ready, advice }
  } catch (error) {
    return { errors: problemsOf(error).map(({ at, message }) => `${at.line}: ${message}`) }
  }
}

test('the innermost setting wins', () => {
  const text = `restartOnChange: true
include:
- name: plain
- { name: group, wait: no, timeout: 1m30s, rerun: true, include: [{ name: a }, { name: b, wait: true, timeout: 5s, restartOnChange: false }] }`
  expect(parse(text)).toEqual({
    ready: [],
    advice: [],
    deploy: [
      { ...DEFAULTS, restartOnChange: true },
      { wait: false, timeoutMs: 90_000, restartOnChange: true, rerun: true },
      { wait: true, timeoutMs: 5000, restartOnChange: false, rerun: true },
    ],
  })
})

test('an alias or a merge key may give a field its value', () => {
  const text = `x-long: &long 1h\nx-quick: &quick { wait: false }\n${APP}  timeout: *long\n  <<: *quick`
  expect(parse(text)).toMatchObject({ deploy: [{ wait: false, timeoutMs: 3_600_000 }], advice: [] })
})

test.each([
  [`${APP}  wait: &w false`, '3 notice: "wait" is ignored, as it holds an anchor'],
  [`${APP}  timeout: &t 300`, '3 notice: "timeout" is ignored, as it holds an anchor'],
  [`${APP}  rerun: { a: &a 1 }`, '3 notice: "rerun" is ignored, as it holds an anchor'],
  [`${APP}restartOnChange: &r true`, '3 notice: "restartOnChange" is ignored, as it holds an anchor'],
  [`${APP}ready: &r [{ apiVersion: v1, current: 'true' }]`, '3 notice: "ready" is ignored, as it holds an anchor'],
  [`${APP}  timeout: { read: 5 }`, '3 warning: "timeout" is ignored, as it is a map'],
  [`${APP}  wait: [db]`, '3 warning: "wait" is ignored, as it is a list'],
  [`${APP}ready: true`, '3 warning: "ready" is ignored, as it holds no rules'],
  [`${APP}ready: { path: /healthz }`, '3 warning: "ready" is ignored, as it holds no rules'],
  [`${APP}timeout: 5m`, '3 warning: Unknown field "timeout" is ignored'],
])('%j goes on working', (text, advice) => {
  expect(parse(text)).toEqual({ deploy: [DEFAULTS], ready: [], advice: [advice] })
})

test.each([
  [`${APP}  wait: maybe`, '3: "wait" must be one of true, false'],
  [`${APP}  timeout: 300`, '3: "timeout" must be a duration'],
  [`${APP}  timeout: 0s`, '3: "timeout" must be more than 0s'],
  [`${APP}restartOnChange: 1`, '3: "restartOnChange" must be one of'],
  [`${APP}ready: { apiVersion: a.io/v1, current: x }`, '3: "ready" must be a list'],
  [`${APP}ready:\n- { apiVersion: a.io/v1 }`, '4: This "ready" rule has no "current"'],
  [`${APP}ready:\n- { current: x }`, '4: This "ready" rule has no "apiVersion"'],
  [`${APP}ready:\n- { apiVersion: a.io, current: x }`, '4: "apiVersion" must be a group and a version'],
  [`${APP}ready:\n- { apiVersion: v1, current: [x] }`, '4: "current" must be text'],
  [`${APP}ready:\n- { apiVersion: v1, current: x }\n- x`, '5: Each item of "ready" must be a map'],
  [
    `${APP}ready:\n- { apiVersion: a.io/v1, current: x }\n- { apiVersion: a.io/v2, current: x }`,
    '5: This "ready" rule covers',
  ],
])('%j is an error at its line', (text, error) => {
  expect(parse(text).errors).toEqual([expect.stringContaining(error)])
})
