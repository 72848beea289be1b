import type { ResourceSet } from '../config/model.js'
import { sha256 } from '../core/bytes.js'
import { groupBy } from '../core/collections.js'
import { type RunContext, withoutAdvice } from '../run-context.js'
import { Finder } from '../secrets/finder.js'
import { isTrivial, isWordy } from '../secrets/ordinary.js'
import { Secrets } from '../secrets/secrets.js'
import { Reach, type Span } from '../secrets/spans.js'
import { Disguise, standInFor } from '../secrets/stand-ins.js'
import type { Repository } from '../sources/load.js'
import type { SopsFile } from '../sources/sops/model.js'
import type { RenderedFile } from '../templates/model.js'
import type { Renderer, Rendering } from './renderer.js'
import type { ChartVariation, SopsVariation, Variations } from './twins.js'

// The text of a secret does not always tell where it went: it may be `true` or `postgres`, or pass through a hash or a
// chart. So the sets are rendered again with stand-ins, and the fields that then differ are the ones that depend on it.

/** The first rendering, and all that is needed to make another. */
export interface Original {
  readonly repository: Repository
  readonly renderer: Renderer
  readonly rendering: Rendering
  readonly secretVars: ReadonlyMap<string, string>
  /** The credentials in the sets' `args`. */
  readonly credentials: readonly string[]
}

export async function renderVariations(original: Original, context: RunContext): Promise<Variations> {
  const sops = await withStandIns(original, context)
  const otherVars = await withOtherVars(original, context)
  // This comes last, as the other two find out which secrets are ordinary words.
  return { sops, otherVars, charts: await withDisguisedValues(original, sops, context) }
}

/** The context of a rendering whose secrets and advice are not the run's. */
function isolated(context: RunContext, secrets = new Secrets()): RunContext {
  return { ...withoutAdvice(context), secrets }
}

/** Renders twice, with the two stand-ins for each value of the SOPS files. */
async function withStandIns(original: Original, context: RunContext): Promise<SopsVariation | undefined> {
  const { repository, renderer, secretVars, credentials } = original
  const sopsFiles = new Set(repository.sets.flatMap((set) => set.sopsFiles))
  if (sopsFiles.size === 0) return undefined
  const secrets = new Secrets()
  for (const text of [...secretVars.values(), ...credentials]) secrets.add(text)
  const first = await renderer.render(repository.vary({ standIn: 0 }), isolated(context, secrets))
  const second = await renderer.render(repository.vary({ standIn: 1 }), isolated(context, secrets))

  const plaintexts = [...sopsFiles].flatMap(({ plaintexts = [] }) => [...plaintexts])
  const values = plaintexts.flatMap(([{ cipher }, { text }]) => (cipher === undefined ? [] : text.trim()))
  context.secrets.markOrdinary(foundIn(first.files, values.filter(isWordy)))
  const hashes = new Map(Array.from(sopsFiles, (file) => [file, hashOf(file)]))
  const sets = new Map<ResourceSet, { ciphertext: string; isDecrypted: boolean }>()
  for (const { set, sopsFiles: own } of repository.sets.filter((each) => each.sopsFiles.length > 0)) {
    const ownHashes = own.map((file) => hashes.get(file)).sort()
    const isDecrypted = own.every(({ summary }) => summary.decrypted)
    sets.set(set, { ciphertext: sha256([ownHashes.join()]), isDecrypted })
  }
  return { renderings: [first, second], secrets, sets }
}

/** Hashes the ciphertexts alone, so that a new recipient does not change the digest. */
function hashOf({ summary }: SopsFile): string {
  const lines = Array.from(summary.values, ([key, { ciphertext }]) => `${key} ${ciphertext}\n`)
  return sha256(lines.sort())
}

/** Renders with stand-ins for the secret vars that are ordinary words, which objects may have for other reasons. */
async function withOtherVars(original: Original, context: RunContext): Promise<Variations['otherVars']> {
  const { repository, renderer } = original
  const { secrets, warn } = context
  const wordy = [...original.secretVars].filter(([, text]) => text.trim() !== '' && isWordy(text))
  if (wordy.length === 0) return undefined
  const standIns = wordy.map(
    ([name, text]) => [name, standInFor(/^\d+$/.test(text) ? 'number' : 'text', name, 0).text] as const,
  )
  const secretVars = new Map([...original.secretVars, ...standIns])
  const { files, problems } = await renderer.render(repository.vary({ secretVars }), isolated(context))
  // If stand-ins do not render, the values stay masked everywhere.
  if (problems.length > 0) return undefined
  const texts = wordy.map(([, text]) => text.trim())
  const found = foundIn(files, texts)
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

/** Renders each chart with stand-ins for the secrets among its values. Helm does not run again if there are none. */
async function withDisguisedValues(
  { repository, renderer, rendering }: Original,
  sops: SopsVariation | undefined,
  context: RunContext,
): Promise<Variations['charts']> {
  const { templates } = sops?.renderings[0] ?? rendering
  const { secrets, warn } = context
  // The values of SOPS files have their stand-ins already, which a run without the key takes for secrets.
  const findSecrets = (text: string): Span[] =>
    (sops?.secrets ?? secrets)
      .find(text, Reach.everywhere)
      .filter((span) => secrets.holds(text.slice(...span), Reach.everywhere))
  const variations = new Map<ResourceSet, ChartVariation>()
  const sets = sops ? repository.vary({ standIn: 0 }) : repository.sets
  let pending = sets.filter((loaded) => loaded.package?.kind === 'chart')
  for (const disguise of [new Disguise(findSecrets, false), new Disguise(findSecrets, true)]) {
    if (pending.length === 0) break
    const { files } = await renderer.renderPackages(pending, templates, isolated(context), disguise)
    for (const [set, ofSet] of groupBy(files, (file) => file.set)) variations.set(set, { files: ofSet, disguise })
    pending = pending.filter(({ set }) => !variations.has(set) && rendering.files.some((file) => file.set === set))
  }
  for (const { set } of pending) {
    warn({
      message:
        'This chart does not render with stand-ins for its secret values, so those are masked only where their text is found',
      at: set.at,
      set: set.name,
      hint: 'If the chart can take them from an existing Secret, render that Secret in a set of your own.',
      severity: 'notice',
    })
  }
  return variations
}

function foundIn(files: readonly RenderedFile[], texts: readonly string[]): Set<string> {
  const finder = new Finder()
  for (const text of texts) if (text !== '') finder.add(text, Reach.fields)
  const found = new Set<string>()
  for (const { text } of files) for (const [start, end] of finder.matches(text)) found.add(text.slice(start, end))
  return found
}
