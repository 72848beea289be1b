import type { Command } from './commands.js'

export const ENGINES = ['auto', 'go', 'nunjucks'] as const
export type Engine = (typeof ENGINES)[number]

export const IF_OLDER = ['warn', 'skip', 'fail'] as const
export type IfOlder = (typeof IF_OLDER)[number]

export type Environment = Readonly<Record<string, string | undefined>>

/** Where a run takes place. */
export interface WorkspaceOptions {
  /** Absolute. Relative paths start here, messages name files from here, and restricted mode stays inside it. */
  readonly workspace: string
  /** An existing folder for our temporary folders. */
  readonly tempDir: string
  /** For templates and child processes: without `INPUT_*` and the runner's own tokens. */
  readonly env: Environment
  readonly clusterFile: string
  readonly kubectl: string
}

/** What is rendered, and with which values. */
export interface SelectionOptions {
  readonly include: readonly string[]
  readonly exclude: readonly string[]
  readonly selector?: string
  readonly vars: ReadonlyMap<string, string>
  /** `path=value` pairs that replace nested values, in the order given. */
  readonly set: readonly (readonly [path: string, value: string])[]
}

export interface RenderOptions extends WorkspaceOptions, SelectionOptions {
  readonly command: Command
  /** A git revision. With it, `diff` compares with that commit and needs no cluster. */
  readonly base?: string
  readonly secretVars: ReadonlyMap<string, string>
  /** age identities, one a line. SOPS's own variables in `env` count too. */
  readonly sopsAgeKey?: string
  /** The variable SOPS_AGE_KEY, which is taken out of `env`. */
  readonly ambientAgeKey?: string
  readonly engine: Engine
  readonly helm: string
  readonly restricted: boolean
  /** Whether the output must be Kubernetes objects. Kontemplate's `template` prints any text. */
  readonly parseOutput: boolean
  /** The lines of `remote-auth`, unparsed. */
  readonly remoteAuth: string
  readonly allowedHosts: readonly string[]
  readonly cacheDir?: string
  /** The job's token, with which git fetches a base commit when the checkout kept no credentials. */
  readonly githubToken?: string
}

export interface ConnectionOptions extends WorkspaceOptions {
  /** The text of a kubeconfig, already decoded. Without it kubectl uses the ambient one. */
  readonly kubeconfig?: string
  readonly context?: string
  readonly verbose: boolean
}

/** How objects are planned and written. */
export interface DeployOptions extends WorkspaceOptions, SelectionOptions {
  readonly serverSide: boolean
  readonly forceConflicts: boolean
  readonly prune: boolean
  readonly dryRun: boolean
  readonly wait: boolean
  readonly rollback: boolean
  readonly ifOlder: IfOlder
  /** Asks the code host whether `commit` is `other` or in its history. Undefined when it cannot say. */
  readonly compareCommits?: (commit: string, other: string) => Promise<boolean | undefined>
}

/** What one run is asked to do. Both front ends build it, and later code reads neither inputs nor `process.env`. */
export interface Options extends RenderOptions, ConnectionOptions, DeployOptions {
  readonly strict: boolean
  readonly timeoutMs: number
  readonly outputDir?: string
  readonly expectDigest?: string
  /** A git revision. With it, a `diff` against the cluster tells drift from what has changed since that commit. */
  readonly since?: string
}

/**
 * The environment of templates and kubectl. Where the cluster file has us decrypt nothing, SOPS_AGE_KEY is not ours:
 * a template may be putting it into a Secret for Flux, or a wrapper of kubectl may be using it.
 */
export function environmentFor({ sops }: { sops: boolean }, { env, ambientAgeKey }: RenderOptions): Environment {
  return sops || ambientAgeKey === undefined ? env : { ...env, SOPS_AGE_KEY: ambientAgeKey }
}

/** A cluster file may also say that a set's files are no templates. */
export const SET_ENGINES = [...ENGINES, 'none', 'kustomize'] as const
export type SetEngine = (typeof SET_ENGINES)[number]

/** The `engine` input chooses a template language, so it leaves alone the sets that have none. */
export function engineOf(declared: SetEngine, input: Engine): SetEngine {
  return input === 'auto' || declared === 'none' || declared === 'kustomize' ? declared : input
}

/**
 * The variables that neither templates nor child processes get: `INPUT_KUBECONFIG`, `ACTIONS_RUNTIME_TOKEN`. kubectl's
 * cloud login plugins need `ACTIONS_ID_TOKEN_REQUEST_*`, so those are hidden from templates only.
 */
const PRIVATE_VARIABLE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_URL$|CACHE_URL$)|KONTEMPLATE_REMOTE_AUTH$|SOPS_AGE_KEY$)/i

export function scrubEnvironment(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name)))
}
