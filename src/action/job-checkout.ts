import * as core from '@actions/core'
import { getExecOutput } from '@actions/exec'
import type { Options } from '../core/options.js'
import { UserError } from '../core/problems.js'
import type { runProcess } from '../core/process.js'
import { childEnvironment, findProgram } from '../core/programs.js'
import { parentsOf } from '../sources/ancestry.js'
import { checkoutOf, repositoryName } from '../sources/git/checkout.js'
import type { Git } from '../sources/git/git.js'
import { Origin } from '../sources/git/origin.js'

/** How many more commits to fetch at each try for the point where two histories meet. */
const DEEPEN_STEPS = [50, 1000]

/** The cluster file's repository as actions/checkout left it, which is usually a single commit. */
export interface JobCheckout {
  readonly git: Git
  readonly origin: Origin
  readonly head: string
  readonly parents: readonly string[]
  /** Its `owner/name`, when that is not the repository in which the workflow runs. */
  readonly otherRepository?: string
}

export async function openCheckout(options: Options, token: string): Promise<JobCheckout> {
  const { env } = options
  const git = checkoutOf(options)?.with({ launch: execInJob })
  const result = await git?.attempt(['rev-parse', '--verify', 'HEAD'])
  if (git === undefined || !result?.ok) {
    const reason = result ? `: ${result.reason}` : ''
    throw new UserError(`Cannot compare with the base commit without a git checkout${reason}`, {
      hint: 'Run actions/checkout first (in a container, after installing git), or give "kubeconfig" to compare with the cluster.',
    })
  }
  const head = result.stdout.trim()
  const [parents, name] = await Promise.all([parentsOf(git, head), repositoryName(git)])
  const isOwn = head === env.GITHUB_SHA || name === env.GITHUB_REPOSITORY?.toLowerCase()
  const origin = new Origin(git, { env, githubToken: token })
  return { git, origin, head, parents, otherRepository: isOwn ? undefined : name }
}

/** Fetches a base commit if the checkout lacks it. */
export async function requireBase({ origin }: JobCheckout, commit: string): Promise<void> {
  const reason = await origin.obtain(commit)
  if (reason === undefined) return
  throw new UserError(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${reason}`, {
    hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
  })
}

/** The newest commit that the head and `other` have in common. A shallow clone is deepened to find it. */
export async function findMergeBase({ git, origin, head }: JobCheckout, other: string): Promise<string | undefined> {
  for (const count of [0, ...DEEPEN_STEPS]) {
    if (count > 0 && !(await origin.deepen([head, other], count))) break
    const found = await git.ask(['merge-base', head, other])
    if (found !== undefined) return found
  }
  return undefined
}

/**
 * Runs a program through the toolkit, and names the command in the runner's debug log. The toolkit cannot stop a
 * child, so this is for commands that end by themselves.
 */
const execInJob: typeof runProcess = async (program, args, { env, cwd }) => {
  if (core.isDebug()) core.debug([program, ...args].join(' '))
  const variables = Object.entries(childEnvironment(env)).map(([name, value]) => [name, value ?? ''] as const)
  const settings = { cwd, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true }
  // The toolkit splits an unquoted path at its spaces.
  const { exitCode, stdout, stderr } = await getExecOutput(`"${findProgram(program, env)}"`, [...args], settings)
  return { status: exitCode, timedOut: false, stdout, stderr }
}
