import { describe, expect, test } from '@jest/globals'
import { expectFault, expectOutput, render } from '../support/templates.js'

const go = { engine: 'go' }

// The conformance suites cover ordinary templates. These are the corners, as Go renders them.
describe('renders', () => {
  test.each([
    ['a pipe at the very end', '{{ .name | }}', 'api'],
    ['a declaration in parentheses', '{{ ($x := 1) }}{{ $x }}', '11'],
    ['a declaration without spaces', '{{$x:=2}}{{$x}}', '2'],
    ['a keyword that touches its field', '{{range.ports}}{{.}} {{end}}', '80 443 '],
    ['a trim marker after a line break', 'a {{-\n1\n-}} b', 'a1b'],
    ['trimming that spares other white space', 'a\u00a0\v {{- 1 }}', 'a\u00a0\v1'],
    ['braces inside a string', '{{ "}}" }}{{ `{{` }}', '}}{{'],
    ['a raw string without its carriage returns', '{{ `a\r\nb` }}', 'a\nb'],
    ['escaped bytes that make a character', '{{ eq "\\xc3\\xa5" "å" }} {{ len "\\xff" }}', 'true 1'],
    ['rarer numbers', '{{ 0x1.8p1 }} {{ 09.5 }} {{ 0x_f }} {{ 5. }} {{ 1.5-2e1i }}', '3 9.5 15 5 (1.5-20i)'],
    ['characters', "{{ '\\'' }} {{ '😀' }} {{ '\\377' }}", '39 128512 255'],
    ['a faulty command in a branch not taken', '{{ if false }}{{ nil }}{{ 1 2 }}{{ $x = 1 }}{{ end }}ok', 'ok'],
    ['a variable of an "if" in its "else"', '{{ if $x := 0 }}{{ else }}{{ $x }}{{ end }}', '0'],
    ['a variable that hides another', '{{ $x := 1 }}{{ with 2 }}{{ $x := . }}{{ $x }}{{ end }}{{ $x }}', '21'],
    [
      'a range that assigns',
      '{{ $i := 0 }}{{ $p := 0 }}{{ range $i, $p = .ports }}{{ end }}{{ $i }} {{ $p }}',
      '1 443',
    ],
    ['a range over a value that is a whole number', '{{ range $i := .replicas }}{{ $i }}{{ end }}', '012'],
    ['a range over an int64', '{{ range add 0 1 }}{{ typeOf . }}{{ end }}', 'int64'],
    ['a range over a negative number', '{{ range -1 }}a{{ else }}b{{ end }}', 'b'],
    [
      'a map that changes during its range',
      '{{ range .db.pool }}{{ $_ := set $.db.pool "min" 5 }}{{ . }} {{ end }}',
      '10 1 ',
    ],
    ['a break inside "with"', '{{ range 3 }}{{ with . }}{{ break }}{{ end }}{{ . }}{{ end }}', '0'],
    [
      'a break in the "else" of an inner range',
      '{{ range 2 }}{{ range 0 }}{{ else }}{{ break }}{{ end }}a{{ end }}',
      'aa',
    ],
    ['a continue in the same place', '{{ range 2 }}{{ range 0 }}{{ else }}{{ continue }}{{ end }}a{{ end }}', ''],
    ['a piped last argument of "and"', '{{ 1 | and 2 }} {{ 1 | and 0 }} {{ .nothing | or 0 | typeOf }}', '1 0 <nil>'],
    [
      'methods, with piped arguments',
      '{{ "2006" | (toDate "2006" "2020").UTC.Format }} {{ (semver "1.2.3").Minor }}',
      '2020 2',
    ],
    [
      'a blank definition that gives way',
      '{{ define "a" }} {{ end }}{{ define "a" }}x{{ end }}{{ template "a" }}',
      'x',
    ],
    ["a definition with the file's name", '{{ define "a.yaml" }}x{{ end }}\n', 'x'],
    [
      'recursion 100 deep',
      '{{ define "r" }}{{ if lt . 100 }}{{ template "r" add1 . }}{{ else }}{{ . }}{{ end }}{{ end }}{{ template "r" 1 }}',
      '100',
    ],
    ['"default" by a name in parentheses', '{{ default "x" ("name") }} {{ `gone` | default "x" }}', 'api x'],
    ['"default" by the name of a null', '{{ default "x" "nothing" | typeOf }}', '<nil>'],
    [
      "JavaScript's own names as keys",
      '{{ $d := dict "__proto__" 1 "constructor" 2 }}{{ $d.__proto__ }}{{ $d.constructor }}',
      '12',
    ],
  ])('%s', (_, template, output) => expectOutput(template, output, go))
})

describe('refuses', () => {
  test.each(
    [
      ['a missing value', 'a\n  {{ .replcas }}', '2:6', 'No value named "replcas"', 'Did you mean "replicas"?'],
      ['a missing key', '{{ .db.pool.size }}', '1:12', 'No value named "size"', 'The map has: min, max.'],
      ["JavaScript's own names", '{{ .constructor }}', '1:4', 'No value named "constructor"', 'default.yaml'],
      [
        'a value hidden by "range"',
        '{{ range .ports }}{{ .name }}{{ end }}',
        '1:22',
        'Cannot look up "name" in an integer',
        '"$.name"',
      ],
      ['a missing value before "default"', '{{ .tag | default "v1" }}', '1:4', '"tag"', '{{ default "v1" "tag" }}'],
      [
        'a missing key before "default"',
        '{{ .db.port | default 1 }}',
        '1:7',
        '"port"',
        '{{ index .db "port" | default 1 }}',
      ],
      ['a missing value in "if"', '{{ if .debug }}{{ end }}', '1:7', '"debug"', '(index . "debug")'],
      ['a key with a dash', '{{ .with-dash }}', '1:9', 'Unexpected "-"', '{{ index . "with-dash" }}'],
      [
        'an alert rule',
        'summary: {{ $labels.instance }}',
        '1:13',
        'No variable named "$labels"',
        '{{`{{ $labels.instance }}`}}',
      ],
      [
        "Helm's values",
        '{{ .Values.x }}',
        '1:4',
        'No value named "Values"',
        'Helm or another tool, escape it: {{`{{ .Values.x }}`}}',
      ],
      ["a workflow's expression", '${{ github.sha }}', '1:5', 'No function named "github"', '{{`${{ github.sha }}`}}'],
      ["Grafana's legend", '"{{instance}}"', '1:4', 'No function named "instance"', '{{`{{instance}}`}}'],
      ['a mistyped function', '{{ .name | qoute }}', '1:12', 'No function named "qoute"', 'Did you mean "quote"?'],
      [
        'a mistyped variable',
        '{{ $host := 1 }}{{ $hots }}',
        '1:20',
        'No variable named "$hots"',
        'Did you mean "$host"?',
      ],
      [
        'a mistyped template',
        '{{ define "labels" }}{{ end }}{{ template "lables" }}',
        '1:31',
        'No template',
        '"labels"',
      ],
      ["a function's wrong argument", 'a: {{ .db | upper }}', '1:13', 'upper: argument 1 must be a string', 'toYaml'],
      ['an unknown method', '{{ now.Yaer }}', '1:7', 'no field or method "Yaer"', 'Did you mean "Year"?'],
      ['an unclosed block', 'a\n{{ if 1 }}\n{{ range 1 }}{{ end }}', '2:1', 'This "if" is never closed', '{{ end }}'],
      ['an unclosed action', 'a\n{{ .name\n', '2:1', 'This action is never closed', '}}'],
      ['an unclosed string', '{{ "a }}\n"', '1:4', 'This string is never closed', 'same line'],
      ['a comment with spaces', '{{ /* a */ }}', '1:4', 'Unexpected "/"', '{{/* note */}}'],
      ['a comment that goes on', '{{/* a */ 1 }}', '1:8', 'A comment must end its action', '*/}}'],
      ['a bad escape', '{{ "\\d" }}', '1:4', 'invalid escape', 'backticks'],
      ['a string in single quotes', "{{ 'ab' }}", '1:4', 'not a valid character', 'double quotes'],
      ['a bad number', '{{ 08 }}', '1:4', '"08" is not a valid number'],
      ['a number too large', '{{ 9223372036854775808 }}', '1:4', 'too large'],
      ['"else if" in "with"', '{{ with 1 }}{{ else if 1 }}{{ end }}', '1:21', 'Unexpected "if"', 'else with'],
      ['a second "else"', '{{ if 1 }}{{ else }}{{ else }}{{ end }}', '1:21', 'Expected {{ end }}'],
      ['a stray "end"', 'a {{ end }}', '1:3', 'has no "if"'],
      ['a "define" in a block', '{{ if 1 }}{{ define "a" }}{{ end }}{{ end }}', '1:11', 'cannot stand inside'],
      ['two definitions', '{{ define "a" }}1{{ end }}{{ define "a" }}2{{ end }}', '1:27', 'defined twice'],
      [
        'a "break" in a "block"',
        '{{ range 1 }}{{ block "a" 1 }}{{ break }}{{ end }}{{ end }}',
        '1:31',
        'not inside a "range"',
      ],
      ['an outer variable in a definition', '{{ $x := 1 }}{{ define "a" }}{{ $x }}{{ end }}', '1:33', 'No variable'],
      ['two variables over an integer', '{{ range $a, $b := 2 }}{{ end }}', '1:10', 'takes one variable'],
      ['a constant after a pipe', '{{ 1 | 2 }}', '1:8', 'Unexpected "2"', 'A function belongs'],
    ].map(([name, template, at, message, hint]) => ({ name, template, at, message, hint })),
  )('$name', ({ template, ...fault }) => expectFault(template, fault, go))
})

test('an error has the set and the line without its carriage return', async () => {
  const { problem } = await render('a: 1\r\nb: {{ .gone }}\r\n')
  expect(problem).toMatchObject({ set: 'app', at: { line: 2, column: 7, excerpt: 'b: {{ .gone }}' } })
})

test('a printed null gets one warning for its place', async () => {
  const { text, warnings } = await render('\n{{ range 2 }}{{ $.nothing }}{{ end }}')
  expect(text).toBe('\n<no value><no value>')
  expect(warnings).toMatchObject([{ message: expect.stringContaining('$.nothing'), set: 'app', at: { line: 2 } }])
})

test('"default" warns when a computed text names a value', async () => {
  const { text, warnings } = await render('{{ .key | default "x" }} {{ .name | default "x" }}', {
    values: { key: 'name', name: 'api' },
  })
  expect(text).toBe('name api')
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"name"'), at: { column: 11 } }])
})
