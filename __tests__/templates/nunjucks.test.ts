import { describe, expect, test } from '@jest/globals'
import nunjucks from 'nunjucks'
import { Secrets } from '../../src/secrets/secrets.js'
import { expectFault, expectOutput, render, VALUES } from '../support/templates.js'

const files = {
  '_macros.njk':
    'dropped{% set port = 80 %}{% set _private = 1 %}{% macro tag(v, sep=":") %}{{ port }}{{ sep }}{{ v }}{% endmacro %}',
  '_base.njk': '<{% block head %}h{% endblock %}|{% block body %}b{% block inner %}i{% endblock %}{% endblock body %}>',
  '_middle.njk': '{% extends "_base.njk" %}{% block head %}m{{ super() }}{% endblock %}',
  '_item.njk': '{% set seen = 2 %}[{{ item }}]',
  '_values.njk': '{% macro title() %}{{ name }}{% endmacro %}',
  '_broken.njk': 'a\n{% macro m() %}{{ gone }}{% endmacro %}',
  'parts/outer.txt': 'outer {% include "./inner.txt" %}',
  'parts/inner.txt': 'inner {{ name | b64enc if false else name }}',
  'go.txt': '{{ .name | sha1sum | trunc 4 }}',
}
const options = { engine: 'nunjucks', files }

describe('gives what the library gives for', () => {
  const loader = { getSource: (path) => (path in files ? { src: files[path], path } : null) }
  const relative = { isRelative: (path) => path.startsWith('.'), resolve: (_, path) => `parts/${path.slice(2)}` }
  const library = new nunjucks.Environment({ ...loader, ...relative }, { autoescape: false })

  test.each([
    [
      'literals',
      '{{ 1 }} {{ 1.50 }} {{ "a\\n\\"\\q" }} {{ \'b\' }} {{ true }} {{ [1, [2, "c"]] }} {{ {a: 1, "b c": 2}["b c"] }}',
    ],
    ['a macro of a block, used after it', '{% block a %}{% macro m() %}1{% endmacro %}{% endblock %}{{ m() }}'],
    [
      'macros of one name in two blocks, and in the file',
      '{% macro n() %}0{% endmacro %}{% block a %}{% macro m() %}1{% endmacro %}{% macro n() %}1{% endmacro %}{% endblock %}' +
        '{% block b %}{% if true %}{% macro m() %}2{% endmacro %}{% endif %}{% endblock %}{{ m() }}{{ n() }}',
    ],
    [
      'replace on what is no text',
      '{{ true | replace("r", "x") }} {{ ["r"] | replace("r", "x") }} {{ 121 | replace(1, "x") }} {{ "true" | replace(true, "x") }}',
    ],
    [
      'arithmetic',
      '{{ 2 + 3 * 4 - 1 }} {{ 2 * 3 % 4 }} {{ 7 // 2 }} {{ 8 / 4 / 2 }} {{ 2 ** 3 ** 2 }} {{ -2 ** 2 }} {{ 1 - 2 + 3 }}',
    ],
    [
      'text and numbers together',
      '{{ text3 + 1 }} {{ text3 * 2 }} {{ +text3 + 1 }} {{ 1 + 2 ~ "a" }} {{ "a" ~ 1 + 2 }} {{ true + 1 }}',
    ],
    [
      'comparisons',
      '{{ text3 == 3 }} {{ text3 === 3 }} {{ "a" < "b" }} {{ text3 >= 3 }} {{ nothing == none }} {{ 0 != "" }} {{ nothing == 0 }}',
    ],
    [
      'logic',
      '{{ empty or "x" }} {{ name and 0 }} {{ not empty and not 0 }} {{ true or gone }} {{ 1 if none_ else 2 }}[{{ 1 if 0 }}]',
    ],
    ['membership', '{{ 80 in ports }} {{ "host" in db }} {{ "p" in name }} {{ "x" not in hosts }} {{ "80" in ports }}'],
    [
      'tests',
      '{{ 4 is divisibleby(2) }} {{ 3 is not odd }} {{ name is string }} {{ db is mapping }} {{ ports is iterable }} {{ nothing is none }} {{ 2 is gt(1) }} {{ name is lower }} {{ gone.deep is defined }} {{ nothing is defined }}',
    ],
    ['branches', '{% if empty %}a{% elif 0 %}b{% elseif name %}c{% else %}d{% endif %}'],
    [
      'a switch',
      '{% for n in [1, 2, 3, 4] %}{% switch n %}{% case 1 %}{% case 2 %}a{% case 3 %}b{% default %}c{% endswitch %}{% endfor %}',
    ],
    [
      'the loop variable',
      '{% for h in hosts %}{{ [loop.index, loop.index0, loop.revindex, loop.revindex0, loop.first, loop.last, loop.length] }};{% endfor %}',
    ],
    [
      'loops inside loops',
      '{% for a in ports %}{% for b in hosts %}{{ loop.index }}{% endfor %}{{ loop.index }};{% endfor %}',
    ],
    [
      'loops over a map, pairs and text',
      '{% for k, v in db.pool %}{{ k }}{{ v }}{% endfor %}{% for a, b in [[1, 2]] %}{{ a + b }}{% endfor %}{% for c in name %}{{ c }}.{% endfor %}',
    ],
    ['empty loops', '{% for x in none_ %}a{% else %}b{% endfor %}{% for x in nothing %}a{% else %}c{% endfor %}'],
    [
      'set',
      '{% set a, b = 1 %}{% set c %}x{{ a }}{% endset %}{{ a }}{{ b }}{{ c }}{% set name = name ~ "!" %}{{ name }}',
    ],
    [
      'the reach of set',
      '{% set n = 0 %}{% for p in ports %}{% set n = n + p %}{% set name = p %}{% endfor %}{% macro m() %}{% set n = 1 %}{% endmacro %}{{ m() }}{{ n }} {{ name }}',
    ],
    [
      'macro arguments',
      '{% macro m(a, b="x", c=a) %}{{ a }}{{ b }}{{ c }};{% endmacro %}{{ m(1) }}{{ m(1, 2, 3) }}{{ m(c=4, a=5) }}',
    ],
    [
      'an argument not given',
      '{% macro m(name) %}{{ name is defined }}{{ name | default("d") }}{% endmacro %}{{ m() }}',
    ],
    ['a recursive macro', '{% macro m(n) %}{{ n }}{% if n %}{{ m(n - 1) }}{% endif %}{% endmacro %}{{ m(3) }}'],
    [
      'call',
      '{% macro each(list) %}{% for x in list %}{{ caller(x) }}{% endfor %}{% endmacro %}{% call(p) each(ports) %}{{ name }}{{ p }};{% endcall %}',
    ],
    [
      'import',
      '{% import "_macros.njk" as m %}{% from "_macros.njk" import tag as t, port %}{{ m.tag(1) }} {{ t(2, sep="/") }} {{ port }}',
    ],
    ['import with context', '{% from "_values.njk" import title with context %}{{ title() }}'],
    [
      'include',
      '{% set seen = 1 %}{% for item in ports %}{% include "_item.njk" %}{% endfor %}{% include "gone" ignore missing %}',
    ],
    ['relative and computed paths', '{% include "parts/" + "outer.txt" %}'],
    [
      'extends',
      'dropped{% extends "_middle.njk" %}{% set v = 1 %}{% block head %}c{{ super() }}{% endblock %}{% block inner %}{{ v }}{% endblock %}',
    ],
    ['an extends not taken', '{% if false %}{% extends "_base.njk" %}{% endif %}a{% block head %}b{% endblock %}'],
    ['a filter block', '{% filter replace("a", "o") %}banana {{ name }}{% endfilter %}'],
    ['raw text', '{% raw %}{{ a }}{% raw %}{% endraw %}{% endraw %}{% verbatim %}{# b #}{% endverbatim %}'],
    ['white space control', 'a \n{{- 1 -}}\n b {%- if 1 -%} c {%- endif %} d {#- note -#} e {# f #} g'],
    [
      'globals',
      '{{ range(3) }} {{ range(5, 0, -2) }} {% set c = cycler(1, 2) %}{% set j = joiner("|") %}{% for h in hosts %}{{ j() }}{{ c.next() }}{{ c.current }}{% endfor %}',
    ],
    [
      'default',
      '{{ gone.deep | default(1) }} {{ none_ | first | d(2) }} {{ empty | d(3) }} {{ nothing | d(4, true) }} {{ name | int | d(5) }}',
    ],
    [
      'text filters',
      '{{ "a b" | title }} {{ "aB" | capitalize }} [{{ name | center(8) }}] {{ "<a>" | e }} {{ " a " | trim }} {{ "a\\nb" | nl2br }} {{ "<b>a</b>  b" | striptags }} {{ "a b c" | truncate(3) }} {{ "a b" | wordcount }} {{ "see www.a.io" | urlize }}',
    ],
    [
      'replace',
      '{{ "aaa" | replace("a", "$&", 2) }} {{ name | replace("", ".") }} {{ 10 | replace(1, 2) }} {{ "a1b2" | replace(r/(?<=[a-z])(\\d)/g, "<$1>") }}',
    ],
    ['urlencode', '{{ "a b&å" | urlencode }} {{ db.pool | urlencode }} {{ [["a", "b c"]] | urlencode }}'],
    ['dump', '{{ users | dump }} {{ db | dump(2) }} {{ [none_, {}, nothing, "\\""] | dump("\\t") }}'],
    [
      'number filters',
      '{{ -3 | abs }} {{ 4.55 | round(1) }} {{ 4.5 | round(0, "floor") }} {{ "1.5x" | float }} {{ "ff" | int(0, 16) }} {{ "x" | int(default=7) }}',
    ],
    [
      'list filters',
      '{{ hosts | batch(2, "-") | dump }} {{ hosts | slice(2) | dump }} {{ hosts | reverse }} {{ name | reverse }} {{ hosts | last }} {{ db | length }} {{ db.pool | list | dump }} {{ ports | sum }} {{ [7] | random }}',
    ],
    [
      'sorting',
      '{{ hosts | sort }} {{ hosts | sort(true, true) }} {{ [10, 9] | sort }} {{ users | sort(attribute="name") | join(",", "name") }} {{ db.pool | dictsort(false, "value") }}',
    ],
    [
      'selecting',
      '{{ [1, 2, 3] | select("odd") }} {{ [0, 1] | reject }} {{ users | selectattr("admin") | length }} {{ users | rejectattr("gone") | length }} {{ users | groupby("team") | dump }}',
    ],
    [
      'methods of strings',
      '{{ name.toUpperCase() }} {{ name.length }} {{ name[0] }} {{ db.host.split(".")[1] }} {{ name.slice(-2) }} {{ name.startsWith("a") }} {{ text3.padStart(3, "0") }} {{ "aa".replace("a", "b") }} {{ "a1b".split(r/\\d/) }}',
    ],
    [
      'methods of lists',
      '{% set l = [1] %}{% set _ = l.push(2) %}{{ l.concat([3]).slice(1).join("-") }} {{ hosts.indexOf("c") }} {{ ports.includes(80) }}',
    ],
    ['a regular expression', '{% set r = r/^A/i %}{{ r.test(name) }}'],
  ])('%s', (_, template) => expectOutput(template, library.renderString(template, VALUES), options))
})

describe('beyond the library', () => {
  test.each(
    [
      ['a function as a filter takes its subject last', '{{ name | trimPrefix("a") | repeat(2) }}', 'pipi'],
      [
        'functions are globals',
        '{{ printf("%03d", replicas) }} {{ env("STAGE") }} {{ len(ports) + add(1, 2) }}',
        '003 test 5',
      ],
      ['a value hides a function, except in a call', '{% set env = "prod" %}{{ env }} {{ env("STAGE") }}', 'prod test'],
      ["a function's name is not defined", '{{ title is defined }} {{ env | default("dev") }}', 'false dev'],
      [
        "Go's integers are numbers",
        '{{ until(2)[1] === 1 }} {{ 1 if sub(1, 1) else 0 }} {{ until(2) | dump }}',
        'true 0 [0,1]',
      ],
      [
        'times and versions keep their methods',
        '{{ toDate("2006", "2020").Format("06") }} {{ semver("1.2.3").Minor() }}',
        '20 2',
      ],
      ['a Go template can be inserted', '{{ insertTemplate("go.txt") }}', 'a033', { engine: 'auto' }],
      ["imports see the set's values", '{% import "_values.njk" as v %}{{ v.title() }}', 'api'],
      ['filters take keyword arguments', '{{ "a" | indent(first=true, width=2) }}', '  a'],
      ['selectattr takes a test', '{{ users | selectattr("team", "eq", "ops") | join(",", "name") }}', 'bob,cy'],
      ['"not" applies to a whole comparison', '{{ not name == "web" }}', 'true'],
      ['two maps may end together', '{{ {a: {b: 1}}.a.b }}', '1'],
      ['raw blocks trim', 'a {%- raw -%} {{ b }} {%- endraw -%} c', 'a{{ b }}c'],
      ["a comment's end is text by itself", '${a#} {{ 1 }}', '${a#} 1'],
      ['long integers keep their digits', '{{ 12345678901234567890 }}', '12345678901234567890'],
      [
        "JavaScript's own names are keys",
        '{% set __proto__ = {__proto__: 1, constructor: 2} %}{{ __proto__ | dump }} {{ "toString" in db }}',
        '{"__proto__":1,"constructor":2} false',
      ],
    ].map(([name, template, output, more]) => ({ name, template, output, more })),
  )('$name', ({ template, output, more }) => expectOutput(template, output, { ...options, ...more }))
})

describe('refuses', () => {
  test.each(
    [
      ['a missing value', 'a\n{{ 1 + replcas | abs }}', '2:8', 'No value named "replcas"', 'Did you mean "replicas"?'],
      ['a missing key', '{{ db.pool.size.x }}', '1:12', 'No value named "size"', 'The map has: min, max.'],
      ['a missing item', '{{ ports[2] }}', '1:9', 'There is no "2" in a list'],
      ['a missing value as an argument', '{{ name | default(gone) }}', '1:19', 'No value named "gone"'],
      ['a missing value in a comparison', '{{ gone == 1 }}', '1:4', 'No value named "gone"'],
      ['a missing value in another test', '{{ gone is string }}', '1:4', 'No value named "gone"'],
      ['a missing value in "set"', '{% set a = gone %}', '1:12', 'No value named "gone"'],
      ['a missing attribute', '{{ users | join(",", "nmae") }}', '1:12', 'no attribute "nmae"', '"name"'],
      ['a function without parentheses', '{{ gitHEAD }}', '1:4', 'No value named "gitHEAD"', 'gitHEAD()'],
      ['a name with a dash', '{{ with-dash }}', '1:4', 'No value named "with"', 'as a minus'],
      ['null', 'a: {{ nothing }}', '1:4', 'Cannot print null', 'default("", true)'],
      ['null in text', '{{ "v" ~ nothing }}', '1:8', 'Cannot print null'],
      ['a map in a list', '{{ users | join }}', '1:12', 'Cannot print a map', 'toJson'],
      ['a macro', '{% macro m() %}{% endmacro %}{{ m }}', '1:30', 'Cannot print a function'],
      ['NaN', '{{ name * 2 }}', '1:9', 'Expected a number, but found a string'],
      ['a division by zero', '{{ 1 / 0 }}', '1:6', 'not a finite number'],
      ['text that is no integer', '{{ name | int }}', '1:11', 'int: has no result'],
      ['a sum of lists', '{{ ports + ports }}', '1:10', 'Cannot add to a list', 'concat'],
      ['a loop over a map with one name', '{% for x in db %}{% endfor %}', '1:13', 'one variable', 'key, value'],
      ["Python's methods", '{% for k, v in db.items() %}{% endfor %}', '1:19', '"items"', 'for key, value in map'],
      ['the constructor of a string', '{{ name.constructor("a") }}', '1:9', 'There is no "constructor" in a string'],
      ['the constructor of a method', '{{ name.trim.constructor }}', '1:14', 'There is no "constructor" in a function'],
      ['the prototype of a list', '{{ ports.__proto__ }}', '1:10', 'There is no "__proto__"'],
      ['a mistyped filter', '{% if false %}{{ name | uper }}{% endif %}', '1:25', 'No filter named "uper"', '"upper"'],
      ['a mistyped function', '{{ b64ecn(name) }}', '1:4', 'No macro or function named', '"b64enc"'],
      ['a mistyped tag', '{% fro x in y %}', '1:1', 'No tag named "fro"', '"for"'],
      [
        'a mistyped argument',
        '{% macro m(size) %}{% endmacro %}{{ m(sise=1) }}',
        '1:37',
        'm: has no argument "sise"',
        '"size"',
      ],
      ['an argument too many', '{{ name | upper(1) }}', '1:11', 'upper: takes at most 0 arguments'],
      ['an unclosed block', '\n{% for x in ports %}', '2:1', 'This "for" is never closed', 'endfor'],
      ['the wrong end', '{% if 1 %}{% endfor %}', '1:11', 'Unexpected {% endfor %}', 'endif'],
      ['an unclosed tag', 'a {{ name', '1:3', 'This tag is never closed'],
      ["the shell's length", 'echo ${#list[@]}', '1:7', 'This comment is never closed', '{% raw %}'],
      ['an alert rule', '{{ $labels.instance }}', '1:4', '"$labels"', '{% raw %}{{ $labels.instance }}{% endraw %}'],
      ["Helm's values", '{{ .Values.x }}', '1:4', 'Expected a value', '{% raw %}{{ .Values.x }}{% endraw %}'],
      ["a workflow's expression", '${{ github.sha }}', '1:5', '"github"', '{% raw %}${{ github.sha }}{% endraw %}'],
      ["Grafana's legend", '{{instance}}', '1:3', '"instance"', '{% raw %}{{instance}}{% endraw %}'],
      ['a missing file', '\n{% include "gone.txt" %}', '2:12', 'No such file: app/gone.txt'],
      ['a private import', '{% from "_macros.njk" import _private %}', '1:9', 'exports nothing named', 'private'],
      [
        'a fault in an imported macro',
        '{% import "_broken.njk" as b %}{{ b.m() }}',
        '2:19',
        '"gone"',
        undefined,
        'app/_broken.njk',
      ],
    ].map(([name, template, at, message, hint, file]) => ({ name, template, at, message, hint, file })),
  )('$name', ({ template, ...fault }) => expectFault(template, fault, options))
})

test.each([
  ['a filter', '{{ password | upper }}'],
  ['a list filter', '{{ password | reverse }}'],
  ['a filter block', '{% filter title %}{{ password }}{% endfilter %}'],
  ['a replacement', '{{ password | replace(r/[aeiou]/g, "_") }}'],
  ['a method', '{{ password.slice(2, 9) }}'],
  ['a part', '{{ password.split("-")[1] }}'],
  ['an index', '{{ password[0] }}'],
  ['a loop', '{% for c in password %}{{ c if loop.last }}{% endfor %}'],
  ['JSON', '{{ {a: password} | dump | urlencode }}'],
  ['a shared function', '{{ password | b32enc }}'],
])('what %s makes of a secret is secret', async (_, template) => {
  const secrets = new Secrets()
  secrets.add('correct-horse')
  const { text } = await render(`${template}\n{{ name | upper }}`, {
    secrets,
    values: { password: 'correct-horse', name: 'api' },
  })
  expect(secrets.mask(text)).toBe('***\nAPI')
})
