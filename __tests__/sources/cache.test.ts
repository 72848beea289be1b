import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { makeFolder } from '../support/project.js'
import { expectRefusal, render, serve, sha256 } from './support/remote.js'

/** A server with one set, and a way to render it again and again with one cache. */
async function prepare(main = 'v: 1') {
  const routes = { '/set/main.yaml': main }
  const server = await serve(routes)
  const cache = makeFolder()
  const folder = join(cache, 'kontemplate/v1')
  const run = async (set, settings) => {
    server.requests.length = 0
    const result = await render({ location: `${server.url}/set`, ...set }, { cache, ...settings })
    return { ...result, answers: server.requests.map(({ response }) => response.statusCode).sort() }
  }
  return { ...server, routes, run, folder, entries: () => readdirSync(folder).map((name) => join(folder, name)) }
}
const hash = sha256('v: 1')

test('a pinned set needs no network, even after the URL has changed for others', async () => {
  const { run, routes } = await prepare()
  await run({})
  routes['/set/main.yaml'] = 'v: 2'
  expect(await run({})).toMatchObject({ stdout: 'v: 2\n' })
  expect(await run({ hash })).toMatchObject({ stdout: 'v: 1\n', stderr: '', answers: [] })
})

test('a new location with the old hash fails', async () => {
  const { run, routes, url } = await prepare()
  await run({ hash })
  routes['/next/main.yaml'] = 'v: 2'
  expectRefusal(await run({ hash, location: `${url}/next` }), 'does not match')
})

test('an unpinned set is asked for again by its ETag, and never taken stale', async () => {
  const { run, close } = await prepare()
  await run({})
  expect(await run({})).toMatchObject({ stdout: 'v: 1\n', answers: [304, 404, 404] })
  close()
  expectRefusal(await run({}), 'refused')
})

test('or by its date', async () => {
  const date = new Date(0).toUTCString()
  const { run } = await prepare(({ headers }, response) =>
    response.writeHead(headers['if-modified-since'] === date ? 304 : 200, { 'last-modified': date }).end('v: 1'),
  )
  await run({})
  expect(await run({})).toMatchObject({ stdout: 'v: 1\n', answers: [304, 404, 404] })
})

test('maxAge spares the requests, but does not stand in the way of a new pin', async () => {
  const { run, routes } = await prepare()
  await run({})
  expect(await run({ maxAge: '0.001s' })).toMatchObject({ answers: [304, 404, 404] })
  routes['/set/main.yaml'] = 'v: 2'
  for (const maxAge of [3600, '1h30m']) expect(await run({ maxAge })).toMatchObject({ stdout: 'v: 1\n', answers: [] })
  expect(await run({ maxAge: '1d', hash: sha256('v: 2') })).toMatchObject({ stdout: 'v: 2\n' })
})

test.each([
  ['emptied', () => ''],
  ['cut short', (text) => text.slice(0, -1)],
  ['altered', (text) => text.replace('v: 1', 'v: 6')],
])('an entry that was %s is fetched again', async (_, damage) => {
  const { run, entries } = await prepare()
  for (const set of [{ hash }, { maxAge: '1h' }]) {
    await run({ hash })
    for (const path of entries()) writeFileSync(path, damage(readFileSync(path, 'utf8')))
    expect(await run(set)).toMatchObject({ stdout: 'v: 1\n', answers: expect.arrayContaining([200]) })
  }
})

test('is private, and holds no credentials', async () => {
  const { run, entries, folder, host } = await prepare()
  await run({ location: `http://me:hunter2@${host}/set?key=hunter2` }, { auth: `${host}=X-Token: hunter2` })
  expect(statSync(folder).mode & 0o777).toBe(0o700)
  expect(entries()).toHaveLength(4)
  for (const path of entries()) {
    expect(statSync(path).mode & 0o777).toBe(0o600)
    expect(readFileSync(path, 'utf8')).not.toMatch(/hunter2|Basic/)
  }
})

test('allowed-hosts binds what is cached too', async () => {
  const { run } = await prepare()
  await run({ hash })
  expectRefusal(await run({ hash }, { args: ['--allowed-hosts', 'sets.test'] }), 'not in allowed-hosts')
})

test('a folder that cannot be written costs only a warning', async () => {
  const result = await (await prepare()).run({ hash }, { args: ['--cache-dir', 'cluster.yaml'] })
  expect(result).toMatchObject({
    status: 0,
    stdout: 'v: 1\n',
    stderr: expect.stringContaining('Cannot write to the cache'),
  })
})
