import { expect, test } from '@jest/globals'
import { chooseDialect } from '../../src/templates/dialect.js'

const values = new Map([['list', []]])
const JINJA = '{% if x %}y{% endif %}'

test.each([
  ['a field', '{{ .a }}'],
  ['the dot', '{{.}}'],
  ['a variable', '{{ $x := 1 }}'],
  ['a comment', '{{- /* a */}}'],
  ['a raw string', '{{`{{ name }}`}}'],
  ['a function with an argument', '{{ insertFile "a" }}'],
  ['a piped function with an argument', '{{ "a" | indent 2 }}'],
  ['a field as an argument', '{{ quote .a }}'],
  ['a field on the next line', '{{ quote\n  .a }}'],
  ['a call in parentheses', '{{ quote (env "A") }}'],
  ['a negative argument', '{{ add1 -3 }} {{ gitHEAD }}'],
  ['a condition on a constant', '{{ if true }}a{{ end }}'],
  ['a keyword that touches its field', '{{range.a}}{{end}}'],
  ['a keyword that touches a parenthesis', '{{if(true)}}{{end}}'],
  ['a first "or"', '{{ or (false) (true) }}'],
  ['a template call', '{{ template "a" }}'],
  ['gitHEAD', '{{ gitHEAD }}'],
  ['now with a method', '{{ now.Year }}'],
  ['uuidv4 in a pipeline', '{{ uuidv4 | quote }}'],
  ['a field in a Nunjucks comment', '{# {{ .a }} #}'],
  ['a field after a raw block', '{% raw %}{% endraw %}{{ .a }}'],
  ['a field in a raw block that never ends', '{% raw %}{{ .a }}'],
])('%s is Go, even beside text for Jinja', (_, text) => {
  expect(chooseDialect(`${JINJA} ${text} ${JINJA}`, values)).toBe('go')
})

test.each([
  ['no tags', 'a: {b: {c: 1}}'],
  ['shell and log formats', '${#list[@]} ${x#} %d{%Y} {%s} 100%}'],
  ["Zabbix's macros", '{#IFNAME} {#SNMPINDEX}'],
  ['escaped braces', '{{ "{{" }} name {{ "}}" }} {{ "{% if a %}" }}'],
  ['constants', "{{ 1 }} {{ -1.5e-3 }} {{ true }} {{ 'a' }} {{ not false }}"],
  ['a pipeline that both read', '{{ "a" | upper | quote }} {{ quote ("a") }} {{ dict | toJson }} {{ toJson (dict) }}'],
  ['a statement that is never closed', '{% if'],
])('%s: Go', (_, text) => expect(chooseDialect(text, values)).toBe('go'))

test.each([
  ['a bare name', '{{ name }}'],
  ["a function's name", '{{ title }} {{ env }}'],
  ["Go's keywords as names", '{{ start }}-{{ end }} {{ template }} {{ block.size }}'],
  ['a value named as a collection', '{{ list | toJson }}'],
  ['a name beside gitHEAD', '{{ gitHEAD }} {{ name }}'],
  ['a look-up', '{{ db.hosts[0].name }}'],
  ['a method on the next line', '{{ name\n  .trim() }}'],
  ['a call', '{{ env("A") }}'],
  ['a call of now', '{{ now() }}'],
  ['a filter with arguments', '{{ "a" | indent(2) }}'],
  ['a filter of its own', '{{ "a" | capitalize }}'],
  ['arithmetic', '{{ 1 + 2 }}'],
  ['a subtraction without spaces', '{{ count-1 }} {{ count -1 }}'],
  ['words as operators', '{{ "a" if b is not defined and c not in d or not e else 1.5 }}'],
  ['a string in single quotes', "{{ 'ab' }}"],
  ['a map in a map', '{{ {a: {b: 1}} | dump }}'],
  ['a regular expression', '{{ name | replace(r/^.a b$/g, "") }}'],
  ['Go in a string', '{{ "{{ .Value }}" ~ name }}'],
  ['a statement', JINJA],
  ['a comment', '{# note #}'],
  ['Go in a raw block', '{%- raw -%}{{ $labels.instance }}{%- endraw %}'],
])('%s: Nunjucks', (_, text) => expect(chooseDialect(text, values)).toBe('nunjucks'))
