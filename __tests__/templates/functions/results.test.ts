import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { render, textOf } from './support.js'

// Each output in this file was printed by the oracle: Go's text/template with Sprig 3.2.3.
const { values, cases } = JSON.parse(readFileSync(new URL('go-results.json', import.meta.url), 'utf8'))

describe('as Go prints it', () => {
  test.each(cases)('$name', async ({ template, output }) => {
    expect(await textOf(template, { values })).toBe(output)
  })
})

describe('what was meant, where Go fails or prints garbage', () => {
  test.each([
    ['a whole float is an integer', 'list (until .three) (index .ports 1.0) (eq .three 3)', '[[0 1 2] 443 true]'],
    ['an int64 is an integer', 'repeat (add 1 1) "a"', 'aa'],
    ['a number is a string', 'list (b64enc .three) (hasKey (dict "1" 1) 1)', '[Mw== true]'],
    ['equal numbers are one item', 'list (uniq (list 1 1.0 (add 1))) (deepEqual .ports (list 8080 443))', '[[1] true]'],
    ['a whole float is seconds', 'list (duration .three) (htmlDate 86400.0)', '[3s 1970-01-02]'],
    ['a month is a number', 'int (toDate "01" "07").Month', '7'],
    ['null is an empty map', 'list (hasKey .nothing "a") (merge .nothing (dict "a" 1))', '[false map[a:1]]'],
    ['printf converts', 'printf "%d %x %.1f %s %5s %q" .three 255.0 2 true 1.5 .three', '3 ff 2.0 true   1.5 "3"'],
    [
      'large numbers are digits',
      'list (mulf 1e6 1e6) (printf "%v" 1e6) (toYaml 1e19)',
      '[1000000000000 1000000 10000000000000000000]',
    ],
    ['letters stay whole', 'list (nospace "blå bær") (initials "Åse Ødegård")', '[blåbær ÅØ]'],
    ['a copied version stays', 'deepCopy (semver "1.2")', '1.2.0'],
    ['keys are sorted', 'list (keys .labels (dict "a" 1)) (values .labels)', '[[app tier a] [shop web]]'],
    ['fromYaml reads as kubectl does', 'list (fromYaml "a: [0644, no]") (fromYaml "")', '[map[a:[420 false]] map[]]'],
    ['required lets false and 0 pass', 'list (required "x" false) (required "x" 0)', '[false 0]'],
    ['json is toJson', 'json .labels', '{"app":"shop","tier":"web"}'],
  ])('%s', async (_, call, output) => {
    expect(await textOf(`{{ ${call} }}`, { values })).toBe(output)
  })
})

describe("Sprig's result and a warning, where it hides a fault", () => {
  test.each([
    ['int "512Mi"', '0', 'is not an integer counts as 0'],
    ['addf "1,5" 1', '1', 'is not a number counts as 0'],
    ['round -2.4 0', '-3', 'rounds a negative number down'],
    ['fromJson "{" | toJson', 'null', 'not valid JSON'],
    ['regexMatch "(?=a)" "a"', 'false', 'regular expression is not valid'],
    ['(toDate "2006" "x").Year', '1', 'does not fit the layout'],
    ['(toDate "2006" "2024" | dateModify "1d").Day', '1', 'The time is unchanged'],
    ['dateInZone "MST" 0 "Mars/Base"', 'UTC', 'time zone is unknown'],
    ['date "x" "2024-01-01"', 'x', 'The current time is used'],
    ['duration "1h"', '0s', 'not a whole number'],
  ])('%s', async (call, output, warning) => {
    const { text, warnings } = await render(`\n{{ ${call} }}`)
    expect(text).toBe(`\n${output}`)
    expect(warnings).toMatchObject([{ message: expect.stringContaining(warning), at: { line: 2 } }])
  })

  test('an empty value is no fault', async () => {
    expect(await render('{{ int "" }} {{ add nil 1 }} {{ round -2.6 0 }}')).toMatchObject({
      text: '0 1 -3',
      warnings: [],
    })
  })
})

describe('errors', () => {
  test.each([
    ['upper', 'upper: takes 1 argument, but got 0'],
    ['max', 'max: takes at least 1 argument, but got 0'],
    ['upper true', 'upper: argument 1 must be a string, but is a boolean'],
    ['indent "hunter2" "a"', 'indent: argument 1 must be an integer, but is a string'],
    ['until 0.5', 'must be an integer, but is a decimal number'],
    ['pick (dict) "a" (list)', 'pick: argument 3 must be a string, but is a list'],
    ['len 3', 'must be a list, a map or a string'],
    ['call "hunter2"', 'must be a function'],
    ['index (list 1) 1', 'argument 2 is out of range: the length is 1'],
    ['index (dict) "a" "b"', 'cannot look up argument 3 in null'],
    ['eq "hunter2" 1', 'eq: cannot compare a string with an integer'],
    ['eq 1 (rest (list))', 'cannot compare an integer with a list'],
    ['lt (list) (list)', 'cannot compare a list with a list'],
    ['slice "hunter2" 1', 'slice: argument 1 must be a list'],
    ['substr 9 2 "hunter2"', 'out of range'],
    ['chunk 0 (list)', 'at least 1'],
    ['dig "a" "b" 0 (dict "a" "hunter2")', 'cannot look up argument 2 in a string'],
    ['mod 1 0', 'division by zero'],
    ['divf 1 0', 'division by zero'],
    ['addf "inf"', 'infinity or NaN'],
    ['printf "%d" "hunter2"', 'printf: %d does not fit: argument 2 is a string'],
    ['printf "%s" nil', '%s does not fit: argument 2 is null'],
    ['printf "%s %s" "hunter2"', 'asks for value 2, but 1 follows it'],
    ['printf "a" "hunter2"', 'uses 0 of the 1 values'],
    ['printf "hunter2%"', 'without a known verb'],
    ['b64dec "hunter2"', 'not valid base64'],
    ['b32dec "hunter2"', 'not valid base32'],
    ['mustFromJson "hunter2"', 'not valid JSON'],
    ['fromYaml "a: 1\\nb: [hunter2"', 'fromYaml: line '],
    ['toJson (float64 "nan")', 'cannot write infinity or NaN'],
    ['regexSplit "(hunter2" "" 0', 'missing closing )'],
    ['urlParse "http://a:hunter2"', 'the port of the URL is not valid'],
    ['urlJoin (dict "userinfo" "a:hunter2/")', 'the user of the URL is not valid'],
    ['semver "hunter2"', 'argument 1 is not a semantic version'],
    ['semverCompare "hunter2" "1"', 'argument 1 is not a version constraint'],
    ['mustToDate "2006" "hunter2"', 'does not fit the layout'],
    ['mustDateModify "hunter2" now', 'argument 1 is not a duration'],
    ['now.Yaer', 'no field or method "Yaer"'],
    ['randInt 2 2', 'must be greater'],
    ['htpasswd "a:hunter2" "b"', 'must not hold a colon'],
    ['derivePassword 1 "hunter2" "a" "b" "c"', 'must be one of maximum'],
    ['decryptAES "hunter2" "YQ=="', 'the password is wrong'],
    ['genPrivateKey "hunter2"', 'must be rsa, dsa, ecdsa or ed25519'],
    ['genCAWithKey "a" 1 "hunter2"', 'not an unencrypted private key'],
    ['genSelfSignedCert "a" (list "hunter2") nil 1', 'item 1 of argument 2 is not an IP address'],
    ['genSignedCert "a" nil nil 1 "hunter2"', 'argument 5 must be a certificate'],
    ['fail "stop here"', 'stop here'],
    ['required "name it" nil', 'name it'],
  ])('%s', async (call, message) => {
    const { error } = await render(`\n{{ ${call} }}`)
    expect(error).toMatchObject({ message: expect.stringContaining(message), at: { file: 'main.yaml', line: 2 } })
    // An argument may be a secret that is not known yet.
    expect(`${error.message} ${error.hint}`).not.toContain('hunter2')
  })
})
