import { createCipheriv, createDecipheriv, createHmac, randomBytes, scryptSync } from 'node:crypto'
import { genSaltSync, hashSync } from 'bcryptjs'
import type { Budget } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { bytesOf, hasStrayBytes, textOf } from '../values/characters.js'
import { cachePerRun, type CallContext, chargeSlowWork, deriving, type Family, plain } from './define.js'
import { decodeBase64, encodeBase64 } from './encodings.js'

const STEPS_PER_BCRYPT = 180_000
const STEPS_PER_SCRYPT = 400_000
const STEPS_PER_CIPHER = 20
const BCRYPT_COST = 10
const BCRYPT_BYTES = 72
const AES_BLOCK = 16

// The Master Password algorithm, version 3: each letter of a pattern stands for a class of characters.
const SCOPE = Buffer.from('com.lyndir.masterpassword')
const PATTERNS = new Map([
  ['maximum', 'anoxxxxxxxxxxxxxxxxx axxxxxxxxxxxxxxxxxno'],
  [
    'long',
    'CvcvnoCvcvCvcv CvcvCvcvnoCvcv CvcvCvcvCvcvno CvccnoCvcvCvcv CvccCvcvnoCvcv CvccCvcvCvcvno CvcvnoCvccCvcv ' +
      'CvcvCvccnoCvcv CvcvCvccCvcvno CvcvnoCvcvCvcc CvcvCvcvnoCvcc CvcvCvcvCvccno CvccnoCvccCvcv CvccCvccnoCvcv ' +
      'CvccCvccCvcvno CvcvnoCvccCvcc CvcvCvccnoCvcc CvcvCvccCvccno CvccnoCvcvCvcc CvccCvcvnoCvcc CvccCvcvCvccno',
  ],
  ['medium', 'CvcnoCvc CvcCvcno'],
  ['short', 'Cvcn'],
  ['basic', 'aaanaaan aannaaan aaannaaa'],
  ['pin', 'nnnn'],
])
const CLASSES: Readonly<Record<string, string>> = {
  C: 'BCDFGHJKLMNPQRSTVWXYZ',
  v: 'aeiou',
  c: 'bcdfghjklmnpqrstvwxyz',
  a: 'AEIOUaeiouBCDFGHJKLMNPQRSTVWXYZbcdfghjklmnpqrstvwxyz',
  n: '0123456789',
  o: "@&%?,=[]_:-+*$#!'^~;()/.",
  x: 'AEIOUaeiouBCDFGHJKLMNPQRSTVWXYZbcdfghjklmnpqrstvwxyz0123456789!@#$%^&*()',
}

export const functions: Family = {
  bcrypt: plain(['string'], bcrypt),
  htpasswd: plain(['string', 'string'], (user, password, context) => {
    if (user.includes(':')) throw new CallError('the user name must not hold a colon')
    context.budget.makeText(user.length)
    return `${user}:${bcrypt(password, context)}`
  }),
  derivePassword: deriving(
    ['int', 'string', 'string', 'string', 'string'],
    (counter, type, password, user, site, context) => {
      const patterns = PATTERNS.get(type)?.split(' ')
      if (patterns === undefined) throw new CallError(`argument 2 must be one of ${[...PATTERNS.keys()].join(', ')}`)
      if (counter < 0 || counter >= 2 ** 32) throw new CallError('the counter is out of range')
      const hmac = createHmac('sha256', masterKey(password, user, context))
      const [choice = 0, ...seed] = hmac.update(scoped(site, context.budget)).update(uint32(counter)).digest()
      return (patterns[choice % patterns.length] ?? '').replace(/./g, (letter, index: number) => {
        const characters = CLASSES[letter] ?? ''
        return characters.charAt((seed[index] ?? 0) % characters.length)
      })
    },
  ),
  encryptAES: deriving(['string', 'string'], (password, text, { budget }) => {
    if (text === '') return ''
    const iv = randomBytes(AES_BLOCK)
    const cipher = createCipheriv('aes-256-cbc', aesKey(password, budget), iv)
    return encodeBase64(Buffer.concat([iv, cipher.update(bytesOf(text, budget)), cipher.final()]), budget)
  }),
  decryptAES: deriving(['string', 'string'], (password, text, { budget }) => {
    if (text === '') return ''
    return textOf(decrypt(aesKey(password, budget), decodeBase64(text, budget)), budget)
  }),
}

function bcrypt(password: string, context: CallContext): string {
  chargeSlowWork(context, STEPS_PER_BCRYPT)
  if (hasStrayBytes(password)) throw new CallError('the password is not valid UTF-8')
  // bcrypt reads only 72 bytes. Go marks its hashes "2a", which within that length is the same as "2b".
  const salt = genSaltSync(BCRYPT_COST).replace('$2b$', () => '$2a$')
  return hashSync(password.slice(0, BCRYPT_BYTES + 1), salt)
}

const cachedKey = cachePerRun<Buffer>()

function masterKey(password: string, user: string, context: CallContext): Buffer {
  const { budget } = context
  budget.step(STEPS_PER_CIPHER)
  return cachedKey(`${user.length}:${user}${password}`, budget, () => {
    chargeSlowWork(context, STEPS_PER_SCRYPT)
    return scryptSync(bytesOf(password, budget), scoped(user, budget), 64, { N: 32_768, r: 8, p: 2, maxmem: 2 ** 26 })
  })
}

function scoped(name: string, budget: Budget): Buffer {
  const bytes = bytesOf(name, budget)
  return Buffer.concat([SCOPE, uint32(bytes.length), bytes])
}

function uint32(number: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(number)
  return bytes
}

/** Sprig's key is the password itself, cut or filled with zeros. */
function aesKey(password: string, budget: Budget): Buffer {
  budget.step(STEPS_PER_CIPHER)
  return Buffer.concat([bytesOf(password, budget)], 32)
}

function decrypt(key: Buffer, bytes: Buffer): Buffer {
  try {
    const decipher = createDecipheriv('aes-256-cbc', key, bytes.subarray(0, AES_BLOCK))
    return Buffer.concat([decipher.update(bytes.subarray(AES_BLOCK)), decipher.final()])
  } catch {
    throw new CallError('the password is wrong, or "encryptAES" did not make the text')
  }
}
