import { createHash } from 'node:crypto'
import { commit, git } from '../../sources/support/git.js'
import { makeFolder } from '../../support/project.js'
import { configMap, job } from '../objects.js'

export const SETS = ['a', 'b', 'c']

/** Choices that follow from `seed`. */
export function chanceFrom(seed) {
  let draws = 0
  const next = () => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32
  return { is: (likelihood) => next() < likelihood, of: (items) => items[Math.floor(next() * items.length)] }
}

/**
 * A repository and its model. Each commit maps the names of its ConfigMaps to their values, and a value is the number of
 * the commit that last changed it. A name starts with its set, and ends in its label `tier`.
 */
export function makeHistory(app, chance) {
  const commits = []
  const add = (objects, { isBroken = false } = {}) => {
    const index = commits.length
    const objectsOf = (set) =>
      Object.entries(objects)
        .filter(([name]) => name[0] === set)
        .map(([name, value]) => configMap(name, { value }, { labels: { tier: name.at(-1) } }))
    const sets = Object.fromEntries(SETS.map((set) => [set, objectsOf(set)]))
    if (isBroken) sets.c.push(job(`task-${index}`, { image: 'crash' }))
    app.write(sets, { inventory: `${app.namespace}/inventory`, sets: { c: { needs: ['b'] } } })
    commits.push({ index, objects, isBroken, id: commit(app.cwd) })
  }
  add(Object.fromEntries(SETS.flatMap((set) => ['stays-x', 'stays-y', '1-x'].map((name) => [`${set}-${name}`, '0']))))

  return {
    commits,
    /** Changes, adds and removes objects. `swap` names one that goes and one that takes its place. */
    edit({ isBroken, swap = [] }) {
      const [objects, value] = [{ ...commits.at(-1).objects }, String(commits.length)]
      for (const name of Object.keys(objects)) if (chance.is(0.5)) objects[name] = value
      const toggled = `${chance.of(SETS)}-${chance.of(['1-x', '2-y', '3-x'])}`
      for (const name of new Set([toggled, ...swap])) {
        if (name in objects) delete objects[name]
        else objects[name] = value
      }
      add(objects, { isBroken })
    },
    /** A clone at that commit, which knows the later ones too. */
    checkOut({ id }) {
      const folder = makeFolder()
      git(folder, 'clone', '--quiet', app.cwd, '.')
      git(folder, 'checkout', '--quiet', id)
      return folder
    },
  }
}
