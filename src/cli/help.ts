import { COMMANDS } from '../core/commands.js'
import { FLAG_NAMES, type FlagName, FLAGS, type Subcommand, SUBCOMMANDS, takesFlag } from './flags.js'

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
