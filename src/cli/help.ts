import { COMMANDS, type Command } from '../core/options.js'
import { FLAG_NAMES, FLAGS, takesFlag, type FlagName } from './flags.js'

const VERSION = '1.0.0'

const SUMMARIES: Readonly<Record<Command, string>> = {
  template: 'Render the resource sets and print them',
  validate: 'Render, parse and check, without a cluster',
  diff: 'Show what apply would change; exit 0 for nothing, 1 for changes, 2 for an error',
  apply: 'Create and update the objects, in order',
  create: 'Create the objects',
  replace: 'Replace the objects',
  delete: 'Delete the objects, in reverse order',
}

const ENVIRONMENT: readonly Row[] = [
  ['KUBECONFIG', "kubectl's configuration"],
  ['KONTEMPLATE_REMOTE_AUTH', 'Credentials for remote sets, a host on each line'],
  ['NO_COLOR', 'Turns colour off'],
]

type Row = readonly [term: string, meaning: string]

export function versionText(): string {
  return `kontemplate-action version ${VERSION}\n`
}

export function helpText(command?: Command): string {
  const commands: Row[] = [
    ...COMMANDS.map((name): Row => [name, SUMMARIES[name]]),
    ['version', 'Show the version'],
    ['help COMMAND', 'Show the flags of a command'],
  ]
  const flags = FLAG_NAMES.filter((name) => (command ? takesFlag(command, name) : FLAGS[name].only === undefined))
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
