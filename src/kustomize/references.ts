import { splitLogin } from '../config/places.js'
import type { Data, DataMap, Path } from '../core/data.js'

/** What a kustomization uses a file or a folder for. */
export type Role = 'objects' | 'plugins' | 'yaml' | 'env' | 'bytes'

/** A place in a kustomization, or in the configuration of one of its plugins, that names a file or a folder. */
export interface Reference {
  readonly role: Role
  readonly target: string
  readonly path: Path
  /** Changes the document so that it names another target. */
  readonly redirect: (target: string) => void
}

/** The fields that name files, in lower case, since kustomize ignores their case. `*` is each item of a list. */
const FIELDS: readonly (readonly [field: string, role: Role])[] = [
  ['resources.*', 'objects'],
  ['bases.*', 'objects'],
  ['components.*', 'objects'],
  ['generators.*', 'plugins'],
  ['transformers.*', 'plugins'],
  ['validators.*', 'plugins'],
  ['crds.*', 'yaml'],
  ['configurations.*', 'yaml'],
  ['openapi.path', 'yaml'],
  ['patches.*', 'yaml'],
  ['patches.*.path', 'yaml'],
  ['patchesstrategicmerge.*', 'yaml'],
  ['patchesjson6902.*.path', 'yaml'],
  ['replacements.*.path', 'yaml'],
  ...['configmapgenerator.*.', 'secretgenerator.*.', ''].flatMap((generator) => [
    [`${generator}files.*`, 'bytes'] as const,
    [`${generator}envs.*`, 'env'] as const,
    [`${generator}env`, 'env'] as const,
  ]),
  // The fields in the configuration of built-in plugins.
  ['path', 'yaml'],
  ['paths.*', 'yaml'],
  ['targetfilepath', 'yaml'],
]
const ROLES = new Map(FIELDS)
const MAX_FIELD_DEPTH = 4

export function referencesIn(document: DataMap): Reference[] {
  const found: Reference[] = []
  const visit = (value: Data, path: Path, replace: (text: string) => void): void => {
    if (path.length > MAX_FIELD_DEPTH) return
    if (value instanceof Map)
      for (const [key, item] of value) visit(item, [...path, key], (text) => value.set(key, text))
    if (Array.isArray(value))
      value.forEach((item, index) => visit(item, [...path, index], (text) => (value[index] = text)))
    const role = ROLES.get(path.map((step) => (typeof step === 'number' ? '*' : step.toLowerCase())).join('.'))
    if (role === undefined || typeof value !== 'string' || value === '') return
    if (role !== 'bytes') return void found.push({ role, target: value, path, redirect: replace })
    // A generator's file is PATH or KEY=PATH.
    const [, key, target = value] = /^([\w.-]+)=(.*)$/s.exec(value) ?? []
    found.push({ role, target, path, redirect: (text) => replace(`${key ?? target.split('/').at(-1)}=${text}`) })
  }
  visit(document, [], () => {})
  return found
}

/** Patches and plugins may be written out where the name of their file would stand. */
export function isInline({ role, target }: Reference): boolean {
  return (role === 'yaml' || role === 'plugins') && /\n|: |^\s*[{[]/.test(target)
}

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
