import { expect, test } from '@jest/globals'
import { idOfItem, keyOfItem } from '../../../src/cluster/inventory/contents.js'
import { namespaceRecord } from '../../../src/cluster/inventory/held.js'
import { findOrphans } from '../../../src/cluster/inventory/orphans.js'

/** `shop/settings`, or `role` for a cluster-wide object. */
function item(text, fields = {}) {
  const [name, namespace] = text.split('/').reverse()
  return { group: '', kind: 'ConfigMap', namespace, name, uid: 'ours', ...fields }
}
const variant = ({ commit, ...vars } = {}) => ({ commit, vars: new Map(Object.entries(vars)) })

test.each([
  { name: 'what is no longer rendered', listed: 'x/a x/b', rendered: 'x/a', pruned: ['b'] },
  { name: 'an object whose kind proved to be cluster-wide', listed: 'x/a x/b x/c', rendered: 'x/a b', pruned: ['c'] },
  {
    name: 'a whole namespace that left the repository',
    listed: 'x/a tools/b',
    rendered: 'x/a',
    before: { commit: '1', env: 'x', version: 'v1' },
    now: { commit: '2', env: 'x', version: 'v2' },
    pruned: ['b'],
  },
  {
    name: 'a namespace that was edited out at the same commit',
    listed: 'x/a tools/b',
    rendered: 'x/a',
    before: { commit: '1' },
    now: { commit: '1' },
    pruned: ['b'],
  },
  { name: 'everything at once', listed: 'x/a x/b', rendered: 'y/c', held: ['a', 'b'] },
  {
    name: 'the namespace that another var named',
    listed: 'role shop-z/a binding-z',
    rendered: 'role shop-x/a',
    before: { commit: '1', env: 'z' },
    now: { commit: '2', env: 'x' },
    held: ['a', 'binding-z'],
  },
  {
    name: 'a namespace that other vars chose at this commit',
    listed: 'role blue/a',
    rendered: 'role green/a',
    before: { commit: '1', flip: 'yes' },
    now: { commit: '1', flip: 'no' },
    held: ['a'],
  },
  {
    name: 'the namespace of a default that a var now overrides',
    listed: 'role staging/a',
    rendered: 'role x/a',
    before: {},
    now: { env: 'x' },
    held: ['a'],
  },
  {
    name: 'a namespace without a record, where a var names one',
    listed: 'role z/a',
    rendered: 'role x/a',
    now: { env: 'x' },
    held: ['a'],
  },
  {
    name: 'a namespace without a record, and a version',
    listed: 'team1/a z/b',
    rendered: 'team1/a',
    now: { version: '1' },
    pruned: ['b'],
  },
])('$name', ({ listed, rendered, before, now, pruned = [], held }) => {
  const items = listed.split(' ').map((text) => item(text))
  const recorded = before ? items.flatMap(({ namespace }) => namespace ?? []) : []
  const contents = {
    items: new Map(items.map((listed) => [keyOfItem(listed), listed])),
    namespaces: new Map(recorded.map((namespace) => [namespace, namespaceRecord(namespace, variant(before))])),
  }
  const orphans = findOrphans(
    contents,
    rendered.split(' ').map((text) => idOfItem(item(text))),
    variant(now),
  )
  expect([orphans.candidates.map(({ name }) => name), orphans.held?.items.map(({ name }) => name)]).toEqual([
    pruned,
    held,
  ])
})

test.each([
  { name: 'held if it was the default', defaults: ['old'], isHeld: true },
  { name: 'held though a run with the new default has used it since', defaults: ['old', 'new'], isHeld: true },
  { name: 'held if an earlier release kept no record', defaults: [], isHeld: true },
  { name: 'pruned if its templates named it', defaults: ['new'], isHeld: false },
  { name: 'pruned if its templates name the new one', defaults: ['old'], defaulted: [], isHeld: false },
])('what moves from a namespace to the default one is $name', ({ defaults, defaulted = ['new/a'], isHeld }) => {
  const items = ['role', 'old/a', 'old/fixed'].map((text) => item(text))
  const under = (defaultNamespace) => ({ ...variant(), defaultNamespace })
  const record = defaults.reduce((previous, name) => namespaceRecord('old', under(name), previous), undefined)
  const contents = {
    items: new Map(items.map((listed) => [keyOfItem(listed), listed])),
    namespaces: new Map(record && [['old', record]]),
  }
  const ids = (texts) => texts.map((text) => idOfItem(item(text)))
  const { candidates, held } = findOrphans(contents, ids(['role', 'new/a', 'old/fixed']), under('new'), ids(defaulted))
  expect([candidates, held?.items]).toEqual(isHeld ? [[], [items[1]]] : [[items[1]], undefined])
})
