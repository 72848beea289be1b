const forever = (body) => `{{ range 100000000 }}${body}{{ end }}`
const discard = (call) => forever(`{{ $_ := ${call} }}`)
const growing = (start, next) => `{{ $x := ${start} }}${forever(`{{ $x = ${next} }}`)}`
const shared = (call, pair = 'list $x $x') =>
  `{{ $x := list }}{{ $y := list }}{{ range 60 }}{{ $x = ${pair} }}{{ $y = list $y $y }}{{ end }}{{ ${call} }}`
const cyclic = (call) => `{{ $x := dict }}{{ $_ := set $x "x" $x }}{{ ${call} }}`
const onLong = (call, piece = 'a ') => `{{ $x := repeat 4000000 "${piece}" }}${discard(call)}`

/** Templates that would cost too much, and the limit that stops each. */
export const RUNAWAYS = [
  ...['until 9000000000', 'untilStep 0 -9223372036854775808 -1', 'seq 9000000'].map((call) => [
    `{{ ${call} }}`,
    'steps',
  ]),
  ...['repeat 9000000000 "a"', 'indent 9000000000 "a"', 'randAlphaNum 9000000000', 'randBytes 9000000000']
    .concat(
      'indent 100000 (repeat 100000 "\\n")',
      'replace "" (repeat 100000 "a") (repeat 100000 "a")',
      'join (repeat 100000 "a") (until 100000)',
    )
    .map((call) => [`{{ ${call} }}`, '256 MiB']),
  ['{{ contains (print (repeat 100000 "a") "b" (repeat 100000 "a")) (repeat 5000000 "a") }}', 'steps'],
  ['{{ expandenv (repeat 5000000 "${") }}', 'steps'],
  ['{{ printf "%9000000000d" 1 }}', 'limit of 1000000'],
  ['{{ regexMatch (repeat 3000 "a{1000}") "" }}', 'size limit'],
  ['{{ regexFindAll "a*b|a" (repeat 500000 "a") -1 }}', 'steps'],
  ...['cat $x $x', 'replace "a" "aa" $x', 'b64enc $x', 'toJson $x', 'quote $x'].map((next) => [
    growing('"aé"', next),
    'limit',
  ]),
  ...['concat $x $x', 'append $x 1', 'dict "a" $x'].map((next) => [growing('list 1', next), 'steps']),
  ...['$x', 'toJson $x', 'toYaml $x', 'deepCopy $x', 'deepEqual $x $y', 'printf "%#v" $x'].map((call) => [
    shared(call),
    'limit',
  ]),
  [shared('deepCopy $x', 'dict "a" $x "b" $x'), 'steps'],
  ...['$x', 'toJson $x', 'toYaml $x', 'deepCopy $x', 'merge $x $x'].map((call) => [cyclic(call), 'nesting limit']),
  ['{{ fromJson (print (repeat 100000 "[") (repeat 100000 "]")) }}', 'nesting limit'],
  ...['genPrivateKey "rsa"', 'genCA "a" 1', 'bcrypt "a"', 'derivePassword 1 "pin" (print .) "a" "b"', 'printf "a%d" .']
    .concat('printf "%.1000000f" 5e-324', 'date "2006" .', 'regexMatch (print .) "a"')
    .map((call) => [discard(call), 'steps']),
  ...['splitList "" $x', 'snakecase $x', 'sha256sum $x', 'toYaml $x'].map((call) => [onLong(call), 'steps']),
  [onLong('upper $x', 'é'), 'steps'],
]
