import { describe, expect, test } from '@jest/globals'
import { load } from '../sources/support/load.js'

const FILES = {
  'cluster.yaml': `
global:
  image: {name: api, tag: 1.9}
  debug: true
  hosts: [a, {name: b}]
  labels: {example.com/tier: web}
include: [{name: app}, {name: other}]`,
  'app/default.yaml': 'db: {replicas: 1}\nversion: v1',
  'app/a.yaml': '{{ .known }}',
  'other/a.yaml': '',
}
const pairs = (lines) => lines.map((line) => line.split('='))
const withSet = (...lines) => load(FILES, { set: pairs(lines) })

describe('set', () => {
  test.each([
    ['image.tag=1.10', { image: { name: 'api', tag: '1.10' } }],
    ['image.tag=2.5', { image: { name: 'api', tag: 2.5 } }],
    ['image.name=7', { image: { name: '7', tag: 1.9 } }],
    ['image.digest=true', { image: { name: 'api', tag: 1.9, digest: 'true' } }],
    ['debug=false', { debug: false }],
    ['db.replicas=3', { db: { replicas: 3 } }],
    ['hosts[1].name=c', { hosts: ['a', { name: 'c' }] }],
    ['hosts.0=c', { hosts: ['c', { name: 'b' }] }],
    ['labels.example.com/tier=db', { labels: { 'example.com/tier': 'db' } }],
    ['labels["a.b"]=c', { labels: { 'example.com/tier': 'web', 'a.b': 'c' } }],
    ['labels.a\\.b=c', { labels: { 'example.com/tier': 'web', 'a.b': 'c' } }],
  ])('%s', async (line, expected) => {
    const { values, errors, warnings } = await withSet(line)
    expect([errors, warnings]).toEqual([[], []])
    expect(values[0]).toMatchObject(expected)
  })

  test('comes above vars, and passes over the sets that lack the parent', async () => {
    const { values } = await load(FILES, {
      vars: new Map([['version', 'v2']]),
      set: pairs(['version=v3', 'db.replicas=2']),
    })
    expect(values.map(({ version, db }) => [version, db])).toEqual([
      ['v3', { replicas: 2 }],
      ['v3', undefined],
    ])
  })

  test.each([
    [
      'imgae.tag=2',
      '"set" cannot replace "imgae.tag": no selected resource set has the value "imgae" Did you mean "image"?',
    ],
    ['image.a.b=2', '"set" cannot replace "image.a.b": no selected resource set has the value "image.a"'],
    ['image.tag.x=2', '"set" cannot replace "image.tag.x": "image.tag" is a number, not a map'],
    ['hosts[2]=c', '"set" cannot replace "hosts[2]": no selected resource set has the value "hosts.2"'],
    ['debug=maybe', '"debug" is a boolean, so "set" must give it true or false'],
    ['image..tag=2', expect.stringContaining('is not the path of a value')],
  ])('%s is an error', async (line, says) => {
    expect((await withSet(line)).errors).toEqual([says])
  })

  test.each([
    ['image.tga=2', '"set" adds "image.tga", which replaces no value Did you mean "tag"?'],
    ['db.replicas=three', '"db.replicas" is a number, and "set" replaces it with text'],
  ])('%s gets a notice', async (line, says) => {
    expect((await withSet(line)).warnings).toEqual([says])
  })
})

describe('a var that does not do what it seems to', () => {
  test.each([
    ['vars', 'image.tag=2.0', /changes nothing inside "image".*"set"/],
    ['vars', 'verison=v2', /replaces no value.*Did you mean "version"/],
    ['vars', 'debug=false', /replaces a boolean with text.*"set"/],
    ['secretVars', 'password=', /"password" in input "secret-vars" is empty/],
  ])('%s %s gets a notice', async (input, line, says) => {
    expect((await load(FILES, { [input]: new Map(pairs([line])) })).warnings).toEqual([expect.stringMatching(says)])
  })

  test.each(['version=v2', 'debug=true', 'known=1', 'unrelated=1'])('%s gets none', async (line) => {
    expect((await load(FILES, { vars: new Map(pairs([line])) })).warnings).toEqual([])
  })
})
