import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { functionNames, LAZY_FAMILIES } from '../../../src/templates/functions/index.js'

test.each(LAZY_FAMILIES)('the catalogue lists what a family has: $names', async ({ names, load }) => {
  expect(names.split(' ').sort()).toEqual(Object.keys((await load()).functions).sort())
})

test('the reference has every function, and no other', () => {
  const page = readFileSync(new URL('../../../docs/functions.md', import.meta.url), 'utf8')
  const tables = page.slice(0, page.indexOf('## Fields and methods'))
  const documented = [...tables.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
    [...cell.matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name),
  )
  // The evaluator has `and` and `or`, since they do not evaluate all their arguments.
  expect(documented.sort()).toEqual([...functionNames(), 'and', 'or'].sort())
})
