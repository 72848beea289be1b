export const COMMANDS = ['template', 'validate', 'diff', 'apply', 'create', 'replace', 'delete'] as const
export type Command = (typeof COMMANDS)[number]

export const ENGINES = ['auto', 'go', 'nunjucks'] as const
export type Engine = (typeof ENGINES)[number]

export const IF_OLDER = ['warn', 'skip', 'fail'] as const
export type IfOlder = (typeof IF_OLDER)[number]

export type Environment = Readonly<Record<string, string | undefined>>

/** What one run is asked to do. Both front ends build it, and later code reads neither inputs nor `process.env`. */
export interface Options {
  readonly command: Command
  /** Absolute. Relative paths start here, messages name files from here, and restricted mode stays inside it. */
  readonly workspace: string
  /** An existing folder for our temporary folders. */
  readonly tempDir: string
  /** For templates and child processes: without `INPUT_*` and the runner's own tokens. */
  readonly env: Environment

  readonly clusterFile: string
  readonly include: readonly string[]
  readonly exclude: readonly string[]
  readonly selector?: string
  readonly vars: ReadonlyMap<string, string>
  readonly secretVars: ReadonlyMap<string, string>
  /** `path=value` pairs that replace nested values, in the order given. */
  readonly set: readonly (readonly [path: string, value: string])[]
  /** age identities, one a line. SOPS's own variables in `env` count too. */
  readonly sopsAgeKey?: string
  /** The variable SOPS_AGE_KEY, which is taken out of `env`. */
  readonly ambientAgeKey?: string
  readonly engine: Engine
  readonly helm: string
  readonly verbose: boolean
  readonly strict: boolean
  readonly restricted: boolean
  /** Whether `template` checks that its output is Kubernetes objects. Kontemplate's command line prints any text. */
  readonly parseOutput: boolean
  readonly outputDir?: string

  /** The text of a kubeconfig, already decoded. Without it kubectl uses the ambient one. */
  readonly kubeconfig?: string
  readonly context?: string
  readonly kubectl: string
  readonly serverSide: boolean
  readonly forceConflicts: boolean
  readonly dryRun: boolean
  /** A git revision. With it, `diff` compares with that commit and needs no cluster. */
  readonly base?: string
  /** A git revision. With it, a `diff` against the cluster tells drift from what has changed since that commit. */
  readonly since?: string
  readonly wait: boolean
  readonly rollback: boolean
  readonly ifOlder: IfOlder
  readonly timeoutMs: number
  readonly prune: boolean
  readonly expectDigest?: string

  /** The lines of `remote-auth`, unparsed. */
  readonly remoteAuth: string
  readonly allowedHosts: readonly string[]
  readonly cacheDir?: string

  /** The job's token, with which git fetches a base commit when the checkout kept no credentials. */
  readonly githubToken?: string
  /** Asks the code host whether `commit` is `other` or in its history. Undefined when it cannot say. */
  readonly compareCommits?: (commit: string, other: string) => Promise<boolean | undefined>
}

/**
 * The environment of templates and kubectl. Where the cluster file has us decrypt nothing, SOPS_AGE_KEY is not ours:
 * a template may be putting it into a Secret for Flux, or a wrapper of kubectl may be using it.
 */
export function environmentFor({ sops }: { sops: boolean }, { env, ambientAgeKey }: Options): Environment {
  return sops || ambientAgeKey === undefined ? env : { ...env, SOPS_AGE_KEY: ambientAgeKey }
}

/** A cluster file may also say that a set's files are no templates. */
export const SET_ENGINES = [...ENGINES, 'none', 'kustomize'] as const
export type SetEngine = (typeof SET_ENGINES)[number]

/** The `engine` input chooses a template language, so it leaves alone the sets that have none. */
export function engineOf(declared: SetEngine, input: Engine): SetEngine {
  return input === 'auto' || declared === 'none' || declared === 'kustomize' ? declared : input
}
