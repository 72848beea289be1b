import { expect, test } from '@jest/globals'
import { markdownReport } from '../../src/report/markdown.js'
import { readMarkdown } from '../support/markdown.js'
import { change, configMap, deployment, imageUpdate, makeReport, rejected, times } from '../support/reports.js'

function render(changes, maxBytes = 57_000) {
  const text = markdownReport(makeReport({ changes }), { maxBytes })
  const unfolded = readMarkdown(text.slice(0, text.indexOf('<details>')))
  return { text, ...readMarkdown(text), openRows: unfolded.rows.slice(1).map((cells) => cells.slice(1)) }
}

const lines = (count, word) => times(count, (i) => `${word} ${i}\n`).join('')
const edited = (name, count) =>
  change(...['old', 'new'].map((word) => configMap(name, { text: lines(count, `${word} ${name}`) })))
const labelled = (object, version) => ({ ...object, metadata: { ...object.metadata, labels: { version } } })
const ofKind = (apiVersion, kind) => change(undefined, { apiVersion, kind, metadata: { name: 'a' } })

test('among more than ten entries, errors, deletions, recreations, workloads and rights come first, and CRDs last', () => {
  const { openRows } = render([
    ofKind('apiextensions.k8s.io/v1', 'CustomResourceDefinition'),
    ...times(5, () => ofKind('v1', 'Service')),
    ofKind('rbac.authorization.k8s.io/v1', 'ClusterRole'),
    imageUpdate('workload'),
    imageUpdate('recreated', { action: 'recreate' }),
    change(configMap('deleted', {})),
    rejected('rejected'),
  ])
  expect(openRows.map(([name]) => name.replace(/.*\/| a$/, '')).join(' ')).toBe(
    `rejected deleted recreated workload ClusterRole ${'Service '.repeat(5)}CustomResourceDefinition`,
  )
})

test('a workload comes before large ConfigMaps, and many small diffs before one large one', () => {
  const changes = [
    ...times(4, (i) => edited(`large-${i}`, 1000)),
    ...times(100, (i) => edited(`small-${i}`, 1)),
    imageUpdate('api'),
  ]
  const { text, openRows, fences } = render(changes)
  expect(openRows[0][0]).toBe('Deployment shop/api')
  expect(fences[0]).toContain('api:1.5')
  expect(fences.filter((diff) => diff.includes('small-'))).toHaveLength(100)
  expect(text).toMatch(/Not shown: 4 of 105 diffs:_ `ConfigMap shop\/large-0`/)
})

test.each([
  { name: 'the same tag', tag: () => '1.5' },
  { name: 'a tag of its own', tag: (i) => `2.${i}` },
])('one workload that is scaled to zero stands out among 100 that get $name', ({ tag }) => {
  const changes = times(100, (i) =>
    change(deployment(`app-${i}`), deployment(`app-${i}`, { tag: tag(i), replicas: i === 77 ? 0 : 2 })),
  )
  const { text, openRows } = render(changes)
  expect(openRows[0]).toEqual(['Deployment shop/app-77', '🟡 update', expect.stringContaining('replicas 2 → 0')])
  expect(text).toContain('**Scales to zero** `Deployment shop/app-77`')
})

test('a version label on every object is shown once, and every object is named', () => {
  const upgrade = (before, after = before) => change(labelled(before, '1.0'), labelled(after, '1.1'))
  const changes = [
    ...times(110, (i) => upgrade(configMap(`map-${i}`, {}))),
    upgrade(deployment('api'), deployment('api', { tag: '1.5' })),
  ]
  const { text, openRows, fences } = render(changes)
  expect(openRows).toEqual([['Deployment shop/api', '🟡 update', 'image 1.4 → 1.5']])
  expect(text.match(/.*1\.0 → 1\.1.*/g)).toEqual(['Most common: `labels.version 1.0 → 1.1` in 111 objects'])
  expect(
    fences.map((diff) =>
      diff
        .match(/^\+ +\w+/gm)
        .join()
        .replace(/\W/g, ''),
    ),
  ).toEqual(['version', 'image'])
  expect(text.match(/shop\/map-\d+` \|/g).length).toBe(110)
  expect(text).not.toContain('shortened')
})

test.each([
  { name: 'masked secrets', values: () => ['*** (before)', '*** (after)'] },
  { name: 'texts with the same highlight', values: (i) => ['a\n', `${i}\n`] },
])('$name are not called the same change', ({ values }) => {
  const changes = times(12, (i) => change(...values(i).map((key) => configMap(`map-${i}`, { key }))))
  expect(render(changes).fences).toHaveLength(12)
})

test('a reason for which many objects were not checked is given once', () => {
  const { text, rows } = render(
    times(5, (i) => change(undefined, deployment(`app-${i}`), { unchecked: 'its namespace is new' })),
  )
  expect(text.match(/not checked.*/g)).toEqual(['not checked by the server**† (its namespace is new)'])
  expect(rows.slice(1).map((cells) => cells[2])).toEqual(times(5, () => '🟢 create†'))
})

test('a rejected object has its diff too, with every digit of a large integer', () => {
  const [before, after] = [9007199254740993n, 9007199254740995n].map((runAsUser) => deployment('api', { runAsUser }))
  const { fences, rows } = render([
    change(before, after, { action: 'error', error: { message: 'field is immutable' } }),
  ])
  expect(rows[1][3]).toBe('runAsUser 9007199254740993 → 9007199254740995; field is immutable')
  expect(fences[0]).toMatch(/^\+ +runAsUser: 9007199254740995$/m)
})
