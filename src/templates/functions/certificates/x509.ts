import { createHash, randomBytes, sign, type KeyObject, type X509Certificate } from 'node:crypto'
import { CallError } from '../../values/calls.js'
import {
  bitString,
  childrenOf,
  contentOf,
  descend,
  element,
  oid,
  pem,
  sequence,
  smallInteger,
  TAG,
  time,
} from './der.js'
import { publicKeyBits, publicKeyInfo } from './keys.js'

export interface Subject {
  readonly commonName: string
  readonly addresses: readonly Buffer[]
  readonly dnsNames: readonly string[]
  readonly days: number
  readonly isAuthority: boolean
}

export interface Issuer {
  readonly certificate: X509Certificate
  readonly key: KeyObject
}

const OID = {
  commonName: '2.5.4.3',
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeNames: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  authorityKeyId: '2.5.29.35',
  extendedKeyUsage: '2.5.29.37',
  serverAuth: '1.3.6.1.5.5.7.3.1',
  clientAuth: '1.3.6.1.5.5.7.3.2',
}

/** The signature algorithm and hash for each type of signing key, or for its curve. */
const SIGNATURES: Readonly<Record<string, { readonly algorithm: string; readonly hash: string | null }>> = {
  rsa: { algorithm: '1.2.840.113549.1.1.11', hash: 'sha256' },
  secp224r1: { algorithm: '1.2.840.10045.4.3.2', hash: 'sha256' },
  prime256v1: { algorithm: '1.2.840.10045.4.3.2', hash: 'sha256' },
  secp384r1: { algorithm: '1.2.840.10045.4.3.3', hash: 'sha384' },
  secp521r1: { algorithm: '1.2.840.10045.4.3.4', hash: 'sha512' },
  ed25519: { algorithm: '1.3.101.112', hash: null },
}

const VERSION_3 = 2
const DAY_MS = 86_400_000

/** A certificate in PEM (RFC 5280), for servers and clients alike. Without an issuer it signs itself. */
export function issueCertificate(subject: Subject, key: KeyObject, issuer?: Issuer): string {
  const signer = issuer?.key ?? key
  const kind = signer.asymmetricKeyDetails?.namedCurve ?? signer.asymmetricKeyType ?? ''
  const signature = SIGNATURES[kind]
  if (signature === undefined) throw new CallError('only an RSA, ECDSA or Ed25519 key can sign a certificate')
  const algorithm = sequence(oid(signature.algorithm), ...(kind === 'rsa' ? [element(TAG.null)] : []))
  const name = nameOf(subject.commonName)
  const authority = issuer && identityOf(issuer.certificate)
  const body = sequence(
    element(TAG.explicit, smallInteger(VERSION_3)),
    // The first byte keeps the serial number positive and its encoding minimal.
    element(TAG.integer, Buffer.from([1]), randomBytes(16)),
    algorithm,
    authority?.name ?? name,
    validity(subject.days),
    name,
    publicKeyInfo(key),
    element(TAG.explicit + 3, sequence(...extensionsOf(subject, key, authority?.keyId))),
  )
  return pem('CERTIFICATE', sequence(body, algorithm, bitString(signatureOf(body, signature.hash, signer))))
}

function signatureOf(body: Buffer, hash: string | null, signer: KeyObject): Buffer {
  try {
    return sign(hash, body, signer)
  } catch {
    throw new CallError('the key is too short or damaged, and cannot sign')
  }
}

function nameOf(commonName: string): Buffer {
  if (commonName === '') return sequence()
  const tag = /[^A-Za-z\d '()+,./:=?-]/.test(commonName) ? TAG.utf8String : TAG.printableString
  return sequence(element(TAG.set, sequence(oid(OID.commonName), element(tag, Buffer.from(commonName)))))
}

function validity(days: number): Buffer {
  const start = new Date()
  const end = new Date(start.getTime() + days * DAY_MS)
  if (!(end.getUTCFullYear() >= 0 && end.getUTCFullYear() <= 9999)) throw new CallError('the days are out of range')
  return sequence(time(start), time(end))
}

function extensionsOf(subject: Subject, key: KeyObject, authorityKeyId: Buffer | undefined): Buffer[] {
  const yes = element(TAG.boolean, Buffer.from([0xff]))
  const extension = (id: string, value: Buffer, { critical = false } = {}): Buffer =>
    sequence(oid(id), ...(critical ? [yes] : []), element(TAG.octetString, value))
  // Digital signature and key encipherment; for an authority also the signing of certificates.
  const usage = subject.isAuthority
    ? bitString(Buffer.from([0b1010_0100]), 2)
    : bitString(Buffer.from([0b1010_0000]), 5)
  const extensions = [
    extension(OID.keyUsage, usage, { critical: true }),
    extension(OID.extendedKeyUsage, sequence(oid(OID.serverAuth), oid(OID.clientAuth))),
    extension(OID.basicConstraints, subject.isAuthority ? sequence(yes) : sequence(), { critical: true }),
  ]
  if (subject.isAuthority) {
    const keyId = createHash('sha1').update(publicKeyBits(key)).digest()
    extensions.push(extension(OID.subjectKeyId, element(TAG.octetString, keyId)))
  }
  if (authorityKeyId) extensions.push(extension(OID.authorityKeyId, sequence(element(TAG.implicit, authorityKeyId))))
  const names = Buffer.concat([
    ...subject.dnsNames.map((name) => element(TAG.implicit + 2, Buffer.from(name))),
    ...subject.addresses.map((address) => element(TAG.implicit + 7, address)),
  ])
  if (names.length > 0) {
    extensions.push(extension(OID.alternativeNames, sequence(names), { critical: subject.commonName === '' }))
  }
  return extensions
}

/** An authority's subject name and key id, by which the certificates that it signs refer to it. */
function identityOf(certificate: X509Certificate): { name: Buffer; keyId?: Buffer } {
  try {
    const body = descend(certificate.raw, 0)
    const fields = childrenOf(body)
    const name = descend(body, fields[0]?.[0] === TAG.explicit ? 5 : 4)
    const extensions = fields
      .filter(([tag]) => tag === TAG.explicit + 3)
      .flatMap((field) => childrenOf(descend(field, 0)))
    const extension = extensions.find((candidate) => descend(candidate, 0).equals(oid(OID.subjectKeyId)))
    return { name, keyId: extension && contentOf(contentOf(descend(extension, -1))) }
  } catch {
    // OpenSSL reads extensions only when it needs them, so they may be damaged.
    throw new CallError('the certificate of the authority is damaged')
  }
}
