import { readFileSync } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { compareBytes } from '../../core/bytes.js'
import { withTempFolder } from '../../core/cleanup.js'
import { LIMITS, MIB } from '../../core/limits.js'
import type { RenderOptions } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { TransientError } from '../../core/retry.js'
import { hasTemplateExtension } from '../folder.js'
import { Git, type GitResult, type GitSetting, MODES, parseEntries, type TreeEntry } from '../git/git.js'
import { tooLarge } from '../model.js'
import type { Access } from './access.js'
import type { GitAddress } from './address.js'
import type { RemoteFile } from './cache.js'
import { authHint } from './http.js'
import { IDLE_TIMEOUT_SECONDS } from './request.js'

const FETCH_SECONDS = 120
/** The hash is of the bytes in the commit, whatever the repository's attributes or this machine's settings say. */
const RAW_ATTRIBUTES = '* -text -ident -filter -working-tree-encoding\n'
/** A user's `insteadOf` may swap https and ssh. Nothing may lead from either to plain HTTP, a file or a helper. */
const SAFE_PROTOCOLS = 'https:ssh'
// git has no distinct exit codes for these failures, so they are told by its messages.
const UNKNOWN_REF = /couldn't find remote ref|not our ref|unadvertised object|no such remote ref/i
const REFUSED = /could not read (?:Username|Password)|Authentication failed|error: 40[13]/i
const TRANSIENT = /error: (?:429|5\d\d)|Connection reset|early EOF|Empty reply/i
const SHA256_SERVER = /mismatched algorithms: client sha1; server sha256/

/** Fetches the commit at `address` into a temporary repository, and gives `use` a function to read its folders. */
export function withRepository<T>(
  address: GitAddress,
  { options, access }: { options: RenderOptions; access: Access },
  use: (read: (path: string) => Promise<RemoteFile[]>) => Promise<T>,
): Promise<T> {
  return withTempFolder(options.tempDir, async (folder) => {
    const headers = Object.entries(access.headersFor(address.url, address.login))
    const git = new Git({
      folder,
      env: options.env,
      settings: httpSettings(address.url, headers, access),
      variables: { GIT_ALLOW_PROTOCOL: `${address.url.protocol}${SAFE_PROTOCOLS}` },
    })
    await startRepository(git, 'sha1')
    const commit = await fetchCommit(git, address, headers.length > 0)
    await git.run(['read-tree', commit])
    return use((path) => readPath(git, commit, { ...address, path }))
  })
}

async function startRepository(git: Git, objectFormat: 'sha1' | 'sha256'): Promise<void> {
  const gitFolder = join(git.folder, '.git')
  await rm(gitFolder, { recursive: true, force: true })
  await git.with({ variables: { GIT_DEFAULT_HASH: objectFormat } }).run(['init', '--quiet', '--template=', '.'])
  await mkdir(join(gitFolder, 'info'), { recursive: true })
  await writeFile(join(gitFolder, 'info/attributes'), RAW_ATTRIBUTES)
}

function httpSettings(url: URL, headers: readonly [string, string][], access: Access): GitSetting[] {
  const scope = `http.${url.origin}/`
  const settings: GitSetting[] = [
    ['core.symlinks', 'false'],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', String(IDLE_TIMEOUT_SECONDS)],
    // git would take our headers along to wherever it is sent, and we could not check that host.
    ['http.followRedirects', headers.length > 0 || access.limitsHosts ? 'false' : 'initial'],
  ]
  if (headers.length > 0) {
    // The empty value drops a header from the user's own settings: servers refuse two.
    settings.push([`${scope}.extraHeader`, ''])
    for (const [name, value] of headers) settings.push([`${scope}.extraHeader`, `${name}: ${value}`])
    if (url.protocol === 'http:') settings.push([`${scope}.proxy`, ''])
  }
  return settings
}

async function fetchCommit(git: Git, address: GitAddress, hasCredentials: boolean): Promise<string> {
  const { repository, ref } = address
  const fetch = async (flags: readonly string[], refspecs: readonly string[]): Promise<GitResult> => {
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', repository, ...refspecs]
    const attempt = (): Promise<GitResult> => git.attempt(args, { timeoutMs: FETCH_SECONDS * 1000 })
    const first = await attempt()
    if (!SHA256_SERVER.test(first.stderr)) return first
    await startRepository(git, 'sha256')
    return attempt()
  }
  let result = await fetch(['--depth=1'], [ref])
  // git's "dumb" HTTP protocol cannot make a shallow fetch.
  if (/dumb http/i.test(result.stderr)) result = await fetch([], [ref])
  let revision = 'FETCH_HEAD'
  // No server gives a commit by a short id, and some not by a full one, so all branches and tags are fetched.
  if (UNKNOWN_REF.test(result.stderr) && /^[\da-f]{7,64}$/i.test(ref)) {
    result = await fetch([], ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'])
    revision = ref
  }
  const { status, stderr, timedOut } = result
  if (timedOut) throw new UserError(`timed out: git did not finish within the limit of ${FETCH_SECONDS} s`)
  if (status !== 0 && !UNKNOWN_REF.test(stderr)) throw gitFetchError(result, address, hasCredentials)
  const commit = status === 0 ? await git.findCommit(revision) : undefined
  if (commit === undefined) throw new UserError(`the repository has no branch, tag or commit "${ref}"`)
  return commit
}

function gitFetchError({ stderr, reason }: GitResult, { url }: GitAddress, hasCredentials: boolean): UserError {
  if (REFUSED.test(stderr)) {
    const hint = authHint(url, url, hasCredentials).replace('Authorization: Bearer TOKEN', 'basic USER:TOKEN')
    return new UserError(`the server refused access (${/error: 403/.test(stderr) ? 403 : 401})`, { hint })
  }
  const message = `git fetch failed: ${reason}`
  if (/error: 30\d/.test(stderr)) {
    return new UserError(message, {
      hint: 'With remote-auth or allowed-hosts git follows no redirect: use the final URL.',
    })
  }
  if (/certificate/i.test(stderr)) {
    return new UserError(message, { hint: "For a private authority, name its certificate's file in GIT_SSL_CAINFO." })
  }
  return TRANSIENT.test(stderr) ? new TransientError(message) : new UserError(message)
}

/** The files at and below `path`, in byte order. */
async function readPath(git: Git, commit: string, { path, needsAllFiles }: GitAddress): Promise<RemoteFile[]> {
  const listing = await git.run(['ls-tree', '-r', '-l', '-z', commit, '--', path || '.'])
  const entries = parseEntries(listing).filter(({ mode }) => mode !== MODES.submodule)
  if (entries.length === 0) throw new UserError(`the commit has no folder or file "${path}"`)
  checkSizes(entries)
  const input = entries.map((entry) => `${entry.path}\0`).join('')
  await git.run(['checkout-index', '--force', '-z', '--stdin'], { input })
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  const read = (entry: TreeEntry): Buffer => readFileSync(join(git.folder, entry.path))
  // A link was written as a file that holds its target. It is followed only to the set's own files.
  const follow = (start: TreeEntry): TreeEntry | undefined => {
    let entry: TreeEntry | undefined = start
    for (let hops = 0; entry?.mode === MODES.link && hops < LIMITS.depth; hops++) {
      const target: string = read(entry).toString()
      entry = target.startsWith('/') ? undefined : byPath.get(posix.join(posix.dirname(entry.path), target))
    }
    return entry?.mode === MODES.link ? undefined : entry
  }
  const found = entries.flatMap((entry) => {
    const inner = entry.path.slice(path === '' ? 0 : path.length + 1)
    const target = follow(entry)
    if (target !== undefined) return [{ inner, target }]
    if (!needsAllFiles && inner !== '' && (inner.includes('/') || !hasTemplateExtension(inner))) return []
    throw new UserError(`${entry.path} is a symbolic link that leads to no file of the set`)
  })
  checkSizes(found.map(({ target }) => target))
  const files = found.map(({ inner, target }) => ({ path: inner, bytes: read(target) }))
  return files.sort((a, b) => compareBytes(a.path, b.path))
}

function checkSizes(entries: readonly TreeEntry[]): void {
  const large = entries.find(({ size }) => size > LIMITS.fileBytes)
  if (large !== undefined) throw tooLarge(large.path)
  if (entries.reduce((total, { size }) => total + size, 0) > LIMITS.outputBytes) {
    throw new UserError(`the folder exceeds the limit of ${LIMITS.outputBytes / MIB} MiB`)
  }
}
