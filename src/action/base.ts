import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Options } from '../core/options.js'
import { UserError, type Warn } from '../core/problems.js'
import { readPayload } from '../github/event.js'
import { textAt } from '../core/json.js'
import { fetchCommits, git, type Checkout } from './git.js'

/** Not all zeros, which stands for "none" in the push of a new branch. */
const COMMIT_ID = /^(?!0+$)[0-9a-f]{40,64}$/
/** How many more commits to fetch at each try for the point where a branch left its base. */
const DEEPENINGS = [50, 1000]

/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
export async function findBase(options: Options, { token, warn }: { token: string; warn: Warn }): Promise<string> {
  const { env, workspace, clusterFile } = options
  const checkout: Checkout = { folder: dirname(resolve(workspace, clusterFile)), env, token }
  // The run itself says that the cluster file is missing, and names those nearby.
  if (!existsSync(resolve(workspace, clusterFile))) return 'HEAD'
  const { head, parents } = await readHead(checkout)
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const commitAt = (...path: string[]): string | undefined => COMMIT_ID.exec(textAt(payload, ...path) ?? '')?.[0]

  const [pullHead, pullBase] = ['head', 'base'].map((side) => commitAt('pull_request', side, 'sha'))
  if (pullBase !== undefined && (pullHead === undefined || parents[1] !== pullHead)) {
    if (env.GITHUB_EVENT_NAME === 'pull_request_target' && head === env.GITHUB_SHA && head !== pullHead) {
      warn({
        message: "The pull request's files are not checked out, so the diff cannot show what it changes",
        hint: 'On pull_request_target, give actions/checkout the pull request\'s "ref", as in examples/workflows/forks.yaml.',
      })
      return head
    }
    if (head === pullHead || parents.length < 2) return branchPoint(checkout, { head, base: pullBase, warn })
  }

  // A push or a merge queue may bring several commits. After a forced push, the old tip may be gone.
  const before = env.GITHUB_EVENT_NAME === 'push' ? commitAt('before') : commitAt('merge_group', 'base_sha')
  if (before !== undefined && (await obtain(checkout, before)) === undefined) return before

  // On a pull request this is the base that was merged, which may be hours newer than the one in the event.
  const [firstParent] = parents
  if (firstParent === undefined) {
    warn({ message: 'This is the first commit, so there is no base to compare it with' })
    return head
  }
  return required(checkout, firstParent)
}

async function readHead(checkout: Checkout): Promise<{ head: string; parents: string[] }> {
  const { ok, output: head, complaint } = await git(checkout, ['rev-parse', '--verify', 'HEAD'])
  if (!ok) {
    throw new UserError(`Cannot compare with the base commit without a git checkout: ${complaint}`, {
      hint: 'Run actions/checkout first, or give "kubeconfig" to compare with the cluster.',
    })
  }
  // A shallow clone hides parents from every command but this one.
  const [headers = ''] = (await git(checkout, ['cat-file', 'commit', head])).output.split('\n\n', 1)
  return { head, parents: headers.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [] }
}

/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout: Checkout, given: { head: string; base: string; warn: Warn }): Promise<string> {
  const { head, base, warn } = given
  await required(checkout, base)
  for (const more of [0, ...DEEPENINGS]) {
    if (more > 0) await fetchCommits(checkout, [head, base], `--deepen=${more}`)
    const { ok, output } = await git(checkout, ['merge-base', head, base])
    if (ok) return output
  }
  warn({
    message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
    hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
  })
  return base
}

/** Nothing when the commit is here afterwards, else what git said. */
async function obtain(checkout: Checkout, commit: string): Promise<string | undefined> {
  if ((await git(checkout, ['cat-file', '-e', `${commit}^{commit}`])).ok) return undefined
  const { ok, complaint } = await fetchCommits(checkout, [commit], '--depth=1')
  return ok ? undefined : complaint
}

async function required(checkout: Checkout, commit: string): Promise<string> {
  const complaint = await obtain(checkout, commit)
  if (complaint === undefined) return commit
  throw new UserError(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${complaint}`, {
    hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
  })
}
