import { writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { withTempFolder } from '../../core/cleanup.js'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { runProcess } from '../../core/process.js'
import type { EncryptedFile, Plaintexts } from './model.js'
import { editedError, leavesOf, parseDocuments, plaintextOf, WRONG_MAC } from './parse.js'

/** The limit leaves time for a cloud's login, or to type a passphrase. */
const TIMEOUT_SECONDS = 120
const STATUS = { cannotDecryptValue: 25, wrongMac: 51, noMac: 52, noKey: 128 }
const MAX_REASON_LENGTH = 1500

type ProgramResult = { readonly plaintexts: Plaintexts } | { readonly reason: string; readonly hint: string }

/** Has `sops` decrypt a file, for the keys that only it can reach. The plaintext comes back through a pipe. */
export async function decryptWithProgram(
  file: EncryptedFile,
  tempDir: string,
  env: Environment,
): Promise<ProgramResult> {
  const { at } = file
  const format = file.isJson ? 'json' : 'yaml'
  const result = await withTempFolder(tempDir, (folder) => {
    // This copy is in UTF-8 however the file was saved. Under Node, sops cannot read /dev/stdin.
    const path = join(folder, `encrypted.${format}`)
    writeFileSync(path, file.text)
    const args = ['--config', devNull, '--decrypt', '--input-type', format, '--output-type', format, path]
    return runProcess('sops', args, { env, timeoutMs: TIMEOUT_SECONDS * 1000 }).catch(
      (error: NodeJS.ErrnoException) => error,
    )
  })
  if (!('status' in result)) {
    const { code } = result
    const reason = `its key needs the program "sops", which ${code === 'ENOENT' ? 'is not installed' : `cannot start (${code})`}`
    return { reason, hint: 'Install sops and put it on the PATH. Only age keys work without it.' }
  }
  const { status, timedOut, stdout, stderr } = result
  if (timedOut) throw new UserError(`sops did not answer within ${TIMEOUT_SECONDS} seconds`, { at })
  if (status === STATUS.noKey) {
    const said = stderr.replace(/[\s|]+/g, ' ').trim()
    return { reason: 'sops could not get its key', hint: `sops says: ${said.slice(0, MAX_REASON_LENGTH)}` }
  }
  if (status === STATUS.wrongMac || status === STATUS.noMac) throw editedError(at, WRONG_MAC)
  // What sops says of other faults quotes the file, and so any plaintext that someone has typed into it.
  if (status === STATUS.cannotDecryptValue) throw editedError(at, 'a value was altered, moved, or is not encrypted')
  if (status !== 0)
    throw new UserError(`sops failed with status ${status}`, { at, hint: 'Run "sops decrypt" on the file.' })

  const decrypted = leavesOf(parseDocuments(stdout, at), at)
  const plaintexts = file.leaves.map((leaf, index) => {
    const twin = decrypted[index]
    if (twin === undefined || String(twin.path) !== String(leaf.path)) {
      throw new UserError('What sops printed does not have the keys of this file', { at })
    }
    return [leaf, plaintextOf(twin.node)] as const
  })
  return { plaintexts: new Map(plaintexts) }
}
