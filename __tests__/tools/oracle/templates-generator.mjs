// Makes Go templates at random, over the whole language. About a third are then damaged by a small edit.

export const VALUES = {
  name: 'api',
  empty: '',
  unicode: 'blå 日本 😀',
  count: 3,
  zero: 0,
  ratio: 0.25,
  on: true,
  off: false,
  nothing: null,
  ports: [80, 443],
  hosts: ['b', 'a', 'c'],
  none: [],
  blank: {},
  mixed: [1, 'two', null, [3], { name: 'inner' }],
  labels: { tier: 'web', 10: 'ten', 9: 'nine', Zone: 'eu', ü: 'u' },
  db: { name: 'db', pool: { max: 10 }, hosts: ['x'] },
  users: [
    { name: 'ada', on: true, hosts: ['h'] },
    { name: 'bob', on: false, hosts: [] },
  ],
  größe: 'large',
}

const words = (text) => text.trim().split(/\s+/)
const NUMBERS =
  words(String.raw`0 1 2 3 -1 +2 007 0x1F 0XaB 0o17 0b101 1_000 0x_f 1.5 .5 5. -0.25 1e2 1E-2 2.5e+1 0x1p-2
  0x1.8P1 1_0.5 09.5 -0 9223372036854775807 -9223372036854775808 1i 2+3i 1.5-2e1i 'a' '\n' '\'' '\x41' '\u00e5' '\101' 'å' '😀'`)
const BAD_NUMBERS =
  words(String.raw`08 1__0 1_ 0x 0b2 0o8 1e 1.2.3 0x1.8 1x 1e999 9223372036854775808 18446744073709551616
  - + 1+2 1i2 '' 'ab' '\"' '\400' '\ud800' '\q' "\q" "\'" "\x4" "\U00110000"`)
const STRINGS = [
  ...words(
    String.raw`"" "a" "api" "name" "å😀" "\t\n\"\\" "\x41\101\u00e5\U0001F600" "\xc3\xa5" "\xff" "}}" "{{" "\a\b\f\r\v"`,
  ),
  ...['"a b"', '`raw \\n`', '``', '`two\r\nlines`', '`{{ "x" }}`', '" -}}"', '"/* c */"'],
]
const TEXTS = [
  'a',
  ' ',
  '\n',
  '  b  ',
  '\r\n',
  '\t',
  'x: ',
  '}}',
  '{ {',
  '- ',
  'å',
  '\u00a0',
  '\v',
  '{% if %}',
  '*/',
  '"',
]
const PIECES = [
  ...'{}()|.,$:="`\'-/* \n\\1ax_é#',
  '{{',
  '}}',
  '{{end}}',
  '{{else}}',
  '{{break}}',
  ':=',
  ' -',
  '- ',
  ' nil',
]
const FIELDS = {
  string: words('.name .empty .unicode .db.name .labels.tier .größe .labels.ü'),
  list: words('.ports .hosts .none .mixed .users .db.hosts'),
  map: words('.db .labels .blank .db.pool'),
  other: words('.count .zero .ratio .on .off .nothing .db.pool.max'),
  wrong: words('.missing .db.missing .name.x .nothing.x .ports.x'),
}
/** Each function with the kinds of its arguments, by the kind of its result. */
const FUNCTIONS = {
  string: [
    ['upper', 'string'],
    ['quote', 'any'],
    ['print', 'any', 'any'],
    ['println', 'any'],
    ['printf "%v-%v"', 'any', 'any'],
    ['printf "%T"', 'any'],
    ['html', 'any'],
    ['js', 'string'],
    ['urlquery', 'string'],
    ['join ","', 'list'],
    ['trunc 2', 'string'],
    ['(semver "1.2.3-rc").Prerelease'],
    ['(toDate "2006-01-02" "2020-02-29").Format', 'layout'],
    ['((toDate "2006" "2020").AddDate 1 2 3).UTC.Format', 'layout'],
  ],
  list: [['list', 'any', 'any'], ['list'], ['until 3'], ['splitList ""', 'string'], ['rest', 'list']],
  map: [['dict "name"', 'any'], ['dict'], ['set (dict) "name"', 'any']],
  other: [
    ['and', 'any', 'any'],
    ['or', 'any', 'any', 'any'],
    ['and', 'any'],
    ['not', 'any'],
    ['len', 'list'],
    ['len', 'string'],
    ['eq', 'string', 'string', 'string'],
    ['ne', 'any', 'any'],
    ['lt', 'string', 'string'],
    ['ge 1', 'integer'],
    ['add', 'integer', 'integer'],
    ['index $.hosts', 'integer'],
    ['index', 'map', 'string'],
    ['first', 'list'],
    ['(semver "1.2.3").Minor'],
  ],
}

function randomSource(seed) {
  let state = seed
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

export function* generateTemplates(count, seed) {
  const random = randomSource(seed)
  const chance = (share) => random() < share
  const upTo = (bound) => Math.floor(random() * bound)
  const pick = (choices) => choices[upTo(choices.length)]
  const space = () => pick([' ', ' ', ' ', '  ', '\n', '\t', '\r\n'])
  const action = (inside) => `{{${pick(['', ' ', ' ', `-${space()}`])}${inside}${pick(['', ' ', ' ', `${space()}-`])}}}`

  function operand(wanted, scope) {
    if (chance(0.01)) return pick([...BAD_NUMBERS, ...FIELDS.wrong, 'nil', '$unknown', 'nosuch', 'end'])
    const kind = wanted === 'any' || chance(0.02) ? pick(['string', 'list', 'map', 'other']) : wanted
    if (kind === 'layout') return pick(['"2006"', '"Jan 2"'])
    if (kind === 'integer') return pick(['0', '1', '2', '(len "ab")', '0x1'])
    if (wanted === 'any' && chance(0.25)) return pick(['.', ...scope.variables])
    if (scope.depth < 5 && chance(0.25)) {
      const inner = `(${pick(['', ' '])}${pipeline(kind, { ...scope, depth: scope.depth + 1 })}${pick(['', ' '])})`
      return kind === 'map' && wanted === 'any' && chance(0.2) ? `${inner}.name` : inner
    }
    if (kind === 'string' && chance(0.5)) return pick(STRINGS)
    if (kind === 'other' && chance(0.5)) return pick([...NUMBERS, 'true', 'false'])
    return (scope.dotIsTop || chance(0.03) ? pick(['', '', '$']) : '$') + pick(FIELDS[kind])
  }

  function pipeline(kind, scope) {
    if (chance(0.45)) return operand(kind, scope) + (chance(0.01) ? pick([' 1', ' |', ' | $', ' | .name']) : '')
    const [name, ...kinds] = pick(FUNCTIONS[kind] ?? pick(Object.values(FUNCTIONS)))
    const piped = kinds.length > 0 && chance(0.4) ? pipeline(kinds.pop(), { ...scope, depth: scope.depth + 1 }) : ''
    const command = [name, ...kinds.map((each) => operand(each, scope))].join(space())
    return piped === '' ? command : piped + pick([' | ', '|', '\n| ']) + command
  }

  function binding(scope) {
    const assigns = scope.variables.length > 1 && chance(0.4)
    const name = assigns ? pick(scope.variables.slice(1)) : pick(['$a', '$b', '$x1', '$_', '$é'])
    return [name, `${name}${assigns ? ' = ' : pick([' := ', ':='])}`]
  }

  function choice(scope) {
    const keyword = pick(['if', 'if', 'with'])
    const inner = { ...scope, depth: scope.depth + 1, variables: [...scope.variables] }
    let text = ''
    for (let branch = 0; branch === 0 || chance(0.3); branch++) {
      const [name, prefix] = chance(0.2) ? binding(inner) : ['$', '']
      text += action(`${branch > 0 ? 'else ' : ''}${keyword} ${prefix}${pipeline('any', inner)}`)
      inner.variables.push(name)
      text += block({ ...inner, dotIsTop: inner.dotIsTop && keyword === 'if' })
    }
    return text + (chance(0.5) ? action('else') + block(inner) : '') + action('end')
  }

  function loop(scope) {
    const names = pick([[], [], ['$v'], ['$k', '$v'], ['$a', '$b']])
    const assigns = names.every((name) => scope.variables.includes(name)) && chance(0.5)
    const prefix = names.length === 0 ? '' : `${names.join(pick([', ', ',', ' , ']))} ${assigns ? '=' : ':='} `
    const over = chance(0.15)
      ? pick(['2', '0', '-1', '(add 1 1)', '$.nothing'])
      : pipeline(pick(['list', 'map']), scope)
    const inner = { ...scope, depth: scope.depth + 1, variables: [...scope.variables, ...names] }
    const body = block({ ...inner, inLoop: true, dotIsTop: false })
    return action(`range ${prefix}${over}`) + body + (chance(0.3) ? action('else') + block(inner) : '') + action('end')
  }

  function named(keyword, name, argument, scope) {
    const body = block({ depth: scope.depth + 1, variables: ['$'], dotIsTop: true, templates: [] })
    return action(`${keyword} "${name}"${argument}`) + body + action('end')
  }

  function statement(scope) {
    const roll = upTo(scope.depth < 4 ? 20 : 14)
    if (roll < 4) return pick(TEXTS)
    if (roll < 9) return action(pipeline('any', scope))
    if (roll < 11) {
      const [name, prefix] = binding(scope)
      const text = action(prefix + pipeline('any', scope))
      scope.variables = [...scope.variables, name]
      return text
    }
    if (roll === 11) return `{{${pick(['', '- '])}/*${pick(TEXTS)}*/${pick(['', ' -'])}}}`
    if (roll === 12) return scope.inLoop ? action(pick(['break', 'continue'])) : action(pick(scope.variables))
    if (roll === 13)
      return scope.templates.length > 0
        ? action(`template "${pick(scope.templates)}"${pick([' $', ' $', '', ' .db'])}`)
        : ''
    if (roll < 17) return choice(scope)
    return roll < 19 ? loop(scope) : named('block', pick(['b1', 'b2', 'b3', 'b4']), ' $', scope)
  }

  function block(outer) {
    const scope = { ...outer }
    return Array.from({ length: upTo(3) + (outer.depth === 0 ? 1 : 0) }, () => statement(scope)).join('')
  }

  function damage(template) {
    const characters = [...template]
    characters.splice(upTo(characters.length + 1), upTo(2), ...(chance(0.7) ? [pick(PIECES)] : []))
    return characters.join('')
  }

  for (let made = 0; made < count; made++) {
    const templates = pick([[], [], ['one'], ['one', 'two'], ['one', 'one']])
    const scope = { depth: 0, variables: ['$'], dotIsTop: true, templates }
    const parts = templates.map((name) => named('define', name, '', scope))
    parts.splice(upTo(parts.length + 1), 0, block(scope))
    yield chance(0.3) ? damage(parts.join('')) : parts.join('')
  }
}
