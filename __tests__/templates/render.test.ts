import { describe, expect, test } from '@jest/globals'
import { joinFiles } from '../../src/templates/output.js'
import { makeFolder, runCli } from '../support/project.js'
import { expectFault, expectOutput, loadedSet, render, renderAll, toData } from '../support/templates.js'

const texts = ({ files }) => files.map(({ text }) => text)

test('one run reports the faults of all files, and renders the others', async () => {
  const result = await renderAll([
    loadedSet({ 'a.yaml': '{{ .gone }}', 'b.yaml.njk': '{{ 1 }}', 'c.yaml': '{{ gone }}' }),
    loadedSet({ 'd.yaml': Buffer.from('a\n\xf8', 'latin1') }),
  ])
  expect(result.problems.map(({ at }) => `${at.file}:${at.line}`)).toEqual([
    'app/a.yaml:1',
    'app/c.yaml:1',
    'app/d.yaml:2',
  ])
  expect(result.files).toMatchObject([{ name: 'b.yaml', at: { file: 'app/b.yaml.njk' }, text: '1' }])
})

test('a run ends at the first file that passes a limit of the whole run', async () => {
  const { problems } = await renderAll([loadedSet({ 'a.yaml': '{{ until 20000000 }}', 'b.yaml': '{{ .name }}' })])
  expect(problems).toMatchObject([{ message: expect.stringContaining('steps'), at: { file: 'app/a.yaml' } }])
})

test.each([
  ['a byte-order mark', Buffer.from('\ufeffå: {{ .name }}\r\n')],
  ['UTF-16', Buffer.from('\ufeffå: {{ name }}\r\n', 'utf16le')],
])('a template with %s and CRLF', (_, bytes) => expectOutput(bytes, 'å: api\r\n'))

test('a file that Kontemplate would copy says how to keep it so', () =>
  expectFault('conf: {% if x %}y{% endif %}', { at: '1:13', message: 'No value named "x"', hint: '"engine: go"' }))

describe('values that a template changes', () => {
  const count =
    '{{ $_ := set .db "n" (add1 .db.n) }}{{ .db.n }} {{ default "unset" "top" }}{{ $_ := set . "top" "set" }}'

  test('last for the set, and reach later sets only inside an inherited map, as in Kontemplate', async () => {
    const cwd = makeFolder({
      'cluster.yaml': `
        x: &x {db: {"n": 0}}
        global: {all: {"n": 0}}
        include:
        - {name: alias, path: app, values: *x}
        - {name: alias, path: app, values: *x}
        - {name: defaults, path: app}
        - {name: defaults, path: app}
        - {path: ., values: *x, include: [{name: app}, {name: app}]}
        - {path: ., values: *x, include: [{name: app}]}`,
      'app/default.yaml': 'db: {"n": 0}',
      'app/a.yaml': `${count} {{ (set .all "n" (add1 .all.n)).n }}`,
      'app/b.yaml': count,
    })
    const { stdout } = await runCli(['template', 'cluster.yaml'], { cwd })
    const firstCounts = [1, 1, 1, 1, 1, 3, 1]
    expect(stdout.trim().split('\n---\n')).toEqual(
      firstCounts.flatMap((n, set) => [`${n} unset ${set + 1}`, `${n + 1} set`]),
    )
  })

  test('do not reach another name for the same YAML anchor', () => {
    const db = toData({ n: 0 })
    return expectOutput('{{ $_ := set .db "n" 1 }}{{ .other.n }}', '0', { values: { db, other: db } })
  })

  test('pass neither into nor out of a remote set', async () => {
    const values = toData({ db: { n: 0 } })
    const layers = [{ values }]
    const sets = [false, true, false].map((remote) => loadedSet({ 'a.yaml': count }, { values, layers, remote }))
    expect(texts(await renderAll(sets))).toEqual(['1 unset', '1 unset', '2 unset'])
  })
})

test.each(['{{ env "STAGE" }}', '{{ env("STAGE") }}'])('a remote template is restricted: %s', async (template) => {
  const via = { file: 'cluster.yaml', line: 4 }
  const { problem } = await render(template, { remote: true, via })
  expect(problem).toMatchObject({ message: expect.stringMatching(/restricted|remote/i), at: { line: 1, via } })
})

describe('insertTemplate', () => {
  const files = {
    'hash.txt': '{{ insertTemplate "deep.txt" | sha1sum | trunc 4 }}',
    'deep.txt': '{{ name | kebabcase }}',
    'version.txt': '{{ (semver "1.2.3").Major }}',
    'own.txt': '{{ define "t" }}inner{{ end }}{{ include "t" . }}',
    'broken.txt': 'a\n{{ if }}',
  }

  test.each([
    ['loads what the inserted files need', '{{ insertTemplate "hash.txt" }}', 'a033'],
    ['takes a computed path', '{{ print "version" ".txt" | insertTemplate }}', '1'],
    [
      'keeps definitions apart',
      '{{ define "t" }}outer{{ end }}{{ insertTemplate "own.txt" }} {{ include "t" . }}',
      'inner outer',
    ],
    [
      'ignores faults in a branch not taken',
      '{{ if false }}{{ insertTemplate "broken.txt" }}{{ insertTemplate "gone" }}{{ end }}',
      '',
    ],
  ])('%s', (_, template, output) => expectOutput(template, output, { files }))

  test('reports a fault in the inserted file', () =>
    expectFault(
      '{{ insertTemplate "broken.txt" }}',
      { file: 'app/broken.txt', at: '2:7', message: 'missing' },
      { files },
    ))
})

test.each([
  ['a file without tags', 'a\nb\nc', [1, 2, 3]],
  ['a loop', 'a\n{{- range .ports }}\nb\n{{- end }}\nc', [1, 3, 3, 5]],
  ['a branch that trims', '  {{ if false }}\na\n{{ else -}}\nb\n{{- end }}\r\nc', [4, 6]],
  ['a value of several lines', 'a\n{{ toYaml .db.pool }}\nb', [1, 2, 2, 3]],
  ['a comment of several lines', '{{/*\n\n*/ -}}\na', [4]],
  ['a named template', '{{ define "t" -}}\na\nb\n{{ end -}}\nc\n{{ template "t" }}d', [5, 2, 3, 6]],
  ['a Nunjucks loop', 'a\n{%- for p in ports %}\nb\n{%- endfor %}\nc', [1, 3, 3, 5]],
  ['a macro', '{% macro m() %}a\nb{% endmacro -%}\nc\n{{ m() }}', [3, 4, 4]],
  ['a raw block', '{% raw -%}\na\nb{% endraw %}', [2, 3]],
  ['an include', 'a\n{% include "two.txt" %}\nb', [1, 2, 2, 3]],
  ['a child template', '\n{% extends "base.txt" %}\n{% block b %}a\nb\n{% endblock %}', [2, 3, 4, 2]],
])('lines of %s lead back to the template', async (_, template, lines) => {
  const files = { 'two.txt': 'x\ny', 'base.txt': 'x\n{% block b %}{% endblock %}y' }
  const { file } = await render(template, { files })
  expect(file.text.split('\n').map((_, index) => file.templateLine(index + 1))).toEqual(lines)
})

test.each([
  ['two documents get a marker', ['a: 1', 'b: 1'], 'a: 1\n---\nb: 1\n'],
  ['a marker after comments counts', ['a: 1', '\n# note\n--- # b\nb: 1'], 'a: 1\n\n# note\n--- # b\nb: 1\n'],
  ['a marker at the end counts', ['a: 1\r\n---\r\n# end\r\n', 'b: 1'], 'a: 1\r\n---\r\n# end\r\n\nb: 1\n'],
  ['an empty file needs none', ['', 'a: 1', '# off\n', 'b: 1'], '\na: 1\n# off\n\n---\nb: 1\n'],
  ['JSON alone stays a stream', ['{"a": 1}', '', '{\n"b": 1}'], '{"a": 1}\n\n{\n"b": 1}\n'],
  ['JSON after YAML gets a marker', ['a: 1', '{"b": 1}'], 'a: 1\n---\n{"b": 1}\n'],
  ['dashes in text are none', ['a: |\n  ---', '----: 1'], 'a: |\n  ---\n---\n----: 1\n'],
])('joining files: %s', (_, parts, output) => {
  expect(joinFiles(parts.map((text) => ({ text })))).toBe(output)
})
