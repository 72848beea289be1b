import { describe, expect, test } from '@jest/globals'
import { diff, object, run } from '../support/run.js'

const REFUSED = /^app\/a\.yaml:\d+: A secret that is printed here would not arrive as it is.*"quote"/
const print = (kind, body, secret) =>
  run({ 'app/a.yaml': object(kind, 'a', body) }, ['validate', `--secret-var=p=${secret}`])

describe('a secret that YAML would change is refused', () => {
  test.each([
    ['k: {{ .p }}', '#Planted9'],
    ['k: {{ .p }}', '!Planted9'],
    ['k: {{ .p }}', '&Planted9'],
    ['k: {{ .p }}', 'Planted9 #1'],
    ['k: {{ .p }}', '"Planted9"'],
    ['k: {{ .p }}', ' Planted9'],
    ['k: {{ .p }}', 'Planted9\n'],
    ['k: {{ .p }}', '[Planted9]'],
    ['k: {{ .p }}', 'null'],
    ['k: {{ .p }}', '0123'],
    ['k: {{ .p }}', 'abc\n  Planted9: x\n  Planted9: y'],
    ['k: {{ .p }}', 'abc\n---\nPlanted9: x\nPlanted9: y'],
    ['k: "{{ .p }}"', 'head\\tPlanted9'],
    ['k: "{{ .p }}"', 'head\u0085Planted9'],
    ["k: '{{ .p }}'", "it''sPlanted9"],
    ['k: {{ .p | squote }}', "it''sPlanted9"],
    ['k: {{ .p | upper }}', '#Planted9'],
    ['k: {{ .p | b64dec }}', btoa('#Planted9')],
    ['k: {{ printf "%s:%s" "user" .p }}', 'a #Planted9'],
    ['k: {{ "user:" ~ p }}', 'a #Planted9'],
    ['k: |\n    {{ .p }}', 'head\n      Planted9'],
    ['k: |-\n    {{ .p }}', '\nPlanted9: x'],
    ['k: |-\n    {{ .p }}', '#a\n  Planted9: x'],
    ['k: >-{{ .p | nindent 4 }}', 'head\nPlanted9'],
    ['j: {{ .p | quote }}\n  k: {{ .p }}', '#Planted9'],
    ['{% macro m(x) %}j: {{ x | quote }}\n  k: {{ x }}{% endmacro %}{{ m(p) }}', 'a #Planted9'],
  ])('%j with %j', async (line, secret) => {
    for (const [kind, field] of [
      ['Secret', 'stringData'],
      ['ConfigMap', 'data'],
    ]) {
      const { errors, shown } = await print(kind, `${field}:\n  ${line}`, secret)
      expect(errors).toEqual([expect.stringMatching(REFUSED)])
      expect(shown).not.toMatch(/planted9/i)
    }
  })

  test('and so is a plain value on its way into a Secret', async () => {
    const files = { 'app/a.yaml': object('Secret', 'a', 'stringData:\n  k: {{ .p }}') }
    expect((await run(files, ['validate', '--var=p=#Planted9'])).errors).toEqual([expect.stringMatching(REFUSED)])
  })
})

describe('a secret that arrives as it is meant passes', () => {
  test.each([
    ['k: {{ .p | quote }}', '#a\\t"b\n', { k: '#a\\t"b\n' }],
    ['k: {{ .p | toJson }}', ' <a> ', { k: ' <a> ' }],
    [`k: '{{ .p | replace "'" "''" }}'`, "it's", { k: "it's" }],
    ['k: {{ .p | trim }}', 'abc\n', { k: 'abc' }],
    ['k: x{{ .p }}', '#a', { k: 'x#a' }],
    ['k: |\n    key: |{{ .p | nindent 6 }}', 'a\n\n b\n', { k: 'key: |\n  a\n  \n   b\n  \n' }],
    ['k: |\n    {{- dict "a" .p | toYaml | nindent 4 }}', "#it's", { k: "a: '#it''s'\n" }],
    ['{{- dict "a" .p | toYaml | nindent 2 }}', 'a\n#b', { a: 'a\n#b' }],
    ['k: 1 # was {{ .p }}', 'a #b', { k: 1 }],
    ['k: 1\n  # j: {{ .p | quote }}', 'a"b', { k: 1 }],
    ['k: {{ .p }}', '5432', { k: 5432 }],
    ['k: {{ .p }}', 'yes', { k: true }],
    ['k: {{ .p }}', '{"a": [1]}', { k: { a: [1] } }],
    ['j: 1\n{{ .p | indent 2 }}', 'a: b\nc:\n  - d', { j: 1, a: 'b', c: ['d'] }],
  ])('%j with %j', async (line, secret, spec) => {
    const { errors, objects } = await print('Widget', `spec:\n  ${line}`, secret)
    expect([errors, objects[0]?.spec]).toEqual([[], spec])
  })
})

describe('the field into which a secret was printed is hidden', () => {
  test.each([
    ['k: x{{ .p }}y', 'Zq#97', { k: 'x***y' }],
    ['k: x{{ .p }}y', 'Z#', { k: '***' }],
    ['k: |\n    open: 1\n    key: |{{ .p | nindent 6 }}', 'Zq9\nXw7\n', { k: 'open: 1\nkey: |\n  ***\n  \n' }],
    ['k: {{ .p }}', '{"Zq9": "Xw7"}', { k: '***' }],
    ['j: open\n{{ .p | indent 2 }}', 'a: Zq9\nb: 7', { j: 'open', a: '***', b: '***' }],
  ])('%j with %j', async (line, secret, spec) => {
    const { after, artifact } = await diff({}, { 'app/a.yaml': object('Widget', 'a', `spec:\n  ${line}`) }, [
      `--secret-var=p=${secret}`,
    ])
    expect([after.a.spec, artifact]).toEqual([spec, []])
  })
})

describe('invalid YAML after rendering', () => {
  const files = { 'app/default.yaml': 'res: {limits: {cpu: 1}}' }

  test('shows the rendered lines, masked, and names nindent', async () => {
    const template = object('Widget', 'a', 'spec:\n  pw: {{ .p }}\n  res: {{ toYaml .res }}')
    const { report } = await run({ ...files, 'app/a.yaml': template }, ['validate', '--secret-var=p=Planted9'])
    const [{ at, message, hint }] = report.errors
    expect([at.line, hint]).toEqual([8, expect.stringContaining('nindent')])
    expect(message.split('\n').slice(1)).toEqual(['  | spec:', '  |   pw: ***', '> |   res: limits:', '  |   cpu: 1'])
  })

  test('shows no line of a Secret', async () => {
    const template = object('Secret', 'a', 'stringData:\n  pw: Planted9\n  res: {{ toYaml .res }}')
    const { errors, shown } = await run({ ...files, 'app/a.yaml': template })
    expect([errors.length, shown.includes('Planted9')]).toEqual([1, false])
  })
})
