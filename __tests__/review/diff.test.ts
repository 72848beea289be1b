import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parse } from 'yaml'
import { align } from '../../src/core/align.js'
import { highlightsOf } from '../../src/report/fields.js'
import { diffLines } from '../../src/review/diff/hunks.js'
import { fuzzSettings } from '../support/fuzz.js'
import { configMap, deployment, times } from '../support/reports.js'

const named = (...names) => names.map((name) => ({ name, value: name.toLowerCase() }))
const changed = (before, after) => diffLines({ before, after }).filter((line) => /^[-+!]/.test(line))

describe('the diff of an object', () => {
  test('starts with apiVersion, kind and metadata, and each list item with its name', () => {
    const after = {
      data: [{ b: 1, name: 'x', a: [[]] }],
      metadata: { labels: {}, name: 'n' },
      kind: 'K',
      apiVersion: 'v1',
    }
    expect(diffLines({ after })).toEqual([
      '+ apiVersion: v1',
      '+ kind: K',
      '+ metadata:',
      '+   name: "n"',
      '+   labels: {}',
      '+ data:',
      '+   - name: x',
      '+     a:',
      '+       - []',
      '+     b: 1',
    ])
  })

  test('says where each hunk is, and takes no context from elsewhere', () => {
    const env = named('A', 'B', 'C')
    const [before, after] = [deployment('api', { env }), deployment('api', { env, tag: '1.5', replicas: 3 })]
    expect(diffLines({ before, after })).toEqual([
      '@@ spec @@',
      '  spec:',
      '-   replicas: 2',
      '+   replicas: 3',
      '    template:',
      '      spec:',
      '        containers:',
      '@@ spec.template.spec.containers[api] @@',
      '                value: b',
      '              - name: C',
      '                value: c',
      '-           image: registry.example.com:5000/api:1.4',
      '+           image: registry.example.com:5000/api:1.5',
    ])
  })

  test.each([
    { name: 'nothing', before: { b: [1], c: {} }, after: { c: {}, b: [1] }, lines: [] },
    { name: 'a text that becomes a number', before: '1', after: 1, lines: ['- a: "1"', '+ a: 1'] },
    { name: 'a text that becomes a boolean', before: 'true', after: true, lines: ['- a: "true"', '+ a: true'] },
    { name: 'null and an empty text', before: null, after: '', lines: ['- a: null', '+ a: ""'] },
    { name: 'an empty map and list', before: {}, after: [], lines: ['- a: {}', '+ a: []'] },
    { name: 'a map that becomes a list', before: { b: 1 }, after: [1], lines: ['- a:', '-   b: 1', '+ a:', '+   - 1'] },
    { name: 'a trailing space', before: 'x', after: 'x ', lines: ['- a: x', '+ a: "x "'] },
    { name: 'a no-break space', before: 'x y', after: 'x\u00a0y', lines: ['- a: x y', '+ a: x\\u00a0y'] },
    { name: 'a final newline', before: 'x\n', after: 'x', lines: ['- a: |', '+ a: |-'] },
    { name: 'a second final newline', before: 'x\n', after: 'x\n\n', lines: ['- a: |', '+ a: |+', '+   '] },
    { name: 'one line of a text', before: 'x\ny\nz\n', after: 'x\nY\nz\n', lines: ['-   y', '+   Y'] },
    { name: 'a tab for spaces', before: 'x\n  y\n', after: 'x\n\ty\n', lines: ['-   ··y', '+   ⇥y'] },
    { name: 'CRLF', before: 'x\n', after: 'x\r\n', lines: ['-   x', '+   x␍'] },
    {
      name: 'an item put first',
      before: named('A', 'B'),
      after: named('Z', 'A', 'B'),
      lines: ['+   - name: Z', '+     value: z'],
    },
    {
      name: 'an item renamed',
      before: named('A'),
      after: named('B'),
      lines: ['-   - name: A', '-     value: a', '+   - name: B', '+     value: b'],
    },
    {
      name: 'an item moved',
      before: named('A', 'B', 'C'),
      after: named('C', 'A', 'B'),
      lines: ['!   # moved from position 3 to 1'],
    },
    { name: 'an argument put in', before: ['-a', '-c'], after: ['-a', '-b', '-c'], lines: ['+   - -b'] },
    {
      name: 'mounts that share a name',
      before: [
        { name: 'v', mountPath: '/b' },
        { name: 'v', mountPath: '/c' },
      ],
      after: [
        { name: 'v', mountPath: '/a' },
        { name: 'v', mountPath: '/b' },
      ],
      lines: ['+   - name: v', '+     mountPath: /a', '-   - name: v', '-     mountPath: /c'],
    },
    {
      name: 'the first field of an item without a name',
      before: [{ verbs: 'get', z: 1 }],
      after: [{ verbs: 'list', z: 1 }],
      lines: ['-     verbs: get', '+     verbs: list'],
    },
    {
      name: 'keys that every JavaScript object has',
      before: JSON.parse('{"__proto__":1}'),
      after: { constructor: 2 },
      lines: ['-   __proto__: 1', '+   constructor: 2'],
    },
  ])('shows $name', ({ before, after, lines }) => {
    expect(changed({ a: before }, { a: after })).toEqual(lines)
  })

  test('shows only the place where a long line changes', () => {
    const [before, after] = ['old', 'new'].map((word) => ({ a: `${'x'.repeat(500_000)}${word}${'z'.repeat(500_000)}` }))
    const around = (word) => `a: …${'x'.repeat(40)}${word}${'z'.repeat(40)}…`
    expect(changed(before, after)).toEqual([`- ${around('old')}`, `+ ${around('new')}`])
  })

  test.each([
    { name: 'wholly different', edit: (line) => `other ${line}`, count: 100_000 },
    { name: 'edited in every tenth line', edit: (line, i) => (i % 10 ? line : `other ${line}`), count: 10_000 },
    { name: 'reversed', edit: (_, i) => `line ${49_999 - i}`, count: 100_000 },
  ])('ends for 50,000 lines that are $name', ({ edit, count }) => {
    const lines = times(50_000, (i) => `line ${i}`)
    expect(changed({ a: lines.join('\n') }, { a: lines.map(edit).join('\n') })).toHaveLength(count)
  })

  const text = fc.string({ unit: fc.constantFrom(...'ab1.: #-"\'*e'), maxLength: 4 })
  const { value } = fc.letrec((again) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.constantFrom(null, true, 1, 'x\ny', 'x\n')),
      fc.array(again('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('name', 'port', 'a', ''), again('value'), { noNullPrototype: true }),
    ),
  }))

  test('is YAML for a new object', () => {
    const property = fc.property(value, (a) => {
      const yaml = diffLines({ after: { a } }).map((line) => `${line.slice(2)}\n`)
      expect(parse(yaml.join('').replaceAll(/(?<=^| )\*\*\*$/gm, '"***"'))).toEqual({ a })
    })
    fc.assert(property, fuzzSettings())
  })

  test('and its highlights are empty only for equal objects', () => {
    const property = fc.property(value, value, (a, b) => {
      const [before, after] = [{ a }, { a: b }]
      const same = diffLines({ after: before }).join('\n') === diffLines({ after }).join('\n')
      expect([changed(before, after).length === 0, highlightsOf({ before, after }).length === 0]).toEqual([same, same])
    })
    fc.assert(property, fuzzSettings())
  })

  test('keeps every line of both texts, in order', () => {
    const lines = fc.array(fc.constantFrom(...'abcde'))
    const property = fc.property(lines, lines, (before, after) => {
      const stretches = align(before, after)
      const old = stretches.flatMap(({ removed, kept }) => [...removed.map((i) => before[i]), after[kept?.[1]] ?? []])
      const now = stretches.flatMap(({ added, kept }) => [...added.map((i) => after[i]), before[kept?.[0]] ?? []])
      expect([old.flat(), now.flat()]).toEqual([before, after])
    })
    fc.assert(property, fuzzSettings())
  })
})

describe('the highlights', () => {
  const api = (fields) => deployment('api', fields)
  const pod = (tag) => ({ spec: { containers: [{ name: 'app' }, { name: 'proxy', image: `envoy:${tag}` }] } })
  const digest = (digit) => `app@sha256:${digit.repeat(64)}`
  const long = (registry, tag) => api({ image: `${registry}.example.com/${'platform/'.repeat(12)}api:${tag}` })
  const rule = (verbs, resources, resourceNames) => ({
    apiGroups: [''],
    verbs,
    resources,
    ...(resourceNames && { resourceNames }),
  })
  const role = (...rules) => ({ apiVersion: 'rbac.authorization.k8s.io/v1', kind: 'Role', rules })
  const crd = (properties) => ({
    spec: { versions: [{ name: 'v1', schema: { openAPIV3Schema: { properties: { spec: { properties } } } } }] },
  })
  const pods = rule(['get'], ['pods'])
  test.each([
    {
      before: long('old', '1.4'),
      after: long('new', '1.5'),
      says: ['image 1.4 → 1.5', expect.stringMatching(/^image repository old\.example.*… → new\.example.*…$/)],
    },
    {
      before: role(pods, rule(['get', 'list'], ['secrets'])),
      after: role(pods),
      says: ['no longer allows get, list on secrets'],
    },
    {
      before: role(rule(['get'], ['secrets'], ['tls'])),
      after: role(rule(['get'], ['secrets'])),
      says: ['allows get on secrets'],
    },
    { before: role(pods), after: role(rule(['*'], ['pods', 'secrets'])), says: ['allows * on pods, secrets'] },
    { before: role(pods, pods), after: role(pods), says: ['rules rearranged'] },
    { before: undefined, after: role(rule(['get'], ['secrets'], ['tls'])), says: ['allows get on secrets "tls"'] },
    {
      before: crd({ a: { description: 'x' }, b: {} }),
      after: crd({ a: { description: 'y', format: 'z' }, properties: {} }),
      says: ['schema v1 changed', 'schema v1 loses spec.b', 'schema v1 gains spec.properties'],
    },
    { before: api(), after: api({ tag: '1.5', replicas: 3 }), says: ['image 1.4 → 1.5', 'replicas 2 → 3'] },
    { before: api({ image: 'a:1' }), after: api({ image: 'b:1' }), says: ['image a:1 → b:1'] },
    {
      before: api({ image: 'host:5000/a' }),
      after: api({ image: 'host:5000/a:2' }),
      says: ['image host:5000/a → host:5000/a:2'],
    },
    {
      before: api({ image: digest('a') }),
      after: api({ image: digest('b') }),
      says: ['image sha256:aaaaaaaaaaaa… → sha256:bbbbbbbbbbbb…'],
    },
    { before: pod(1), after: pod(2), says: ['image 1 → 2 (proxy)'] },
    { before: api({ env: named('A', 'B') }), after: api({ env: named('B', 'A') }), says: ['env reordered'] },
    {
      before: api({ env: named('A', 'B') }),
      after: api({ env: [{ name: 'B', value: '2' }, ...named('C')] }),
      says: ['env A removed', 'env B b → 2', 'env C added'],
    },
    {
      before: api({ resources: { limits: { memory: '1Gi' } } }),
      after: api({ resources: { limits: { memory: '2Gi' } } }),
      says: ['limits.memory 1Gi → 2Gi'],
    },
    { before: { spec: { port: '1' } }, after: { spec: { port: 1 } }, says: ['port "1" → 1'] },
    { before: { spec: { a: 1 } }, after: { spec: { a: { b: 1 } } }, says: ['a 1 → {"b":1}'] },
    {
      before: configMap('db', { password: '*** (before)', user: '***', old: '***' }, 'Secret'),
      after: configMap('db', { password: '*** (after)', user: '***' }, 'Secret'),
      says: ['key old removed', 'key password changed'],
    },
    { before: { kind: 'Secret' }, after: { kind: 'Secret', data: { token: '***' } }, says: ['key token added'] },
    { before: configMap('c', { conf: 'a\n' }), after: configMap('c', { conf: 'b\n' }), says: ['key conf changed'] },
    { before: undefined, after: api({ image: 'api:1' }), says: ['image api:1', 'replicas 2'] },
  ])('say $says', ({ before, after, says }) => {
    expect(highlightsOf({ action: before ? 'update' : 'create', before, after })).toEqual(says)
  })
})
