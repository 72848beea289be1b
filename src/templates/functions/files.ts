import { textOf } from '../values/characters.js'
import { plain, type Family } from './define.js'

const STEPS_PER_FILE = 50

export const functions: Family = {
  insertFile: plain(['string'], (path, { readFile, budget }) => {
    budget.step(STEPS_PER_FILE)
    return textOf(readFile(path).bytes, budget)
  }),
  insertTemplate: plain(['string'], (path, { insertTemplate, budget }) => {
    budget.step(STEPS_PER_FILE)
    return insertTemplate(path)
  }),
  include: plain(['string', 'any'], (name, data, { include }) => include(name, data)),
}
