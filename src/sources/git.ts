import type { Environment } from '../core/options.js'
import { UserError } from '../core/problems.js'
import { runProcess, type ProcessResult, type ProcessSettings } from '../core/process.js'

/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/
const QUIET: readonly GitSetting[] = [
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.splitIndex', 'false'],
  ['core.sparseCheckout', 'false'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
]

export type GitSetting = readonly [key: string, value: string]

export interface TreeEntry {
  readonly mode: string
  readonly id: string
  readonly path: string
  /** Only from `ls-tree -l`. */
  readonly size: number
}

export const MODES = { link: '120000', submodule: '160000' } as const

/** git's environment. Settings travel in it and not as arguments, which every user of the machine can see. */
export function gitEnvironment(env: Environment, settings: readonly GitSetting[] = []): Environment {
  const kept = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name))
  const first = Number(env.GIT_CONFIG_COUNT) || 0
  const all = [...QUIET, ...settings]
  const added = all.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key] as const,
    [`GIT_CONFIG_VALUE_${first + index}`, value] as const,
  ])
  return {
    ...Object.fromEntries([...kept, ...added]),
    GIT_CONFIG_COUNT: String(first + all.length),
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_LFS_SKIP_SMUDGE: '1',
    GIT_LITERAL_PATHSPECS: '1',
    LC_ALL: 'C',
  }
}

export async function tryGit(args: readonly string[], settings: ProcessSettings): Promise<ProcessResult> {
  try {
    // Not started in that folder: Windows would look there first for a git.exe.
    return await runProcess('git', ['-C', settings.cwd ?? '.', ...args], { ...settings, cwd: undefined })
  } catch (error: unknown) {
    throw new UserError(`git cannot be started (${(error as NodeJS.ErrnoException).code})`, { hint: 'Install git.' })
  }
}

/** What git printed. */
export async function git(args: readonly string[], settings: ProcessSettings): Promise<string> {
  const { status, stdout, stderr } = await tryGit(args, settings)
  if (status !== 0) throw new UserError(`git ${args[0]} failed: ${complaintOf(stderr)}`)
  return stdout
}

/** git's own words, in one line. What the server said is left out: it may echo credentials. */
export function complaintOf(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line))
  return lines
    .slice(0, 3)
    .join(' ')
    .replace(/\b(?:fatal|error): /g, '')
    .replace(/\/\/[^/\s]*@/g, '//')
}

/** The commit's id, or nothing when the repository has no such commit. */
export async function findCommit(revision: string, settings: ProcessSettings): Promise<string | undefined> {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]
  return /^[\da-f]{40,64}(?=\n$)/.exec((await tryGit(args, settings)).stdout)?.[0]
}

/** Reads the output of `ls-tree -z` or `ls-files -z --stage`. */
export function parseEntries(listing: string): TreeEntry[] {
  const entries = listing.matchAll(/(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g)
  return Array.from(entries, ([, mode = '', id = '', size, path = '']) => ({ mode, id, path, size: Number(size) || 0 }))
}
