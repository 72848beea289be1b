// The calls to compare. Every argument is written in Go's template syntax.

export const VALUES = { nothing: null, three: 3, labels: { tier: 'web', app: 'shop' }, ports: [8080, 443] }

const quoted = (...texts) => texts.map((text) => JSON.stringify(text))
const words = (text) => text.split(' ')

/** A seeded generator of whole numbers below `end`. */
function seeded(seed) {
  let state = seed
  return (end) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * end)
}
const random = seeded(Number(process.env.FUZZ_SEED ?? 1))
const pick = (choices) => choices[random(choices.length)]
const several = (count, make) => Array.from({ length: count }, make)
const mix = (pieces, most) => several(random(most + 1), () => pick(pieces)).join('')
const mixed = (count, pieces, most) => quoted(...several(count, () => mix(pieces, most)))
const from = (...parts) => parts.map(pick).join('')

const TEXT = [
  ...quoted('', 'a', ' ', 'Hello, wide World', '  both ends \n', 'blåbær 日本 😀', 'one\ntwo\n\nfour\n', 'a-b_c.d'),
  ...quoted(`<a href="x">it's & more</a>`, '\0\x07\b\f\t\x7f\u0085\u00a0\u2028\ufeff', 'ßŉİᾳǆაΑΣ', '$1 $& %d', '-12'),
  '"a\\xff\\xc3b"',
]
const PART = quoted('', 'a', ' ', 'l', 'Hello', 'World', '\n', 'å', '😀', '-_', 'e ')
const PROSE = [...TEXT, ...mixed(300, [...'aabBC12_- .$é日', 'HTTP', 'Go', '  ', '\t'], 9)]
const COUNT = words('0 1 2 3 4 5 7 8 12 63 -1 -3 -99')
const FLOAT = words('0.0 1.5 -2.5 0.1 0.2 3.0 2.675 1e-7 1e21 123456.789 -0.4 1e300 5e-324 0.000012 999999.5')
const NUMERIC = [
  ...words(
    '0 1 -7 42 9223372036854775807 -9223372036854775808 true false nil .nothing .three .ports 3.9 -3.9 0.1 1e30',
  ),
  ...quoted(
    ...words('42 -5 +5 1.5 1.0 0x1f 0644 0b11 1_000 1e3 .5 inf nan 0x1p2 4x 089 99999999999999999999'),
    '',
    ' 1',
  ),
  '(int64 5)',
  '(index "a" 0)',
]
const LIST = [
  '(list)',
  '(list 1)',
  '(list 1 "a" nil 1 "" (list 2) (list 2) (dict))',
  '(until 3)',
  '(splitList "," "b,a,,b")',
]
const MAP = ['(dict)', '(dict "a" 1 "b" nil)', '(dict "a" (dict "b" (dict "c" 1)) "10" 2 "9" "é")', '.labels']
const KEY = quoted('', 'a', 'b', 'c', 'tier', '__proto__')
const TIME = [
  '(toDate "2006-01-02" "2024-02-29")',
  '(toDate "2006-01-02T15:04:05Z07:00" "1969-12-31T23:59:58.012345+05:30")',
  '(toDate "2006" "x")',
]
const ANY = [...words('nil .nothing true false 0 1 -7 0.0 2.5 .three "" "a" "é<" (int64 1)'), ...LIST, ...MAP]
const EVERY = [...ANY, TIME[0], '(semver "1.2")', '(split "," "a")', '(rest (list))', '(float64 "nan")', '1i']
const WRONG = words('nil .nothing true 1 2.5 "a" (list) (dict)')

const LAYOUT_PARTS = words(
  'January Jan Monday Mon MST 2006 06 01 1 02 2 _2 __2 002 15 03 3 04 4 05 5 PM pm -0700 -07:00 -07 Z07:00 Z0700 Z07 ' +
    '-07:00:00 Z070000 .000 .999 ,000000 .999999999',
)
const LAYOUT = [...quoted('', '2006-01-02', 'Month Janet _2006'), ...mixed(300, [...LAYOUT_PARTS, ...' -:/T  '], 6)]
const DATE = [...TIME, ...words('0 1700000000 1690000000 -1 4118000000 -5000000000 253402300800 1711846800')]
const ZONE = quoted(
  '',
  ...words('UTC Local Europe/Oslo America/New_York Asia/Kolkata Australia/Lord_Howe Europe/Dublin Mars'),
)
const DURATION = [
  ...quoted('', ...words('0 1h -1.5h +36h30m 90s 1d 2400h 9000h 1us 1.5µs .5m 1 h 60s 1h1 9999999h')),
  ...mixed(40, words('1 25 . h m s ms ns -'), 5),
]
const DATE_TEXT = [
  ['2006-01-02', '2024-02-29', '2023-02-29', '2024-2-9', '2024-02-29 ', '0000-01-01', ''],
  ['2006-01-02T15:04:05Z07:00', '2024-03-31T02:30:00Z', '2024-01-01T1:02:03,5-08:00', '2024-01-01T24:00:00Z'],
  ['Mon Jan _2 3:04PM MST 06', 'fri NOV  3 12:26AM CET 69', 'Fri Nov 3 9:26PM UTC 68', 'Fri Nov 13 0:26PM CEST 00'],
  ['2006 MST', '2020 +03', '2020 WITA', '2020 ABCD', '2020 GMT', '2020 utc'],
  ['2006 002', '2024 060', '2023 366', '2024 366'],
  ['05.000', '01.123', '01.12', '60.000'],
].flatMap(([layout, ...texts]) => texts.map((text) => quoted(layout, text).join(' ')))

const version = () =>
  from(
    ['', '', 'v'],
    words('0 1 2'),
    ['', '.0', '.2', '.0.0', '.0.3', '.2.0', '.2.3', '.3.1'],
    ['', '', '', ...words('-0 -rc.1 -rc.10 -rc +b')],
  )
const bound = () =>
  from(
    ['', '', ...words('= != > < >= => <= =< ~ ~> ^ ^')],
    ['', '', ' '],
    [version(), version(), ...words('* 1.x 0.X 1.2.x 0.0.* x-0 1.2.x-rc')],
  )
const VERSION = quoted(...several(60, version), '', ...words('latest 1.2.3.4 01.2 1.2.3-01 1.2.3- 1.2.3+a_b V1'))
const CONSTRAINT = quoted(
  ...several(900, bound),
  ...several(400, () => from([bound(), version()], [' ', ', ', ',', ' || ', '||', ' - '], [bound(), version()])),
  ...['', ' ', ' >1 ', '>1,', '>1 ||', '>>1', 'a', '1 - 2 - 3'],
)
const PATTERN = quoted(
  '',
  ...words(
    'a l+ l* ^ $ \\b (\\w+)\\s(\\w+) (?P<v>[a-z])|(x) (?i)hello . (?m)^\\w* \\pL+ [[:upper:]] ( (?=a) \\1 a{2000} x*? \\s*',
  ),
)
const REPLACEMENT = quoted('', ...words('- $1 ${1}x $1x $2$1 ${v} $v $$ $ ${ $0 $01 $9 \\1 $constructor'))
const PATH = mixed(150, ['/', '/', '.', '..', 'a', 'b.c', 'é'], 6)
const URL = [
  ...mixed(500, [...'//:@?#.é *', '//', 'http:', 'a', '%20', '%', '80', '[::1]'], 7),
  ...quoted(
    ...several(500, () =>
      from(
        ['HTTP://', '//', 'a+b://'],
        ['', '', 'u@', 'u:p%40!@', ':@', 'a@b@'],
        ['', 'a.B', '[::1]', '[fe80::1%25en0]', 'é', 'a b', '%41'],
        ['', '', ':80', ':', ':x'],
        ['', '/', '/a%2Fb c', '/%zz'],
        ['', '?', '?a=%20&b'],
        ['', '#', '#a%20b'],
      ),
    ),
  ),
]
const URL_PARTS = several(600, () => {
  const parts = words('scheme host path query fragment userinfo opaque').filter(() => random(3) === 0)
  return `(dict ${parts.map((name) => `"${name}" ${pick(quoted('', 'a', '/a b', 'a:b', 'é?#!', '*', '//a'))}`).join(' ')})`
})

const YAML_PIECES = [
  ...'  \n\n:#-\'"\t,[&é😀0.1e_~',
  'yes',
  'null',
  '0x',
  '2020-01-01',
  'word ',
  'some more words here ',
  'x'.repeat(70),
]
const scalar = () =>
  pick([...mixed(5, YAML_PIECES, pick([1, 2, 4, 25])), pick(words('nil true 0 -7 1e6 1e21 0.25 1e-7'))])
const key = () => pick([...mixed(3, [...'aB_019-.'], 3), ...mixed(1, YAML_PIECES, 4)])
function tree(depth, { name, leaf }) {
  const child = () => tree(depth - 1, { name, leaf })
  if (depth === 0 || random(3) === 0) return leaf()
  if (random(3) === 0) return `(list ${several(random(3), child).join(' ')})`
  return `(dict ${several(random(4), () => `${name()} ${child()}`).join(' ')})`
}
const DOCUMENT = several(3000, () => tree(3, { name: key, leaf: scalar }))
const small = { name: () => pick(quoted('a', 'b')), leaf: () => pick(words('nil 0 1 2 "" "x" false true')) }
const MERGED = several(300, () => `(dict "a" ${tree(3, small)})`)
const JSON_TEXT = quoted(
  '',
  '{',
  'null',
  ' [1, 2.5, "\\ud800é", {"__proto__": 1, "a": 1, "a": 2}] ',
  '1e999',
  '-0',
  '01',
  "'a'",
)

const directive = (verbs) =>
  `"%${mix([...'+-# 0'], 2)}${pick(['', '', '1', '7', '12'])}${pick(['', '', '.', '.0', '.2', '.7', '.20'])}${pick([...verbs])}|"`
const directives = (verbs) => several(1500, () => directive(verbs))

const TIME_METHODS = words(
  'Year Month Day YearDay Weekday Hour Minute Second Nanosecond Unix UnixMilli UnixMicro UnixNano IsZero IsDST String UTC Local Location Month.String',
)
const SPAN = words('0 1 1000000000 3600000000000 -90000000001 86400000000000')
const SPAN_VALUE = SPAN.map((span) => `((${TIME[0]}.Add ${span}).Sub ${TIME[0]})`)
const VERSION_VALUE = several(20, () => `(semver "${version()}")`)

/** Names, then one list of choices for each argument. */
const SIGNATURES = [
  ['hello list dict concat keys add addf seq print println cat quote squote coalesce all any html js urlquery'],
  ['upper lower title untitle swapcase initials nospace trim camelcase snakecase kebabcase', PROSE],
  ['b64enc b32enc sha1sum sha256sum adler32sum regexQuoteMeta len html js urlquery quote toJson toRawJson fail', TEXT],
  ['b64dec', quoted('', 'YQ==', 'YQ', 'YR==', 'YQ=\n=', '/+8=', '_-8=', 'YQ==YQ==', '====', 'Y Q==')],
  ['b32dec', quoted('', 'ME======', 'ME', 'MFRGG===', 'MFRGGZDF\n', 'me======', 'M=======', '74======')],
  ['trimAll trimall trimPrefix trimSuffix contains hasPrefix hasSuffix split splitList', PART, TEXT],
  ['repeat indent nindent trunc abbrev', COUNT, TEXT],
  ['wrap', COUNT, PROSE],
  ['wrapWith', COUNT, PART, PROSE],
  ['substr abbrevboth', COUNT, COUNT, TEXT],
  ['splitn', PART, COUNT, TEXT],
  ['replace', PART, quoted('', '$&', 'é'), TEXT],
  ['plural', PART, PART, COUNT],
  ['join', quoted('', ', '), EVERY],
  ['toString toStrings sortAlpha empty not len typeOf kindOf deepCopy mustDeepCopy default call index html', EVERY],
  ['toJson mustToJson toPrettyJson mustToPrettyJson toRawJson mustToRawJson toYaml', EVERY],
  ['toYaml toPrettyJson', DOCUMENT],
  ['fromJson mustFromJson', JSON_TEXT],
  ['eq ne lt le gt ge deepEqual index', EVERY, EVERY],
  ['eq index', ANY, ANY, ANY],
  ['lt ge', TEXT, TEXT],
  ['print println cat quote squote coalesce all any list tuple dict urlquery', ANY, ANY, ANY],
  ['default', ['1'], EVERY],
  ['ternary', ANY, ANY, words('true false')],
  ['typeIs typeIsLike kindIs', quoted('int', 'string', 'semver.Version', 'map', 'invalid', '[]string'), EVERY],
  ['int int64 float64 atoi toDecimal add1 add1f floor ceil max minf', NUMERIC],
  ['add sub mul div mod max biggest min maxf minf', NUMERIC, NUMERIC],
  ['addf subf mulf divf', [...FLOAT, ...NUMERIC], [...FLOAT, ...NUMERIC]],
  ['addf subf mulf divf add mul', FLOAT, FLOAT, FLOAT],
  ['round', [...FLOAT, ...NUMERIC], words('0 1 2 -1 5')],
  ['round', FLOAT, words('0 1'), words('0.0 0.3 0.7')],
  ['until seq', COUNT],
  ['seq', COUNT, COUNT],
  ['untilStep seq', COUNT, COUNT, COUNT],
  ['first last rest initial reverse uniq compact slice concat', LIST],
  ['mustFirst mustLast mustRest mustInitial mustReverse mustUniq mustCompact mustSlice', LIST],
  ['append push prepend without mustAppend mustPush mustPrepend mustWithout', LIST, ANY],
  ['has mustHas', ANY, LIST],
  ['concat', LIST, LIST],
  ['slice mustSlice', LIST.slice(0, 3), COUNT, COUNT],
  ['chunk mustChunk', words('0 1 2 3 99'), LIST],
  ['get hasKey unset pick omit', MAP, KEY],
  ['set', MAP, KEY, ANY.filter((value) => value !== '.labels')],
  ['pluck', KEY, MAP, MAP],
  ['keys values', MAP.slice(0, 1).concat('(dict "a" 1)')],
  ['dig', KEY, KEY, ['"none"'], MAP],
  ['merge mergeOverwrite mustMerge mustMergeOverwrite', MERGED, MERGED, MERGED],
  ['regexMatch mustRegexMatch regexFind mustRegexFind', PATTERN, TEXT],
  ['regexFindAll mustRegexFindAll regexSplit mustRegexSplit', PATTERN, TEXT, words('-1 -1 0 1 2 5')],
  ['regexReplaceAll mustRegexReplaceAll regexReplaceAllLiteral mustRegexReplaceAllLiteral', PATTERN, TEXT, REPLACEMENT],
  ['base dir ext clean isAbs osBase osDir osExt osClean osIsAbs', PATH],
  ['urlParse', URL],
  ['urlJoin', URL_PARTS],
  ['semver', VERSION],
  ['semverCompare', CONSTRAINT, VERSION],
  ['date', LAYOUT, DATE],
  ['dateInZone date_in_zone', LAYOUT, DATE, ZONE],
  ['dateInZone', quoted('2006-01-02 15:04:05 -07:00:00 MST'), DATE, ZONE],
  ['htmlDate', DATE],
  ['htmlDateInZone', DATE, ZONE],
  ['dateModify date_modify mustDateModify must_date_modify', DURATION, TIME],
  ['unixEpoch', TIME],
  ['duration durationRound', [...DURATION, ...quoted('95', '-3700'), '(int64 90000000000)']],
  ['toDate mustToDate', quoted('2006'), TEXT],
  ['env expandenv', quoted('', 'PLACE', 'toString', '$PLACE-${PLACE}x$PLACEx', '$ $$ ${} ${a $1a $- a$')],
  [
    'derivePassword',
    words('1 2 77'),
    quoted(...words('maximum long medium short basic pin x')),
    quoted('pæss'),
    quoted('åse'),
    TEXT,
  ],
  ['printf', directives('vsqxX'), [...TEXT, '(splitList "," "a,é")', '.labels', TIME[0]]],
  [
    'printf',
    directives('vdbcoOqxXU'),
    [...COUNT, '233', '128512', '-9223372036854775808', '(until 2)', '(index "a" 0)', `${TIME[0]}.Month`],
  ],
  ['printf', directives('veEfFgG'), [...FLOAT, '(float64 "inf")', '(float64 "nan")', '0.5', '2.5', '1.5i']],
  ['printf', directives('bxX'), words('1.5 -2.5 0.1 1e-7 1e300 5e-324 1.999')],
  ['printf', directives('vTt'), EVERY],
  [
    'printf',
    quoted(
      ...words('%[2]d%[1]d %d%[1]d %*d %-*d %.*d %[2]*[1]d %[3]d %[0]d %d %d%d%d %%%d%5%%d %d%d% %d%! %[1]5d %[x]d'),
    ),
    COUNT,
    COUNT,
  ],
]

const CALLS_PER_SIGNATURE = 3000
/** Their results depend on the clock when an argument is no time. */
const CLOCK_BOUND = /date|Date/

function combinations(pools) {
  const total = pools.reduce((product, pool) => product * pool.length, 1)
  if (total > CALLS_PER_SIGNATURE) return several(CALLS_PER_SIGNATURE, () => pools.map(pick))
  return pools.reduce((rows, pool) => rows.flatMap((row) => pool.map((choice) => [...row, choice])), [[]])
}

function callsOf(name, pools) {
  // A master password takes a fifth of a second.
  const rows = name === 'derivePassword' ? several(60, () => pools.map(pick)) : combinations(pools)
  const usual = pools.map((pool) => pool[1] ?? pool[0])
  const wrongTypes = CLOCK_BOUND.test(name)
    ? []
    : usual.flatMap((_, index) => WRONG.map((wrong) => usual.with(index, wrong)))
  const all = [...rows, ...wrongTypes, usual.slice(1), [...usual, ...usual.slice(-1)]]
  // With a string literal last, `default` is Kontemplate's look-up and not Sprig's function.
  const spell = name === 'default' ? (arg) => arg.replace(/^".*/, '(print $&)') : (arg) => arg
  return all.map((args) => ({ name, args: args.map(spell) }))
}

const methods = (receivers, names, ...pools) =>
  combinations([receivers, names, ...pools]).map(([receiver, name, ...args]) => ({ name: `${receiver}.${name}`, args }))

export const CALLS = [
  ...SIGNATURES.flatMap(([names, ...pools]) => words(names).flatMap((name) => callsOf(name, pools))),
  ...DATE_TEXT.flatMap((pair) => words('toDate mustToDate').map((name) => ({ name, args: [pair] }))),
  ...LAYOUT.flatMap((layout) =>
    DATE.map((date) => ({ name: 'mustToDate', args: [layout, `(dateInZone ${layout} ${date} ${pick(ZONE)})`] })),
  ),
  ...TEXT.map((text) => ({ name: 'decryptAES', args: ['"key"', `(encryptAES "key" ${text})`] })),
  ...methods(TIME, TIME_METHODS),
  ...methods(TIME, words('Add Round Truncate'), SPAN),
  ...methods(TIME, words('Sub After Before Equal Compare'), TIME),
  ...methods(TIME, ['AddDate'], words('0 1 -30'), words('0 1 -14'), words('0 31 -1')),
  ...methods(SPAN_VALUE, words('Hours Minutes Seconds Milliseconds Microseconds Nanoseconds Abs String')),
  ...methods(SPAN_VALUE, words('Round Truncate'), SPAN),
  ...methods(VERSION_VALUE, words('Major Minor Patch Prerelease Metadata Original String IncMajor IncMinor IncPatch')),
  ...methods(VERSION_VALUE, words('Compare Equal LessThan GreaterThan'), VERSION_VALUE),
  ...methods(VERSION_VALUE, words('SetPrerelease SetMetadata'), quoted('', 'rc.1', '01', 'a_b')),
]
