import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { type ProcessResult, type ProcessSettings, runProcess } from '../../core/process.js'

/** git sets these inside a hook. Inherited, they would point our commands at the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/
const NO_SIDE_EFFECTS: readonly GitSetting[] = [
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.splitIndex', 'false'],
  ['core.sparseCheckout', 'false'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
]
const FIXED_VARIABLES: Environment = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_LFS_SKIP_SMUDGE: '1',
  GIT_LITERAL_PATHSPECS: '1',
  // A partial clone would otherwise ask its server for each missing object, one at a time.
  GIT_NO_LAZY_FETCH: '1',
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
}
/** A whole SHA-1 or SHA-256 id: `59bf14f0…`, 40 or 64 digits. */
export const COMMIT_ID = /^[\da-f]{40}(?:[\da-f]{24})?$/

export type GitSetting = readonly [key: string, value: string]
type GitCall = Pick<ProcessSettings, 'input' | 'timeoutMs'>

export interface GitResult extends ProcessResult {
  readonly ok: boolean
  /** git's error, in one line that is fit to show. */
  readonly reason: string
}

interface GitSetup {
  readonly folder: string
  readonly env: Environment
  readonly settings?: readonly GitSetting[]
  /** Variables of our own, which win over `env`. */
  readonly variables?: Environment
  /** Starts the git process. The Action passes a launcher that uses its toolkit. */
  readonly launch?: typeof runProcess
}

/** Runs git in one folder, with no prompts, hooks or housekeeping. */
export class Git {
  constructor(private readonly setup: GitSetup) {}

  get folder(): string {
    return this.setup.folder
  }

  /** Settings travel in the environment and not as arguments, which every user of the machine can see. */
  get env(): Environment {
    const { env, settings = [], variables } = this.setup
    const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name))
    const first = Number(env.GIT_CONFIG_COUNT) || 0
    const all = [...NO_SIDE_EFFECTS, ...settings]
    const added = all.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${first + index}`, key] as const,
      [`GIT_CONFIG_VALUE_${first + index}`, value] as const,
    ])
    const count = String(first + all.length)
    return {
      ...Object.fromEntries([...inherited, ...added]),
      GIT_CONFIG_COUNT: count,
      ...FIXED_VARIABLES,
      ...variables,
    }
  }

  /** The same runner with more settings and variables, or in another folder. */
  with(more: Partial<Omit<GitSetup, 'env'>>): Git {
    const settings = [...(this.setup.settings ?? []), ...(more.settings ?? [])]
    return new Git({ ...this.setup, ...more, settings, variables: { ...this.setup.variables, ...more.variables } })
  }

  /** Throws only when git cannot be started. */
  async attempt(args: readonly string[], call: GitCall = {}): Promise<GitResult> {
    const { folder, launch = runProcess } = this.setup
    try {
      const result = await launch('git', ['-C', folder, ...args], { ...call, env: this.env })
      return { ...result, ok: result.status === 0, reason: result.timedOut ? 'timed out' : reasonIn(result.stderr) }
    } catch (error: unknown) {
      const { code, message } = error as NodeJS.ErrnoException
      throw new UserError(`git cannot be started (${code ?? message})`, {
        hint: 'Install git. In a container job, do so before actions/checkout runs.',
      })
    }
  }

  /** What git printed, without the last line end. A failure is a `UserError`. */
  async run(args: readonly string[], call?: GitCall): Promise<string> {
    const { ok, stdout, reason } = await this.attempt(args, call)
    if (!ok) throw new UserError(`git ${args[0]} failed: ${reason}`)
    return stdout.replace(/\n$/, '')
  }

  /** Like `run`, but a failure, or a machine without git, gives undefined. */
  ask(args: readonly string[]): Promise<string | undefined> {
    return this.run(args).catch(() => undefined)
  }

  /** The commit's id, or undefined when the repository has no such commit. */
  async findCommit(revision: string): Promise<string | undefined> {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]
    return COMMIT_ID.exec((await this.attempt(args)).stdout.trim())?.[0]
  }
}

/** What the server said (`remote: …`) and the login of a URL are left out, since both may hold credentials. */
function reasonIn(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line))
  return lines
    .slice(0, 3)
    .join(' ')
    .replace(/\b(?:fatal|error): /g, '')
    .replace(/\/\/[^/\s]*@/g, '//')
}

/** Stands for the base of a first commit, as it does in GitHub's events. */
export const NO_COMMIT = '0'.repeat(40)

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
