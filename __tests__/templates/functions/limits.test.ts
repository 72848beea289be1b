import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../../support/project.js'
import { RUNAWAYS } from './runaways.js'
import { textOf } from './support.js'

/** Outside restricted mode these run for minutes before they reach the limit. */
const SLOW_BY_DESIGN = /genPrivateKey|genCA|bcrypt|derivePassword/

test.each(RUNAWAYS)('%s is refused in a heap of 1 GiB', async (template, limit) => {
  const flags = SLOW_BY_DESIGN.test(template) ? ['--simple'] : []
  const cwd = makeFolder({
    'cluster.yaml': 'context: test\ninclude: [{ name: app, engine: go }]\n',
    'app/main.yaml': template,
  })
  const result = await runCli(['template', 'cluster.yaml', ...flags], { cwd, nodeArgs: ['--max-old-space-size=1024'] })
  expect(result).toMatchObject({ status: 1, stdout: '' })
  expect(result.stderr).toMatch(new RegExp(`^(?=.*app/main.yaml:1).*${limit}`, 's'))
})

test('in restricted mode, keys are counted over all files', async () => {
  const files = Object.fromEntries([1, 2, 3, 4].map((n) => [`app/${n}.yaml`, '{{ genCA "a" 1 }}']))
  // Leaves room for two keys, so that the test need not make thirty.
  const cwd = makeFolder({
    ...files,
    'cluster.yaml': 'include: [{ name: app }]',
    'app/0.yaml': '{{ len (until 9300000) }}',
  })
  expect((await runCli(['template', 'cluster.yaml', '--simple'], { cwd })).stderr).toMatch(
    /app\/3.yaml:1.*10 million steps/,
  )
})

test("in one's own repository, 200 password hashes and 40 certificates are within the limit", async () => {
  // A loop that spends all but a twentieth of the steps lets a twentieth of the calls stand for them all.
  const calls =
    '{{ range 10 }}{{ htpasswd "u" "p" }}{{ end }}{{ range 2 }}{{ (genSelfSignedCert "a" nil nil 1).Cert }}{{ end }}'
  const text = await textOf(`{{ len (until 9500000) }}${calls}`)
  expect(text.match(/u:\$2a\$|BEGIN CERTIFICATE/g)).toHaveLength(12)
})
