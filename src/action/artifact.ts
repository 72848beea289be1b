import { writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { DefaultArtifactClient } from '@actions/artifact'
import type { OutputFile } from '../commands/output-files.js'
import type { Outcome } from '../commands/run.js'
import { toBytes } from '../core/bytes.js'
import { withTempFolder } from '../core/cleanup.js'
import { UserError, type Warn } from '../core/problems.js'
import { reportKey } from '../github/key.js'
import type { ArtifactSettings } from './inputs.js'

export interface UploadSettings extends ArtifactSettings {
  readonly commentKey: string
  readonly tempDir: string
  readonly warn: Warn
}

/**
 * GitHub lets a rerun use the names of earlier attempts again, so a name that is taken is another step's. That
 * artifact is never replaced: its files may be another cluster's.
 */
type Upload = (name: string) => Promise<number | 'taken'>

/** How many steps of one run may want the same default name. */
const MAX_NAMESAKES = 50

/** Uploads a copy of this run's files, since the output folder may hold others. Gives the artifact's id. */
export async function uploadArtifact(outcome: Outcome, settings: UploadSettings): Promise<number | undefined> {
  const { withSecrets, retentionDays, warn } = settings
  const { files, warnings } = withSecrets ? { files: outcome.files, warnings: [] } : outcome.withoutSecrets()
  for (const warning of warnings) warn(warning)
  if (files.length === 0) {
    warn({ message: 'No artifact was uploaded, since there is no file to put in it' })
    return undefined
  }
  const client = new DefaultArtifactClient()
  return withTempFolder(settings.tempDir, async (folder) => {
    const paths = writeForUpload(files, folder)
    const upload: Upload = async (name) => {
      try {
        return (await client.uploadArtifact(name, paths, folder, { retentionDays })).id ?? 0
      } catch (error: unknown) {
        return String(error).includes('(409)') ? 'taken' : refuse(name, error)
      }
    }
    const { name } = settings
    if (name === undefined) return uploadUnderFreeName(upload, defaultName(outcome, settings.commentKey))
    const id = await upload(name)
    return id === 'taken' ? refuseTaken(name) : id
  })
}

async function uploadUnderFreeName(upload: Upload, name: string): Promise<number> {
  for (let number = 1; number <= MAX_NAMESAKES; number++) {
    const id = await upload(number === 1 ? name : `${name}-${number}`)
    if (id !== 'taken') return id
  }
  return refuseTaken(name)
}

function defaultName({ report }: Outcome, commentKey: string): string {
  const stem = parse(report.clusterFile).name.replace(/[^\p{L}\p{N}_.]+/gu, '-')
  return `manifests-${stem}-${reportKey(report, commentKey)}`
}

/** Writes the files under names that GitHub takes, and that differ on every file system. */
function writeForUpload(files: readonly OutputFile[], folder: string): string[] {
  const taken = new Set<string>()
  return files.map((file) => {
    const { name: stem, ext } = parse(file.name.replace(/[":<>|*?\r\n/\\]/g, '_'))
    let name = stem + ext
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}${ext}`
    taken.add(name.toLowerCase())
    writeFileSync(join(folder, name), toBytes(file.text))
    return join(folder, name)
  })
}

function refuse(name: string, error: unknown): never {
  throw new UserError(`Cannot upload the artifact "${name}": ${(error as Error).message}`, {
    hint: 'Run the job again, or set "artifact: false" to do without.',
  })
}

function refuseTaken(name: string): never {
  throw new UserError(`This workflow run already has an artifact named "${name}"`, {
    hint: 'Give each step and matrix job an "artifact-name" of its own, or leave it out.',
  })
}
