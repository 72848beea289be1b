import { COMMANDS, commandsThat } from '../core/commands.js'
import { DEFAULT_TIMEOUT } from '../core/inputs.js'

/** Only the command line has `values`. */
export const SUBCOMMANDS = [...COMMANDS, 'values'] as const
export type Subcommand = (typeof SUBCOMMANDS)[number]

export interface Flag {
  readonly short?: string
  /** What help calls its value. A flag without one is a switch. */
  readonly value?: string
  readonly repeats?: boolean
  /** The commands that take it, where not all do. */
  readonly only?: readonly Subcommand[]
  readonly help: string
}

const ON_CLUSTER = commandsThat('cluster')
const WRITING_COMMANDS = commandsThat('writes')
const PARSING = COMMANDS.filter((command) => command !== 'template')

const TABLE = {
  include: { short: 'i', value: 'SET', repeats: true, help: 'Use only this resource set, group or glob' },
  exclude: { short: 'e', value: 'SET', repeats: true, help: 'Leave out this resource set, group or glob' },
  selector: { short: 'l', value: 'SELECTOR', help: 'Use only the objects whose labels match' },
  var: { value: 'NAME=VALUE', repeats: true, help: 'Set a value, above those of the files' },
  'secret-var': { value: 'NAME=VALUE', repeats: true, help: 'Set a value that no message or report shows' },
  set: { value: 'PATH=VALUE', repeats: true, help: 'Replace one nested value, such as image.tag=1.10' },
  engine: { value: 'ENGINE', help: 'Read every template as go or as nunjucks (default auto)' },
  strict: { help: 'Fail on warnings' },
  simple: { help: 'Restricted mode, for templates that you do not trust' },
  output: { short: 'o', value: 'DIR', only: COMMANDS, help: 'Write the rendered files into this folder' },
  plan: { value: 'FILE', only: PARSING, help: 'Write the report to this file as JSON' },
  context: { value: 'NAME', help: "Use this kubectl context instead of the cluster file's" },
  kubectl: { value: 'PATH', help: 'The kubectl program (default kubectl)' },
  helm: { value: 'PATH', help: 'The Helm program (default helm)' },
  base: { value: 'REF', only: ['diff'], help: 'Compare with this git commit instead of the cluster' },
  since: { value: 'REF', only: ['diff'], help: 'Tell drift from what has changed since this git commit' },
  'server-side': { only: ['diff', 'apply'], help: 'Use server-side apply' },
  'force-conflicts': { only: ['diff', 'apply'], help: 'With --server-side, take over fields that others own' },
  prune: { only: ['diff', 'apply'], help: 'Delete what the inventory lists and is no longer rendered' },
  'dry-run': { only: WRITING_COMMANDS, help: "Stop after the server's dry run" },
  wait: { only: WRITING_COMMANDS, help: 'Wait until the objects are ready' },
  rollback: { only: ['apply', 'replace'], help: 'Undo the updates if the deploy fails' },
  'if-older': {
    value: 'WHAT',
    only: WRITING_COMMANDS,
    help: 'If a later commit is deployed: warn (default), skip or fail',
  },
  timeout: { value: 'DURATION', only: ON_CLUSTER, help: `How long to wait and retry (default ${DEFAULT_TIMEOUT})` },
  'expect-digest': { value: 'DIGEST', only: PARSING, help: 'Fail unless the objects have this digest' },
  'allowed-hosts': { value: 'HOSTS', repeats: true, help: 'Fetch remote sets from these hosts only' },
  'cache-dir': { value: 'DIR', help: 'Keep remote sets in this folder' },
  verbose: { help: 'Log each command, request and stage with its time' },
  help: { short: 'h', help: 'Show help' },
} as const satisfies Record<string, Flag>

export type FlagName = keyof typeof TABLE
export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE
export const FLAG_NAMES = Object.keys(TABLE) as FlagName[]

export function takesFlag(command: Subcommand, name: FlagName): boolean {
  return FLAGS[name].only?.includes(command) ?? true
}

const VERSION = '1.0.0'

const SUMMARIES: Readonly<Record<Subcommand, string>> = {
  template: 'Render the resource sets and print them',
  validate: 'Render, parse and check, without a cluster',
  diff: 'Show what apply would change; exit 0 for nothing, 1 for changes, 2 for an error',
  apply: 'Create and update the objects, in order',
  create: 'Create the objects',
  replace: 'Replace the objects',
  delete: 'Delete the objects, in reverse order',
  values: 'Show the merged values of each set, and where each comes from',
}

const ENVIRONMENT: readonly Row[] = [
  ['KUBECONFIG', "kubectl's configuration"],
  ['KONTEMPLATE_REMOTE_AUTH', 'Credentials for remote sets, a host on each line'],
  ['SOPS_AGE_KEY', 'age identities that decrypt SOPS files'],
  ['SOPS_AGE_KEY_FILE', 'A file of such identities'],
  ['NO_COLOR', 'Turns colour off'],
]

type Row = readonly [term: string, meaning: string]

export function versionText(): string {
  return `kontemplate-action version ${VERSION}\n`
}

export function helpText(command?: Subcommand): string {
  const commands: Row[] = [
    ...SUBCOMMANDS.map((name): Row => [name, SUMMARIES[name]]),
    ['version', 'Show the version'],
    ['help COMMAND', 'Show the flags of a command'],
  ]
  const flags = FLAG_NAMES.filter((name) =>
    command ? takesFlag(command, name) : COMMANDS.every((each) => takesFlag(each, name)),
  )
  const parts = [
    `Usage: kontemplate ${command ?? 'COMMAND'} [flags] CLUSTER-FILE`,
    command ? `${SUMMARIES[command]}.` : 'Render, review and deploy Kubernetes resource sets.',
    ...(command ? [] : [section('Commands', commands)]),
    section(command ? 'Flags' : 'Flags of every command', flags.map(flagRow)),
    section('Environment', ENVIRONMENT),
  ]
  return `${parts.join('\n\n')}\n`
}

function flagRow(name: FlagName): Row {
  const { short, value, repeats, help } = FLAGS[name]
  return [
    `${short ? `-${short}, ` : '    '}--${name}${value ? ` ${value}` : ''}`,
    repeats ? `${help}; repeatable` : help,
  ]
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
