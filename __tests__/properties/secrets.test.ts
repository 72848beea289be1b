import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { withoutSecrets } from '../../src/commands/output-objects.js'
import { dig } from '../../src/core/json.js'
import { Advice, problemsOf } from '../../src/core/problems.js'
import { render } from '../../src/manifests/render.js'
import { validate } from '../../src/manifests/validate.js'
import { maskReport } from '../../src/report/mask.js'
import { emptyReport } from '../../src/report/model.js'
import { Secrets } from '../../src/secrets/secrets.js'
import { makeContext } from '../support/context.js'
import { fuzzSettings } from '../support/fuzz.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { object, optionsOf } from '../support/run.js'

/** What makes a part of a secret recognisable. None of them means anything to YAML. */
const MARKS = ['Zq7', 'Xw4kv', 'Jy2pmf8b']
const SYNTAX = [
  ...' \n\t\r#!&*:-\'"\\|>[]{},%@`?~',
  ' #',
  ': ',
  '- ',
  '\n  ',
  '\n    ',
  '\n---\n',
  '\\n',
  "''",
  'null',
  '07',
]

const secretText = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...MARKS) },
      { weight: 4, arbitrary: fc.constantFrom(...SYNTAX) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary', minLength: 1, maxLength: 2 }) },
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => parts.join(''))

const same = (secret) => secret
/** How to print it in Go and in Nunjucks, and what the field must then hold. */
const EXPRESSIONS = [
  ['.p', 'p', same],
  ['.p | trimPrefix "!"', 'p | trimPrefix("!")', (secret) => secret.replace(/^!/, '')],
  ['printf "u:%s" .p', '("u:" ~ p)', (secret) => `u:${secret}`],
  ['.p | b64enc | b64dec', 'p | b64enc | b64dec', same],
  ['.p | b64enc', 'p | b64enc', (secret) => Buffer.from(secret).toString('base64')],
  ['include "own" .p', 'own(p)', same],
]
/** `%` stands for the tag, which ends in the given function. `always` is for the forms that the manual recommends. */
const SCALARS = [
  { form: '%' },
  { form: '"%"' },
  { form: "'%'" },
  { form: '%', last: ['squote', 'squote'] },
  { form: '%', last: ['quote', 'quote'], always: true },
  { form: '%', last: ['toJson', 'toJson'] },
  { form: '|-\n      %' },
  { form: '|-%', last: ['nindent 6', 'nindent(6)'] },
  { form: '>-%', last: ['nindent 6', 'nindent(6)'] },
]
const PLACES = [
  ['Secret', 'stringData:\n    key: ', ['data', 'key'], (value) => Buffer.from(value, 'base64').toString()],
  ['ConfigMap', 'data:\n    key: ', ['data', 'key'], same],
  ['Pod', 'spec:\n containers:\n - env:\n   - value: ', ['spec', 'containers', 0, 'env', 0, 'value'], same],
]
const HELPERS = ['{{ define "own" }}{{ . }}{{ end }}', '{% macro own(text) %}{{ text }}{% endmacro %}']

test('a printed secret reaches its object exactly or is an error, and no part of it is ever shown', async () => {
  const cwd = makeFolder({ 'cluster.yaml': 'include: [{name: app}]' })
  const outcomes = { arrived: 0, refused: 0 }
  const choices = [[0, 1], EXPRESSIONS, SCALARS, PLACES].map((each) => fc.constantFrom(...each))
  const property = fc.asyncProperty(secretText, ...choices, async (secret, dialect, expression, scalar, place) => {
    const [kind, lead, path, decode] = place
    const tag = `{{ ${[expression[dialect], scalar.last?.[dialect] ?? []].flat().join(' | ')} }}`
    const body = lead + scalar.form.replace('%', () => tag)
    writeFiles(cwd, { 'app/a.yaml': HELPERS[dialect] + object(kind, 'a', body) })
    const options = {
      ...optionsOf(cwd, ['validate', '--engine', ['go', 'nunjucks'][dialect]]),
      secretVars: new Map([['p', secret]]),
    }
    const expected = expression[2](secret)
    fc.pre(expected !== '')

    const [secrets, advice] = [new Secrets(), new Advice()]
    const notes = makeContext({ secrets, warn: advice.warn })
    let findings
    let artifact = []
    try {
      const rendered = await render(options, notes)
      const validated = validate(rendered, options, notes)
      const [{ id, object: after }] = validated.manifests
      findings = { changes: [{ action: 'create', id, after }] }
      artifact = withoutSecrets(rendered.files, validated, secrets)
      expect([validated.manifests.length, decode(dig(after, ...path))]).toEqual([1, expected])
      outcomes.arrived++
    } catch (error) {
      findings = { errors: problemsOf(error) }
      expect(scalar.always).toBeUndefined()
      outcomes.refused++
    }
    const report = maskReport(
      { ...emptyReport(options), ...findings, warnings: advice.warnings, notices: advice.notices },
      secrets,
    )
    const shown = JSON.stringify([report, artifact])
    expect([...MARKS, btoa(MARKS[2]).slice(0, 8)].filter((mark) => shown.includes(mark))).toEqual([])
  })
  await fc.assert(property, fuzzSettings())
  expect(Math.min(outcomes.arrived, outcomes.refused)).toBeGreaterThan(fuzzSettings().numRuns / 10)
})
