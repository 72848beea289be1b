import { problemsOf } from '../../../core/problems.js'
import { readYaml } from '../../../yaml/read.js'
import { CallError } from '../../values/members.js'
import { deriving, type Family } from '../define.js'
import { writeYaml } from './writer.js'

const STEPS_PER_DOCUMENT = 100
const STEPS_PER_NODE = 25

export const functions: Family = {
  toYaml: deriving(['any'], (value, { budget }) => writeYaml(value, budget).replace(/\n$/, '')),
  fromYaml: deriving(['string'], (text, { budget }) => {
    budget.step(STEPS_PER_DOCUMENT + text.length / 2)
    for (const node = /[\n,:[{]|- /g; node.test(text);) budget.step(STEPS_PER_NODE)
    try {
      return readYaml(text, { file: 'fromYaml' }).value ?? new Map()
    } catch (error: unknown) {
      const [problem] = problemsOf(error)
      throw new CallError(`line ${problem?.at?.line ?? 1} of the text: ${problem?.message}`, { hint: problem?.hint })
    }
  }),
}
