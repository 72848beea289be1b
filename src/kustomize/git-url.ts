import { splitLogin } from '../config/places.js'

/** `https://…`, `git@host:team/repo`, `github.com/team/repo` */
const REMOTE = /^(?:git::|[a-z][a-z\d+.-]*:\/\/|[\w.-]+@[\w.-]+:|github\.com[/:])/i
/** The scheme and host, the path, and the query. */
const PARTS = /^(file:\/\/\/|[a-z]+:\/\/[^/]+\/|[^/:]+:\/?)([^?]*)(?:\?(.*))?$/i
/** The repository and the folder in it: `team/repo//base`, `team/repo.git/base`, `org/project/_git/repo/base`. */
const MARKED_REPOSITORY = [/^(.+?)\/\/(.*)$/, /^(.*?_git\/[^/]+)\/?(.*)$/, /^(.+?\.git)(?:\/(.*))?$/]
/** Without `//`, `.git` or `_git`, the repository is the path's first two parts: `team/repo/base`. */
const UNMARKED_REPOSITORY = /^([^/]+(?:\/[^/]+)?)\/?(.*)$/
const GIT_HOSTS = /^https?:\/\/(?:github\.com|gitlab\.com|bitbucket\.org)\/$/i

export function isRemoteReference(text: string): boolean {
  return REMOTE.test(text)
}

/** Rewrites a kustomization's remote base or file into the URL syntax of a set's `location`. */
export function locationOf(reference: string, { mayBeBase }: { mayBeBase: boolean }): string {
  const written = reference.replace(/^git::/i, '').replace(/^github\.com[/:]/i, 'https://github.com/')
  const [, host, path = '', query] = PARTS.exec(written) ?? []
  if (host === undefined || !mayBeBase) return written
  const parameters = new URLSearchParams(query)
  const ref = parameters.get('ref') ?? parameters.get('version')
  const marked = MARKED_REPOSITORY.map((form) => form.exec(path)).find((match) => match !== null)
  // kustomize tries an HTTP URL as a file first, and then as a repository. We decide by the look of the URL.
  const looksLikeFile = /\.(?:ya?ml|json)$|\/raw$/i.test(path)
  const looksLikeGit =
    marked !== undefined || ref !== null || /^git::/i.test(reference) || GIT_HOSTS.test(splitLogin(host).bare)
  if (/^https?:/i.test(host) && (looksLikeFile || !looksLikeGit)) return written
  const [, repository = '', folder = ''] = marked ?? UNMARKED_REPOSITORY.exec(path) ?? []
  return `git::${host}${repository}${folder && `//${folder}`}${ref === null ? '' : `?ref=${encodeURIComponent(ref)}`}`
}
