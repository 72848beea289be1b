import { expect, test } from '@jest/globals'
import { chargeCostlyWork } from '../../../src/templates/functions/costly-work.js'
import { Budget } from '../../../src/templates/values/budget.js'

function charge({ files, callsEach }) {
  const budget = new Budget()
  for (let file = 0; file < files; file++) {
    const context = { budget }
    for (let call = 0; call < callsEach; call++) chargeCostlyWork(450_000, context)
  }
}

test('a hundred files may each make two certificates, but one file may not make thirty', () => {
  expect(() => charge({ files: 100, callsEach: 2 })).not.toThrow()
  expect(() => charge({ files: 1, callsEach: 30 })).toThrow('10 million steps')
})
