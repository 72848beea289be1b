import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Decrypter } from 'age-encryption'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { decodeText } from '../../core/text.js'
import { ageIdentitiesIn } from '../../secrets/credentials.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { SourceOptions } from '../model.js'
import type { Recipient } from './parse.js'

const KEY_HINT = 'An identity is the line of the key file that starts with AGE-SECRET-KEY-1, not the public key age1….'

interface KeySource {
  /** The source as a message names it. */
  readonly name: string
  readonly text: string
  /** Whether it was named for this run, unlike the key file that a developer always has. */
  readonly isGiven: boolean
}

/** The age identities of a run, pooled from the input and from where SOPS looks. */
export class AgeKeys {
  readonly identities: readonly string[]
  readonly wereGiven: boolean
  /** Whether there is a key that only `sops` can use: a plugin's, a command's, or one under a passphrase. */
  readonly needProgram: boolean
  private readonly sources: readonly KeySource[]
  private decrypter?: Promise<Decrypter>

  constructor(options: SourceOptions, secrets: Secrets) {
    this.sources = sourcesOf(options)
    this.identities = this.sources.flatMap(({ text }) => ageIdentitiesIn(text))
    for (const identity of this.identities) secrets.add(identity)
    this.wereGiven = this.sources.some(({ isGiven }) => isGiven)
    this.needProgram =
      Boolean(options.env.SOPS_AGE_KEY_CMD) ||
      this.sources.some(({ text }) => /AGE-PLUGIN-|BEGIN AGE ENCRYPTED|^age-encryption\.org/.test(text))
    const useless = this.sources.find(({ text, isGiven }) => isGiven && ageIdentitiesIn(text).length === 0)
    if (useless && !this.needProgram) throw new UserError(`${useless.name} holds no age identity`, { hint: KEY_HINT })
  }

  /** Decrypts a file's data key. Undefined if no identity fits. */
  async dataKeyOf(recipients: readonly Recipient[]): Promise<Uint8Array | undefined> {
    if (this.identities.length === 0) return undefined
    const { armor } = await import('age-encryption')
    const decrypter = await (this.decrypter ??= this.makeDecrypter())
    for (const { armouredKey } of recipients) {
      try {
        if (armouredKey !== undefined) return await decrypter.decrypt(armor.decode(armouredKey))
      } catch {
        // This copy of the data key is another recipient's.
      }
    }
    return undefined
  }

  private async makeDecrypter(): Promise<Decrypter> {
    const decrypter = new (await import('age-encryption')).Decrypter()
    for (const { name, text } of this.sources) {
      try {
        for (const identity of ageIdentitiesIn(text)) if (!identity.includes('PLUGIN')) decrypter.addIdentity(identity)
      } catch {
        // The library's message quotes the identity.
        throw new UserError(`An age identity in ${name} is damaged`, { hint: 'Copy it again, whole and on one line.' })
      }
    }
    return decrypter
  }
}

function sourcesOf({ sopsAgeKey, ambientAgeKey, env, workspace, commitCopy }: SourceOptions): KeySource[] {
  // A relative path starts in the work tree even when the base is rendered, since the key belongs to the run.
  const start = commitCopy?.originalWorkspace ?? workspace
  const named = env.SOPS_AGE_KEY_FILE
  const folder = configFolder(env)
  const usual = folder && join(folder, 'sops', 'age', 'keys.txt')
  const sources = [
    { name: 'The input "sops-age-key"', text: sopsAgeKey, isGiven: true },
    { name: 'SOPS_AGE_KEY', text: ambientAgeKey, isGiven: true },
    { name: 'SOPS_AGE_KEY_FILE', text: named && readKeyFile(resolve(start, named)), isGiven: true },
    { name: 'sops/age/keys.txt', text: usual && existsSync(usual) ? readKeyFile(usual) : '', isGiven: false },
  ]
  // A pull request from a fork gets an empty text for each secret.
  return sources.filter((source): source is KeySource => Boolean(source.text?.trim()))
}

function configFolder(env: Environment): string | undefined {
  if (process.platform === 'win32') return env.APPDATA
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.config'
  return env.XDG_CONFIG_HOME || (env.HOME && join(env.HOME, usual))
}

function readKeyFile(path: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error: unknown) {
    // The key itself is sometimes put where its path belongs.
    const name = ageIdentitiesIn(path).length > 0 ? 'that SOPS_AGE_KEY_FILE names' : path
    throw new UserError(`Cannot read the age key file ${name}: ${(error as NodeJS.ErrnoException).code}`)
  }
  return bytes.includes('age-encryption.org/') ? bytes.toString('latin1') : decodeText(bytes, { file: path })
}
