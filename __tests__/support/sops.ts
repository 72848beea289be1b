import { createCipheriv, createHash, randomBytes } from 'node:crypto'
import { armor, Encrypter, generateX25519Identity, identityToRecipient } from 'age-encryption'
import { stringify } from 'yaml'

export async function makeAgeKey() {
  const identity = await generateX25519Identity()
  return { identity, recipient: await identityToRecipient(identity) }
}

/**
 * Gives a function that encrypts data as SOPS does, so that local tests need no program. As in `sops edit`, a value
 * that was encrypted before keeps its ciphertext. The end-to-end tests use the real one.
 */
export async function sopsFor({ recipient }) {
  const dataKey = randomBytes(32)
  const encrypter = new Encrypter()
  encrypter.addRecipient(recipient)
  const age = [{ recipient, enc: armor.encode(await encrypter.encrypt(dataKey)) }]
  const seal = (text, associatedData, type) => {
    const iv = createHash('sha256').update(dataKey).update(`${associatedData} ${text}`).digest()
    const cipher = createCipheriv('aes-256-gcm', dataKey, iv).setAAD(Buffer.from(associatedData))
    const data = Buffer.concat([cipher.update(text), cipher.final()])
    const fields = [data, iv, cipher.getAuthTag()].map((bytes) => bytes.toString('base64'))
    return `ENC[AES256_GCM,data:${fields[0]},iv:${fields[1]},tag:${fields[2]},type:${type}]`
  }
  return (data, { regex, json = false, metadata = {} } = {}) => {
    const mac = createHash('sha512')
    const walk = (value, keys) => {
      if (Array.isArray(value)) return value.map((item) => walk(item, keys))
      if (typeof value === 'object') {
        return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, walk(field, [...keys, key])]))
      }
      const text = typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value)
      mac.update(text)
      if (regex && !keys.some((key) => new RegExp(regex).test(key))) return value
      return seal(text, `${keys.join(':')}:`, { string: 'str', number: 'int', boolean: 'bool' }[typeof value])
    }
    const tree = walk(data, [])
    const lastmodified = '2026-01-02T03:04:05Z'
    const sealedMac = seal(mac.digest('hex').toUpperCase(), lastmodified, 'str')
    const file = { ...tree, sops: { age, lastmodified, mac: sealedMac, encrypted_regex: regex, ...metadata } }
    return json ? JSON.stringify(file, null, '\t') : stringify(file, { lineWidth: 0 })
  }
}
