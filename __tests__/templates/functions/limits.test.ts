import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../../support/project.js'
import { RUNAWAYS } from './runaways.js'
import { textOf } from './support.js'

test.each(RUNAWAYS)('%s is refused in a heap of 1 GiB', async (template, limit) => {
  const cwd = makeFolder({
    'cluster.yaml': 'context: test\ninclude: [{ name: app, engine: go }]\n',
    'app/main.yaml': template,
  })
  const result = await runCli(['template', 'cluster.yaml'], { cwd, nodeArgs: ['--max-old-space-size=1024'] })
  expect(result).toMatchObject({ status: 1, stdout: '' })
  expect(result.stderr).toMatch(new RegExp(`^(?=.*app/main.yaml:1).*${limit}`, 's'))
})

test('keys are counted over all files', async () => {
  const files = Object.fromEntries([1, 2, 3, 4].map((n) => [`app/${n}.yaml`, '{{ genCA "a" 1 }}']))
  // Leaves room for two keys, so that the test need not make thirty.
  const cwd = makeFolder({
    ...files,
    'cluster.yaml': 'include: [{ name: app }]',
    'app/0.yaml': '{{ len (until 9300000) }}',
  })
  expect((await runCli(['template', 'cluster.yaml'], { cwd })).stderr).toMatch(/app\/3.yaml:1.*10 million steps/)
})

test('an authority and a dozen certificates are within the limit', async () => {
  const template = '{{ $ca := genCA "ca" 1 }}{{ range 12 }}{{ (genSignedCert "a" nil nil 1 $ca).Cert }}{{ end }}'
  expect((await textOf(template)).match(/BEGIN CERTIFICATE/g)).toHaveLength(12)
})
