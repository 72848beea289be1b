import { expect, test } from '@jest/globals'
import { Invocation } from '../../src/commands/invocation.js'
import { runCommand } from '../../src/commands/main.js'
import { makeFolder } from '../support/project.js'
import { object, optionsOf } from '../support/run.js'

const LOG = { progress: () => {}, debug: () => {}, stage: () => {} }
const repository = (spec) => makeFolder({ 'cluster.yaml': 'include: [{name: app}]', 'app/a.yaml': spec })

test("a run masks another's secrets, and its digest does not depend on them", async () => {
  const holder = optionsOf(repository(object('Widget', 'a', 'spec: {{ .token }}')), [
    'validate',
    '--secret-var=token=Planted9x',
  ])
  const other = optionsOf(repository(object('Widget', 'Planted9x').repeat(2)), ['validate'])
  const alone = await runCommand(other, new Invocation(LOG))
  const invocation = new Invocation(LOG)
  await runCommand(holder, invocation)
  const { report } = await runCommand(other, invocation)
  expect([alone.report, report].map(({ warnings }) => warnings[0].message)).toEqual([
    'Widget Planted9x is rendered twice, and this one wins',
    'Widget *** is rendered twice, and this one wins',
  ])
  expect(report.digest).toBe(alone.report.digest)
})
