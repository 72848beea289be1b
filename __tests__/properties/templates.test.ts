import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { functionNames } from '../../src/templates/functions/index.js'
import { FILTERS } from '../../src/templates/nunjucks/filters.js'
import { methodsOf } from '../../src/templates/nunjucks/members.js'
import { TESTS } from '../../src/templates/nunjucks/tests.js'
import { fuzzSettings } from '../support/fuzz.js'
import { render } from '../support/templates.js'
import { generateTemplates, VALUES as GO_VALUES } from '../tools/oracle/templates-generator.mjs'

const oneOf = (text) => fc.constantFrom(...text.trim().split(/\s+/))
const joined = (parts, maxLength, separator = '') => fc.array(parts, { maxLength }).map((list) => list.join(separator))
const filled = (form, ...parts) => fc.tuple(...parts).map((texts) => form.replace(/@/g, () => texts.shift()))

/** Renders in restricted mode, so that no function reaches beyond the process. A crash rejects. */
async function expectResultOrLocatedError(template, options) {
  const { file, problem } = await render(template, { restricted: true, ...options })
  const lines = template.split('\n')
  const lineNumbers = problem
    ? [problem.at.line]
    : file.text.split('\n').map((_, index) => file.templateLine(index + 1))
  for (const line of lineNumbers) expect(lines[line - 1]).toBeDefined()
  if (problem?.at.column !== undefined)
    expect(problem.at.column).toBeLessThanOrEqual(lines[problem.at.line - 1].length + 1)
}

function check(templates, options) {
  return fc.assert(
    fc.asyncProperty(templates, (template) => expectResultOrLocatedError(template, options)),
    fuzzSettings(),
  )
}

const piece = fc.oneof(
  oneOf(
    String.raw`{{ }} {{- -}} {% %} {%- -%} {# #} /* */ ( ) [ ] { } | , . : := = $ $x " ' \ \x r/ / - + 1 0x 1e . .name`,
  ),
  oneOf(
    'if else end range with define block template break nil and or not in is for endfor endif set macro raw endraw',
  ),
  oneOf('name db ports upper len index default ` å 😀'),
  fc.constantFrom(' ', ' ', ' ', '\n', '\r\n'),
)

test.each(['go', 'nunjucks', 'auto'])('any mix of tokens gives a result or a located error (%s)', (engine) =>
  check(
    fc.oneof(joined(piece, 30), filled('{{ @ }}', joined(piece, 8, ' ')), filled('{% @ %}', joined(piece, 8, ' '))),
    { engine },
  ),
)

test('a Go template from the whole grammar gives a result or a located error', () =>
  check(
    fc.nat().map((seed) => [...generateTemplates(2, seed)].join('')),
    { engine: 'go', values: GO_VALUES },
  ))

const QUICK_FUNCTIONS = functionNames().filter((name) => !/^gen|bcrypt|htpasswd|derivePassword/.test(name))
const named = (...collections) => fc.constantFrom(...collections.flatMap((names) => [...names]))

const { block } = fc.letrec((tie) => {
  const [value, body] = [tie('value'), tie('block')]
  const args = joined(value, 2, ', ')
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      oneOf(
        'name empty replicas nothing ports hosts db users x m 0 1 2 -1 1.5 "a" "name" "\\n😀" true none r/a*/g [] {}',
      ),
      filled('(@ @ @)', value, oneOf('+ - * / // % ** ~ == === != < >= in and or if'), value),
      filled('(@) | @', value, named(FILTERS.keys())),
      filled('(@) | @(@)', value, named(FILTERS.keys()), args),
      filled('@(@)', named(QUICK_FUNCTIONS, ['range', 'cycler', 'joiner', 'm', 'caller']), args),
      filled('(@).@(@)', value, named(methodsOf('').keys(), methodsOf([]).keys(), ['test']), args),
      filled('(@ is @(@))', value, named(TESTS.keys()), joined(value, 1)),
      filled('(@)[@]', value, value),
      filled('[@]', args),
      filled('{a: @}', value),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      filled('{{ @ }}\n', value),
      filled('{% set x = @ %}', value),
      filled('{% if @ %}@{% else %}@{% endif %}', value, body, body),
      filled('{% for @ in @ %}@{% endfor %}', fc.constantFrom('x', 'x, y'), value, body),
      filled('{% macro m(x, y=@) %}@{% endmacro %}', value, body),
      filled('{% call m(@) %}@{% endcall %}', args, body),
      filled('{% filter @ %}@{% endfilter %}', named(FILTERS.keys()), body),
      filled('{% include @ ignore missing %}', value),
    ),
    block: joined(tie('statement'), 2),
  }
})

test('a Nunjucks template from the whole grammar gives a result or a located error', () =>
  check(block, { engine: 'nunjucks' }))

const anyText = fc.string({ unit: fc.oneof(piece, fc.string({ unit: 'grapheme', maxLength: 1 })) })

test('any text comes through a Go string unchanged', () =>
  fc.assert(
    fc.asyncProperty(anyText, async (text) => expect((await render(`{{ ${JSON.stringify(text)} }}`)).text).toBe(text)),
    fuzzSettings(),
  ))
