import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { makeFolder } from '../support/project.js'
import { serve } from './support/remote.js'

test("the Action fetches with its inputs, and annotates a remote template's fault at the location", async () => {
  const { url, host, requests } = await serve({ '/set/main.yaml': 'a: 1\nb: {{ .missing }}' })
  const cwd = makeFolder({ 'prod.yaml': `include:\n- name: addon\n  hash: ignore\n  location: ${url}/set` })
  const remote = { 'remote-auth': `${host}=X-Token: hunter2`, 'allowed-hosts': host, 'cache-dir': 'cache' }
  const inputs = { 'cluster-file': 'prod.yaml', command: 'validate', ...remote }
  const { status, annotations, log } = await runAction(inputs, { cwd })
  expect(status).toBe(1)
  expect(annotations).toMatchObject([{ file: 'prod.yaml', message: expect.stringContaining(`${url}/set/main.yaml:2`) }])
  expect(Number(annotations[0].line)).toBe(4)
  expect(log).not.toContain('hunter2')
  expect(requests[0].headers['x-token']).toBe('hunter2')
  expect(readdirSync(join(cwd, 'cache'))).toEqual(['v1'])
})
