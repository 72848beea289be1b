import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import ts from 'typescript'
import { maskReport } from '../../src/report/mask.js'
import { Secrets } from '../../src/secrets/secrets.js'
import { ROOT } from '../support/project.js'
import { imageUpdate, makeReport } from '../support/reports.js'

test('a field that the masking does not name is in no report', () => {
  const stray = { stray: 'Planted' }
  const at = { file: 'a.yaml', ...stray }
  const problem = { message: 'failed', at, ...stray }
  const changes = [imageUpdate('api', { ...stray, at, error: problem, live: stray, managedFields: [stray] })]
  const failures = [{ id: { ...changes[0].id, ...stray }, status: '', causes: [], events: [], logs: [], ...stray }]
  const report = maskReport(makeReport({ ...stray, changes, failures, errors: [problem] }), new Secrets())
  expect(report.changes).toHaveLength(1)
  expect(JSON.stringify(report)).not.toContain('Planted')
})

/** The compiler's complaints about `checked`, once `edit` has changed the file `edited`. */
function complaints(checked, edited, edit) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path.endsWith(edited) ? edit(ts.sys.readFile(path)) : ts.sys.readFile(path))
  const program = ts.createProgram([join(ROOT, checked)], options, host)
  const found = program.getSemanticDiagnostics(program.getSourceFile(join(ROOT, checked)))
  return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
}

test('a field that is added to a change does not compile until the masking names it', () => {
  const addField = (text) => text.replace('export interface Change {', '$& readonly stray?: string')
  expect(complaints('src/report/mask.ts', 'src/cluster/model.ts', addField)).toEqual([
    expect.stringContaining("Property 'stray' is missing"),
  ])
})

test('a report that has not passed the masking cannot be shown', () => {
  const show = (text) =>
    `${text}\nexport const shown = (report: import('./model.js').UnmaskedReport) => jsonPlan(report)`
  expect(complaints('src/report/json.ts', 'src/report/json.ts', show)).toEqual([
    expect.stringContaining("'UnmaskedReport' is not assignable"),
  ])
})
