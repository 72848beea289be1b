import { gunzipSync } from 'node:zlib'
import { extract } from 'tar-stream'
import { LIMITS, MIB } from '../../core/limits.js'
import { UserError } from '../../core/problems.js'
import type { PackageFile } from '../../sources/model.js'

/** `/etc/passwd`, `C:\x`, `shop/../../x` */
const LEAVES_FOLDER = /^[/\\]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i

/** Unpacks chart archives in memory. Archives nest, so all that one reader unpacks shares one size limit. */
export class ArchiveReader {
  private bytesLeft: number = LIMITS.outputBytes

  /** The files of an archive, without the one folder that holds them. `name` is for messages. */
  async filesOf(archive: Buffer, name: string): Promise<PackageFile[]> {
    const files: PackageFile[] = []
    const entries = extract()
    entries.end(this.unzip(archive, name))
    try {
      for await (const entry of entries) {
        const { name: path, type } = entry.header
        const shown = JSON.stringify(path)
        if (LEAVES_FOLDER.test(path))
          throw new UserError(`${name} holds the path ${shown}, which leaves the chart's folder`)
        // Helm would read a link as an empty file, and render the chart without it.
        if (type === 'link' || type === 'symlink') {
          throw new UserError(`${name} holds the link ${shown}, and a chart's archive may hold only files`, {
            hint: 'Pack the chart with "helm package".',
          })
        }
        const chunks: Buffer[] = []
        for await (const chunk of entry) chunks.push(chunk as Buffer)
        if (type !== 'directory')
          files.push({ path: path.split(/[/\\]/).slice(1).join('/'), bytes: Buffer.concat(chunks) })
      }
    } catch (error: unknown) {
      throw error instanceof UserError ? error : notAnArchive(name)
    }
    return files
  }

  private unzip(archive: Buffer, name: string): Buffer {
    try {
      const tar = gunzipSync(archive, { maxOutputLength: Math.max(1, this.bytesLeft) })
      this.bytesLeft -= tar.length
      return tar
    } catch (error: unknown) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw notAnArchive(name)
      throw new UserError(`${name} exceeds the limit of ${LIMITS.outputBytes / MIB} MiB when it is unpacked`)
    }
  }
}

function notAnArchive(name: string): UserError {
  return new UserError(`${name} is not a chart's archive, or is damaged`, {
    hint: 'An archive is the .tgz file that "helm package" makes. The URL of a repository belongs in "repository".',
  })
}
