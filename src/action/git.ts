import * as core from '@actions/core'
import { getExecOutput } from '@actions/exec'
import type { Environment } from '../core/options.js'
import { UserError } from '../core/problems.js'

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

/** git is not to ask for a password, nor to wait for a stalled server: @actions/exec could not stop it. */
const UNATTENDED = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_HTTP_LOW_SPEED_LIMIT: '1',
  GIT_HTTP_LOW_SPEED_TIME: '60',
}

export async function git({ folder, env }: Checkout, args: readonly string[]): Promise<GitResult> {
  const variables = Object.entries({ ...env, ...UNATTENDED }).map(([name, value]) => [name, value ?? ''] as const)
  const settings = { cwd: folder, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true }
  try {
    const { exitCode, stdout, stderr } = await getExecOutput('git', [...args], settings)
    return { ok: exitCode === 0, output: stdout.trim(), complaint: stderr.trim().replace(/\/\/[^/\s]*@/g, '//') }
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
  if (first.ok || checkout.token === '' || !checkout.env.GITHUB_SERVER_URL) return first
  return git(withToken(checkout), [...args, ...ids])
}

/** For `persist-credentials: false`. The header goes to GitHub alone, and stands on no command line and in no file. */
function withToken(checkout: Checkout): Checkout {
  const { env, token } = checkout
  const credential = Buffer.from(`x-access-token:${token}`).toString('base64')
  core.setSecret(credential)
  const count = Number(env.GIT_CONFIG_COUNT) || 0
  const key = `http.${env.GITHUB_SERVER_URL?.replace(/\/$/, '')}/.extraheader`
  // The empty value first drops a header that the checkout kept: GitHub refuses a request with two.
  const entries = ['', `AUTHORIZATION: basic ${credential}`].flatMap((value, index) => [
    [`GIT_CONFIG_KEY_${count + index}`, key] as const,
    [`GIT_CONFIG_VALUE_${count + index}`, value] as const,
  ])
  return { ...checkout, env: { ...env, ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(count + 2) } }
}
