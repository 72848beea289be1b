import { describe, expect, test } from '@jest/globals'
import { proxyFor } from '../../src/sources/remote/request.js'
import { expectRefusal, redirectTo, render, serve, serveProxy } from './support/remote.js'

const TOKEN = 'Hunter2/Token'
const BASIC = `Basic ${Buffer.from(`me:${TOKEN}`).toString('base64')}`
const withLogin = (url, password) => url.replace('//', `//me:${password}@`)
const expectNoToken = (value) =>
  expect(JSON.stringify(value)).not.toMatch(new RegExp(`hunter2|${BASIC.slice(6, 20)}`, 'i'))
const headersOf = ({ requests }) => requests.map(({ headers }) => headers)

describe('credentials', () => {
  test.each([
    ['a header', (url, host) => [url, `# note\r\n ${host} = X-Token: ${TOKEN} \r\n`], { 'x-token': TOKEN }],
    ['basic, for any port', (url) => [url, `127.0.0.1=basic me:${TOKEN}`], { authorization: BASIC }],
    ['a login in the URL', (url) => [withLogin(url, encodeURIComponent(TOKEN)), ''], { authorization: BASIC }],
    ['a login that is not escaped', (url) => [withLogin(url, TOKEN), ''], { authorization: BASIC }],
    ['a login from a value', (url) => [withLogin(url, '${token}'), ''], { authorization: BASIC }],
  ])('%s reaches its host, no other, and no message', async (_, given, sent) => {
    const other = await serve({ '/a.yaml': 403 }, { tls: true })
    const own = await serve(
      { '/a.yaml': redirectTo('/b.yaml'), '/b.yaml': redirectTo(`${other.url}/a.yaml`) },
      { tls: true },
    )
    const [name, auth] = given(`${own.url}/a.yaml`, own.host)
    const result = await render({ name }, { auth, args: ['--var', `token=${TOKEN}`] })
    expectRefusal(result, `${own.url}/a.yaml`, `redirects to ${other.host}`)
    expect(headersOf(own)).toMatchObject([sent, sent])
    expectNoToken([result.stderr, headersOf(other)])
  })

  test('a line for another port is not used', async () => {
    const own = await serve({ '/a.yaml': '' })
    await render(
      { location: `${own.url}/a.yaml` },
      { auth: `127.0.0.1:1=X-Token: ${TOKEN}\nlocalhost=X-Token: ${TOKEN}` },
    )
    expect(own.requests).toHaveLength(1)
    expectNoToken(headersOf(own))
  })

  test('none travel over plain HTTP beyond loopback', async () => {
    const proxy = await serveProxy({ 'http://sets.test/a.yaml': 401 })
    const settings = { auth: `sets.test=X-Token: ${TOKEN}`, env: { http_proxy: proxy.url } }
    expectRefusal(await render({ location: withLogin('http://sets.test/a.yaml', TOKEN) }, settings), 'plain HTTP')
    expectNoToken(headersOf(proxy))
  })

  test.each([
    ['no host', `Authorization: Bearer ${TOKEN}`],
    ['a URL for a host', `https://sets.test=X-Token: ${TOKEN}`],
    ['a wildcard', `*.test=X-Token: ${TOKEN}`],
    ['no header', `sets.test=${TOKEN}`],
    ['an unset secret', 'sets.test=Authorization: Bearer '],
  ])('a line with %s is refused, and not shown', async (_, line) => {
    const result = await render({}, { auth: `\n${line}` })
    expectRefusal(result, 'Line 2 of remote-auth')
    expectNoToken(result.stderr)
  })

  test('a secret value in a URL is masked', async () => {
    const { url } = await serve({})
    const result = await render(
      { location: `${url}/\${key}/set?k=\${key}` },
      { args: ['--secret-var', 'key=hunter2 é{x}'] },
    )
    expectRefusal(result, `${url}/***/set?k=***`)
    expectNoToken(result.stderr)
  })
})

describe('allowed-hosts', () => {
  test('binds the first request and every redirect', async () => {
    const other = await serve({ '/a.yaml': 'a: 1' })
    const own = await serve({ '/a.yaml': redirectTo(`${other.url}/a.yaml`) })
    const allowing = (hosts) => render({ location: `${own.url}/a.yaml` }, { args: ['--allowed-hosts', hosts] })
    expectRefusal(await allowing('*.test'), 'addon', `${own.host} is not in allowed-hosts`)
    expect(own.requests).toEqual([])
    expectRefusal(await allowing(own.host), 'addon', `${other.host} is not in allowed-hosts`)
    expect(other.requests).toEqual([])
    expect(await allowing('127.0.0.1')).toMatchObject({ status: 0, stdout: 'a: 1\n' })
    expectRefusal(await allowing(own.url), 'not a host')
  })
})

describe('proxies', () => {
  test('HTTP is asked of the proxy, with its login', async () => {
    const proxy = await serveProxy({ 'http://sets.test/a.yaml': 'a: 1' })
    const env = { HTTP_PROXY: withLogin(proxy.url, encodeURIComponent(TOKEN)) }
    expect(await render({ location: 'http://sets.test/a.yaml' }, { env })).toMatchObject({ stdout: 'a: 1\n' })
    expect(headersOf(proxy)).toMatchObject([{ 'proxy-authorization': BASIC }])
  })

  test('HTTPS goes through a tunnel, which hides the credentials', async () => {
    const own = await serve({ '/a.yaml': 'a: 1' }, { tls: true })
    const proxy = await serveProxy({}, own.port)
    const settings = { auth: `sets.test=X-Token: ${TOKEN}`, env: { https_proxy: proxy.host } }
    expect(await render({ location: 'https://sets.test/a.yaml' }, settings)).toMatchObject({ stdout: 'a: 1\n' })
    expect(proxy.requests).toMatchObject([{ url: 'sets.test:443' }])
    expect(headersOf(own)).toMatchObject([{ 'x-token': TOKEN }])
    expectNoToken(headersOf(proxy))
  })

  test("a proxy's refusal is not taken for the server's answer", async () => {
    const proxy = await serve({})
    proxy.server.on('connect', (_, client) => client.end('HTTP/1.1 404 Not Found\r\n\r\n'))
    const result = await render({ location: 'https://sets.test/a.yaml' }, { env: { https_proxy: proxy.url } })
    expectRefusal(result, `the proxy ${proxy.host} answered 404`)
  })

  test.each([
    ['*', 'a.test', true],
    ['b.test, .a.test', 'x.a.test', true],
    ['a.test', 'xa.test', false],
    ['a.test:443', 'a.test', true],
    ['a.test:8443', 'a.test', false],
    ['127.0.0.0/8', '127.0.0.9', true],
    ['::1', '[::1]', true],
  ])('NO_PROXY=%s and %s', (NO_PROXY, host, direct) => {
    expect(proxyFor(new URL(`https://${host}`), { HTTPS_PROXY: 'proxy.test', NO_PROXY }) === undefined).toBe(direct)
  })
})
