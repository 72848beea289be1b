import type { Options } from '../../core/options.js'
import type { Git, GitResult, GitSetting } from './git.js'

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules']
/** A fetch has no time limit, since repositories are of any size, but git gives up on a server that stalls. */
const STALL_LIMIT: readonly GitSetting[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
]

/** The base64 credential that follows "basic" in the Authorization header with which git logs in to GitHub. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}

/** Brings into a checkout what it lacks, from the server that it was cloned from. No branch or tag moves. */
export class Origin {
  private readonly git: Git
  /** Sends the job's token, for a checkout with `persist-credentials: false`. Absent outside a job. */
  private readonly gitWithToken?: Git
  private needsToken = false

  constructor(git: Git, { env, githubToken }: Pick<Options, 'env' | 'githubToken'>) {
    this.git = git.with({ settings: STALL_LIMIT })
    if (!githubToken || !env.GITHUB_SERVER_URL) return
    // The header goes to GitHub alone. The empty value first drops one that the checkout kept: GitHub refuses two.
    const key = `http.${env.GITHUB_SERVER_URL.replace(/\/$/, '')}/.extraheader`
    const header = `AUTHORIZATION: basic ${basicCredential(githubToken)}`
    this.gitWithToken = this.git.with({ settings: ['', header].map((value) => [key, value]) })
  }

  /** Fetches a commit unless the checkout has it. Returns the reason if that fails, and else undefined. */
  async obtain(commit: string): Promise<string | undefined> {
    if ((await this.git.findCommit(commit)) !== undefined) return undefined
    const depth = (await this.isShallow()) ? ['--depth=1'] : []
    const { ok, reason } = await this.send([...FETCH, ...depth, 'origin', commit])
    return ok ? undefined : reason
  }

  /** Fetches `count` more ancestors of each commit. False when there are no more to be had. */
  async deepen(commits: readonly string[], count: number): Promise<boolean> {
    if (!(await this.isShallow())) return false
    // Deepen from the shallow boundary: the server knows those commits, but perhaps not ones that a step made since.
    const boundaries = (await this.git.run(['rev-list', '--max-parents=0', ...commits])).split('\n')
    return (await this.send([...FETCH, `--deepen=${count}`, 'origin', ...boundaries])).ok
  }

  /** The commit that a ref such as `refs/pull/7/head` is at on the server. */
  async resolve(ref: string): Promise<string | undefined> {
    return (await this.send(['ls-remote', 'origin', ref])).stdout.split('\t', 1)[0] || undefined
  }

  /** Fetches into a partial clone, in one request, the blobs with these ids, or trees without their blobs. */
  async fetchObjects(ids: readonly string[]): Promise<GitResult> {
    // `remote.upstream.promisor true`
    const promisors = await this.git.ask(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`])
    const remote = /^remote\.(.+)\.promisor /.exec(promisors ?? '')?.[1] ?? 'origin'
    const args = [...FETCH, '--no-write-fetch-head', '--filter=blob:none', '--stdin', '--', remote]
    // Told which commits we have, the server would leave out the very objects that we lack.
    return this.send(args, { input: `${ids.join('\n')}\n`, settings: [['fetch.negotiationAlgorithm', 'noop']] })
  }

  /** Only a shallow clone is fetched with a depth, which would cut off the history of a full one. */
  private async isShallow(): Promise<boolean> {
    return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true'
  }

  private async send(
    args: readonly string[],
    { input, settings }: { input?: string; settings?: GitSetting[] } = {},
  ): Promise<GitResult> {
    // A pack may hold deltas against objects that a partial clone lacks.
    const variables = { GIT_NO_LAZY_FETCH: '0' }
    const attempt = (git: Git): Promise<GitResult> => git.with({ settings, variables }).attempt(args, { input })
    if (this.gitWithToken && this.needsToken) return attempt(this.gitWithToken)
    const first = await attempt(this.git)
    if (first.ok || this.gitWithToken === undefined) return first
    const second = await attempt(this.gitWithToken)
    this.needsToken = second.ok
    return second
  }
}
