import { createHash } from 'node:crypto'
import type { ResourceSet } from '../config/model.js'
import type { Options } from '../core/options.js'
import type { Problem, Warn } from '../core/problems.js'
import { Finder } from '../secrets/finder.js'
import { isTrivial, isWordy } from '../secrets/ordinary.js'
import { Secrets } from '../secrets/secrets.js'
import { Reach } from '../secrets/spans.js'
import { standInFor } from '../secrets/stand-ins.js'
import type { Repository } from '../sources/load.js'
import type { LoadedSet } from '../sources/model.js'
import type { SopsFile } from '../sources/sops/model.js'
import type { RenderedFile } from '../templates/model.js'
import type { Variations } from './twins.js'

// The text of a secret does not always tell where it went: it may be `true` or `postgres`, or pass through a hash or a
// chart. So the sets are rendered again with stand-ins, and the fields that then differ are the ones that depend on it.

interface Settings {
  readonly options: Options
  readonly repository: Repository
  readonly secrets: Secrets
  readonly warn: Warn
  /** Of the sets' `args`. */
  readonly credentials: readonly string[]
  readonly renderAll: (
    sets: readonly LoadedSet[],
    notes: { secrets: Secrets; warn: Warn },
  ) => Promise<{ files: readonly RenderedFile[]; problems: readonly Problem[] }>
}

const ignore: Warn = () => {}

export async function renderVariations(settings: Settings): Promise<Variations> {
  return { sops: await withStandIns(settings), otherVars: await withOtherVars(settings) }
}

async function withStandIns(settings: Settings): Promise<Variations['sops']> {
  const { options, repository, credentials, renderAll } = settings
  const sopsFiles = new Set(repository.sets.flatMap((set) => set.sopsFiles))
  if (sopsFiles.size === 0) return undefined
  const secrets = new Secrets()
  for (const text of [...options.secretVars.values(), ...credentials]) secrets.add(text)
  const first = await renderAll(repository.vary({ standIn: 0 }), { secrets, warn: ignore })
  const second = await renderAll(repository.vary({ standIn: 1 }), { secrets, warn: ignore })

  const plaintexts = [...sopsFiles].flatMap(({ plaintexts = [] }) => [...plaintexts])
  const values = plaintexts.flatMap(([{ cipher }, { text }]) => (cipher === undefined ? [] : text.trim()))
  settings.secrets.markOrdinary(foundIn(first.files, values.filter(isWordy)))
  const hashes = new Map(Array.from(sopsFiles, (file) => [file, hashOf(file)]))
  const sets = new Map<ResourceSet, { ciphertext: string; isDecrypted: boolean }>()
  for (const { set, sopsFiles: own } of repository.sets.filter((each) => each.sopsFiles.length > 0)) {
    const ciphertext = createHash('sha256').update(
      own
        .map((file) => hashes.get(file))
        .sort()
        .join(),
    )
    sets.set(set, { ciphertext: ciphertext.digest('hex'), isDecrypted: own.every(({ summary }) => summary.decrypted) })
  }
  return { renderings: [first.files, second.files], secrets, sets }
}

/** Only the values count, so that a new recipient changes nothing. */
function hashOf({ summary }: SopsFile): string {
  const lines = Array.from(summary.values, ([key, { ciphertext }]) => `${key} ${ciphertext}\n`)
  return createHash('sha256').update(lines.sort().join('')).digest('hex')
}

/** For the secret vars that are ordinary words, which objects may have for other reasons. */
async function withOtherVars({
  options,
  repository,
  secrets,
  warn,
  renderAll,
}: Settings): Promise<Variations['otherVars']> {
  const wordy = [...options.secretVars].filter(([, text]) => text.trim() !== '' && isWordy(text))
  if (wordy.length === 0) return undefined
  const standIns = wordy.map(
    ([name, text]) => [name, standInFor(/^\d+$/.test(text) ? 'number' : 'text', name, 0).text] as const,
  )
  const secretVars = new Map([...options.secretVars, ...standIns])
  const { files, problems } = await renderAll(repository.vary({ secretVars }), { secrets: new Secrets(), warn: ignore })
  // The texts then stay masked everywhere.
  if (problems.length > 0) return undefined
  const found = foundIn(
    files,
    wordy.map(([, text]) => text.trim()),
  )
  const ordinary = wordy.filter(([, text]) => isTrivial(text.trim()) || found.has(text.trim()))
  if (ordinary.length === 0) return undefined
  secrets.markOrdinary(ordinary.map(([, text]) => text))
  for (const [name] of ordinary) {
    warn({
      message: `The value of "${name}" in "secret-vars" is ordinary text. A diff hides it only where it was printed, but logs and messages mask it wherever it stands`,
      hint: 'If it is no secret, give it in "vars". If it is one, choose a longer, random value.',
      severity: 'notice',
    })
  }
  return files
}

function foundIn(files: readonly RenderedFile[], texts: readonly string[]): Set<string> {
  const finder = new Finder()
  for (const text of texts) if (text !== '') finder.add(text, Reach.fields)
  const found = new Set<string>()
  for (const { text } of files) for (const [start, end] of finder.matches(text)) found.add(text.slice(start, end))
  return found
}
