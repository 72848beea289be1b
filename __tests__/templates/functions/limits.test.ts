import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../../support/project.js'
import { RUNAWAYS } from './runaways.js'

test.each(RUNAWAYS)('%s is refused in a heap of 1 GiB', async (template, limit) => {
  const cwd = makeFolder({
    'cluster.yaml': 'context: test\ninclude: [{ name: app, engine: go }]\n',
    'app/main.yaml': template,
  })
  const result = await runCli(['template', 'cluster.yaml'], { cwd, nodeArgs: ['--max-old-space-size=1024'] })
  expect(result).toMatchObject({ status: 1, stdout: '' })
  expect(result.stderr).toMatch(new RegExp(`^(?=.*app/main.yaml:1).*${limit}`, 's'))
})
