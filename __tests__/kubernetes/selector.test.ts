import { expect, test } from '@jest/globals'
import { parseSelector } from '../../src/kubernetes/selector.js'

const labelled = {
  metadata: { labels: { app: 'web', 'example.com/tier': 'front', blank: '', size: '3', in: 'notin' } },
}

test.each([
  ['', true],
  ['app', true],
  ['!app', false],
  ['!absent', true],
  ['app=web', true],
  ['app == web', true],
  ['app!=web', false],
  ['absent!=web', true],
  ['app in (db, web)', true],
  ['absent in (web)', false],
  ['app notin (db,web)', false],
  ['absent notin (web)', true],
  ['example.com/tier=front,app=web', true],
  ['example.com/tier=front,app=db', false],
  ['blank=', true],
  ['absent=', false],
  ['blank=,app', true],
  ['blank in ()', true],
  ['blank in (a,,b)', true],
  ['in in (notin)', true],
  ['size>2', true],
  ['size<3', false],
  ['app>1', false],
  ['constructor', false],
])('"%s" gives %s', (selector, matches) => {
  expect(parseSelector(selector)(labelled)).toBe(matches)
})

test.each([
  ['app,', 'expected a label key at the end'],
  ['app web', 'expected an operator or "," before "web"'],
  ['app in web', 'expected "(" before "web"'],
  ['app in (web', 'expected "," or ")" at the end'],
  ['!app=web', 'before "="'],
  ['app=-web', '"-web" is not a label value'],
  ['Example.com/app', 'is not a label key'],
  ['/app', 'is not a label key'],
  ['size>big', 'needs a whole number'],
  [`app=${'a'.repeat(64)}`, 'is not a label value'],
])('"%s" is refused', (selector, cause) => {
  expect(() => parseSelector(selector)).toThrow(cause)
})
