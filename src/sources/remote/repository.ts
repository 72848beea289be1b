import { readFileSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { compareBytes } from '../../core/bytes.js'
import { withTempFolder } from '../../core/cleanup.js'
import { LIMITS, MIB } from '../../core/limits.js'
import type { Environment, Options } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import type { ProcessResult, ProcessSettings } from '../../core/process.js'
import { tooLarge } from '../disk.js'
import { hasTemplateExtension } from '../folder.js'
import { complaintOf, findCommit, git, gitEnvironment, MODES, parseEntries, tryGit } from '../git.js'
import type { GitSetting, TreeEntry } from '../git.js'
import type { Access } from './access.js'
import type { GitAddress } from './address.js'
import type { RemoteFile } from './cache.js'
import { authHint } from './http.js'
import { SILENCE_SECONDS } from './request.js'
import { PassingError } from './retry.js'

const FETCH_SECONDS = 120
/** The hash is of the bytes in the commit, whatever the repository's attributes or this machine's settings say. */
const RAW_ATTRIBUTES = '* -text -ident -filter -working-tree-encoding\n'
/** A user's `insteadOf` may swap https and ssh. Nothing may lead from either to plain HTTP, a file or a helper. */
const SAFE_PROTOCOLS = 'https:ssh'
const UNKNOWN_REF = /couldn't find remote ref|not our ref|unadvertised object|no such remote ref/i
const REFUSED = /could not read (?:Username|Password)|Authentication failed|error: 40[13]/i
const PASSING = /error: (?:429|5\d\d)|Connection reset|early EOF|Empty reply/i

/** Lends `use` a way to read folders of the commit at `address`, which is fetched once into a temporary repository. */
export function withRepository<T>(
  address: GitAddress,
  { options, access }: { options: Options; access: Access },
  use: (read: (path: string) => Promise<RemoteFile[]>) => Promise<T>,
): Promise<T> {
  return withTempFolder(options.tempDir, async (folder) => {
    const headers = Object.entries(access.headersFor(address.url, address.login))
    const settings = { cwd: folder, env: remoteEnvironment(address, { headers, access, env: options.env }) }
    await git(['init', '--quiet', '--template=', '.'], settings)
    await mkdir(join(folder, '.git/info'), { recursive: true })
    await writeFile(join(folder, '.git/info/attributes'), RAW_ATTRIBUTES)
    const commit = await fetchCommit(address, settings, headers.length > 0)
    await git(['read-tree', commit], settings)
    return use((path) => readPath(path, commit, settings))
  })
}

function remoteEnvironment(
  { url }: GitAddress,
  { headers, access, env }: { headers: readonly [string, string][]; access: Access; env: Environment },
): Environment {
  const scope = `http.${url.origin}/`
  const settings: GitSetting[] = [
    ['core.symlinks', 'false'],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', String(SILENCE_SECONDS)],
    // git would take our headers along to wherever it is sent, and we could not check that host.
    ['http.followRedirects', headers.length > 0 || access.limitsHosts ? 'false' : 'initial'],
  ]
  if (headers.length > 0) {
    // The empty value drops a header from the user's own settings: servers refuse two.
    settings.push([`${scope}.extraHeader`, ''])
    for (const [name, value] of headers) settings.push([`${scope}.extraHeader`, `${name}: ${value}`])
    if (url.protocol === 'http:') settings.push([`${scope}.proxy`, ''])
  }
  return { ...gitEnvironment(env, settings), GIT_ALLOW_PROTOCOL: `${url.protocol}${SAFE_PROTOCOLS}` }
}

async function fetchCommit(address: GitAddress, settings: ProcessSettings, hasCredentials: boolean): Promise<string> {
  const { repository, ref } = address
  const fetch = (flags: readonly string[], refspecs: readonly string[]): Promise<ProcessResult> =>
    tryGit(['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', repository, ...refspecs], {
      ...settings,
      timeoutMs: FETCH_SECONDS * 1000,
    })
  let result = await fetch(['--depth=1'], [ref])
  // Plain file servers cannot cut history.
  if (/dumb http/i.test(result.stderr)) result = await fetch([], [ref])
  let revision = 'FETCH_HEAD'
  // No server hands out a commit by a short id, and some not by a whole one.
  if (UNKNOWN_REF.test(result.stderr) && /^[\da-f]{7,64}$/i.test(ref)) {
    result = await fetch([], ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'])
    revision = ref
  }
  const { status, stderr, timedOut } = result
  if (timedOut) throw new UserError(`timed out: git did not finish within the limit of ${FETCH_SECONDS} s`)
  if (status !== 0 && !UNKNOWN_REF.test(stderr)) throw fetchError(stderr, address, hasCredentials)
  const commit = status === 0 ? await findCommit(revision, settings) : undefined
  if (commit === undefined) throw new UserError(`the repository has no branch, tag or commit "${ref}"`)
  return commit
}

function fetchError(stderr: string, { url }: GitAddress, hasCredentials: boolean): UserError {
  if (REFUSED.test(stderr)) {
    const hint = authHint(url, url, hasCredentials).replace('Authorization: Bearer TOKEN', 'basic USER:TOKEN')
    return new UserError(`the server refused access (${/error: 403/.test(stderr) ? 403 : 401})`, { hint })
  }
  const message = `git fetch failed: ${complaintOf(stderr)}`
  if (/error: 30\d/.test(stderr)) {
    return new UserError(message, {
      hint: 'With remote-auth or allowed-hosts git follows no redirect: use the final URL.',
    })
  }
  if (/certificate/i.test(stderr)) {
    return new UserError(message, { hint: "For a private authority, name its certificate's file in GIT_SSL_CAINFO." })
  }
  return PASSING.test(stderr) ? new PassingError(message) : new UserError(message)
}

/** The files at and below `path`, in byte order. */
async function readPath(
  path: string,
  commit: string,
  settings: ProcessSettings & { cwd: string },
): Promise<RemoteFile[]> {
  const listing = await git(['ls-tree', '-r', '-l', '-z', commit, '--', path || '.'], settings)
  const entries = parseEntries(listing).filter(({ mode }) => mode !== MODES.submodule)
  if (entries.length === 0) throw new UserError(`the commit has no folder or file "${path}"`)
  checkSizes(entries)
  const input = entries.map((entry) => `${entry.path}\0`).join('')
  await git(['checkout-index', '--force', '-z', '--stdin'], { ...settings, input })
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  const read = (entry: TreeEntry): Buffer => readFileSync(join(settings.cwd, entry.path))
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
    if (inner !== '' && (inner.includes('/') || !hasTemplateExtension(inner))) return []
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
