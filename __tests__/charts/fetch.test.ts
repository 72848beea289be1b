import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { parse, stringify } from 'yaml'
import { commit } from '../sources/support/git.js'
import { loadWith, optionsFor } from '../sources/support/load.js'
import { serve, sha256 } from '../sources/support/remote.js'
import { chartFiles, inFolder, packChart, packVersions, serveRegistry, serveRepository } from '../support/charts.js'
import { makeFolder, writeFiles } from '../support/project.js'

const archives = await packVersions('1.0.0', '1.2.0', '1.10.0', '2.0.0-rc.1', '0.9.0+build.5')

/** Loads one set named shop. The fields of `helm` start on line 4, in their order. */
async function loadChart(helm, { set = {}, files = {}, folder = makeFolder(files), ...options } = {}) {
  writeFiles(folder, { 'cluster.yaml': stringify({ include: [{ name: 'shop', helm, ...set }] }) })
  const result = await loadWith(optionsFor(folder, { cacheDir: makeFolder(), ...options }))
  return { ...result, chart: result.sets[0]?.package, content: result.sets[0]?.package.content }
}

describe.each([
  ['a repository', async () => ({ chart: 'shop', repository: (await serveRepository(archives)).repository })],
  ['a registry', async () => ({ chart: 'shop', repository: `oci://${(await serveRegistry(archives)).host}/team/` })],
])('from %s', (_, start) => {
  test.each([
    ['1.2.0', '1.2.0'],
    ['v1.2.0', '1.2.0'],
    ['1.2', '1.2.0'],
    ['^1.0.0', '1.10.0'],
    ['>=1.0.0, <1.10.0', '1.2.0'],
    ['>=1.0.0-0', '2.0.0-rc.1'],
    ['0.9.0+build.5', '0.9.0+build.5'],
    [undefined, '1.10.0'],
  ])('the version %s is %s', async (version, chosen) => {
    const { content, errors, warnings } = await loadChart({ ...(await start()), version })
    expect(errors).toEqual([])
    expect(content).toEqual(archives[chosen])
    expect(warnings).toEqual([expect.stringContaining(`this line to the set: hash: ${sha256(archives[chosen])}`)])
    expect(warnings[0].includes(`Write "version: ${chosen}"`)).toBe(
      !version?.endsWith(chosen) || version.startsWith('>'),
    )
  })

  test.each([
    [
      'a missing version',
      { version: '1.2.1' },
      /^cluster.yaml:6: .* has no version 1.2.1 The nearest versions are 1.2.0, 1.0.0, 1.10.0/,
    ],
    ['no version at all', { version: 'stable' }, /^cluster.yaml:6: "stable" is neither a version nor a range/],
    ['a missing chart', { chart: 'shpo', version: '1.0.0' }, /^cluster.yaml:4: The \w+ has no chart .*shpo/],
  ])('refuses %s', async (_, helm, error) => {
    expect((await loadChart({ ...(await start()), ...helm })).errors).toEqual([expect.stringMatching(error)])
  })

  test.each([
    ['1.0.0', /^cluster.yaml:7: The hash of .*shop 1.0.0 does not match/],
    ['^1.2.0', /^cluster.yaml:6: "hash" pins one archive, so it cannot go with the range/],
    ['1.2', /^cluster.yaml:6: "hash" pins one archive/],
    [undefined, /^cluster.yaml:6: .* a chart without a "version"/],
  ])('refuses the hash of 1.2.0 for the version %s, though the cache has that archive', async (version, error) => {
    const [helm, settings] = [await start(), { set: { hash: sha256(archives['1.2.0']) }, cacheDir: makeFolder() }]
    expect((await loadChart({ ...helm, version: '1.2.0' }, settings)).errors).toEqual([])
    expect((await loadChart({ ...helm, version }, settings)).errors).toEqual([expect.stringMatching(error)])
  })
})

test.each([
  ['repository', serveRepository, ({ repository }) => ({ chart: 'shop', repository })],
  ['registry', serveRegistry, ({ chart }) => ({ chart })],
  ['URL', serveRepository, ({ repository }) => ({ chart: `${repository}/files/shop-1.2.0.tgz` })],
])('a pinned chart from a %s needs no network once it is in the cache', async (_, start, helmOf) => {
  const [server, cacheDir] = [await start(archives), makeFolder()]
  const helm = { ...helmOf(server), version: '1.2.0' }
  await loadChart(helm, { cacheDir })
  server.close()
  const pinned = await loadChart(helm, { cacheDir, set: { hash: sha256(archives['1.2.0']) } })
  expect(pinned).toMatchObject({ content: archives['1.2.0'], errors: [], warnings: [] })
})

describe('an index', () => {
  const shop = (server) => ({ chart: 'shop', repository: server.repository, version: '1.10' })
  const text = (urls) => `apiVersion: v1\nentries:\n  shop:\n  - version: 1.10\n    urls: ${urls}\ngenerated: now\n`
  const plain = text('[files/shop-1.10.0.tgz]')

  test.each([
    ['has a version that YAML reads as a number', plain],
    ['has Windows line ends and a byte-order mark', `\ufeff${plain.replaceAll('\n', '\r\n')}`],
    ['is JSON', JSON.stringify({ entries: { shop: [{ version: '1.10', urls: ['files/shop-1.10.0.tgz'] }] } }, null, 1)],
    [
      'shares an anchor between charts',
      'entries:\n  a:\n  - urls: &u [files/shop-1.10.0.tgz]\n  shop:\n  - { version: "1.10", urls: *u }\n',
    ],
    [
      'is larger than other files may be',
      plain.replace('  shop:', `  big:\n${'  - name: padding-of-the-index\n'.repeat(600_000)}  shop:`),
    ],
  ])('is read when it %s', async (_, index) => {
    const server = await serveRepository(archives)
    server.routes['/charts/index.yaml'] = index
    expect(await loadChart(shop(server))).toMatchObject({ errors: [], content: archives['1.10.0'] })
  })

  test('suggests the nearest chart', async () => {
    const { errors } = await loadChart({ ...shop(await serveRepository(archives)), chart: 'shpo' })
    expect(errors).toEqual(['cluster.yaml:4: The repository has no chart "shpo" Did you mean "shop"?'])
  })

  test('may lead to a registry', async () => {
    const registry = await serveRegistry(archives)
    const server = await serveRepository(archives, (version) => ({ urls: [`${registry.chart}:${version}`] }))
    expect((await loadChart(shop(server))).content).toEqual(archives['1.10.0'])
  })

  test('must agree with the archive, unless the set has a hash', async () => {
    const helm = { ...shop(await serveRepository(archives, () => ({ digest: sha256('') }))), version: '1.0.0' }
    expect((await loadChart(helm)).errors).toEqual([
      expect.stringContaining("is not what the repository's index describes"),
    ])
    expect((await loadChart(helm, { set: { hash: sha256(archives['1.0.0']) } })).errors).toEqual([])
  })

  test('leads neither credentials nor requests to a host that is not meant', async () => {
    const other = await serve({ '/shop.tgz': archives['1.10.0'] })
    const server = await serveRepository(archives, () => ({ urls: [`${other.url}/shop.tgz`] }))
    const refused = await loadChart(shop(server), { allowedHosts: [server.host] })
    expect(refused.errors).toEqual([expect.stringContaining(`${other.host} is not in allowed-hosts`)])
    expect(other.requests).toEqual([])
    await loadChart({ ...shop(server), repository: server.repository.replace('//', '//user:hunter22@') })
    expect(server.requests.at(-1).headers.authorization).toMatch(/^Basic /)
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined])
  })
})

describe('a registry', () => {
  test('is named with a tag or a digest', async () => {
    const { chart, manifests } = await serveRegistry(archives)
    const set = { hash: sha256(archives['1.2.0']) }
    for (const suffix of [':1.2.0', `@sha256:${sha256(manifests['1.2.0'])}`]) {
      expect(await loadChart({ chart: chart + suffix }, { set })).toMatchObject({
        errors: [],
        content: archives['1.2.0'],
      })
    }
  })

  test('must have at a tag the version that the set names', async () => {
    const { errors } = await loadChart({ chart: `${(await serveRegistry(archives)).chart}:1.0.0`, version: '1.2.0' })
    expect(errors).toEqual([expect.stringMatching(/^cluster.yaml:5: .* has the version 1.0.0, not 1.2.0/)])
  })

  test('does not decide who gets credentials', async () => {
    const { chart, host, tokens, storage } = await serveRegistry(archives, { login: 'ci:hunter22' })
    const helm = { chart, version: '1.0.0' }
    const refused = await loadChart(helm, { remoteAuth: `${host}=basic ci:hunter22` })
    expect(refused.errors).toEqual([expect.stringMatching(`401 Unauthorized.*${tokens.host}=basic USER:TOKEN`)])
    expect(tokens.requests.map(({ headers }) => headers.authorization)).toEqual([undefined])
    const { content, secrets } = await loadChart(helm, { remoteAuth: `${tokens.host}=basic ci:hunter22` })
    expect(content).toEqual(archives['1.0.0'])
    expect(storage.requests.map(({ headers }) => headers.authorization)).toEqual([undefined])
    expect(secrets.mask('pull-token')).toBe('***')
  })

  test.each(['tokens', 'storage'])('may send us to its %s only within allowed-hosts', async (name) => {
    const registry = await serveRegistry(archives)
    const allowedHosts = [registry, registry.tokens, registry.storage]
      .filter((each) => each !== registry[name])
      .map(({ host }) => host)
    const { errors } = await loadChart({ chart: registry.chart, version: '1.0.0' }, { allowedHosts })
    expect(errors).toEqual([expect.stringContaining(`${registry[name].host} is not in allowed-hosts`)])
    expect(registry[name].requests).toEqual([])
  })

  test('must send the blob that its manifest names', async () => {
    const { chart, blobs } = await serveRegistry(archives)
    blobs[`/sha256:${sha256(archives['1.0.0'])}`] = archives['1.2.0']
    expect((await loadChart({ chart, version: '1.0.0' })).errors).toEqual([
      expect.stringContaining('does not have the digest'),
    ])
  })
})

test('an archive is taken byte for byte from a server that calls it compressed', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(archives['1.0.0']),
  )
  expect((await loadChart({ chart: `${url}/shop.tgz` })).content).toEqual(archives['1.0.0'])
})

test('a folder has one hash on the disk and in git, without what .helmignore names', async () => {
  const files = chartFiles('1.0.0', { '.helmignore': '*.swp\ndocs/\n' })
  const repository = makeFolder()
  commit(repository, inFolder('charts/shop', files))
  const remote = await loadChart({ chart: `git::${repository}//charts/shop?ref=main` })
  const [hash] = /[\da-f]{64}$/.exec(remote.warnings[0])
  const local = await loadChart(
    { chart: 'shop' },
    { set: { hash }, files: inFolder('shop', { ...files, 'a.swp': '', 'docs/a': '' }) },
  )
  expect(local).toMatchObject({ errors: [], content: remote.content })
})

test('the files of a chart reach Helm as UTF-8, however they were saved', async () => {
  const save = (encode) =>
    Object.fromEntries(Object.entries(chartFiles()).map(([path, text]) => [`shop/${path}`, encode(text)]))
  const { content } = await loadChart({ chart: 'shop' }, { files: save((text) => text) })
  for (const encode of [(text) => `\ufeff${text}`, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    expect((await loadChart({ chart: '.\\shop' }, { files: save(encode) })).content).toEqual(content)
  }
})

describe('refuses', () => {
  const schema = (ref) =>
    packChart(chartFiles('1.0.0', { 'values.schema.json': JSON.stringify({ properties: { a: { $ref: ref } } }) }))
  test.each([
    [
      'a path that leads upwards',
      () => packChart(chartFiles(), [{ name: 'shop/../../x' }]),
      "leaves the chart's folder",
    ],
    ['an absolute path', () => packChart(chartFiles(), [{ name: '/x' }]), "leaves the chart's folder"],
    [
      'a link',
      () => packChart(chartFiles(), [{ name: 'shop/x', type: 'symlink', linkname: '../x' }]),
      'holds the link "shop/x"',
    ],
    [
      'a subchart with one',
      async () => packChart(chartFiles('1.0.0', { 'charts/db.tgz': await packChart({}, [{ name: '../x' }]) })),
      'charts/db.tgz in shop.tgz holds',
    ],
    ['no Chart.yaml', () => packChart({ 'values.yaml': '' }), 'has no Chart.yaml'],
    ['half of its bytes', () => archives['1.0.0'].subarray(0, 100), 'is damaged'],
    ['text in place of tar', () => gzipSync('text '.repeat(200)), 'is damaged'],
    ['a schema that refers to a file', () => schema('file:///tmp/schema.json'), 'refers to the file /tmp/schema.json'],
    [
      'a schema that refers to another host',
      () => schema('http://127.0.0.2/s.json#/a'),
      '127.0.0.2, which is not in allowed-hosts',
    ],
  ])('an archive with %s', async (_, make, error) => {
    const { errors } = await loadChart(
      { chart: 'shop.tgz' },
      { files: { 'shop.tgz': await make() }, allowedHosts: ['127.0.0.1'] },
    )
    expect(errors).toEqual([expect.stringMatching(`^cluster.yaml:4: .*${error}`)])
  })

  test('a link that leaves the folder, on the disk and in git', async () => {
    const folder = makeFolder({ ...inFolder('shop', chartFiles()), 'private.txt': 'private' })
    symlinkSync('../../private.txt', join(folder, 'shop/templates/link.yaml'))
    commit(folder)
    for (const chart of ['shop', `git::${folder}//shop`]) {
      expect((await loadChart({ chart }, { folder })).errors).toEqual([
        expect.stringMatching(/^cluster.yaml:4: .*link.yaml is a symbolic link that leads/),
      ])
    }
  })

  test.each([
    [{ chart: 'bitnami/redis' }, {}, '4: No such chart folder or archive: bitnami/redis For a chart from a repository'],
    [{ chart: 'redis', repository: 'bitnami' }, {}, '5: "repository" must be an https:// or oci:// URL'],
    [{ chart: 'shop', version: '2.0.0' }, {}, '5: The chart shop has the version 1.0.0, not 2.0.0'],
    [{ chart: 'shop', release: '--debug' }, {}, '5: "--debug" cannot be the name of a release'],
    [{ chart: 'shop', namespace: 'Shop' }, {}, '5: "Shop" cannot be the name of a namespace'],
    [{ chart: 'shop', valuesFiles: 'values.yaml' }, {}, '5: No such file: values.yaml'],
    [{ version: '1.0.0' }, {}, '3: "chart" is missing under "helm"'],
    [{ chart: 'shop' }, { set: { path: 'shop' } }, '5: "path" cannot stand beside "helm"'],
    [{ chart: 'shop' }, { set: { engine: 'kustomize' } }, '5: "engine" cannot be kustomize beside "helm"'],
    [{ chart: 'shop' }, { restricted: true }, '3: Restricted mode does not allow charts'],
  ])('%j with %j', async (helm, settings, error) => {
    const { errors } = await loadChart(helm, { files: inFolder('shop', chartFiles()), ...settings })
    expect(errors).toEqual([expect.stringContaining(`cluster.yaml:${error}`)])
  })
})

test("the texts under helm may use the set's values", async () => {
  const helm = parse('{ chart: "${name}", namespace: "${name}-${stage}", release: "${stage}" }')
  const settings = { files: inFolder('shop', chartFiles()), set: { values: { name: 'shop', stage: 'prod' } } }
  expect((await loadChart(helm, settings)).chart).toMatchObject({
    localFolder: 'shop',
    namespace: 'shop-prod',
    release: 'prod',
  })
})
