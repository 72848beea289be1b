import { realpathSync } from 'node:fs'
import { sep } from 'node:path'
import type { Warn } from '../core/problems.js'
import { pathInside, type Disk } from './disk.js'
import type { SourceOptions } from './model.js'

/** Windows limits a command line to 32,767 characters. */
const MAX_FILES_ASKED = 100
/** `i/lf    w/crlf  attr/text=auto \tapp/run.sh`: LF in the commit, CRLF on disk */
const CONVERTED = /^i\/lf +w\/crlf +attr\/([^\t]*)\t(.*)$/s

/** Git for Windows turns LF into CRLF by default, so one commit would render differently from runner to runner. */
export async function noticeConvertedLineEnds(disk: Disk, options: SourceOptions, warn: Warn): Promise<void> {
  // Inserted files matter most, and are read last.
  const suspects = disk.filesWithCrlf.slice(-MAX_FILES_ASKED).reverse()
  if (suspects.length === 0 || options.commitCopy) return
  const git = (await import('./git/checkout.js')).checkoutOf(options)
  if (git === undefined) return
  const byPath = new Map(suspects.map(({ path, file }) => [pathInRepository(git.folder, path), file]))
  const paths = [...byPath.keys()].filter((path) => path !== undefined)
  const listing = paths.length === 0 ? undefined : await git.ask(['ls-files', '--eol', '-z', '--', ...paths])
  const converted = (listing ?? '').split('\0').flatMap((line) => {
    const [, attributes, path] = CONVERTED.exec(line) ?? []
    // With that attribute, every checkout has CRLF.
    return path === undefined || attributes?.includes('eol=crlf') ? [] : [path]
  })
  const file = byPath.get(paths.find((path) => converted.includes(path)) ?? '')
  if (file === undefined) return
  warn({
    message:
      `git changed the line ends of this file${converted.length > 1 ? ' and others' : ''} to CRLF when it checked out, ` +
      'so inserted text, checksums and the digest differ from those of a checkout on Linux',
    at: file.at,
    hint: 'Commit a .gitattributes file with the line "* text=auto eol=lf", and check out again.',
    severity: 'notice',
  })
}

function pathInRepository(top: string, path: string): string | undefined {
  try {
    return pathInside(top, realpathSync.native(path))?.replaceAll(sep, '/')
  } catch {
    // Standard input has no real path.
    return undefined
  }
}
