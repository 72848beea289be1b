import * as core from '@actions/core'
import { getExecOutput } from '@actions/exec'
import type { Environment } from '../core/options.js'
import { UserError } from '../core/problems.js'
import { complaintOf, gitEnvironment, type GitSetting } from '../sources/git.js'

export interface Checkout {
  /** Any folder in it. */
  readonly folder: string
  readonly env: Environment
  readonly token: string
}

export interface GitResult {
  readonly ok: boolean
  readonly output: string
  readonly complaint: string
}

/** @actions/exec cannot stop git, so git itself must give up on a stalled server. */
const PATIENCE: readonly GitSetting[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
]

export async function git(
  { folder, env }: Checkout,
  args: readonly string[],
  config: readonly GitSetting[] = [],
): Promise<GitResult> {
  const variables = Object.entries(gitEnvironment(env, [...PATIENCE, ...config])).map(
    ([name, value]) => [name, value ?? ''] as const,
  )
  const settings = { cwd: folder, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true }
  try {
    const { exitCode, stdout, stderr } = await getExecOutput('git', [...args], settings)
    return { ok: exitCode === 0, output: stdout.trim(), complaint: complaintOf(stderr) }
  } catch (error: unknown) {
    throw new UserError(`Cannot run git to find the base commit: ${(error as Error).message}`, {
      hint: 'Install git before actions/checkout runs.',
    })
  }
}

/** Fetches commits by their ids. `depth` binds a shallow clone only: it would cut the history of a full one. */
export async function fetchCommits(checkout: Checkout, ids: readonly string[], depth: string): Promise<GitResult> {
  const isShallow = (await git(checkout, ['rev-parse', '--is-shallow-repository'])).output === 'true'
  const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...(isShallow ? [depth] : []), 'origin']
  const first = await git(checkout, [...args, ...ids])
  const server = checkout.env.GITHUB_SERVER_URL
  if (first.ok || checkout.token === '' || !server) return first
  return git(checkout, [...args, ...ids], tokenSettings(checkout.token, server))
}

/** For `persist-credentials: false`. The header goes to GitHub alone, and stands on no command line and in no file. */
function tokenSettings(token: string, server: string): GitSetting[] {
  const credential = Buffer.from(`x-access-token:${token}`).toString('base64')
  core.setSecret(credential)
  const key = `http.${server.replace(/\/$/, '')}/.extraheader`
  // The empty value first drops a header that the checkout kept: GitHub refuses a request with two.
  return [
    [key, ''],
    [key, `AUTHORIZATION: basic ${credential}`],
  ]
}
