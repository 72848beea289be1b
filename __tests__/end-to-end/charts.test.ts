import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parseAllDocuments, stringify } from 'yaml'
import { commit } from '../sources/support/git.js'
import { sha256 } from '../sources/support/remote.js'
import { chartFiles, inFolder, packChart, packVersions, serveRegistry, serveRepository } from '../support/charts.js'
import { makeFolder, ROOT, runCli, writeFiles } from '../support/project.js'
import { makeAgeKey, sopsFor } from '../support/sops.js'
import { asYaml, eventually, PATH, project, unique } from './cluster.js'
import { HELMS, runHelm, shopChart } from './helm.js'

const ANCHOR = { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'anchor' } }
const decode = (text) => Buffer.from(text, 'base64').toString()
const objectsIn = (text) => parseAllDocuments(text).flatMap((document) => document.toJS() ?? [])
const changesOf = ({ outputs }) => outputs.changed

/** A repository with the chart as the set "shop", and one more set that stays. */
function shop() {
  const self = project()
  const group = `${unique('g')}.example.com`
  writeFiles(self.cwd, { ...inFolder('chart', shopChart(group)), 'anchor/main.yaml': asYaml([ANCHOR]) })
  const write = (values) => {
    const chart = values ? [{ name: 'shop', helm: { chart: 'chart', namespace: self.namespace, values } }] : []
    const inventory = `${self.namespace}/inventory`
    writeFiles(self.cwd, {
      'cluster.yaml': stringify({ kubernetes: '1.36', inventory, include: [{ name: 'anchor' }, ...chart] }),
    })
  }
  const generated = () => ({
    shop: { ...self.get('secret/shop').data, greeting: undefined },
    db: self.get('secret/db').data,
    env: self.get('deployment/shop').spec.template.spec.containers[0].env[0],
    hook: self.get('secret/for-hooks').data,
  })
  /** The Jobs that have run, in order. etcd numbers all writes in one sequence. */
  const hookRuns = () =>
    self
      .get('events')
      .items.filter(({ involvedObject, reason }) => involvedObject.kind === 'Job' && reason === 'SuccessfulCreate')
      .sort((a, b) => a.metadata.resourceVersion - b.metadata.resourceVersion)
      .map(({ involvedObject }) => involvedObject.name)
  return { ...self, group, write, generated, hookRuns }
}

describe.each(HELMS)('with Helm $major', ({ major, helm }) => {
  const template = (files, { command = 'template', args = [], cwd = makeFolder(files) } = {}) =>
    runCli([command, 'cluster.yaml', `--helm=${helm}`, ...args], { cwd, env: { PATH } })
  const clusterFile = (fields, set = {}) =>
    stringify({ include: [{ name: 'shop', helm: fields, ...set }], kubernetes: '1.33' })

  test('a chart is installed, shows no changes, is upgraded with its passwords kept, and is pruned', async () => {
    const { write, ok, get, group, generated, hookRuns, accountWith, kubectl, namespace } = shop()
    write({})
    const review = await ok('diff', { helm })
    const install = await ok('apply', { helm, 'expect-digest': review.outputs.digest })
    expect(install.warnings).toEqual([])
    expect(get(`widgets.${group}/shop`)).toBeDefined()
    const installHooks = ['b-backup', 'a-migrate', 'seed', 'announce']
    await eventually(() => expect(hookRuns()).toEqual(installHooks))
    expect(get('job/announce')).toBeUndefined()
    const first = generated()

    const reader = accountWith([{ apiGroups: ['*'], resources: ['*'], verbs: ['get', 'list'] }])
    kubectl(`create clusterrole ${namespace} --verb=get,list --resource=customresourcedefinitions`)
    kubectl(
      `create clusterrolebinding ${namespace} --clusterrole=${namespace} --group=system:serviceaccounts:${namespace}`,
    )
    expect(changesOf(await ok('diff', { helm, kubeconfig: reader }))).toBe('false')
    expect(changesOf(await ok('apply', { helm, prune: 'true' }))).toBe('false')
    expect(hookRuns()).toEqual(installHooks)

    write({ image: 'shop:2' })
    const upgrade = await ok('apply', { helm, prune: 'true' })
    expect(upgrade.outputs).toMatchObject({ created: '0', updated: '1', deleted: '0' })
    expect(generated()).toEqual(first)
    await eventually(() => expect(hookRuns()).toEqual([...installHooks, 'b-backup', 'a-migrate', 'announce']))
    for (const secret of [decode(first.shop.password), decode(first.db.password), first.env.value]) {
      for (const { log, planText, summary } of [install, upgrade]) {
        expect(log.replace(/^::add-mask::.*/gm, '') + planText + summary).not.toContain(secret)
      }
    }

    const checksum = () => get('deployment/shop').spec.template.metadata.annotations['checksum/secret']
    const before = checksum()
    write({ image: 'shop:2', greeting: 'goodbye' })
    await ok('apply', { helm })
    expect(checksum()).not.toBe(before)
    expect(generated()).toEqual(first)

    write(undefined)
    await ok('apply', { helm, prune: 'true' })
    expect(['deployment/shop', 'secret/shop', 'secret/db', `widgets.${group}/shop`].filter(get)).toEqual([])
    expect(get('configmap/kept')).toBeDefined()
    expect(hookRuns()).not.toContain('wipe')
  })

  // Helm 3 writes with plain updates, so its fields have the longer way to server-side apply.
  test.each(major === 3 ? ['false', 'true'] : ['false'])(
    'a release that Helm installed is taken over in place, with server-side: %s',
    async (serverSide) => {
      const { write, ok, get, cwd, namespace, generated, hookRuns, kubectl } = shop()
      await runHelm(helm, ['install', 'shop', 'chart', `--namespace=${namespace}`], cwd)
      await eventually(() => expect(hookRuns()).toHaveLength(4))
      const state = () => ({
        ...generated(),
        template: get('deployment/shop').spec.template,
        pods: kubectl('get pods --selector=app=shop --output=name'),
      })
      const before = state()
      const inputs = { helm, 'server-side': serverSide }
      write({})
      await ok('apply', inputs)
      expect(state()).toEqual(before)
      expect(hookRuns()).toHaveLength(4)

      kubectl('delete secret --selector=owner=helm,name=shop')
      write({ image: 'shop:2' })
      await ok('apply', inputs)
      // The variable that only the old version has was written by Helm, and must go all the same.
      expect(get('deployment/shop').spec.template.spec.containers).toMatchObject([
        { image: 'shop:2', env: [before.env] },
      ])
      expect({ ...before, ...generated() }).toEqual(before)
      await eventually(() => expect(hookRuns().slice(4)).toEqual(['b-backup', 'a-migrate', 'announce']))
    },
  )

  test('a hook that fails stops the deploy, and its logs are shown', async () => {
    const { write, run, get } = shop()
    write({ hookImage: 'crash' })
    const { status, log, errors } = await run('apply', { helm })
    expect(status).toBe(1)
    expect(log).toContain('last words of b-backup')
    expect(errors).toContainEqual(expect.objectContaining({ file: 'cluster.yaml' }))
    expect(['job/a-migrate', 'deployment/shop'].filter(get)).toEqual([])
  })

  test('generated fields are no change against the base', async () => {
    const { write, cwd } = shop()
    write({})
    commit(cwd)
    const diff = () => template({}, { command: 'diff', args: ['--base=HEAD'], cwd })
    expect((await diff()).stdout).toContain('No changes')
    write({ image: 'shop:2' })
    expect((await diff()).stdout).toMatch(/1 to update/)
  })

  test('the stand-ins for a repository and a registry are what Helm reads, and we render the chart that it pulls', async () => {
    const archives = await packVersions('1.0.0', '1.1.0', '2.0.0')
    const [{ repository }, { chart }] = [await serveRepository(archives), await serveRegistry(archives)]
    for (const [args, fields] of [
      [['shop', `--repo=${repository}`], { chart: 'shop', repository }],
      [[chart, '--plain-http'], { chart }],
    ]) {
      const folder = makeFolder()
      await runHelm(helm, ['pull', ...args, '--version=^1.0.0'], folder)
      expect(readdirSync(folder)).toEqual(['shop-1.1.0.tgz'])
      const hash = sha256(readFileSync(join(folder, 'shop-1.1.0.tgz')))
      const { stdout, stderr } = await template({
        'cluster.yaml': clusterFile({ ...fields, version: '1.1.0' }, { hash }),
      })
      expect(stderr).toBe('')
      expect(objectsIn(stdout)).toMatchObject([
        { metadata: { name: 'shop', namespace: 'default' }, data: { version: '1.1.0' } },
      ])
    }
  })

  test('a chart gets its own values and what the cluster file says of the cluster, and nothing else', async () => {
    const seen = `{{ list .Values .Capabilities.KubeVersion.Minor (.Capabilities.APIVersions.Has "example.com/v1") | toJson | quote }}`
    const fields = {
      chart: 'shop.tgz',
      apiVersions: ['example.com/v1/Widget'],
      valuesFiles: ['a.yaml', 'b.yaml'],
      values: { map: { c: 'inline' } },
    }
    const { stdout } = await template({
      'cluster.yaml': clusterFile(fields, { values: { name: 'from-set', unused: 'x' } }),
      'a.yaml': 'map: { a: {{ .name }}, b: first, c: first }\nremoved: null\n',
      'b.yaml': Buffer.from('\ufeffmap: { b: second }\r\n---\r\nlater: 1\r\n', 'utf16le'),
      'shop.tgz': await packChart(
        chartFiles('1.0.0', {
          'values.yaml': 'removed: 1\n',
          'templates/config.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: { name: a }\ndata: { seen: ${seen} }\n`,
        }),
      ),
    })
    const values = { map: { a: 'from-set', b: 'second', c: 'inline' }, later: 1 }
    expect(JSON.parse(objectsIn(stdout)[0].data.seen)).toEqual([values, '33', true])
  })

  test('a secret that passes through a chart is masked as it is, quoted, folded and in base64', async () => {
    const secret = `"it's" <a> ${'very '.repeat(25)}long secret`
    const { ok, cwd, namespace } = project()
    const spellings = [
      '.Values.token',
      'quote .Values.token',
      'toJson .Values.token',
      'toYaml .Values.token',
      'b64enc .Values.token',
    ]
    const data = spellings.map((each, index) => `  key${index}: |\n    x {{ ${each} | indent 4 | trim }}\n`).join('')
    writeFiles(cwd, {
      'cluster.yaml': clusterFile({ chart: 'chart', namespace, valuesFiles: 'values.yaml' }),
      'values.yaml': 'token: {{ quote .token }}\n',
      ...inFolder(
        'chart',
        chartFiles('1.0.0', {
          'templates/config.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: { name: a }\ndata:\n${data}`,
        }),
      ),
    })
    const { log, planText, summary } = await ok('diff', { helm, 'secret-vars': `token=${secret}` })
    const shown = log.replace(/^::add-mask::.*/gm, '') + planText + summary
    expect(shown).toContain('key4')
    expect(shown).not.toContain('very')
    expect(shown).not.toContain(Buffer.from(secret).toString('base64'))
  })

  test('an encrypted values file is data, and without its key only what depends on it is not compared', async () => {
    const { ok, cwd, namespace, get } = project()
    const key = await makeAgeKey()
    const token = 'tok-{{ .x }}-9f3k2'
    const secret =
      'apiVersion: v1\nkind: Secret\nmetadata: { name: a }\ndata:\n  token: {{ b64enc .Values.token }}\n  made: {{ randAlphaNum 20 | b64enc }}\n'
    writeFiles(cwd, {
      'cluster.yaml': `${clusterFile({ chart: 'chart', namespace, valuesFiles: 'values.yaml' })}sops: true\n`,
      'values.yaml': (await sopsFor(key))({ token }),
      ...inFolder('chart', chartFiles('1.0.0', { 'templates/secret.yaml': secret })),
    })
    const review = await ok('diff', { helm })
    await ok('apply', { helm, 'sops-age-key': key.identity, 'expect-digest': review.outputs.digest })
    expect(decode(get('secret/a').data.token)).toBe(token)
    const { change } = await ok('diff', { helm })
    expect(change('Secret/a').notCompared).toEqual(['data.token'])
  })

  test.each([
    [
      'fails',
      { 'templates/a.yaml': '{{ required "a host is needed" .Values.host }}' },
      /shop\/templates\/a.yaml:1.*a host is needed/,
    ],
    [
      'has a schema that refuses its values',
      { 'values.schema.json': '{"required": ["host"]}' },
      /host[^]*hint: Correct them under "helm"/,
    ],
    [
      'lacks a dependency',
      { 'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\ndependencies: [{ name: db }]\n' },
      /db[^]*hint: Run "helm dependency build"/,
    ],
    [
      'is for another Kubernetes',
      { 'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\nkubeVersion: "<1.20.0"\n' },
      /hint: .*"kubernetes"/,
    ],
  ])("a chart that %s is an error at the cluster file's line", async (_, files, error) => {
    const { status, stdout, stderr } = await template({
      'cluster.yaml': clusterFile({ chart: 'chart' }),
      ...inFolder('chart', chartFiles('1.0.0', files)),
    })
    expect(stderr).toMatch(/^error: cluster.yaml:4: helm template failed: /)
    expect(stderr).toMatch(error)
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  })

  test('the example is valid', async () => {
    const { status, stdout, stderr } = await template(
      {},
      { command: 'validate', args: ['--strict'], cwd: join(ROOT, 'examples/platform') },
    )
    expect({ status, said: (stdout + stderr).trim() }).toEqual({ status: 0, said: 'Validated 7 objects' })
  })
})

test('a config file around a generated password is reviewed and updated, and keeps that password', async () => {
  const { cwd, ok, get, namespace } = project()
  const [{ helm }] = HELMS
  const conf = 'level: {{ .Values.level }}\\nurl: db://app:{{ randAlphaNum 16 }}@{{ .Values.level }}/shop\\n'
  const write = (level) => ({
    'chart/Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\n',
    'chart/templates/a.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: { name: settings }\ndata: { conf: "${conf}" }\n`,
    'cluster.yaml': stringify({
      kubernetes: '1.36',
      include: [{ name: 'shop', helm: { chart: 'chart', namespace, values: { level } } }],
    }),
  })
  commit(cwd, write('info'))
  const { digest } = (await ok('apply', { helm })).outputs
  const [, password] = /app:(\w+)@/.exec(get('configmap/settings').data.conf)
  expect((await ok('diff', { helm })).outputs).toMatchObject({ changed: 'false', digest })

  commit(cwd, write('debug'))
  expect((await ok('diff', { helm, against: 'base' })).summary).toMatch(/^\+ +level: debug/m)
  const { outputs, summary, planText, log } = await ok('apply', { helm })
  expect([outputs.updated, outputs.digest === digest]).toEqual(['1', false])
  expect(get('configmap/settings').data.conf).toBe(`level: debug\nurl: db://app:${password}@debug/shop\n`)
  expect(summary + planText + log).not.toContain(password)
})
