export interface TreeEntry {
  readonly mode: string
  readonly id: string
  readonly path: string
  /** In bytes. Only `ls-tree -l` prints it; otherwise it is 0. */
  readonly size: number
  /** Whether a sparse checkout leaves the file out. Only `ls-files -t` prints that. */
  readonly isSkipped: boolean
}

export const MODES = { link: '120000', submodule: '160000' } as const

/** `100644 blob 8baef1b…     120\tapp/a.yaml\0` from `ls-tree`, `S 100644 8baef1b… 0\tapp/a.yaml\0` from `ls-files` */
const ENTRY = /(S )?(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g

/** Reads the output of `ls-tree -r -z` or `ls-files -z --stage`. */
export function parseEntries(listing: string): TreeEntry[] {
  return Array.from(listing.matchAll(ENTRY), ([, skipped, mode = '', id = '', size, path = '']) => ({
    mode,
    id,
    path,
    size: Number(size) || 0,
    isSkipped: skipped !== undefined,
  }))
}

/** `a/b/c` gives `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}

export function isSubmodule({ mode }: TreeEntry): boolean {
  return mode === MODES.submodule
}
