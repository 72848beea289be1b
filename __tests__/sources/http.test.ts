import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { rawUrlHint } from '../../src/sources/remote/http.js'
import { expectRefusal, redirectTo, render, serve, sha256 } from './support/remote.js'

const MAIN = '---\na: {{ .a }}'
const ROUTES = {
  '/set/main.yaml': MAIN,
  '/set/default.yaml': 'a: default',
  '/json/main.json': '{"a": "{{ .a }}"}',
  '/json/default.json': '{"a": "json"}',
  '/v1.2/main.yaml': '---\nv: 1.2',
  '/values.yaml': 'a: named',
  '/insert.yaml': '---\n{{ insertFile "note.txt" }}',
  '/note.txt': 'noted',
  '/moved.yaml': redirectTo('/v1.2/main.yaml'),
  '/zipped.yaml': (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('zip: 1')),
  '/mislabelled.yaml': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('html: 0'),
}
const at = (url, value) => JSON.parse(JSON.stringify(value).replaceAll('URL', url))

const drip = (response) => response.write('#', (error) => error || setTimeout(drip, 500, response).unref())
const SLOW = [
  ['an answer that never starts', () => {}, ['timed out']],
  ['a stalled body', (_, response) => response.write('a:'), ['timed out', 'sent nothing for 15 s']],
  ['a body that drips for ever', (_, response) => drip(response), ['timed out', 'limit of 30 s']],
]
const slowRuns = new Map()

// These wait out the real time-outs, so they run beside all the other tests, and are checked last.
beforeAll(async () => {
  for (const [name, route] of SLOW) {
    const location = `${(await serve(route, { tls: true })).url}/a.yaml`
    slowRuns.set(name, { location, result: render({ location }) })
  }
})

test.each([
  ['a folder', { location: 'URL/set' }, '---\na: default\n'],
  ['a folder with a slash and a query', { location: 'URL/set/?x=1', values: { a: 'own' } }, '---\na: own\n'],
  ['a folder of JSON', { location: 'URL/json' }, '{"a": "json"}\n'],
  ['a name', { name: 'URL/v1.2/main.yaml' }, '---\nv: 1.2\n'],
  ['a path', { path: 'URL/v1.2' }, '---\nv: 1.2\n'],
  [
    'a name in a group',
    { hash: null, values: { a: 'group' }, include: [{ name: 'URL/set', hash: 'ignore' }] },
    '---\na: group\n',
  ],
  [
    "a group's location",
    { hash: null, location: 'URL', include: [{ name: 'set', hash: 'ignore' }] },
    '---\na: default\n',
  ],
  ['a value in the location', { location: 'URL/v${version}', values: { version: '1.2' } }, '---\nv: 1.2\n'],
  [
    'a list',
    { location: ['URL/json/default.json', 'URL/set/main.yaml', 'URL/insert.yaml', 'URL/note.txt'] },
    '---\na: json\n---\nnoted\n',
  ],
  ['remote defaultValues', { location: 'URL/set', defaultValues: 'URL/values.yaml' }, '---\na: named\n'],
  ['local defaultValues', { location: 'URL/set/main.yaml', defaultValues: 'local.yaml' }, '---\na: local\n'],
  ['remote defaultValues of a local set', { path: 'app', defaultValues: 'URL/values.yaml' }, '---\na: named\n'],
  ['a redirect', { location: 'URL/moved.yaml' }, '---\nv: 1.2\n'],
  ['a compressed answer', { location: 'URL/zipped.yaml' }, 'zip: 1\n'],
  ['YAML that the server calls HTML', { location: 'URL/mislabelled.yaml' }, 'html: 0\n'],
])('reads %s', async (_, set, stdout) => {
  const { url } = await serve(ROUTES, { tls: true })
  const files = { 'local.yaml': 'a: local', 'app/a.yaml': MAIN }
  expect(await render(at(url, { hash: 'ignore', ...set }), { files })).toMatchObject({ stderr: '', stdout, status: 0 })
})

test('imports a URL', async () => {
  const { url } = await serve(ROUTES)
  const top = { import: [`${url}/\${file}.yaml`], global: { file: 'values' } }
  expect(await render({}, { top, files: { 'addon/a.yaml': MAIN } })).toMatchObject({ stdout: '---\na: named\n' })
})

test('fetches a set that is listed twice once, and one that is not selected never', async () => {
  const { url, requests } = await serve(ROUTES)
  const sets = [{ location: `${url}/set` }, { location: `${url}/set/` }, { name: 'other', location: `${url}/json` }]
  expect(await render(sets, { args: ['-e', 'other'] })).toMatchObject({ status: 0 })
  expect(requests.map((request) => request.url).sort()).toEqual(['/set/default.yaml', '/set/main.yaml'])
})

test('fetches many sets a few at a time, and keeps their order', async () => {
  let [open, most] = [0, 0]
  const { url } = await serve((request, response) => {
    most = Math.max(most, ++open)
    setTimeout(() => (open--, response.end(`---\n${request.url}`)), 100)
  })
  const paths = Array.from({ length: 50 }, (_, index) => `/${index}.yaml`)
  const { stdout } = await render(paths.map((path) => ({ location: url + path })))
  expect(stdout).toBe(paths.map((path) => `---\n${path}\n`).join(''))
  expect(most).toBeGreaterThan(1)
  expect(most).toBeLessThanOrEqual(16)
})

test('tries again after passing faults', async () => {
  const answers = [
    (response) => response.writeHead(503).end(),
    (response) => response.destroy(),
    (response) => response.end('a: 1'),
  ]
  const { url } = await serve((_, response) => answers.shift()(response))
  expect(await render({ location: `${url}/a.yaml` })).toMatchObject({ status: 0, stdout: 'a: 1\n' })
})

describe('hash', () => {
  const HASH = sha256(`${MAIN}a: default`)

  test('without one, a warning gives the line to add, and strict fails', async () => {
    const set = { location: `${(await serve(ROUTES)).url}/set` }
    expect(await render(set)).toMatchObject({ status: 0, stderr: expect.stringContaining(`hash: ${HASH}`) })
    expectRefusal(await render(set, { args: ['--strict'] }), 'cluster.yaml:2', 'not pinned')
  })

  test.each([
    ['a folder', { location: 'URL/set', hash: HASH }],
    ['capitals and a prefix', { location: 'URL/set', hash: `sha256:${HASH.toUpperCase()}` }],
    ['a list, with the defaults last', { location: ['URL/set/default.yaml', 'URL/set/main.yaml'], hash: HASH }],
    ['defaultValues', { location: 'URL/set', defaultValues: 'URL/values.yaml', hash: sha256(`${MAIN}a: named`) }],
  ])('is met by %s', async (_, set) => {
    expect(await render(at((await serve(ROUTES)).url, set))).toMatchObject({ status: 0, stderr: '' })
  })

  test('a wrong one is shown beside the right one, even if YAML reads it as a number', async () => {
    const { url } = await serve(ROUTES)
    const files = { 'cluster.yaml': `include:\n- name: addon\n  location: ${url}/set\n  hash: ${'0'.repeat(64)}` }
    expectRefusal(await render([], { files }), 'cluster.yaml:4', 'addon', `${url}/set`, '0'.repeat(64), HASH)
  })
})

describe('bad input names the set, the URL and the cause', () => {
  const pour = (response) => response.write(Buffer.alloc(2 ** 20, 'a'), (error) => error || pour(response))
  const cut = (response) => response.writeHead(200, { 'content-length': 99 }).write('a: 1', () => response.destroy())
  const bomb = (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(2 ** 25)))

  test.concurrent.each([
    ['an endless body', '/a.yaml', (_, response) => pour(response), ['limit of 16 MiB']],
    ['a compressed bomb', '/a.yaml', (_, response) => bomb(response), ['limit of 16 MiB']],
    ['a body cut short', '/a.yaml', (_, response) => cut(response), ['cut short']],
    ['404', '/a.yaml', 404, ['404']],
    ['a folder without main.yaml', '/set', 404, ['no main.yaml']],
    ['401', '/a.yaml', 401, ['401', 'remote-auth']],
    ['403', '/a.yaml', 403, ['403', 'remote-auth']],
    [
      'an HTML page',
      '/org/repo/blob/main/a.yaml',
      '\n<!DOCTYPE html><html>',
      ['HTML page', '/org/repo/raw/main/a.yaml'],
    ],
    ['a redirect loop', '/a.yaml', redirectTo('/a.yaml'), ['redirects form a loop']],
    ['a redirect to HTTP', '/a.yaml', redirectTo('http://127.0.0.1:1/a.yaml'), ['from HTTPS to plain HTTP']],
    ['a redirect to a file', '/a.yaml', redirectTo('file:///a.yaml'), ['no HTTP or HTTPS URL']],
  ])('%s', async (_, path, route, mentions) => {
    const { url } = await serve({ [path]: route }, { tls: true })
    expectRefusal(await render({ location: url + path }), 'cluster.yaml:2', 'addon', url + path, ...mentions)
  })

  test.each([
    ['a 500', 500, '500'],
    ['broken YAML', 'a: [', 'Invalid YAML'],
  ])('%s for the optional defaults', async (_, route, cause) => {
    const { url } = await serve({ '/set/main.yaml': 'a: 1', '/set/default.yaml': route })
    expectRefusal(await render({ location: `${url}/set` }), 'addon', `${url}/set/default.yaml`, cause)
  })

  test('a certificate that is not trusted', async () => {
    const { url, requests } = await serve(ROUTES, { tls: true })
    const result = await render({ location: `${url}/set` }, { env: { NODE_EXTRA_CA_CERTS: undefined } })
    expectRefusal(result, 'addon', url, 'certificate', 'NODE_EXTRA_CA_CERTS')
    expect(requests).toEqual([])
  })

  test('a server that is down', async () => {
    const { url, close } = await serve({})
    close()
    expectRefusal(await render({ location: `${url}/a.yaml` }), 'addon', url, 'refused')
  })

  test.each([
    ['another scheme', 'ftp://127.0.0.1/a.yaml', 'only https://'],
    ['a malformed URL', 'http://127.0.0.1:99999/a.yaml', 'not a valid URL'],
    ['an unknown value', 'http://127.0.0.1:1/${verison}', 'Did you mean "version"?'],
    ['a path in a list', ['http://127.0.0.1:1/a.yaml', '/a.yaml'], 'only URLs'],
  ])('%s', async (_, location, cause) => {
    expectRefusal(await render({ location, values: { version: 1 } }), 'cluster.yaml:2', 'addon', cause)
  })
})

test("gives the raw URL for GitHub's page", () => {
  expect(rawUrlHint('https://github.com/org/repo/blob/v1/a.yaml?plain=1')).toBe(
    'Use the raw URL: https://raw.githubusercontent.com/org/repo/v1/a.yaml',
  )
})

test.each([
  ['the environment', '{{ env "PLANTED" }}'],
  ['the environment, in Nunjucks', '{{ "$PLANTED" | expandenv }}{% if true %}{% endif %}'],
  ['a local file', '{{ insertFile "local.txt" }}'],
  ['a file above it', '{{ insertTemplate "../local.txt" }}'],
  ['a local file, in Nunjucks', '{% include "local.txt" %}'],
])('a remote template cannot read %s, and the error names its URL and line', async (_, template) => {
  const { url } = await serve({ '/a.yaml': `a: 1\n${template}` })
  const result = await render(
    { location: `${url}/a.yaml` },
    { env: { PLANTED: 'hunter2' }, files: { 'local.txt': 'hunter2' } },
  )
  expectRefusal(result, `${url}/a.yaml:2`, 'remote')
  expect(result.stderr).not.toContain('hunter2')
})

test('--simple makes no request', async () => {
  const { url, requests } = await serve(ROUTES)
  expectRefusal(await render({ location: `${url}/set` }, { args: ['--simple'] }), 'addon', url, 'Restricted mode')
  expect(requests).toEqual([])
})

test.each(SLOW)('%s times out', async (name, _, mentions) => {
  const { location, result } = slowRuns.get(name)
  expectRefusal(await result, 'cluster.yaml:2', 'addon', location, ...mentions)
})
