// Random edits, filters, commits and overlapping runs, behind a proxy that drops, delays, refuses and loses answers.
// The numbers in the messages are those of the rules in docs/deploying.md. A seed repeats the steps, but the faults
// depend on the order in which requests arrive.
import { expect, test } from '@jest/globals'
import { project } from './cluster.js'
import { chanceFrom, makeHistory, SETS } from './faults/history.js'
import { openWorld } from './faults/world.js'
import { configMap } from './objects.js'

const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1)
const SEEDS = Array.from({ length: Number(process.env.FUZZ_HISTORIES ?? 3) }, (_, index) => FIRST_SEED + index)
const STEPS = 14
/** Rule 6: a lock's expiry, the plan, the deploy and a rollback have 30 s each. */
const LONGEST_RUN_MS = 180_000

test.concurrent.each(SEEDS)(
  'the six rules hold in history %i',
  async (seed) => {
    const [app, chance] = [project(), chanceFrom(seed)]
    const [history, world] = [makeHistory(app, chance), await openWorld(app)]
    const { commits } = history
    const [attempted, story] = [new Set(), []]
    const tally = { green: 0, runs: 0 }

    async function edit() {
      const live = await world.objects()
      const isSettled = (name) =>
        live[name] && !name.includes('stays') && commits.slice(-4).every(({ objects }) => name in objects)
      const owner = chance.is(0.25) ? Object.keys(commits.at(-1).objects).find(isSettled) : undefined
      if (owner === undefined) return history.edit({ isBroken: chance.is(0.25) })
      // An object that a controller made of its owner is rendered in that owner's place.
      const name = `${owner[0]}-owned${commits.length}-x`
      const ownerReferences = [{ apiVersion: 'v1', kind: 'ConfigMap', name: owner, uid: live[owner].metadata.uid }]
      await world.create(configMap(name, { value: 'made' }, { ownerReferences }))
      history.edit({ swap: [owner, name] })
    }

    function choose(commit, { isAlone }) {
      const filter = chance.of([
        {},
        {},
        {},
        { include: chance.of(SETS) },
        { include: chance.of(SETS) },
        { selector: 'tier=x' },
      ])
      const mishap = isAlone && chance.of(['', '', '', '', '', 'killed', 'robbed'])
      return {
        command: 'apply',
        commit,
        inputs: {
          ...filter,
          prune: true,
          rollback: chance.is(0.7),
          'if-older': isAlone && chance.is(0.1) ? 'warn' : 'skip',
        },
        weather: chance.of(['calm', 'calm', 'flaky', 'flaky', 'forgetful', 'forgetful', 'refusing']),
        killAt: mishap === 'killed' ? chance.of([2, 3, 4, 6, 9]) : undefined,
        losesLock: mishap === 'robbed',
      }
    }

    async function carryOut(step) {
      const { commit, ...settings } = step
      const id = ++tally.runs
      if (step.command === 'apply') attempted.add(commit)
      const running = world.run({
        ...settings,
        id,
        cwd: history.checkOut(commit),
        rendered: Object.keys(commit.objects),
        chance: chanceFrom(`${seed} ${id}`),
      })
      const timer = AbortSignal.timeout(LONGEST_RUN_MS)
      const result = await Promise.race([
        running,
        new Promise((resolve) => timer.addEventListener('abort', () => resolve({ breaches: ['6: it does not end'] }))),
      ])
      story.push(`${JSON.stringify({ ...settings, commit: commit.index })}: ${result.signal ?? result.plan?.verdict}`)
      return { ...step, ...result }
    }

    function breachesOf({ command, commit, inputs, status, plan, outputs, breaches }, before, after) {
      const isSelected = (name) => (inputs.include ?? name[0]) === name[0] && (!inputs.selector || name.endsWith('x'))
      const selected = Object.keys(commit.objects).filter(isSelected)
      const found = [...breaches]
      const check = (rule, names, holds) =>
        found.push(...names.filter((name) => !holds(name)).map((name) => `${rule}: ${name} is ${after[name]}`))
      if (plan === undefined && status !== null) found.push('it crashed')
      if (command === 'apply' && status === 0) {
        const allowed = [...attempted].filter(({ index }) => index >= commit.index)
        check(1, selected, (name) => allowed.some(({ objects }) => !(name in objects) || objects[name] === after[name]))
      }
      if (before !== undefined) {
        const restored = plan?.changes.filter(({ result }) => result === 'rolled-back').map(({ name }) => name) ?? []
        const all = outputs?.['rolled-back'] === 'true' ? selected.filter((name) => name in before) : []
        check(3, [...restored, ...all], (name) => before[name] === after[name])
      }
      if (plan?.verdict === 'No changes') check(5, selected, (name) => commit.objects[name] === after[name])
      if (command === 'diff' && status === 0 && plan.counts.unknown > 0)
        found.push('5: a transient error became "not compared"')
      check(2, ['foreign'], (name) => name in after)
      return found
    }

    async function take(steps) {
      const before = await world.values()
      const results = await Promise.all(steps.map(carryOut))
      const after = await world.values()
      tally.green += results.filter(({ command, status }) => command === 'apply' && status === 0).length
      const breaches = results.flatMap((result) => breachesOf(result, steps.length === 1 ? before : undefined, after))
      if (breaches.length > 0) throw new Error(['Broken rules:', ...breaches, 'After these runs:', ...story].join('\n'))
      await world.expireLocks()
    }

    try {
      await world.create(configMap('foreign'))
      const calmly = (commit) => ({
        command: 'apply',
        commit,
        inputs: { prune: true, 'if-older': 'skip' },
        weather: 'calm',
      })
      await take([calmly(commits[0])])
      for (let step = 0; step < STEPS; step++) {
        for (let edits = chance.of([0, 0, 1, 1, 2]); edits > 0; edits--) await edit()
        const recent = () => commits.at(-chance.of([1, 1, 1, 2, 2, 3])) ?? commits[0]
        const kind = chance.of(['alone', 'alone', 'alone', 'alone', 'alone', 'overlap', 'diff'])
        if (kind === 'diff') await take([{ command: 'diff', commit: recent(), inputs: {}, weather: 'flaky' }])
        else
          await take(
            Array.from({ length: kind === 'alone' ? 1 : 2 }, () => choose(recent(), { isAlone: kind === 'alone' })),
          )
      }
      // A product that refused every deploy would keep all the rules.
      history.edit({})
      const { green } = tally
      await take([calmly(commits.at(-1))])
      expect([tally.green - green, story.at(-1)]).toEqual([1, expect.stringContaining('Apply succeeded')])
    } finally {
      world.close()
    }
  },
  3_600_000,
)
