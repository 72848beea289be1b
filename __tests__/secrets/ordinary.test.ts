import { describe, expect, test } from '@jest/globals'
import { diff, object, run } from '../support/run.js'

const create = (template, flags, files = {}) => diff(files, { 'app/a.yaml': template }, flags)

describe('what a Secret shares with other objects by chance is hidden in the Secret alone', () => {
  test.each([
    ['config.yaml', 'keys:\n- "namespace"\n', 'drop "namespace" here'],
    ['VERSION', '1.24.0', 'nginx:1.24.0'],
    ['storage', 'filesystem', 'type = filesystem'],
    ['endpoint', 'http://loki.monitoring.svc:3100/push', 'http://loki.monitoring.svc:3100/push'],
    ['run.sh', '#!/bin/bash\nset -o errexit\nexec server\n', '#!/bin/bash\nset -o errexit\nexec client\n'],
  ])('%s', async (key, value, elsewhere) => {
    const template =
      object('Secret', 's', `stringData: ${JSON.stringify({ [key]: value })}`) +
      object('ConfigMap', 'c', `data: {text: ${JSON.stringify(elsewhere)}}`)
    const { after, artifact } = await create(template)
    expect([after.s.data, after.c.data]).toEqual([{ [key]: '***' }, { text: elsewhere }])
    expect(artifact).toHaveLength(1)
  })

  test.each([
    ['password', 'swordfish', 'swordfish'],
    ['hook', 'https://hooks.example.com/T0A1/x9Qw7Lm2Zp', 'https://hooks.example.com/T0A1/x9Qw7Lm2Zp'],
    ['login', 'admin:swordfish', 'admin:swordfish'],
    ['redis.conf', 'port 6379\nrequirepass swordfish\n', 'requirepass swordfish'],
    ['app.yaml', 'host: db\nids:\n- x9Qw7Lm2Zp\n', 'x9Qw7Lm2Zp'],
  ])('but not a credential: %s', async (key, value, elsewhere) => {
    const template =
      object('Secret', 's', `stringData: ${JSON.stringify({ [key]: value })}`) +
      object('ConfigMap', 'c', `data: {text: ${JSON.stringify(elsewhere)}}`)
    expect((await create(template)).after.c.data).toEqual({ text: '***' })
  })
})

describe('a secret var that is ordinary text', () => {
  const template =
    object('Widget', '{{ .name }}', 'spec: {replicas: {{ .replicas }}, image: "postgres:1", size: 1}') +
    object(
      'Widget',
      'client',
      'spec: {url: "db://{{ .user }}@postgres/{{ .name }}", pin: {{ .pin }}, loud: {{ upper .user }}}',
    )
  const files = { 'app/default.yaml': '{name: postgres, replicas: 1}' }

  test('is masked where it was printed, and a notice says where else', async () => {
    const { after, notices, artifact } = await create(
      template,
      ['--secret-var=user=postgres', '--secret-var=pin=1'],
      files,
    )
    expect(after.postgres.spec).toEqual({ replicas: 1, image: 'postgres:1', size: 1 })
    expect(after.client.spec).toEqual({ url: 'db://***@***/***', pin: '***', loud: '***' })
    expect(notices.filter((notice) => notice.includes('logs and messages mask it'))).toHaveLength(2)
    expect(artifact.map(({ text }) => text.includes('client'))).toEqual([false])
  })

  test('is masked in the name that it was printed into', async () => {
    const { report } = await create(object('Widget', 'db-{{ .user }}') + object('Widget', 'postgres'), [
      '--secret-var=user=postgres',
    ])
    expect(report.changes.map(({ id }) => id.name)).toEqual(['db-***', 'postgres'])
  })

  test('stays masked everywhere while no object has it for another reason', async () => {
    const { shown, notices } = await create(object('ConfigMap', 'a', 'data: {k: {{ .p }}}'), [
      '--secret-var=p=swordfish',
    ])
    expect([shown.includes('swordfish'), notices]).toEqual([false, []])
  })
})

describe('an old secret that the run does not know', () => {
  const pod = (container) => object('Pod', 'p', `spec: {containers: [{name: app, image: app, ${container}}]}`)
  const literal = pod('env: [{name: MODE, value: fast}, {name: PW, value: Planted9}]')

  test.each([
    ['a reference', 'env: [{name: MODE, value: slow}, {name: PW, valueFrom: {secretKeyRef: {name: s, key: k}}}]'],
    [
      'a renamed reference',
      'env: [{name: MODE, value: slow}, {name: DB, valueFrom: {secretKeyRef: {name: s, key: k}}}]',
    ],
    ['envFrom', 'env: [{name: MODE, value: slow}], envFrom: [{secretRef: {name: s}}]'],
  ])('is hidden when its variable gives way to %s', async (_, container) => {
    const { before } = await diff({ 'app/a.yaml': literal }, { 'app/a.yaml': pod(container) })
    expect(before.p.spec.containers[0].env).toEqual([
      { name: 'MODE', value: 'fast' },
      { name: 'PW', value: '*** (before)' },
    ])
  })

  test.each([
    ['kapp.k14s.io/original', JSON.stringify({ apiVersion: 'v1', kind: 'Secret', data: { k: btoa('Planted9') } })],
    ['objectset.rio.cattle.io/applied', `H4sI${'Planted9'.repeat(6)}`],
  ])("is hidden in another tool's copy: %s", async (name, copy) => {
    const secret = (value) =>
      object(
        'Secret',
        's',
        `  annotations: ${JSON.stringify({ [name]: copy, note: 'open' })}\nstringData: {k: ${value}}`,
      )
    const { before, after } = await diff({ 'app/a.yaml': secret('one') }, { 'app/a.yaml': secret('two') })
    for (const version of [before, after])
      expect(version.s.metadata.annotations).toEqual({ [name]: '***', note: 'open' })
  })
})

test('the digest is still the one of release 1.0, which masked ordinary texts everywhere', async () => {
  const template = `apiVersion: v1
kind: Secret
metadata: {name: s}
stringData: {VERSION: 1.24.0, c.yaml: "keys:\\n- \\"namespace\\""}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: postgres}
data: {a: 'drop "namespace" in 1.24.0', b: {{ printf "%s:x" .p | quote }}}
`
  const { report } = await run({ 'app/a.yaml': template }, ['validate', '--secret-var=p=postgres'])
  expect(report.digest).toBe('e15147c6ff4d2021e3c039695faab201f0283357e754c52a386a2d86daea5bfe')
})
