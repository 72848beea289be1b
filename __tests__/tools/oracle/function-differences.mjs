// The ways in which we differ on purpose. Each is listed at the end of docs/functions.md.

const isNumber = (argument) => /^(-?[\d.]+(e-?\d+)?|\.three|\(int64 .*|\(index "a" 0\)|\(float64 .*)$/.test(argument)
const isWholeFloat = (argument) => /^(\.three|-?\d+\.0|1e\d+)$/.test(argument)
const inDigits = (text) =>
  text.replace(/\d(\.\d+)?e\+(0[6-9]|1\d|20)\b/g, (number) => (Number.isInteger(+number) ? String(+number) : number))

/** For calls that fail in Go and succeed here. */
const LENIENT = {
  'a number is taken for a string, or a whole number for an integer': ({ go }) =>
    /expected (string|int|integer|uint32|float64)(; (found|got) (-?[\d.e-]+|float64|int|int64|uint8))$/.test(
      go.error,
    ) ||
    /value has type (u?int\d*|float64); should be string|cannot index slice.array with type float64/.test(go.error) ||
    /interface \{\} is (int|float64), not string/.test(go.error),
  'numbers of different types are compared': ({ go }) =>
    /incompatible types for comparison: (u?int\d*|float64) and (u?int\d*|float64)/.test(go.error),
  'null is taken for an empty map': ({ go }) =>
    /expected map.*; got interface \{\}|nil map|is nil, not map/.test(go.error),
  'deepCopy takes null': ({ name, args }) => /eepCopy/.test(name) && /^(nil|\.nothing)$/.test(args[0]),
}

/** For calls that succeed in Go and fail here. */
const STRICT = {
  'Go prints a complaint as if it were the result': ({ go }) =>
    /%!|illegal base(32|64) data|cannot find password template/.test(go.text),
  'Go drops a user name that holds a "/", "?" or "#"': ({ name, args }) =>
    name === 'urlJoin' && /"userinfo" "[^"]*[/?#]/.test(args[0]),
  '%#v does not take times and versions': ({ ours }) =>
    /%#v does not fit: argument 2 is a (time|semver)/.test(ours.error),
  'Go prints nothing for what JSON cannot hold': ({ go, ours }) =>
    go.text === 'string ' && /cannot write/.test(ours.error),
}

/** For calls that give different output. */
const MEANT = {
  'a whole float is written in digits': ({ go, ours }) => inDigits(go.text) === ours.text,
  'printf converts a number or a boolean for its verb': ({ name, go }) =>
    name === 'printf' && /%!\w\((float64|int|bool)=/.test(go.text),
  'a whole number counts as an integer': ({ name, args }) =>
    (/^(deepEqual|(must)?(has|without|uniq))$/i.test(name) &&
      args.some((arg) => isWholeFloat(arg) || arg === '(int64 1)')) ||
    (/^duration/.test(name) && isNumber(args[0])),
  'Go doubles the last character of a text without words': ({ name, args }) =>
    name === 'camelcase' && /^"([-_ ]|\\t)+"$/.test(args[0]),
  'Go copies a version as 0.0.0': ({ name, go }) => /eepCopy/.test(name) && go.text.endsWith('Version 0.0.0'),
  'text beyond ASCII stays readable': ({ name, args }) =>
    /^(nospace|initials)$/.test(name) && /[^\0-\x7f]|\\xff/.test(args[0]),
}

/** The documented kind of a difference, or nothing. `go` and `ours` have either `text` or `error`. */
export function kindOfDifference(difference) {
  const kinds = difference.go.error !== undefined ? LENIENT : difference.ours.error !== undefined ? STRICT : MEANT
  return Object.keys(kinds).find((kind) => kinds[kind](difference))
}
