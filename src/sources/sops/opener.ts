import type { EncryptedValues } from '../../config/model.js'
import { commandNeeds } from '../../core/commands.js'
import { formatValuePath } from '../../core/field-paths.js'
import { type Location, problemsOf, UserError, type Warn } from '../../core/problems.js'
import { isTrivial } from '../../secrets/ordinary.js'
import type { Secrets } from '../../secrets/secrets.js'
import { Reach } from '../../secrets/spans.js'
import type { SourceOptions } from '../model.js'
import { AgeKeys } from './age.js'
import { valueOf } from './content.js'
import { decryptLeaves } from './decrypt.js'
import { type EncryptedFile, namesAnObject, type Plaintexts, type SopsFile } from './model.js'
import { describeRecipients, parseEncrypted, recipientsOf } from './parse.js'
import { decryptWithProgram } from './program.js'

const KEY_HINT = 'Give an age identity in the input "sops-age-key", or in SOPS_AGE_KEY or SOPS_AGE_KEY_FILE.'

/** Why a file stays encrypted. */
interface Obstacle {
  readonly reason: string
  readonly hint?: string
  /** Whether it fails a review too. A key that was given and does not fit is a mistake, and a missing one is not. */
  readonly isMistake?: boolean
}

export interface OpenerSettings {
  readonly options: SourceOptions
  readonly secrets: Secrets
  readonly warn: Warn
}

/** Opens the SOPS files of a run, in memory. `diff` and `validate` go on with stand-ins where they have no key. */
export class SopsOpener {
  private ageKeys?: AgeKeys

  constructor(private readonly settings: OpenerSettings) {}

  /** Decrypts a file if it can, and makes its values secret. Undefined if the text is not that of a SOPS file. */
  async open(text: string, at: Location, { isManifest }: { isManifest: boolean }): Promise<SopsFile | undefined> {
    try {
      const encrypted = parseEncrypted(text, at)
      if (encrypted === undefined) return undefined
      const plaintexts = await this.plaintextsOf(encrypted)
      const summary = { at, values: ciphertextsOf(encrypted), decrypted: plaintexts !== undefined }
      const file = { ...encrypted, plaintexts, summary }
      for (const leaf of file.leaves) {
        if (leaf.cipher === undefined || (isManifest && plaintexts && namesAnObject(leaf.path))) continue
        const { text: value } = valueOf(leaf, file)
        const reach = isTrivial(value.trim()) ? Reach.fields : Reach.everywhere
        this.settings.secrets.addValue(value, { reach, parts: 'settings' })
      }
      return file
    } catch (error: unknown) {
      throw new UserError(problemsOf(error).map((problem) => ({ ...problem, at: { ...at, ...problem.at } })))
    }
  }

  private async plaintextsOf(file: EncryptedFile): Promise<Plaintexts | undefined> {
    const { options, warn } = this.settings
    const result = await this.decrypt(file)
    if ('plaintexts' in result) return result.plaintexts
    const { reason, hint, isMistake } = result
    const recipients = `It is encrypted for ${describeRecipients(recipientsOf(file.metadata))}`
    const { isReview } = commandNeeds(options)
    // The key that the base was encrypted for may be the one that this change retires.
    if (!isReview || (isMistake && options.commitCopy === undefined)) {
      throw new UserError(`This file cannot be decrypted, as ${reason}. ${recipients}`, { at: file.at, hint })
    }
    const message = `This file is not decrypted, as ${reason}. What depends on its values is not checked or compared`
    warn({ message, at: file.at, hint: `${recipients}.`, severity: 'notice' })
    return undefined
  }

  private async decrypt(file: EncryptedFile): Promise<{ plaintexts: Plaintexts } | Obstacle> {
    const { options, secrets } = this.settings
    if (options.restricted) return { reason: 'restricted mode never decrypts' }
    const keys = (this.ageKeys ??= new AgeKeys(options, secrets))
    const recipients = recipientsOf(file.metadata)
    const dataKey = await keys.dataKeyOf(recipients)
    if (dataKey !== undefined) return { plaintexts: await decryptLeaves(file, dataKey) }
    if (!keys.needProgram && recipients.every(({ armouredKey }) => armouredKey !== undefined)) {
      const reason = keys.identities.length > 0 ? 'none of the age keys fits' : 'there is no age key'
      return { reason, hint: KEY_HINT, isMistake: keys.wereGiven }
    }
    // A file names the Vault server to which sops sends the job's token, so a remote file never gets to sops.
    if (file.at.via !== undefined) return { reason: 'a remote file is decrypted only with an age key', hint: KEY_HINT }
    const needsAge = recipients.some(({ kind }) => kind === 'age') && keys.identities.length > 0
    const env = needsAge ? { ...options.env, SOPS_AGE_KEY: keys.identities.join('\n') } : options.env
    return decryptWithProgram(file, options.tempDir, env)
  }
}

function ciphertextsOf({ leaves }: EncryptedFile): EncryptedValues['values'] {
  const entries = leaves.flatMap(({ cipher, node, document, path }) => {
    const key = formatValuePath(path) + (document === 0 ? '' : ` (document ${document + 1})`)
    return cipher === undefined ? [] : [[key, { ciphertext: node.text, line: node.line }] as const]
  })
  return new Map(entries)
}
