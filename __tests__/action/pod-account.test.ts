import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { ambientLogin } from '../../src/action/kubeconfig.js'
import { podAccountNotice } from '../../src/action/revisions.js'
import { makeFolder } from '../support/project.js'

const folder = makeFolder({ token: 'token', config: 'kind: Config' })
const IN_POD = { HOME: folder, KUBERNETES_SERVICE_HOST: '127.0.0.1' }

test.each([
  { env: IN_POD, token: 'token', login: 'pod' },
  { env: IN_POD, token: 'not-mounted', login: undefined },
  { env: { HOME: folder }, token: 'token', login: undefined },
  { env: { ...IN_POD, KUBECONFIG: join(folder, 'config') }, token: 'token', login: 'kubeconfig' },
])('the ambient login is $login', ({ env, token, login }) => {
  expect(ambientLogin(env, join(folder, token))).toBe(login)
})

const compared = (...actions) => ({ comparedWith: { kind: 'cluster' }, changes: actions.map((action) => ({ action })) })

test.each([
  { name: 'the cluster file names a context', report: { context: 'prod' }, says: 'has no context "prod"' },
  { name: 'it may read nothing', report: compared('unknown', 'create'), says: 'may read none' },
])('the base stands in when $name', ({ report, says }) => {
  const notice = podAccountNotice({ objects: 2, changes: [], ...report })
  expect(notice).toMatchObject({ severity: 'notice', message: expect.stringContaining(says) })
})

test.each([
  { name: 'it may read something', report: compared('unknown', 'unchanged') },
  { name: 'everything is new', report: compared('create', 'create') },
  { name: 'the cluster does not answer', report: {} },
  { name: 'nothing rendered', report: { objects: 0, context: 'prod' } },
])("the cluster's result stands when $name", ({ report }) => {
  expect(podAccountNotice({ objects: 2, changes: [], ...report })).toBeUndefined()
})
