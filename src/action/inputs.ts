import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { commandNeeds, COMMANDS } from '../core/commands.js'
import { DEFAULT_TIMEOUT, parseBoolean, parseChoice, parseTimeout, splitList } from '../core/inputs.js'
import { ENGINES, type Environment, IF_OLDER, type Options, scrubEnvironment } from '../core/options.js'
import { type Problem, problemsOf, UserError } from '../core/problems.js'
import { ambientLogin, decodeKubeconfig } from './kubeconfig.js'
import { parseVars, type StrayLine } from './vars.js'

export interface Inputs {
  /** `base` and `since` are still missing: `findRevisions` asks git for them. */
  readonly options: Options
  readonly againstBase: boolean
  /** Whether a diff's only login is the account of the runner's pod. If that may read nothing, the base is compared. */
  readonly triesPodAccount: boolean
  /** Absent when nothing is to be uploaded. */
  readonly artifact?: ArtifactSettings
  readonly comment: boolean
  readonly commentKey: string
  readonly token: string
  /** If there are any, nothing may run. The fields above then hold the default of each faulty input. */
  readonly faults: readonly Problem[]
  readonly warnings: readonly Problem[]
}

export interface ArtifactSettings {
  readonly name?: string
  readonly retentionDays?: number
  readonly withSecrets: boolean
}

export interface Runner {
  /** Trimmed; empty when unset. */
  readonly getInput: (name: string) => string
  readonly env: Environment
  readonly workspace: string
  readonly tempDir: string
  /** The rendered files go here without `output-dir`. */
  readonly defaultOutputDir: string
}

type VarsInput = 'vars' | 'secret-vars' | 'set'
type Parse<T> = (text: string, label: string) => T

/** Events that run with the repository's secrets on behalf of someone who may have no right to them. */
const UNTRUSTED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment']
const SWITCH = ['auto', 'true', 'false'] as const

/** An empty input counts as unset, since that is what an expression with nothing to say gives. */
export function readInputs({ getInput, env, workspace, tempDir, defaultOutputDir }: Runner): Inputs {
  const faults: Problem[] = []
  const text = (name: string): string | undefined => getInput(name) || undefined
  const parsed = <T>(name: string, parse: Parse<T>): T | undefined => {
    try {
      return getInput(name) === '' ? undefined : parse(getInput(name), `Input "${name}"`)
    } catch (error: unknown) {
      faults.push(...problemsOf(error))
      return undefined
    }
  }
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined =>
    parsed(name, (value, label) => parseChoice(value, label, choices))
  const isOn = (name: string): boolean | undefined => parsed(name, parseBoolean)
  const folder = (name: string): string | undefined =>
    parsed(name, (value, label) => resolve(workspace, parsePath(value, label).replace(/^~(?=\/|$)/, homedir)))
  const vars = (name: VarsInput): ReadonlyMap<string, string> => {
    const { values, strays } = parseVars(getInput(name))
    for (const stray of strays) faults.push(strayFault(name, stray))
    return values
  }

  if (getInput('cluster-file') === '') {
    faults.push({ message: 'Input "cluster-file" is required', hint: 'Give its path in the workspace: prod.yaml.' })
  }
  const restricted = choice('restricted', SWITCH) ?? 'auto'
  const options: Options = {
    command: choice('command', COMMANDS) ?? 'template',
    workspace,
    tempDir,
    env: scrubEnvironment(env),
    clusterFile: parsed('cluster-file', parsePath) ?? '',
    include: parsed('include', parseList) ?? [],
    exclude: splitList(getInput('exclude')),
    selector: text('selector'),
    vars: vars('vars'),
    secretVars: vars('secret-vars'),
    set: [...vars('set')],
    sopsAgeKey: text('sops-age-key'),
    ambientAgeKey: env.SOPS_AGE_KEY,
    helm: text('helm') ?? 'helm',
    verbose: env.RUNNER_DEBUG === '1',
    engine: choice('engine', ENGINES) ?? 'auto',
    strict: isOn('strict') ?? false,
    restricted: restricted === 'auto' ? UNTRUSTED_EVENTS.includes(env.GITHUB_EVENT_NAME ?? '') : restricted === 'true',
    parseOutput: true,
    outputDir: folder('output-dir') ?? defaultOutputDir,
    kubeconfig: parsed('kubeconfig', decodeKubeconfig),
    context: text('context'),
    kubectl: text('kubectl') ?? 'kubectl',
    serverSide: isOn('server-side') ?? false,
    forceConflicts: isOn('force-conflicts') ?? false,
    dryRun: isOn('dry-run') ?? false,
    wait: isOn('wait') ?? true,
    rollback: isOn('rollback') ?? false,
    ifOlder: choice('if-older', IF_OLDER) ?? 'warn',
    timeoutMs: parsed('timeout', parseTimeout) ?? parseTimeout(DEFAULT_TIMEOUT, 'timeout'),
    prune: isOn('prune') ?? false,
    expectDigest: text('expect-digest'),
    remoteAuth: getInput('remote-auth'),
    allowedHosts: parsed('allowed-hosts', parseList) ?? [],
    cacheDir: folder('cache-dir'),
    githubToken: text('github-token'),
  }
  if (options.forceConflicts && !options.serverSide) {
    faults.push({ message: 'Input "force-conflicts" needs "server-side: true"' })
  }

  const against = choice('against', ['auto', 'cluster', 'base']) ?? 'auto'
  const isDiff = options.command === 'diff'
  const login = isDiff && against === 'auto' && text('kubeconfig') === undefined ? ambientLogin(env) : 'kubeconfig'

  const upload = choice('artifact', SWITCH) ?? 'auto'
  const noArtifactsReason = artifactsUnavailableReason(env)
  if (upload === 'true' && noArtifactsReason !== undefined) {
    const hint = 'Leave "artifact" out, and pass the "manifests" output to a step that stores files.'
    faults.push({ message: `Input "artifact" is true, but ${noArtifactsReason}`, hint })
  }
  const uploads =
    noArtifactsReason === undefined && (upload === 'auto' ? options.command === 'template' : upload === 'true')
  const artifact: ArtifactSettings = {
    name: parsed('artifact-name', parseArtifactName),
    retentionDays: parsed('retention-days', parseDays),
    withSecrets: isOn('artifact-secrets') ?? false,
  }

  return {
    options,
    againstBase: login === undefined || (isDiff && against === 'base'),
    triesPodAccount: login === 'pod',
    artifact: uploads ? artifact : undefined,
    comment: isOn('comment') ?? true,
    commentKey: getInput('comment-key'),
    token: getInput('github-token'),
    faults,
    warnings: emptySecretWarnings(options),
  }
}

function parsePath(text: string, label: string): string {
  if (/[\r\n]/.test(text)) {
    throw new UserError(`${label} takes one path, but has several lines`, {
      hint: 'Use a step or matrix job for each.',
    })
  }
  return text.replaceAll('\\', '/')
}

/**
 * For a list that sets no limit when it is unset. `${{ a }},${{ b }}` with neither set, or `[]`, must not do so too.
 */
function parseList(text: string, label: string): string[] {
  const items = splitList(text)
  if (items.length === 0) throw new UserError(`${label} has ${text.includes(',') ? 'commas but ' : ''}no items`)
  return items
}

/** Zero is the repository's setting, as in actions/upload-artifact. */
function parseDays(text: string, label: string): number | undefined {
  if (/^\d{1,4}$/.test(text)) return Number(text) || undefined
  throw new UserError(`${label} must be a whole number of days, but is ${JSON.stringify(text)}`)
}

function parseArtifactName(text: string, label: string): string {
  // The toolkit logs the name as it is, so it may not hold the start of a workflow command either.
  const [invalid] = /[":<>|*?\r\n/\\]|##\[/.exec(text) ?? []
  if (invalid === undefined) return text
  throw new UserError(`${label} may not hold ${JSON.stringify(invalid)}, but is ${JSON.stringify(text)}`, {
    hint: 'GitHub refuses " : < > | * ? / \\ and line breaks.',
  })
}

function strayFault(input: VarsInput, { number, text, opensBlock }: StrayLine): Problem {
  const fault = opensBlock ? 'opens a block that never ends' : 'is not of the form name=value'
  const quoted = input !== 'secret-vars' ? `: ${text.split('\n', 1).join('')}` : ''
  return {
    message: `Line ${number} of input "${input}" ${fault}${quoted}`,
    hint: 'Write name=value, or put a value of several lines between a line name<<END and a line END.',
  }
}

/** This repeats the rule of @actions/artifact, which is too slow to load only to be asked. */
function artifactsUnavailableReason(env: Environment): string | undefined {
  const server = env.GITHUB_SERVER_URL || 'https://github.com'
  const host = URL.canParse(server) ? new URL(server).hostname : ''
  if (!/^github\.com$|\.ghe\.com$|\.localhost$/.test(host)) return 'GitHub Enterprise Server takes no such artifacts'
  return env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL ? undefined : 'this runner offers no artifact service'
}

function emptySecretWarnings(options: Options): Problem[] {
  const { writes, removes } = commandNeeds(options)
  if (!writes || removes) return []
  return Array.from(options.secretVars)
    .filter(([, value]) => value === '')
    .map(([name]) => ({
      message: `The value of "${name}" in input "secret-vars" is empty`,
      hint: 'GitHub gives an empty text for a secret that is misspelt, or not available to this job.',
      code: 'empty-secret',
    }))
}
