import { expect, test } from '@jest/globals'
import { recordAttempt, recordSuccess } from '../../../src/cluster/inventory/commits.js'
import { emptyContents } from '../../../src/cluster/inventory/contents.js'
import { decodeInventory, encodeInventory } from '../../../src/cluster/inventory/format.js'
import { standingOf } from '../../../src/cluster/inventory/older-commits.js'
import { withoutSets } from '../../../src/cluster/inventory/skipping.js'

const NAME = { namespace: 'shop', name: 'inventory' }
const SETS = ['api', 'web']
const isLaterThan2 = async (other) => (other === 'lost' ? undefined : Number(other) > 2)
const [FRONT, BACK] = ['tier=front', 'tier=back']

/** Each deploy is `[commit, { sets, selector, fails, prunes }]`. What it records goes through the stored form. */
function after(deploys) {
  let contents = emptyContents({ repository: '', clusterFile: '' })
  for (const [commit, { sets, selector, fails, prunes, tier = selector?.slice('tier='.length) } = {}] of deploys) {
    const written = new Map((sets ?? SETS).map((set) => [set, [{ metadata: { labels: { tier } } }]]))
    recordAttempt(contents.commits, { commit, selector, written, prunes })
    if (!fails) recordSuccess(contents.commits, commit, sets ?? (selector ? SETS : ['*']), selector)
    contents = decodeInventory(encodeInventory(contents, NAME), NAME)
  }
  return contents.commits
}

const fails = true
test.each([
  { name: 'a later commit of the whole file', deploys: [['3']], skipped: SETS, later: '3' },
  { name: 'the same commit', deploys: [['2']] },
  { name: 'a commit that nobody knows', deploys: [['lost']], unknown: 'lost' },
  { name: 'a later commit of one set', deploys: [['1'], ['3', { sets: ['web'] }]], skipped: ['web'], later: '3' },
  { name: 'a later commit of a set that is not selected', deploys: [['1'], ['3', { sets: ['web'] }]], sets: ['api'] },
  { name: 'a later commit of a set that the file lacks', deploys: [['1'], ['3', { sets: ['new'] }]], later: '3' },
  { name: 'a set that went back', deploys: [['3'], ['1', { sets: ['api'] }]], sets: ['api'] },
  { name: 'the whole file that went back', deploys: [['3', { sets: ['api'] }], ['1']] },
  { name: 'a later commit that failed', deploys: [['2'], ['3', { fails }]] },
  { name: 'a first deploy that failed', deploys: [['3', { fails }]] },
  {
    name: 'a later commit, and a still later one that failed',
    deploys: [['3'], ['4', { fails }]],
    skipped: SETS,
    later: '3',
  },
  {
    name: 'a way back that failed',
    deploys: [['3'], ['1', { sets: ['api'], fails }], ['4', { fails }]],
    skipped: ['web'],
    later: '3',
  },
  { name: 'a way back that was killed while pruning', deploys: [['3'], ['1', { sets: [], prunes: true, fails }]] },
  { name: 'a deploy from no commit', deploys: [['3'], [undefined, { fails }]], sets: ['api'] },
  {
    name: 'more failures than are remembered',
    deploys: [['3'], ...Array.from({ length: 21 }, (_, index) => [String(4 + index), { fails }])],
    sets: ['api'],
  },
  { name: 'a later commit of a selector, for the whole', deploys: [['1'], ['3', { selector: FRONT }]], later: '3' },
  {
    name: 'a later commit of the same selector',
    deploys: [['3', { selector: FRONT }]],
    selector: FRONT,
    skipped: SETS,
    later: '3',
  },
  { name: 'a later commit of another selector', deploys: [['3', { selector: BACK }]], selector: FRONT },
  { name: 'a later commit of the whole, for a selector', deploys: [['3']], selector: FRONT, skipped: SETS, later: '3' },
  { name: 'a selector that went back, for the whole', deploys: [['3'], ['1', { selector: FRONT }]], sets: SETS },
  {
    name: 'an earlier commit of other objects',
    deploys: [
      ['3', { selector: FRONT }],
      ['1', { selector: BACK }],
    ],
    selector: FRONT,
    skipped: SETS,
    later: '3',
  },
  {
    name: 'an earlier commit of the same objects',
    deploys: [
      ['3', { selector: FRONT }],
      ['1', { selector: 'tier', tier: 'front' }],
    ],
    selector: FRONT,
  },
  { name: 'the whole that went back, for a selector', deploys: [['3', { selector: FRONT }], ['1']], selector: FRONT },
])('commit 2 after $name', async ({ deploys, sets, selector, skipped = [], later, unknown }) => {
  const selection = { sets: sets ?? SETS, selector, isWhole: !sets && !selector }
  const standing = await standingOf('2', selection, after(deploys), isLaterThan2)
  expect({ ...standing, laterSets: [...standing.laterSets.keys()] }).toEqual({ laterSets: skipped, later, unknown })
})

test('a selector that differs in every run does not fill the inventory', () => {
  const commits = after(Array.from({ length: 50 }, (_, index) => ['1', { sets: ['api'], selector: `tier=t${index}` }]))
  const selectors = [...commits.values()].flatMap(({ selector }) => selector ?? [])
  expect([selectors.length, selectors.at(-1)]).toEqual([20, 'tier=t49'])
})

test('needs hold through a set that is skipped', () => {
  const sets = Object.entries({ db: [], mid: ['db'], app: ['mid'] }).map(([name, needs]) => ({ name, needs }))
  const placed = sets.map(({ name }) => ({ manifest: { set: name } }))
  expect(withoutSets({ file: { sets }, placed, isFiltered: false }, new Set(['mid']))).toEqual({
    file: { sets: [sets[0], { name: 'app', needs: ['db'] }] },
    placed: [placed[0], placed[2]],
    isFiltered: true,
  })
})
