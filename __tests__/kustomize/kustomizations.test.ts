import { symlinkSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse, stringify } from 'yaml'
import { locationOf } from '../../src/kustomize/references.js'
import { commit, gitBackend } from '../sources/support/git.js'
import { loadWith, optionsFor } from '../sources/support/load.js'
import { serve } from '../sources/support/remote.js'
import { makeFolder, writeFiles } from '../support/project.js'

const MAP = 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\n'

/** Loads the kustomization in app/. `copy` holds the files that kustomize would get, by their path from there. */
async function gather(files, { set = {}, folder = makeFolder(), ...options } = {}) {
  writeFiles(folder, {
    'cluster.yaml': stringify({ include: [{ name: 'app', engine: 'kustomize', ...set }] }),
    ...files,
  })
  const result = await loadWith(optionsFor(folder, { cacheDir: makeFolder(), ...options }))
  const gathered = result.sets[0]?.package
  const entries = gathered?.files.map(({ path, bytes }) => [posix.relative(gathered.folder, path), bytes.toString()])
  return { ...result, copy: Object.fromEntries(entries ?? []) }
}

test('kustomize gets the files that are named, wherever a kustomization can name one, and no others', async () => {
  const kustomization = {
    resources: ['../base', 'map.yaml'],
    patches: [{ path: 'patch.yaml' }, { patch: '- op: remove\n  path: /data' }],
    patchesStrategicMerge: [MAP],
    configMapGenerator: [{ name: 'a', files: ['key=files/a.conf'], envs: ['a.env'] }],
    transformers: ['plugins', 'kind: PatchTransformer\npath: inline.yaml\n'],
  }
  const named = {
    'kustomization.yaml': stringify(kustomization),
    'map.yaml': `${MAP}data: { a: "{{ $labels.job }}" }\n`,
    'patch.yaml': MAP,
    'inline.yaml': MAP,
    'by-plugin.yaml': MAP,
    'files/a.conf': '\ufeffbytes\r\n',
    'a.env': 'A=b\n',
    'plugins/kustomization.yaml': 'resources: [patch.yaml]\n',
    'plugins/patch.yaml': 'kind: LabelTransformer\n---\nkind: PatchTransformer\npath: by-plugin.yaml\n',
    '../base/Kustomization': 'Resources: [map.yaml]\n',
    '../base/map.yaml': MAP,
  }
  const files = Object.entries({ ...named, 'unused.yaml': MAP }).map(([path, text]) => [posix.join('app', path), text])
  const { copy, errors, warnings, sets } = await gather(Object.fromEntries(files), { engine: 'go' })
  expect({ copy, errors, warnings }).toEqual({ copy: named, errors: [], warnings: [] })
  expect(sets[0].set.engine).toBe('kustomize')
})

test('YAML and env files reach kustomize as UTF-8', async () => {
  const files = {
    'kustomization.yaml': 'resources: [a.yaml]\nsecretGenerator: [{ envs: [a.env] }]\n',
    'a.yaml': MAP,
    'a.env': 'A=b\n',
  }
  const saved = Object.entries(files).map(([path, text]) => [`app/${path}`, Buffer.from(`\ufeff${text}`, 'utf16le')])
  expect((await gather(Object.fromEntries(saved))).copy).toEqual(files)
})

test.each([
  ['github.com/team/repo/deploy/base?ref=v1', 'git::https://github.com/team/repo//deploy/base?ref=v1'],
  ['https://github.com/team/repo', 'git::https://github.com/team/repo'],
  ['https://example.com/a/b/c//base?timeout=90&version=v1', 'git::https://example.com/a/b/c//base?ref=v1'],
  ['https://example.com/a/b/c.git/base', 'git::https://example.com/a/b/c.git//base'],
  ['https://example.com/org/project/_git/repo/base', 'git::https://example.com/org/project/_git/repo//base'],
  ['git@example.com:team/repo/base?ref=release/1', 'git::git@example.com:team/repo//base?ref=release%2F1'],
  ['ssh://git@example.com/team/repo.git//base', 'git::ssh://git@example.com/team/repo.git//base'],
  ['file:///srv/repo//base', 'git::file:///srv/repo//base'],
  ['https://github.com/team/repo/releases/download/v1/install.yaml', undefined],
  ['https://example.com/install', undefined],
])('%s is fetched as %s', (reference, location) => {
  expect(locationOf(reference, { mayBeBase: true })).toBe(location ?? reference)
})

test('remote bases and files, and those that they name, come under allowed-hosts, the hash and the cache', async () => {
  const files = await serve({ '/map.yaml': MAP })
  const root = makeFolder()
  commit(join(root, 'repo.git'), {
    'overlay/kustomization.yaml': 'resources: [../base]\n',
    'base/kustomization.yaml': `resources:\n- ${files.url}/map.yaml\n`,
  })
  const git = await serve(gitBackend(root))
  const local = { 'app/kustomization.yaml': `namePrefix: a-\nresources:\n- ${git.url}/repo.git/overlay?ref=main\n` }

  const refused = await gather(local, { allowedHosts: [git.host] })
  expect(refused.errors).toEqual([
    expect.stringMatching(`//base/kustomization.yaml\\?ref=main:2: .*${files.host} is not in allowed-hosts`),
  ])
  expect(files.requests).toEqual([])

  const cacheDir = makeFolder()
  const { copy, warnings } = await gather(local, { cacheDir })
  expect(Object.values(copy).join()).not.toContain('http')
  expect(copy[`${parse(copy['kustomization.yaml']).resources[0]}/kustomization.yaml`]).toBe('resources: [../base]\n')
  expect(warnings).toEqual([expect.stringMatching(/^app\/kustomization.yaml:3: .* is not pinned/)])

  const set = { hash: warnings[0].slice(-64) }
  commit(join(root, 'repo.git'), { 'base/kustomization.yaml': 'resources: []\n' })
  expect((await gather(local, { set })).errors).toEqual([expect.stringContaining('does not match')])
  for (const server of [git, files]) server.close()
  const edited = { 'app/kustomization.yaml': local['app/kustomization.yaml'].replace('a-', 'b-') }
  expect(await gather(edited, { cacheDir, set })).toMatchObject({ errors: [], warnings: [] })
})

test.each([
  [
    'a missing file',
    'resources:\n- mpa.yaml\n',
    'app/kustomization.yaml:2: No such file: app/mpa.yaml Did you mean "map.yaml"?',
  ],
  ['a missing base', 'resources:\n- ../bass\n', 'app/kustomization.yaml:2: No such folder or file: bass'],
  [
    'a base that is no kustomization',
    'resources:\n- ../base\n',
    'app/kustomization.yaml:2: base has no kustomization.yaml',
  ],
  [
    'a file outside its folder',
    'resources:\n- ../base/map.yaml\n',
    'app/kustomization.yaml:2: base/map.yaml lies outside the folder app',
  ],
  [
    'a link that leaves its folder',
    'secretGenerator:\n- files: [link]\n',
    'app/kustomization.yaml:2: app/link is a symbolic link that leads outside',
  ],
  ['broken YAML', 'a: b\nresources: [\n', 'app/kustomization.yaml:'],
])('refuses %s', async (_, text, error) => {
  const folder = makeFolder({ 'app/map.yaml': MAP, 'base/map.yaml': MAP })
  symlinkSync('../base/map.yaml', join(folder, 'app/link'))
  expect((await gather({ 'app/kustomization.yaml': text }, { folder })).errors).toEqual([
    expect.stringContaining(error),
  ])
})

test('a kustomization in git cannot leave its repository', async () => {
  const root = makeFolder()
  commit(join(root, 'repo.git'), {
    'up/kustomization.yaml': 'resources: [../../local]\n',
    'file/kustomization.yaml': `resources: ["file://${root}/repo.git//up"]\n`,
  })
  const { url } = await serve(gitBackend(root))
  const errorsOf = async (path) => (await gather({}, { set: { location: `git::${url}/repo.git//${path}` } })).errors
  expect(await errorsOf('up')).toEqual([expect.stringContaining('../../local lies outside the repository')])
  expect(await errorsOf('file')).toEqual([expect.stringContaining('may not name a repository on this machine')])
})

test('restricted mode refuses a kustomization', async () => {
  const { errors } = await gather({ 'app/kustomization.yaml': '' }, { restricted: true })
  expect(errors).toEqual([expect.stringContaining('cluster.yaml:2: Restricted mode does not allow kustomizations')])
})
