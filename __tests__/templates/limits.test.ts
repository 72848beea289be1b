import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../support/project.js'

const MIB = 1024 * 1024
const STEPS = /limit of 10 million steps/
const SIZE = /size limit of 256 MiB/
const NESTING = /nesting limit of 100/
const RECURSION = /recursion limit of 100/
const STEPS_OR_SIZE = new RegExp(`${STEPS.source}|${SIZE.source}`)
const HUGE = 2_000_000_000

function template(engine, text) {
  const cwd = makeFolder({ 'cluster.yaml': `engine: ${engine}\ninclude: [{name: app}]`, 'app/a.yaml': text })
  return runCli(['template', 'cluster.yaml'], { cwd, nodeArgs: ['--max-old-space-size=1024'] })
}

/** A file just below the size limit. */
const filled = (before, piece, after = '') => before + piece.repeat((16 * MIB - 100) / piece.length) + after
const nested = (open, inner, close, depth = 50_000) => open.repeat(depth) + inner + close.repeat(depth)

// The functions that both dialects share have their rows in functions/runaways.ts.
const REFUSED = {
  go: [
    ['a range over a huge number', () => `{{ range ${HUGE} }}{{ end }}`, STEPS],
    ['loops in loops', () => nested('{{ range until 100 }}', '{{ . }}', '{{ end }}', 6), STEPS],
    [
      'a template that calls itself twice',
      () =>
        '{{ define "t" }}{{ if lt . 60 }}{{ template "t" add1 . }}{{ template "t" add1 . }}{{ end }}{{ end }}{{ template "t" 0 }}',
      STEPS,
    ],
    ['much output', () => `{{ range 1000 }}${'x'.repeat(MIB)}{{ end }}`, SIZE],
    ['much output in wide characters', () => `{{ range 100 }}${'日'.repeat(MIB)}{{ end }}`, SIZE],
    ['a string that doubles', () => '{{ $s := "x" }}{{ range 40 }}{{ $s = print $s $s }}{{ end }}', STEPS_OR_SIZE],
    ['a null in an endless loop', () => `{{ range ${HUGE} }}{{ first list }}{{ end }}`, STEPS],
    ['deep blocks', () => nested('{{ if 1 }}', '', '{{ end }}'), NESTING],
    ['deep parentheses', () => `{{ ${nested('(', '1', ')')} }}`, NESTING],
    ['a template that calls itself', () => '{{ define "t" }}{{ template "t" }}{{ end }}{{ template "t" }}', RECURSION],
    ['an include of itself', () => '{{ define "t" }}{{ include "t" 1 }}{{ end }}{{ include "t" 1 }}', RECURSION],
    ['a file that inserts itself', () => '{{ insertTemplate "a.yaml" }}', RECURSION],
    [
      'recursion through deep blocks',
      () => nested('{{ range 1 }}', '{{ template "a.yaml" }}', '{{ end }}', 99),
      /limit of 100 levels/,
    ],
    ['a file full of arguments', () => filled('{{ list', ' 1', ' }}'), STEPS],
    ['a file full of stages', () => filled('{{ 1', '|not', ' }}'), STEPS],
    ['a file full of escapes', () => filled('{{ "', '\\xff', '" }}'), STEPS],
    ['a very long name', () => filled('{{ .', 'a', ' }}'), /limit of 1000 characters/],
    ['a file that is too large', () => 'x'.repeat(16 * MIB + 1), /limit of 16 MiB/],
  ],
  nunjucks: [
    ['range', () => `{{ range(${HUGE}) }}`, STEPS],
    ['loops in loops', () => nested('{% for i in range(100) %}', '{{ i }}', '{% endfor %}', 6), STEPS],
    [
      'a macro that calls itself twice',
      () => '{% macro m(n) %}{% if n < 60 %}{{ m(n + 1) }}{{ m(n + 1) }}{% endif %}{% endmacro %}{{ m(0) }}',
      STEPS,
    ],
    [
      'a filter in an endless loop',
      () => nested('{% for i in range(10000) %}', '{{ ("a" ~ i) | upper }}', '{% endfor %}', 2),
      STEPS,
    ],
    [
      'a missing file in an endless loop',
      () => nested('{% for i in range(10000) %}', '{% include "gone" ignore missing %}', '{% endfor %}', 2),
      STEPS,
    ],
    ['much output', () => `{% for i in range(1000) %}${'x'.repeat(MIB)}{% endfor %}`, SIZE],
    [
      'a string that doubles',
      () => '{% set s = "x" %}{% for i in range(40) %}{% set s = s ~ s %}{% endfor %}',
      STEPS_OR_SIZE,
    ],
    [
      'a list that doubles',
      () => '{% set l = [1] %}{% for i in range(60) %}{% set l = [l, l] %}{% endfor %}{{ l | dump }}',
      STEPS,
    ],
    ['a list inside itself', () => '{% set l = [] %}{{ l.push(l) }}{{ l }}', NESTING],
    ['center', () => `{{ "x" | center(${HUGE}) }}`, STEPS],
    ['indent', () => '{{ repeat(100000, "\\n") | indent(100000) }}', STEPS_OR_SIZE],
    ['batch', () => `{{ [1] | batch(${HUGE}, "x") }}`, STEPS],
    ['slice', () => '{{ [1] | slice(9000000) }}', STEPS],
    ['padStart', () => `{{ "x".padStart(${HUGE}) }}`, STEPS],
    ['replace', () => '{% set s = repeat(100000, "x") %}{{ s | replace("x", s) }}', STEPS_OR_SIZE],
    ['a replacement that quotes the text', () => '{{ repeat(100000, "x") | replace(r/x/g, "$`") }}', STEPS_OR_SIZE],
    ['join', () => '{{ range(100000) | join(repeat(100000, "x")) }}', STEPS_OR_SIZE],
    [
      'a regular expression that backtracks',
      () => '{{ r/^(a+)+$/.test(repeat(60, "a") ~ "b") }}',
      /time limit of 2 seconds/,
    ],
    [
      'a regular expression in an endless loop',
      () => '{% for i in range(1000000) %}{{ r/a/.test("a") }}{% endfor %}',
      STEPS,
    ],
    ['deep blocks', () => nested('{% if 1 %}', '', '{% endif %}'), NESTING],
    ['deep brackets', () => `{{ ${nested('([{a:f(', '1', ')}])')} }}`, NESTING],
    ['many signs', () => `{{ ${nested('- ', '1', '')} }}`, NESTING],
    ['many negations', () => `{{ ${nested('not ', '1', '')} }}`, NESTING],
    ['a macro that calls itself', () => '{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', RECURSION],
    ['a default that calls its macro', () => '{% macro m(a=m()) %}{% endmacro %}{{ m() }}', RECURSION],
    ['a file that includes itself', () => '{% include "a.yaml" %}', RECURSION],
    ['a file that extends itself', () => '{% extends "a.yaml" %}', RECURSION],
    [
      'recursion through deep blocks',
      () => nested('{% for i in [1] %}', '{% include "a.yaml" %}', '{% endfor %}', 99),
      /limit of 100 levels/,
    ],
    ['a file full of operators', () => filled('{{ 1', '+1', ' }}'), STEPS],
    ['a file full of look-ups', () => filled('{{ a', '.a', ' }}'), STEPS],
    ['a file full of calls', () => filled('{{ a', '()', ' }}'), STEPS],
  ],
}

test.each(Object.entries(REFUSED).flatMap(([engine, rows]) => rows.map((row) => [engine, ...row])))(
  '%s refuses %s by name',
  async (engine, _, text, limit) => {
    const { status, stdout, stderr } = await template(engine, text())
    expect(stderr).toMatch(limit)
    expect(stderr).toContain('app/a.yaml')
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  },
)

test.each([
  ['a long "else if" chain', () => `{{ if 0 }}${'{{ else if 0 }}'.repeat(100_000)}{{ else }}ok{{ end }}`],
  ['a long pipeline', () => `{{ "ok"${' | trim'.repeat(100_000)} }}`],
  ['many variables', () => `{{ $a := "ok" }}${'{{ $b := $a }}'.repeat(200_000)}{{ $b }}`],
  [
    '100 levels of blocks and of parentheses',
    () => nested('{{ if 1 }}', `{{ ${nested('(', '"ok"', ')', 100)} }}`, '{{ end }}', 100),
  ],
  ['a million rounds of a loop', () => '{{ range until 1000000 }}{{ "" }}{{ end }}ok'],
  ['a file that is one string', () => filled('{{ $_ := "', 'a}}', '" }}ok')],
  ['a file of white space to trim', () => filled('', ' ', '{{- "ok" }}')],
  ['a long "elif" chain', () => `{% if 0 %}${'{% elif 0 %}'.repeat(100_000)}{% else %}ok{% endif %}`],
  [
    'long chains of operators and filters',
    () => `{{ 0${' + 0'.repeat(100_000)} or "ok"${' | trim'.repeat(100_000)} }}`,
  ],
  ['100 levels of Nunjucks', () => nested('{% if 1 %}', `{{ ${nested('(', '"ok"', ')', 100)} }}`, '{% endif %}', 100)],
  ['a file of white space before text', () => filled('{% set a %}', ' ', 'a {%- endset %}ok')],
  ['a file of raw blocks', () => filled('', '{% raw %}{% endraw %}', 'ok')],
  ['a file of tags that never close', () => filled('{{ if false }}', '{% raw %}{# {% if ', '{{ end }}ok')],
])('%s is within the limits', async (_, text) => {
  expect(await template('auto', text())).toMatchObject({ status: 0, stdout: 'ok\n' })
})
