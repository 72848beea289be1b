import { expect, test } from '@jest/globals'
import { Secrets } from '../../src/core/secrets.js'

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
