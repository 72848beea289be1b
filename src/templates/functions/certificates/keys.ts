import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import type { Budget } from '../../values/budget.js'
import { CallError } from '../../values/calls.js'
import { chargeSlowWork, type CallContext } from '../define.js'
import { childrenOf, contentOf, descend, pem, sequence, smallInteger } from './der.js'

interface KeyType {
  readonly steps: number
  readonly generate: () => { privateKey: KeyObject }
}

const RSA: KeyType = { steps: 3_000_000, generate: () => generateKeyPairSync('rsa', { modulusLength: 4096 }) }

export const KEY_TYPES: ReadonlyMap<string, KeyType> = new Map([
  ['', RSA],
  ['rsa', RSA],
  [
    'dsa',
    { steps: 1_500_000, generate: () => generateKeyPairSync('dsa', { modulusLength: 2048, divisorLength: 256 }) },
  ],
  ['ecdsa', { steps: 1000, generate: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }) }],
  ['ed25519', { steps: 1000, generate: () => generateKeyPairSync('ed25519') }],
])

export const CERTIFICATE_KEY: KeyType = {
  steps: 300_000,
  generate: () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
}

const STEPS_PER_PARSE = 2000

export function generateKey({ steps, generate }: KeyType, context: CallContext): KeyObject {
  chargeSlowWork(context, steps)
  return generate().privateKey
}

export function readKey(text: string, budget: Budget): KeyObject {
  budget.step(STEPS_PER_PARSE)
  try {
    return createPrivateKey(text)
  } catch {
    throw new CallError('the key is not an unencrypted private key in PEM')
  }
}

export function publicKeyInfo(key: KeyObject): Buffer {
  return createPublicKey(key).export({ type: 'spki', format: 'der' })
}

/** The public key itself, without its algorithm. */
export function publicKeyBits(key: KeyObject): Buffer {
  return contentOf(descend(publicKeyInfo(key), 1)).subarray(1)
}

/** Writes a key in the PEM format that Sprig uses for its type. */
export function keyToPem(key: KeyObject): string {
  const kind = key.asymmetricKeyType
  if (kind !== 'dsa') {
    return key.export({ type: kind === 'rsa' ? 'pkcs1' : kind === 'ec' ? 'sec1' : 'pkcs8', format: 'pem' }).toString()
  }
  // Node does not write OpenSSL's traditional form: version, p, q, g, the public and the private number.
  const pkcs8 = key.export({ type: 'pkcs8', format: 'der' })
  const numbers = [...childrenOf(descend(pkcs8, 1, 1)), publicKeyBits(key), contentOf(descend(pkcs8, 2))]
  return pem('DSA PRIVATE KEY', sequence(smallInteger(0), ...numbers))
}
