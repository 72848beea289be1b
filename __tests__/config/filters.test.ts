import { expect, test } from '@jest/globals'
import { splitList } from '../../src/core/inputs.js'
import { loadWith, optionsFor } from '../sources/support/load.js'
import { makeFolder } from '../support/project.js'

test.each([
  ['a, b\r\nc', ['a', 'b', 'c']],
  ['- a\r\n  - "b" # why\n# c\n- \'*.example.com\'', ['a', 'b', '*.example.com']],
  ['[a, b]', ['a', 'b']],
  ['[\n  "a",\n  "db-[12]"\n]', ['a', 'db-[12]']],
  ['[backend/{api,worker}, *.example.com:8443]', ['backend/{api,worker}', '*.example.com:8443']],
  ['[example.com]', ['example.com']],
  ['[]', []],
  ['[a-c]*, db-[12]', ['[a-c]*', 'db-[12]']],
  ['[::1]', ['[::1]']],
  ['[::1]:8080, [::2]', ['[::1]:8080', '[::2]']],
  ['-a, b#c', ['-a', 'b#c']],
])('the list %j', (text, items) => {
  expect(splitList(text)).toEqual(items)
})

const folder = makeFolder({
  'cluster.yaml': 'include: [{name: a}, {name: b}, {name: database}]',
  ...Object.fromEntries(['a', 'b', 'database'].map((name) => [`${name}/object.yaml`, ''])),
})
const select = (command, exclude) => loadWith(optionsFor(folder, { command, exclude: splitList(exclude) }))

test.each([
  ['- database', ['a', 'b']],
  ['[database]', ['a', 'b']],
  ['[ab]', ['database']],
  ['[a, database]', ['b']],
])('delete spares what %j excludes', async (exclude, names) => {
  expect(await select('delete', exclude)).toMatchObject({ names, errors: [] })
})

test.each(['a database', 'a, databse'])('the exclude %j stops delete, and no other command', async (exclude) => {
  expect((await select('delete', exclude)).errors).toEqual([expect.stringContaining('so nothing is deleted')])
  expect(await select('apply', exclude)).toMatchObject({
    errors: [],
    warnings: [expect.stringContaining('matches no')],
  })
})
