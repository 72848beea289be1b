import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { pushEvent, startGithub } from '../support/github.js'
import { eventually, project } from './cluster.js'
import { deployment } from './objects.js'

let github
beforeEach(async () => {
  github = await startGithub()
  github.mergedPulls.push({ number: 7 })
})
afterEach(() => github.close())

async function cancelledDeploy() {
  const app = project()
  app.write({ app: [deployment('api', { image: 'unready' })] })
  const { child, finished } = app.start(
    'apply',
    { 'github-token': github.token },
    { event: pushEvent(), env: github.env },
  )
  await eventually(() => app.kubectl('wait pods --all --for=condition=PodScheduled --timeout=0'))
  child.kill('SIGINT')
  return finished
}

test('a cancelled deploy comments on what it did', async () => {
  const { outputs } = await cancelledDeploy()
  expect(github.comments).toMatchObject([
    { html_url: outputs['comment-url'], body: expect.stringContaining('Apply cancelled: 1 created') },
  ])
})

test('a cancelled deploy leaves its results although GitHub makes it wait', async () => {
  github.faults.push({ status: 429, times: 9 })
  const { outputs, summary, log, signal } = await cancelledDeploy()
  expect([signal, outputs.created, github.comments]).toEqual(['SIGINT', '1', []])
  for (const text of [summary, log, readFileSync(outputs.plan, 'utf8')]) expect(text).toContain('Apply cancelled')
})
