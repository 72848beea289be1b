import { stripVTControlCharacters } from 'node:util'
import { expect, test } from '@jest/globals'
import { terminalProblem } from '../../src/report/problem.js'
import { terminalReport } from '../../src/report/terminal.js'
import { change, configMap, crashLoop, imageUpdate, makeReport, reportFullOf, unchanged } from '../support/reports.js'

const plain = { colour: false }

test('a diff gives each changed object, then the verdict', () => {
  const changes = [unchanged('web'), change(configMap('c', { a: 'b' }), configMap('c', { a: 'c' }))]
  expect(terminalReport(makeReport({ changes }), plain).split('\n')).toEqual([
    'update ConfigMap shop/c: key a b → c (c, c/main.yaml:2)',
    '@@ data @@',
    '  data:',
    '-   a: b',
    '+   a: c',
    '',
    '1 to update',
  ])
})

test('a failed apply says what was and was not applied, and why it failed', () => {
  const changes = [imageUpdate('api', { result: 'done' }), imageUpdate('web', { result: 'not-attempted' })]
  const report = makeReport({ command: 'apply', changes, failures: [crashLoop('api')] })
  expect(terminalReport(report, plain).split('\n')).toEqual([
    'updated, not ready Deployment shop/api: image 1.4 → 1.5 (api, api/main.yaml:2)',
    'not updated Deployment shop/web: image 1.4 → 1.5 (web, web/main.yaml:2)',
    '',
    'Deployment shop/api is not ready: 0 of 2 replicas are ready after 5m',
    '  Cause:',
    '    CrashLoopBackOff: exited with code 1',
    '  Warning events:',
    '    BackOff: Back-off restarting failed container',
    '  Last log lines of api-7d9f-x2x, container api:',
    '    starting',
    '    panic: no database',
    '',
    'Apply failed: 1 object not ready; 1 updated, 1 not updated',
  ])
})

test('colour adds nothing but colour', () => {
  const report = reportFullOf('text')
  const coloured = terminalReport(report, { colour: true })
  expect(coloured).toContain('\x1b[32m+ ')
  expect(stripVTControlCharacters(coloured)).toBe(terminalReport(report, plain))
})

test("users' text sends no control character to the terminal", () => {
  const report = reportFullOf('a\x1b[2J\x07\r\x9b\u202eb\n\x00')
  const text = terminalReport(report, plain) + terminalProblem(report.errors[0], 'error', plain)
  expect(text).toContain('a\\u001b[2J\\u0007␍\\u009b\\u202eb')
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{C}/u)
})

test('a problem shows its place, the line, the set and the hint', () => {
  const at = { file: 'api/a.yaml', line: 10, column: 8, excerpt: '\tb: {{ .nam }}' }
  const problem = { message: 'No value named "nam"', at, set: 'api', hint: 'Did you mean "name"?' }
  expect(terminalProblem(problem, 'error', plain).split('\n')).toEqual([
    'error: api/a.yaml:10:8: No value named "nam"',
    '  10 |  b: {{ .nam }}',
    '     |        ^',
    '  in resource set api',
    '  hint: Did you mean "name"?',
  ])
})

test('a long line is cut around the caret', () => {
  const at = { file: 'a.json', line: 1, column: 5001, excerpt: `${'a'.repeat(5000)}X${'b'.repeat(5000)}` }
  const [, line, caret] = terminalProblem({ message: 'bad', at }, 'warning', plain).split('\n')
  expect(line.length).toBeLessThan(200)
  expect(line[caret.indexOf('^')]).toBe('X')
})
