import { createPrivateKey, sign, verify, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:tls'
import { describe, expect, test } from '@jest/globals'
import { compareSync } from 'bcryptjs'
import { render, textOf } from './support.js'

const evaluate = async (call, values) => JSON.parse(await textOf(`{{ ${call} | toJson }}`, { values }))

describe('random values', () => {
  test.each([
    ['randAlpha 200', /^[a-zA-Z]{200}$/],
    ['randAlphaNum 200', /^(?=.*\d)[a-zA-Z\d]{200}$/],
    ['randNumeric 200', /^\d{200}$/],
    ['randAscii 200', /^(?=.*\W)[ -~]{200}$/],
    ['randBytes 16', /^[\w+/]{22}==$/],
    ['randInt -9000000000000000000 -1', /^-\d+$/],
    ['uuidv4', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
    ['shuffle "abcdefghijklmnopqrstuvwxy😀"', /^(?!.*(.).*\1)[a-y😀]{26}$/u],
    ['encryptAES "key" "a"', /^[\w+/]{43}=$/],
  ])('%s', async (call, pattern) => {
    const [first, second] = (await textOf(`{{ ${call} }}\n{{ ${call} }}`)).split('\n')
    expect(first).toMatch(pattern)
    expect(second).not.toBe(first)
  })
})

test('bcrypt and htpasswd verify', async () => {
  const [hash, line] = await evaluate('list (bcrypt "pæss") (htpasswd "ada" "pæss")')
  expect(line).toMatch(/^ada:\$2a\$10\$/)
  expect([hash, line.slice(4)].map((each) => compareSync('pæss', each))).toEqual([true, true])
  expect(compareSync('pass', hash)).toBe(false)
})

test('decryptAES reads what Sprig encrypted', async () => {
  expect(await evaluate('decryptAES "key" "UTpngvPzfuU6yW3oZgPQu3pWLGdueH2CT7FCrMsYlx0="')).toBe('blåbær')
})

test.each([
  { type: 'rsa', label: 'RSA PRIVATE KEY', details: { modulusLength: 4096 } },
  { type: 'dsa', label: 'DSA PRIVATE KEY', details: { modulusLength: 2048, divisorLength: 256 } },
  { type: 'ecdsa', label: 'EC PRIVATE KEY', details: { namedCurve: 'prime256v1' } },
  { type: 'ed25519', label: 'PRIVATE KEY', details: {} },
])('a key of type $type signs', async ({ type, label, details }) => {
  const pem = await evaluate(`genPrivateKey "${type}"`)
  const key = createPrivateKey(pem)
  const data = Buffer.from('data')
  expect(pem.split('\n')[0]).toBe(`-----BEGIN ${label}-----`)
  expect(key.asymmetricKeyDetails).toMatchObject(details)
  expect(verify(null, data, key, sign(null, data, key))).toBe(true)
})

describe('certificates', () => {
  const NAMES = '"wéb" (list "127.0.0.1" "fe80::1:0" "::ffff:10.0.0.1") (list "web.test")'

  test.each([
    { name: 'RSA', ca: 'genCA "ca" 10', leaf: `genSignedCert ${NAMES} 5 $ca` },
    ...['ecdsa', 'ed25519'].map((type) => ({
      name: type,
      ca: `genCAWithKey "ca" 36500 (genPrivateKey "${type}")`,
      leaf: `genSignedCertWithKey ${NAMES} 5 (buildCustomCert (b64enc $ca.Cert) (b64enc $ca.Key)) (genPrivateKey "${type}")`,
    })),
  ])('OpenSSL accepts a chain on $name keys for both ends of a connection', async (calls) => {
    const [ca, leaf] = JSON.parse(await textOf(`{{ $ca := ${calls.ca} }}{{ list $ca (${calls.leaf}) | toJson }}`))
    const identity = { ca: ca.Cert, cert: leaf.Cert, key: leaf.Key }
    const server = createServer({ ...identity, requestCert: true }, (socket) => socket.end('trusted'))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    try {
      const client = connect({ ...identity, host: '127.0.0.1', port: server.address().port, servername: 'web.test' })
      expect(String(await once(client, 'data'))).toBe('trusted')
    } finally {
      server.close()
    }
  })

  test.each([`genSelfSignedCert ${NAMES} 5`, `genSelfSignedCertWithKey ${NAMES} 5 (genPrivateKey "ecdsa")`])(
    '%s',
    async (call) => {
      const { Cert, Key } = await evaluate(call)
      const certificate = new X509Certificate(Cert)
      expect(certificate).toMatchObject({ subject: 'CN=wéb', issuer: 'CN=wéb', ca: false })
      expect(certificate.subjectAltName).toBe(
        'DNS:web.test, IP Address:127.0.0.1, IP Address:FE80:0:0:0:0:0:1:0, IP Address:10.0.0.1',
      )
      expect(Date.parse(certificate.validTo) - Date.parse(certificate.validFrom)).toBe(5 * 86_400_000)
      expect(certificate.verify(certificate.publicKey)).toBe(true)
      expect(certificate.checkPrivateKey(createPrivateKey(Key))).toBe(true)
    },
  )

  test("an authority with another's key is refused", async () => {
    const key = '(genPrivateKey "ecdsa")'
    const ca = `(buildCustomCert (b64enc (genCAWithKey "ca" 1 ${key}).Cert) (b64enc ${key}))`
    const { error } = await render(`{{ genSignedCert "a" nil nil 1 ${ca} }}`)
    expect(error.message).toBe("genSignedCert: the authority's key is not its certificate's")
  })
})
