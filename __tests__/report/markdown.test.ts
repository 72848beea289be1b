import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { markdownReport } from '../../src/report/markdown.js'
import { fuzzSettings } from '../support/fuzz.js'
import { readMarkdown } from '../support/markdown.js'
import {
  change,
  configMap,
  crashLoop,
  deployment,
  imageUpdate,
  makeReport,
  rejected,
  reportFullOf,
  times,
  unchanged,
} from '../support/reports.js'

const SERVER = 'https://git.example.com'
const FULL_REPORT = `${SERVER}/runs/1`

function render(report, maxBytes = 65_536) {
  const fileUrl = ({ file, line }) => `${SERVER}/${encodeURIComponent(Buffer.from(file).toString())}#L${line}`
  const text = markdownReport(report, { maxBytes, fileUrl, fullReportUrl: FULL_REPORT })
  return { text, ...readMarkdown(text) }
}

function expectWellFormed({ text, tags, rows }, maxBytes) {
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes)
  expect(text.isWellFormed()).toBe(true)
  // A fence that stayed open would swallow the end of its fold.
  expect(tags.filter((tag) => tag === '/details')).toHaveLength(tags.filter((tag) => tag === 'details').length)
  expect(rows.filter((cells) => !/^(Action|[❌🔴🟠⚪❔🟡🟢] .*)$/u.test(cells[2]))).toEqual([])
}

describe('a report', () => {
  test('puts errors and deletions first, says what matters, and links each template', () => {
    const changes = [
      unchanged('web'),
      imageUpdate('api'),
      change(undefined, configMap('new', {}), { unchecked: 'its namespace is new' }),
      { ...unchanged('vault'), action: 'unknown', reason: 'the credentials may not read it' },
      rejected('bad'),
      change(deployment('old')),
    ]
    const { text, rows, links, fences } = render(makeReport({ changes }))
    expect(text.split('\n\n').slice(0, 3)).toEqual([
      '### ❌ Diff failed: 1 error; 1 to create, 1 to update, 1 to delete, 1 not compared',
      '`prod.yaml` compared with the cluster `prod` · 1 object unchanged · **1 not checked by the server**',
      '> [!CAUTION]\n> **Deletes** `Deployment shop/old`.',
    ])
    expect(rows.slice(1)).toEqual([
      ['bad', 'Deployment shop/bad', '❌ error', 'spec.selector: field is immutable'],
      ['–', 'Deployment shop/old', '🔴 delete', 'no longer rendered'],
      ['vault', 'Deployment shop/vault', '❔ not compared', 'the credentials may not read it'],
      ['api', 'Deployment shop/api', '🟡 update', 'image 1.4 → 1.5'],
      ['new', 'ConfigMap shop/new', '🟢 create', 'not checked by the server: its namespace is new'],
    ])
    expect(links).toContain(`${SERVER}/api%2Fmain.yaml#L2`)
    expect(fences.map((diff) => diff[0])).toEqual(['-', '@', '+'])
    expect(text).not.toContain('shortened')
  })

  const base = { kind: 'base', commit: '1234567890', rendered: true }
  const namespace = { apiVersion: 'v1', kind: 'Namespace', metadata: { name: 'shop' } }
  test.each([
    { name: 'no changes', says: ['### ✅ No changes', `Digest \`${makeReport().digest}\``] },
    { name: 'only new objects', changes: [change(undefined, deployment('a'))], says: ['### 🟢 1 to create'] },
    {
      name: 'a new and a changed object',
      changes: [change(undefined, deployment('a')), imageUpdate('b')],
      says: ['### 🟡'],
    },
    {
      name: 'template',
      command: 'template',
      objects: 3,
      comparedWith: undefined,
      says: ['Rendered 3 objects', '`prod.yaml` for `prod`'],
    },
    {
      name: 'a filter',
      filter: { include: ['a', 'b'], exclude: ['c'], selector: 'x=y' },
      says: ['only `a`, `b` · without `c` · selector `x=y`'],
    },
    {
      name: 'the base commit',
      comparedWith: base,
      changes: [change(deployment('old'))],
      says: ['the base commit `1234567`, not with the cluster', '**No longer rendered:** `Deployment shop/old`'],
    },
    { name: 'a broken base', comparedWith: { ...base, rendered: false }, says: ['`1234567` does not render'] },
    {
      name: 'a deleted namespace',
      command: 'delete',
      changes: [deployment('a'), namespace].map((object) => change(object, undefined, { result: 'done' })),
      says: ['**Deleted** `Namespace shop`, `Deployment shop/a`. A namespace'],
    },
    {
      name: 'a recreation',
      changes: [imageUpdate('db', { action: 'recreate', reason: 'its selector changes' })],
      says: ['**Deletes and recreates** `Deployment shop/db`', 'its selector changes'],
    },
    {
      name: 'a Job that runs again',
      changes: [
        imageUpdate('migrate', { action: 'recreate', runsAgain: true }),
        imageUpdate('db', { action: 'recreate' }),
      ],
      says: ['runs again', '**Deletes and recreates** `Deployment shop/db`.'],
    },
    {
      name: 'a warning',
      warnings: [{ message: 'It has no hash', hint: 'Add:\nhash: abc' }],
      says: ['**1 warning**', '⚠️ It has no hash\n\n💡 Add:\n\n```text\nhash: abc\n```'],
    },
    {
      name: 'a failed rollout',
      command: 'apply',
      changes: [imageUpdate('api', { result: 'done' }), imageUpdate('web', { result: 'not-attempted' })],
      failures: [crashLoop('api')],
      says: [
        'updated, not ready',
        'not updated',
        '0 of 2 replicas',
        'CrashLoopBackOff',
        'Back-off restarting',
        'panic: no database',
      ],
    },
  ])('tells of $name', ({ says, ...fields }) => {
    const { text } = render(makeReport(fields))
    for (const words of says) expect(text).toContain(words)
  })
})

describe('past the limit', () => {
  const big = (name, lines) => change(undefined, configMap(name, { text: 'größe 日本\n'.repeat(lines) }))
  const noisy = { logs: times(9, () => ({ pod: 'p', container: 'c', text: `${'x'.repeat(900)}\n`.repeat(900) })) }
  const reports = {
    '2,000 objects in one set': { changes: times(2000, (i) => imageUpdate(`app-${i}`, { set: 'apps' })) },
    '1,000 sets that change alike': { changes: times(2000, (i) => imageUpdate(`app-${i}`, { set: `set-${i >> 1}` })) },
    '2,000 sets that differ': { changes: times(2000, (i) => change(undefined, deployment(`app-${i}`))) },
    '2,000 rejected objects': { changes: times(2000, (i) => rejected(`app-${i}`)) },
    '2,000 deletions and warnings': {
      changes: times(2000, (i) => change(deployment(`app-${i}`))),
      warnings: times(2000, (i) => ({ message: `warning ${i}` })),
    },
    'one object of 1 MB': { changes: [big('big', 70_000)] },
    'failures with long logs': {
      changes: [imageUpdate('app-0')],
      failures: times(50, (i) => crashLoop(`app-${i}`, noisy)),
    },
    'huge names': reportFullOf('😀\x00`'.repeat(20_000)),
  }

  test.each(Object.keys(reports))('%s keeps a table and links to the full report', (name) => {
    const rendered = render(makeReport(reports[name]))
    expectWellFormed(rendered, 65_536)
    expect(rendered.rows.length).toBeGreaterThan(1)
    expect(rendered.links).toContain(FULL_REPORT)
  })

  test('no limit is ever passed', () => {
    const changes = times(40, (i) => [imageUpdate(`app-${i}`), rejected(`bad-${i}`), big(`big-${i}`, i)]).flat()
    const report = makeReport({ ...reportFullOf('größe'), changes })
    const property = fc.property(fc.oneof(fc.nat(3000), fc.nat(70_000)), (maxBytes) => {
      expectWellFormed(render(report, maxBytes), maxBytes)
    })
    fc.assert(property, { ...fuzzSettings(), numRuns: fuzzSettings().numRuns / 5 })
  })

  test('sets that change alike share a row, while an error and a deletion keep their own', () => {
    const changes = [...reports['1,000 sets that change alike'].changes, rejected('bad'), change(deployment('old'))]
    const { text, rows, fences } = render(makeReport({ changes }))
    expect(rows.slice(1).map((cells) => cells.slice(0, 3))).toEqual([
      ['bad', 'Deployment shop/bad', '❌ error'],
      ['–', 'Deployment shop/old', '🔴 delete'],
      ['set-0, set-1, set-2 and 997 more', '2,000 objects', '🟡 2,000 to update'],
    ])
    expect(text).toContain('Most common: `image 1.4 → 1.5` in 2,000 objects')
    expect(fences[0]).toContain('-   name: old')
  })

  test('the table accounts for every object', () => {
    const { rows } = render(makeReport(reports['2,000 sets that differ']))
    const counts = rows.map(([, objects]) => parseInt(objects.replace(',', '')) || 0)
    expect(counts.reduce((sum, count) => sum + count)).toBe(2000)
  })

  test('a diff is dropped whole, and does not take smaller ones with it', () => {
    const { text, fences } = render(makeReport({ changes: [big('big', 70_000), big('small', 1)] }))
    expect(fences).toEqual([expect.stringContaining('name: small')])
    expect(text).toContain('Not shown: 1 of 2 diffs')
  })

  test('the cause of a failure outlasts its logs', () => {
    const { text } = render(makeReport({ failures: [crashLoop('api', noisy)] }), 4000)
    expect(text).toContain('CrashLoopBackOff')
    expect(text).toContain('shortened')
  })
})

describe("users' text stays text", () => {
  const pieces = [
    ...['```', '`', '~~~', '\n', '\n\n', '\r', ' ', '    ', '|', '\\', '\\|', '*', '_', '$', '&#64;', '\ud83d', '\x1b'],
    ...['@someone', '#12', 'GH-12', 'a/b#1', 'www.example.org', 'http://example.org', 'a@example.org', ':smile:'],
    ...['[a](http://example.org)', '![a](b)', '[a]: b', '<img src=a>', '</details>', '</code>', '# a', '- a', '> a'],
    ...['<!-- kontemplate-action v1 -->', '<!--', '---', 'abcdef0', '`'.repeat(300)],
  ]
  function expectOnlyText(userText) {
    const rendered = render(reportFullOf(userText), 1_000_000)
    const { text, html, tags, links, prose } = rendered
    expectWellFormed(rendered, 1_000_000)
    expect(tags.filter((tag) => !/^\/?(details|summary|code|a|i|br|sub)$/.test(tag))).toEqual([])
    expect(tags.filter((tag) => tag === 'details')).toHaveLength(4)
    expect(links.filter((url) => !url.startsWith(SERVER))).toEqual([])
    expect(prose).not.toMatch(/[@#$`]|GH-|www\.|:\/\/|:smile:|abcdef0/)
    expect(html.match(/<(h\d|img|em|s|hr|ol|blockquote)\b/g)).toEqual(['<h3', '<blockquote'])
    expect(text).not.toMatch(/<!-- kontemplate|[\r\x1b]/)
  }

  test.each(pieces)('%j', (piece) => {
    expectOnlyText(piece)
    expectOnlyText(`a ${piece}\n${piece}\n`)
  })

  test('in any combination', () => {
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((some) => some.join(''))
    fc.assert(fc.property(texts, expectOnlyText), fuzzSettings())
  })
})
