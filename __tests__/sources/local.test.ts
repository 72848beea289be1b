import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync, truncateSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { makeFolder, runCli, writeFiles } from '../support/project.js'
import { load, loadWith, optionsFor } from './support/load.js'

const APP = { 'cluster.yaml': 'include:\n- name: app\n', 'app/a.yaml': 'a' }
const like = (...parts) => parts.map((part) => expect.stringContaining(part))

test('takes templates in byte order, and warns of near misses', async () => {
  const names = [
    'B.yml',
    'c.json.njk',
    '_m.njk',
    '_m.yaml.njk',
    '_n.yaml',
    'x.yaml/y.yaml',
    'D.YAML',
    'e.njk',
    'f.txt',
    'g-yaml',
  ]
  const { sets, warnings } = await load({ ...APP, ...Object.fromEntries(names.map((name) => [`app/${name}`, ''])) })
  expect(sets[0].templates.map(({ name }) => name)).toEqual(['B.yml', '_n.yaml', 'a.yaml', 'c.json.njk'])
  expect(warnings).toEqual(
    like(
      'app/D.YAML: D.YAML is not rendered',
      'app/e.njk: e.njk is not rendered',
      'app/g-yaml: g-yaml is not rendered',
    ),
  )
})

test('a broken default file gives way to the next, with one warning for two sets', async () => {
  const files = { 'app/default.yml': 'a: [', 'app/default.json': '{"a": 1}' }
  const result = await load({ ...APP, ...files, 'cluster.yaml': 'include: [{name: app}, {name: app}]' })
  expect(result).toMatchObject({
    values: [{ a: 1 }, { a: 1 }],
    warnings: like('app/default.yml:1: default.yml is ignored'),
  })
})

test.each([
  ['in a legacy code page', Buffer.from('a: 1\nb: ø', 'latin1'), 'app/default.yaml:2: This line is not valid UTF-8'],
  ['beyond a limit', '['.repeat(200), 'app/default.yaml:1: The YAML exceeds the limit of 100 levels'],
])('a default file %s is an error', async (_, content, error) => {
  expect((await load({ ...APP, 'app/default.yaml': content })).errors).toEqual(like(error))
})

test('absolute paths, in a group too, and defaults from elsewhere', async () => {
  const far = makeFolder({ 'set/a.yaml': '', 'set/default.yaml': 'a: own', 'values.yaml': 'a: named' })
  const text = `include:
  - {name: g, include: [{name: a, path: ${far}/set}]}
  - {name: b, location: "\${far}/set", defaultValues: ${far}/values.yaml}`
  const result = await load({ 'cluster.yaml': text }, { vars: new Map([['far', far]]) })
  expect(result).toMatchObject({ values: [{ a: 'own' }, { a: 'named' }], warnings: [], errors: [] })
  expect(result.sets[0].templates[0].at.file).toBe(`${far}/set/a.yaml`)
})

test('a one-file set reads its neighbours, also the way Kontemplate does', async () => {
  const { sets } = await load({ ...APP, 'cluster.yaml': 'include: [{name: app/a.yaml}]', 'app/n.txt': 'near' })
  for (const path of ['n.txt', '../n.txt', '.\\n.txt']) expect(String(sets[0].readFile(path).bytes)).toBe('near')
  expect(() => sets[0].readFile('m.txt')).toThrow('No such file: app/m.txt')
  expect(() => sets[0].readFile('..')).toThrow('is a folder')
  expect(() => sets[0].readFile('a\0b')).toThrow('null character')
})

test('the sets that load come back beside the faults of the others', async () => {
  const { names, errors } = await load({ ...APP, 'cluster.yaml': 'include:\n- name: apq\n- name: app\n' })
  expect(names).toEqual(['app'])
  expect(errors).toEqual(['cluster.yaml:2: No such folder or file: apq Did you mean "app"?'])
})

test.each([
  ['a pipe', (path) => execFileSync('mkfifo', [path]), 'app/b.yaml is a pipe, socket or device'],
  ['a device', (path) => symlinkSync('/dev/zero', path), 'app/b.yaml is a pipe, socket or device'],
  ['a link to nothing', (path) => symlinkSync('gone', path), 'No such file: app/b.yaml'],
  ['a link to itself', (path) => symlinkSync('b.yaml', path), 'symbolic links form a loop'],
  ['a huge file', (path) => (writeFiles('/', { [path]: '' }), truncateSync(path, 2 ** 24 + 1)), 'limit of 16 MiB'],
])('refuses %s as a template', async (_, make, error) => {
  const folder = makeFolder(APP)
  make(join(folder, 'app/b.yaml'))
  expect((await loadWith(optionsFor(folder))).errors).toEqual(like(error))
})

test('imports standard input', async () => {
  const cwd = makeFolder({
    'c.yaml': 'import: [/dev/stdin, /dev/stdin]\ninclude: [{name: app}]',
    'app/a.yaml': '{{ .a }}',
  })
  expect(await runCli(['template', 'c.yaml'], { cwd, input: 'a: piped' })).toMatchObject({
    status: 0,
    stdout: 'piped\n',
  })
})

describe('restricted mode', () => {
  function prepare({ text = APP['cluster.yaml'], links = {} }) {
    const other = { 'v.yaml': 'a: 1', 'c.yaml': 'include: [{name: v.yaml}]' }
    const root = makeFolder()
    for (const folder of ['work-other', 'work/.git', 'work/sub/.GIT']) writeFiles(join(root, folder), other)
    const workspace = join(root, 'work')
    writeFiles(workspace, { ...APP, 'cluster.yaml': text, 'lib/b.yaml': '' })
    for (const [path, target] of Object.entries(links)) {
      mkdirSync(dirname(join(workspace, path)), { recursive: true })
      symlinkSync(target, join(workspace, path))
    }
    return workspace
  }
  const OUT = 'outside the workspace, which restricted mode'
  const GIT = 'inside .git, which restricted mode'

  test.each([
    ['the cluster file', { clusterFile: '../work-other/c.yaml' }, OUT],
    ['a linked cluster file', { clusterFile: 'v.yaml', links: { 'v.yaml': '.git/c.yaml' } }, GIT],
    ['a name', { text: 'include: [{name: ../work-other}]' }, OUT],
    ['a path with backslashes', { text: 'include: [{name: a, path: app\\..\\..\\work-other}]' }, OUT],
    ["a group's path", { text: 'include: [{path: .., include: [{name: work-other}]}]' }, OUT],
    ['a location', { text: 'include: [{name: a, location: ../work-other}]' }, OUT],
    ['defaultValues', { text: 'include: [{name: app, defaultValues: .git/v.yaml}]' }, GIT],
    ['an import', { text: 'import: [../work-other/v.yaml]\ninclude: [{name: app}]' }, OUT],
    ['.git in capitals, further down', { text: 'include: [{name: sub/.GIT}]' }, GIT],
    ['a link in the path', { text: 'include: [{name: up/work-other}]', links: { up: '..' } }, OUT],
    ['a linked template', { links: { 'app/b.yaml': '../../work-other/v.yaml' } }, OUT],
    ['a linked default file', { links: { 'app/default.yaml': '../.git/v.yaml' } }, GIT],
  ])('refuses %s', async (_, { clusterFile = 'cluster.yaml', ...layout }, error) => {
    const options = optionsFor(prepare(layout), { clusterFile })
    expect((await loadWith(options)).errors).toEqual([])
    expect((await loadWith({ ...options, restricted: true })).errors).toEqual(like(error))
  })

  test.each([
    ['standard input', 'import: [/dev/stdin]\ninclude: [{name: app}]', OUT],
    ['a missing file, in the same words', 'include: [{name: ../gone}]', OUT],
    ['a remote set', 'include: [{name: "http://127.0.0.1:1/a.yaml"}]', 'Restricted mode does not allow remote'],
    ['a remote import', 'import: ["git::/a//v.yaml"]\ninclude: [{name: app}]', 'Restricted mode does not allow remote'],
  ])('refuses %s', async (_, text, error) => {
    expect((await loadWith(optionsFor(prepare({ text }), { restricted: true }))).errors).toEqual(like(error))
  })

  test('binds inserted files, and follows links that stay inside a linked workspace', async () => {
    const workspace = prepare({ links: { 'app/b.yaml': '../lib/b.yaml', 'app/out': '../../work-other' } })
    symlinkSync(workspace, `${workspace}-link`)
    const { sets } = await loadWith(optionsFor(`${workspace}-link`, { restricted: true }))
    expect(sets[0].templates).toHaveLength(2)
    expect(sets[0].readFile('../lib/b.yaml').at.file).toBe('lib/b.yaml')
    for (const path of ['out/v.yaml', '../../work-other/v.yaml', `${workspace}-other/v.yaml`]) {
      expect(() => sets[0].readFile(path)).toThrow(OUT)
    }
    expect(() => sets[0].readFile('../.git/v.yaml')).toThrow(GIT)
  })
})

test.each([
  ['excuses an absent file', 'gone', { status: 0, stderr: '' }],
  ['does not excuse a folder', 'parts', { status: 1, stderr: expect.stringContaining('is a folder') }],
  ['does not excuse a way out', '../../gone', { status: 1, stderr: expect.stringContaining('outside the workspace') }],
])('"ignore missing" %s', async (_, path, result) => {
  const cwd = makeFolder({ ...APP, 'app/a.yaml': `{% include "${path}" ignore missing %}`, 'app/parts/a': '' })
  expect(await runCli(['template', 'cluster.yaml', '--simple'], { cwd })).toMatchObject(result)
})
