import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { needsAmong } from '../../src/config/needs.js'
import { load } from '../sources/support/load.js'
import { fuzzSettings } from '../support/fuzz.js'

const graphOf = (entries) => new Map(entries.map(([name, needs]) => [name, new Map(needs.map((each) => [each, {}]))]))
const names = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`)

test('needs hold through a set that a filter left out', async () => {
  const text = 'include: [{name: db}, {name: mid, needs: db}, {name: app, needs: mid}]'
  const { cluster } = await load({ 'cluster.yaml': text, 'db/a.yaml': '', 'app/a.yaml': '' }, { exclude: ['mid'] })
  expect(cluster.sets.map(({ needs }) => needs)).toEqual([[], ['db']])
})

test('finds what a plain search finds', () => {
  const set = fc.record({ needs: fc.array(fc.nat(), { maxLength: 40, size: 'max' }), isSelected: fc.boolean() })
  const property = fc.property(fc.array(set, { maxLength: 80, size: 'max' }), (sets) => {
    const graph = graphOf(sets.map(({ needs }, i) => [`${i}`, i === 0 ? [] : needs.map((each) => `${each % i}`)]))
    const selected = new Set([...graph.keys()].filter((name) => sets[name].isSelected))
    for (const name of selected) {
      const reached = new Set(graph.get(name).keys())
      for (const each of reached) if (!selected.has(each)) for (const next of graph.get(each).keys()) reached.add(next)
      expect(needsAmong(graph, name, selected).sort()).toEqual([...reached].filter((each) => selected.has(each)).sort())
    }
  })
  fc.assert(property, { ...fuzzSettings(), numRuns: 100 })
})

test('walks a long chain once for all the sets that need it', () => {
  const [apps, chain] = [names('app', 20_000), names('mid', 50_000)]
  const graph = graphOf([
    ...apps.map((app) => [app, ['mid0']]),
    ...chain.map((mid, i) => [mid, [chain[i + 1] ?? 'db']]),
  ])
  const selected = new Set([...apps, 'db'])
  expect(new Set(apps.flatMap((app) => needsAmong(graph, app, selected)))).toEqual(new Set(['db']))
})
