import { describe, expect, test } from '@jest/globals'
import { render } from './support.js'

describe('a variable of the environment', () => {
  test.each([
    ...['DB_PASSWORD', 'api_token', 'AWS_SECRET_ACCESS_KEY', 'APIKEY', 'DB_PASS', 'MYSQL_PWD', 'SENTRY_DSN'].map(
      (name) => [name, 'plain-value', true],
    ),
    ...['PWD', 'PATH', 'GIT_AUTHOR_NAME', 'KEYCLOAK_URL', 'GITHUB_SHA', 'BYPASS'].map((name) => [
      name,
      'plain-value',
      false,
    ]),
    ['DATABASE_URL', 'postgres://app:pw@db/app', true],
  ])('%s=%s is secret: %s', async (name, value, secret) => {
    for (const call of [`env "${name}"`, `expandenv "$${name}"`]) {
      const { text, secrets } = await render(`{{ ${call} }}`, { env: { [name]: value } })
      expect(text).toBe(value)
      expect(secrets.holds(value)).toBe(secret)
    }
  })
})

/** The secret becomes known only after the call, as when a later template puts it into a Secret. */
async function renderThenLearn(call, secret) {
  const { text, error, secrets } = await render(`{{ ${call} }}`, { values: { secret } })
  expect(error).toBeUndefined()
  secrets.add(String(secret))
  return { text, masked: secrets.mask(text) }
}

describe('what a function makes of a secret is secret', () => {
  test.each([
    ...['upper', 'title', 'b32enc', 'snakecase', 'nospace', 'trunc 9', 'substr 2 11', 'replace "r" "_"', 'urlquery']
      .concat('printf "%x"', 'encryptAES "key"', 'b64enc | b64enc', 'splitList " " | last', 'list | toJson | b64enc')
      .concat('dict "a" | toYaml | upper', 'print "user:" | b64enc', 'base')
      .map((pipeline) => [`.secret | ${pipeline}`, 'Correct horse/battery']),
    ['regexFind "h.*" .secret', 'Correct horse'],
    ['dict .secret 1 | toJson | b32enc', 'Correct horse'],
    ['(fromJson .secret).password', '{"password":"battery"}'],
    ['(urlParse .secret).userinfo', 'https://app:battery@db'],
    ['add .secret 1', '482913'],
    ['printf "%x" .secret', 482913],
    ['b32enc .secret', 482913],
  ])('%s', async (call, secret) => {
    expect((await renderThenLearn(call, secret)).masked).toBe('***')
  })

  test.each([
    ['trunc 8 .secret', '*** '],
    ['substr 7 13 .secret', ' ***'],
    ['printf " %s " (upper .secret)', ' *** '],
  ])('of %s only the blanks at its ends stay', async (call, masked) => {
    expect((await renderThenLearn(call, 'Correct horse/battery')).masked).toBe(masked)
  })

  test('shuffle, wherever it puts the blank', async () => {
    // With five characters, the blank lands at an end in two of five draws.
    for (let draw = 0; draw < 40; draw++) {
      const { text, masked } = await renderThenLearn('shuffle .secret', 'x7 Qz')
      expect(masked).toBe(text.replace(/\S.*\S/, '***'))
    }
  })
})

describe('what stays readable', () => {
  test.each([
    ['a hash', 'sha256sum .secret', 'Correct horse'],
    ['a length', 'len .secret', 'Correct horse'],
    ['the neighbour of a secret', 'dict "a" .secret "b" "public" | pluck "b" | first', 'Correct horse'],
    ['text that is indented by a number that is secret', 'indent 2 "public"', '2'],
    ['a sum with a short number that is secret', 'add 2 4000', '2'],
  ])('%s', async (_, call, secret) => {
    const { text, masked } = await renderThenLearn(call, secret)
    expect(masked).toBe(text)
  })
})
