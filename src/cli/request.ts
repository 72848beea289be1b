import { resolve } from 'node:path'
import { DEFAULT_TIMEOUT, parseBoolean, parseChoice, parseTimeout, splitAssignment, splitList } from '../core/inputs.js'
import { ENGINES, type Environment, IF_OLDER, type Options, scrubEnvironment } from '../core/options.js'
import { type Problem, problemsOf, throwIfAny, UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import type { Arguments } from './arguments.js'
import { type FlagName, FLAGS, type Subcommand, SUBCOMMANDS, takesFlag } from './flags.js'

export type Request =
  | { readonly kind: 'help'; readonly command?: Subcommand }
  | { readonly kind: 'version' }
  | { readonly kind: 'values'; readonly options: Options }
  | { readonly kind: 'run'; readonly options: Options; readonly planFile?: string }

export interface ProcessInfo {
  readonly cwd: string
  readonly tempDir: string
  readonly env: Environment
}

export function readRequest(given: Arguments, processInfo: ProcessInfo): Request {
  const [word, clusterFile, extra] = given.words
  if (given.flags.has('help')) return { kind: 'help', command: SUBCOMMANDS.find((each) => each === word) }
  // After an unknown flag, any word may be its value.
  throwIfAny(given.faults)
  if (word === undefined && given.flags.size === 0) return { kind: 'help' }
  if (word === undefined) throw new UserError('A command is missing', { hint: 'See kontemplate --help.' })
  if (word === 'version') return { kind: 'version' }
  if (word === 'help') {
    const general = clusterFile === undefined || clusterFile === 'help' || clusterFile === 'version'
    return { kind: 'help', command: general ? undefined : readCommand(clusterFile, given) }
  }
  const command = readCommand(word, given)
  const hint = `Usage: kontemplate ${command} [flags] CLUSTER-FILE`
  if (!clusterFile) throw new UserError(`"${command}" needs a cluster file`, { hint })
  if (extra !== undefined) throw new UserError(`Unexpected argument ${given.quote(extra)}`, { hint })
  return readRun(command, clusterFile, given, processInfo)
}

function readCommand(word: string, given: Arguments): Subcommand {
  const command = SUBCOMMANDS.find((each) => each === word)
  if (command !== undefined) return command
  const known = [...SUBCOMMANDS, 'version', 'help']
  throw new UserError(`Unknown command ${given.quote(word)}`, {
    hint: didYouMean(word, known) ?? `The commands are ${known.join(', ')}.`,
  })
}

function readRun(command: Subcommand, clusterFile: string, { flags }: Arguments, processInfo: ProcessInfo): Request {
  const { cwd, tempDir, env } = processInfo
  const faults: Problem[] = []
  const all = (name: FlagName): readonly string[] => flags.get(name) ?? []
  const text = (name: FlagName): string | undefined => all(name)[0] || undefined
  const path = (name: FlagName): string | undefined => all(name).map((value) => resolve(cwd, value))[0]
  const parsed = <T>(name: FlagName, parse: (text: string, label: string) => T, fallback: string): T => {
    try {
      return parse(text(name) ?? fallback, `--${name}`)
    } catch (error: unknown) {
      faults.push(...problemsOf(error))
      return parse(fallback, name)
    }
  }
  const isOn = (name: FlagName): boolean => parsed(name, parseBoolean, 'false')
  const assignments = (name: 'var' | 'secret-var' | 'set'): Map<string, string> => {
    for (const [index, value] of all(name).entries()) {
      if (splitAssignment(value) !== undefined) continue
      const which = name !== 'secret-var' ? JSON.stringify(value) : `number ${index + 1}`
      faults.push({ message: `--${name} ${which} is not of the form NAME=VALUE` })
    }
    const pairs = all(name).map(splitAssignment)
    return new Map(pairs.filter((pair) => pair !== undefined))
  }

  for (const [name, values] of flags) {
    if (!takesFlag(command, name)) {
      const hint = `It goes with ${FLAGS[name].only?.join(', ')}.`
      faults.push({ message: `--${name} does not go with "${command}"`, hint })
    }
    // An unset shell variable must not lift a filter or a check. To Kontemplate, an empty filter means every set
    // outside a group, and `-o ""` no folder.
    if (values.includes('') && !['output', 'var', 'secret-var'].includes(name)) {
      faults.push({ message: `--${name} is empty` })
    }
  }

  const options: Options = {
    // `values` runs as `validate`, since it too needs neither a cluster nor a key.
    command: command === 'values' ? 'validate' : command,
    workspace: cwd,
    tempDir,
    env: scrubEnvironment(env),
    ambientAgeKey: env.SOPS_AGE_KEY,
    clusterFile,
    include: all('include'),
    exclude: all('exclude'),
    selector: text('selector'),
    vars: assignments('var'),
    secretVars: assignments('secret-var'),
    set: [...assignments('set')],
    helm: text('helm') ?? 'helm',
    verbose: isOn('verbose'),
    engine: parsed('engine', (value, label) => parseChoice(value, label, ENGINES), 'auto'),
    strict: isOn('strict'),
    restricted: isOn('simple'),
    parseOutput: command !== 'template',
    outputDir: text('output') && path('output'),
    context: text('context'),
    kubectl: text('kubectl') ?? 'kubectl',
    serverSide: isOn('server-side'),
    forceConflicts: isOn('force-conflicts'),
    dryRun: isOn('dry-run'),
    base: text('base'),
    since: text('since'),
    wait: isOn('wait'),
    rollback: isOn('rollback'),
    ifOlder: parsed('if-older', (value, label) => parseChoice(value, label, IF_OLDER), 'warn'),
    timeoutMs: parsed('timeout', parseTimeout, DEFAULT_TIMEOUT),
    prune: isOn('prune'),
    expectDigest: text('expect-digest'),
    remoteAuth: env.KONTEMPLATE_REMOTE_AUTH ?? '',
    allowedHosts: all('allowed-hosts').flatMap(splitList),
    cacheDir: path('cache-dir'),
  }
  if (options.forceConflicts && !options.serverSide) faults.push({ message: '--force-conflicts needs --server-side' })
  if (options.base && options.since)
    faults.push({ message: '--since compares with the cluster, so it does not go with --base' })
  throwIfAny(faults)
  return command === 'values' ? { kind: 'values', options } : { kind: 'run', options, planFile: path('plan') }
}
