import { expect, test } from '@jest/globals'
import { redactVersions } from '../../src/secrets/redact.js'
import { learnSecretData } from '../../src/secrets/secret-data.js'
import { Secrets } from '../../src/secrets/secrets.js'

const [BEFORE, AFTER] = ['*** (before)', '*** (after)']

function redact(before, after) {
  const secrets = new Secrets()
  for (const secret of ['fresh-value', '123456']) secrets.add(secret)
  const redacted = redactVersions({ before, after }, secrets)
  return [redacted.before, redacted.after]
}

test.each([
  {
    name: 'an unchanged secret',
    before: { a: 'x fresh-value' },
    after: { a: 'x fresh-value' },
    shown: [{ a: 'x ***' }, { a: 'x ***' }],
  },
  {
    name: 'a rotated value',
    before: { a: 'stale' },
    after: { a: 'fresh-value' },
    shown: [{ a: BEFORE }, { a: AFTER }],
  },
  { name: 'a rotated number', before: { a: 654321 }, after: { a: 123456 }, shown: [{ a: BEFORE }, { a: '***' }] },
  {
    name: 'a renamed field',
    before: { a: 'stale', c: 1 },
    after: { b: 'fresh-value', c: 1 },
    shown: [
      { a: BEFORE, c: 1 },
      { b: '***', c: 1 },
    ],
  },
  {
    name: 'a secret key',
    before: { stale: 1 },
    after: { 'fresh-value': 1 },
    shown: [{ [BEFORE]: BEFORE }, { '***': 1 }],
  },
  {
    name: 'a line of a text',
    before: { a: 'host: db\npass: stale\n' },
    after: { a: 'host: db\npass: fresh-value\n' },
    shown: [{ a: `host: db\n${BEFORE}\n` }, { a: `host: db\npass: ${AFTER}\n` }],
  },
  {
    name: 'an argument that moved',
    before: { a: ['--key=stale', '-v'] },
    after: { a: ['-q', '-v', '--key=fresh-value'] },
    shown: [{ a: [BEFORE, '-v'] }, { a: ['-q', '-v', '--key=***'] }],
  },
  {
    name: 'a variable that moved, beside one that is no secret',
    before: {
      env: [
        { name: 'KEY', value: 'stale' },
        { name: 'MODE', value: 'a' },
      ],
    },
    after: {
      env: [
        { name: 'MODE', value: 'b' },
        { name: 'KEY', value: 'fresh-value' },
      ],
    },
    shown: [
      {
        env: [
          { name: 'KEY', value: BEFORE },
          { name: 'MODE', value: 'a' },
        ],
      },
      {
        env: [
          { name: 'MODE', value: 'b' },
          { name: 'KEY', value: AFTER },
        ],
      },
    ],
  },
])('$name', ({ before, after, shown }) => {
  expect(redact(before, after)).toEqual(shown)
})

test('a Secret shows which keys change, and no value however short', () => {
  const secret = (data) => ({ apiVersion: 'v1', kind: 'Secret', data })
  expect(
    redact(secret({ same: 'MQ==', changed: 'MQ==', gone: 'MQ==' }), secret({ same: 'MQ==', changed: 'Mg==' })),
  ).toEqual([secret({ same: '***', changed: BEFORE, gone: '***' }), secret({ same: '***', changed: AFTER })])
})

test("a Secret's misspelt data is hidden too", () => {
  const secret = { apiVersion: 'v1', kind: 'Secret', type: 'Opaque', stringdata: { key: 'unknown' } }
  expect(redact(undefined, secret)[1]).toEqual({ ...secret, stringdata: '***' })
})

test.each([
  { key: 'NODE_ENV', value: 'production', secret: false },
  { key: 'AWS_REGION', value: 'eu-west-1', secret: false },
  { key: 'username', value: 'shopper', secret: false },
  { key: 'password', value: 'password', secret: false },
  { key: 'password', value: 'shopper', secret: true },
  { key: 'password_db', value: 'shopper', secret: true },
  { key: 'anything', value: 'swordfish', secret: true },
  { key: 'username', value: 'AKIA7QX2M9', secret: true },
])("a Secret's $key of $value is secret elsewhere: $secret", ({ key, value, secret }) => {
  const secrets = new Secrets()
  learnSecretData([{ apiVersion: 'v1', kind: 'Secret', stringData: { [key]: value } }], secrets)
  expect(secrets.holds(value)).toBe(secret)
})
