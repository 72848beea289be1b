import { X509Certificate } from 'node:crypto'
import { isIP } from 'node:net'
import type { Budget } from '../../values/budget.js'
import { CallError, convertArgument, field, wrongArgument } from '../../values/calls.js'
import { isAscii, textOf } from '../../values/characters.js'
import { GoValue, type Member, type Value } from '../../values/value.js'
import { type CallContext, chargeSlowWork, deriving, type Family, plain } from '../define.js'
import { decodeBase64 } from '../encodings.js'
import { CERTIFICATE_KEY, generateKey, KEY_TYPES, keyToPem, readKey } from './keys.js'
import { issueCertificate, type Issuer, type Subject } from './x509.js'

const STEPS_PER_SIGNATURE = 10_000
const STEPS_PER_NAME = 20
const SUBJECT = ['string', 'any', 'any', 'int'] as const

export const functions: Family = {
  genPrivateKey: plain(['string'], (name, context) => {
    const type = KEY_TYPES.get(name)
    if (type === undefined) throw new CallError('the type must be rsa, dsa, ecdsa or ed25519')
    return keyToPem(generateKey(type, context))
  }),
  buildCustomCert: deriving(['string', 'string'], (certificate64, key64, { budget }) => {
    const decode = (text: string): string => textOf(decodeBase64(text, budget), budget)
    const pair = new Certificate(decode(certificate64), decode(key64))
    readPair(pair, budget)
    return pair
  }),
  genCA: deriving(['string', 'int'], (name, days, context) => issue(authority(name, days), {}, context)),
  genCAWithKey: deriving(['string', 'int', 'string'], (name, days, key, context) =>
    issue(authority(name, days), { key }, context),
  ),
  genSelfSignedCert: deriving(SUBJECT, (name, ips, hosts, days, context) =>
    issue(leaf(name, ips, hosts, days, context.budget), {}, context),
  ),
  genSelfSignedCertWithKey: deriving([...SUBJECT, 'string'], (name, ips, hosts, days, key, context) =>
    issue(leaf(name, ips, hosts, days, context.budget), { key }, context),
  ),
  genSignedCert: deriving([...SUBJECT, 'any'], (name, ips, hosts, days, ca, context) =>
    issue(leaf(name, ips, hosts, days, context.budget), { ca }, context),
  ),
  genSignedCertWithKey: deriving([...SUBJECT, 'any', 'string'], (name, ips, hosts, days, ca, key, context) =>
    issue(leaf(name, ips, hosts, days, context.budget), { ca, key }, context),
  ),
}

function issue(subject: Subject, given: { key?: string; ca?: Value }, context: CallContext): Certificate {
  const { budget } = context
  chargeSlowWork(context, STEPS_PER_SIGNATURE)
  const issuer = given.ca === undefined ? undefined : issuerOf(given.ca, budget)
  const key = given.key === undefined ? generateKey(CERTIFICATE_KEY, context) : readKey(given.key, budget)
  return new Certificate(issueCertificate(subject, key, issuer), keyToPem(key))
}

function authority(commonName: string, days: number): Subject {
  return { commonName, days, addresses: [], dnsNames: [], isAuthority: true }
}

function leaf(commonName: string, ips: Value, hosts: Value, days: number, budget: Budget): Subject {
  const texts = (list: Value, argument: number, wanted: string, isValid: (text: string) => boolean): string[] =>
    (list === null ? [] : convertArgument('list', list, argument)).map((item, index) => {
      budget.step(STEPS_PER_NAME + (typeof item === 'string' ? item.length : 0))
      if (typeof item === 'string' && isValid(item)) return item
      throw new CallError(`item ${index + 1} of argument ${argument + 1} is not ${wanted}`)
    })
  const addresses = texts(ips, 1, 'an IP address', (text) => isIP(text) !== 0 && !text.includes('%')).map(addressBytes)
  return { commonName, days, addresses, dnsNames: texts(hosts, 2, 'a DNS name in ASCII', isAscii), isAuthority: false }
}

function addressBytes(address: string): Buffer {
  if (isIP(address) === 4) return Buffer.from(address.split('.').map(Number))
  // URL spells an address in hexadecimal groups only, with at most one gap.
  const [head = '', tail = ''] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.replace(/:?([\da-f]+)/g, (_, group: string) => group.padStart(4, '0')))
  const hex = head + tail.padStart(32 - head.length, '0')
  return Buffer.from(hex.replace(/^0{20}ffff/, ''), 'hex')
}

function issuerOf(value: Value, budget: Budget): Issuer {
  if (!(value instanceof Certificate)) {
    throw wrongArgument(4, 'a certificate', value, 'Make one with "genCA" or "buildCustomCert".')
  }
  const issuer = readPair(value, budget)
  if (!issuer.certificate.checkPrivateKey(issuer.key))
    throw new CallError("the authority's key is not its certificate's")
  return issuer
}

function readPair({ cert, key }: Certificate, budget: Budget): Issuer {
  const privateKey = readKey(key, budget)
  try {
    return { certificate: new X509Certificate(cert), key: privateKey }
  } catch {
    throw new CallError('the certificate is not valid PEM')
  }
}

/** A certificate and its private key, both in PEM. */
class Certificate extends GoValue {
  readonly type = 'sprig.certificate'
  readonly kind = 'struct'

  constructor(
    readonly cert: string,
    readonly key: string,
  ) {
    super()
  }

  toString(): string {
    return `{${this.cert} ${this.key}}`
  }

  toData(): Value {
    return new Map([
      ['Cert', this.cert],
      ['Key', this.key],
    ])
  }

  override members(): Record<string, Member> {
    return { Cert: field(() => this.cert), Key: field(() => this.key) }
  }
}
