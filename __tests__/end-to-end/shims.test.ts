import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { DIST, ROOT, startNode } from '../support/project.js'
import { eventually, PATH, processesWith, project, script } from './cluster.js'
import { configMap } from './objects.js'
import { startProxy } from './proxy.js'

/** Its kubectl has a session of its own, as far out of reach as the child of a shim on Windows. */
const DETACHING = `exec "${process.execPath}" -e '
const child = require("child_process").spawn("kubectl", process.argv.slice(1), { stdio: "inherit", detached: true })
child.on("exit", (status) => process.exit(status))' -- "$@"`

test.each([
  { name: 'kubectl itself', body: 'exec kubectl "$@"' },
  { name: 'a shim whose child leaves its process group', body: DETACHING },
])("the check of the project's workflow passes with $name", async ({ body }) => {
  const args = [join(ROOT, '__tests__/tools/stand-in/check.mjs'), join(DIST, 'cli/index.js'), '--kubectl', script(body)]
  const { status, stderr } = await startNode(args, { env: { PATH } }).finished
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/kubectl proxy.*listening/) })
})

test("a shim's proxy ends with a run that is killed", async () => {
  const app = project()
  app.write({ app: [configMap('settings')] })
  const proxy = await startProxy(
    app.kubeconfig,
    ({ url }) => void (url.includes('/configmaps') && child.kill('SIGKILL')),
  )
  const inputs = { kubeconfig: proxy.kubeconfig, kubectl: script(DETACHING) }
  const { child, finished } = app.start('apply', inputs, { env: { PROXY_OF: app.namespace } })
  expect((await finished).signal).toBe('SIGKILL')
  await eventually(() => expect(processesWith(`PROXY_OF=${app.namespace}`)).toEqual([]))
  proxy.close()
})
