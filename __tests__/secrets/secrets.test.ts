import { expect, test } from '@jest/globals'
import { Secrets } from '../../src/secrets/secrets.js'

function knowing(...values) {
  const secrets = new Secrets()
  values.forEach((value) => secrets.add(value))
  return secrets
}

test.each([
  { name: 'inside a word', secret: 'hunter2', text: 'xhunter2x', masked: 'x***x' },
  { name: 'in base64', secret: 'hunter2', text: 'data: aHVudGVyMg==', masked: 'data: ***' },
  { name: "in Go's JSON", secret: 'a<b"c', text: '"a\\u003cb\\"c"', masked: '"***"' },
  { name: 'in a URL', secret: 'p@ss word', text: '//u:p%40ss%20word@db', masked: '//u:***@db' },
  { name: 'overlapping itself', secret: 'abab', text: 'ababab!', masked: '***!' },
  { name: 'a short one as a whole word only', secret: '42', text: '42 1423 x=42', masked: '*** 1423 x=***' },
  {
    name: 'line by line',
    secret: 'first long line\n}\nsecond long line',
    text: '  second long line }',
    masked: '  *** }',
  },
  {
    name: "a config file's password, but not its boilerplate",
    secret: 'apiVersion: v1\npassword: "hunter2222"',
    text: 'apiVersion: v1 hunter2222',
    masked: 'apiVersion: v1 ***',
  },
  {
    name: 'within the base64 of a longer text',
    secret: 'hunter2222',
    text: btoa('u:hunter2222!'),
    masked: 'dTp***IQ==',
  },
  { name: "a file's value under any key", secret: 'a: 1\nDSN: db.internal/x9', text: 'db.internal/x9', masked: '***' },
  {
    name: "a file's short line",
    secret: 'user: bob\npin: 1234',
    text: '  user: bob\n  pin: 1234',
    masked: '  user: bob\n  ***',
  },
  {
    name: 'a value of JSON on one line',
    secret: '{"id":"x9x9x9x9","on":"true"}',
    text: 'x9x9x9x9 true',
    masked: '*** true',
  },
  {
    name: "a URL's password",
    secret: 'db://u:hunter2222@host',
    text: 'bad hunter2222 at host',
    masked: 'bad *** at host',
  },
  { name: 'what YAML leaves before a comment', secret: 'hunter2222 #1', text: 'hunter2222', masked: '***' },
  { name: "a file's short password", secret: 'a: 1\npassword_2: x9x9', text: 'x9x9', masked: '***' },
  { name: 'nothing for a blank one', secret: ' ', text: 'a b', masked: 'a b' },
])('masks $name', ({ secret, text, masked }) => {
  expect(knowing(secret).mask(text)).toBe(masked)
})

test('what was made of a value is secret once the value turns out to be', () => {
  const secrets = new Secrets()
  secrets.derive(['hunter2'], ['HUNTER2'])
  secrets.derive(['HUNTER2'], ['HUNT'])
  secrets.derive(['public'], ['PUBLIC'])
  expect(secrets.holds('HUNT')).toBe(false)
  secrets.add('hunter2')
  expect(secrets.mask('HUNTER2 HUNT PUBLIC')).toBe('*** *** PUBLIC')
})

test('indenting a text that holds a secret does not make its other lines secret', () => {
  const secrets = knowing('hunter2')
  secrets.derive(['some setting\nhunter2'], ['  some setting\n  hunter2'])
  expect(secrets.holds('some setting')).toBe(false)
})

test("of a Secret's config file, only the credentials are secret by themselves", () => {
  const secrets = new Secrets()
  const file =
    'server: db.shop.svc\nauthType: certificate\nkey: instance\ntoken_file: /run/token\nenvs:\n- frontend\napi_key: hunter2222'
  secrets.add(file, { parts: 'credentials' })
  expect(secrets.mask('db.shop.svc certificate instance /run/token - frontend hunter2222')).toBe(
    'db.shop.svc certificate instance /run/token - frontend ***',
  )
})

// Each took minutes while the time grew with the square of their number.
test.each([
  { name: 'that start alike', step: (n) => [['hunter2'], [`same-start-${n}.`]], last: 'same-start-1.' },
  {
    name: 'in a chain made backwards',
    step: (n) => [[n === 1 ? 'hunter2' : `<${n - 1}>`], [`<${n}>`]],
    last: '<100000>',
  },
])('a hundred thousand derivations $name are settled', ({ step, last }) => {
  const secrets = knowing('hunter2')
  for (let n = 100_000; n > 0; n--) secrets.derive(...step(n))
  expect(secrets.mask(`${last} plain`)).toBe('*** plain')
})

test('an ordinary value that was written beside an escaped secret stays ordinary', () => {
  const secrets = knowing("it's: secret")
  secrets.derive(['image', 'shop/api:1.2', 'word', "it's: secret"], ["image: shop/api:1.2\nword: 'it''s: secret'"])
  expect(secrets.mask('shop/api:1.2')).toBe('shop/api:1.2')
  expect(secrets.holds("word: 'it''s: secret'")).toBe(true)
})
