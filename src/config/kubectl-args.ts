import { UserError } from '../core/problems.js'
import { type OurManagers, ourManagers } from '../kubernetes/ownership.js'
import type { ResourceSet } from './model.js'

/** A set's `args`, sorted by the kubectl calls that they belong on. Each flag is one word: `--name=value`. */
export interface KubectlArgs {
  /** Where to connect and as whom: for every call. */
  readonly connection: readonly string[]
  /** Whether `connection` may lead to another cluster than the cluster file's. */
  readonly elsewhere: boolean
  /** For the calls that write. */
  readonly write: readonly string[]
  /** Flags such as `--prune`, which are right only on a call that holds the whole set. */
  readonly wholeSet: readonly string[]
  readonly namespace?: string
  readonly selector?: string
  readonly managers: OurManagers
  readonly serverSide: boolean
  readonly force: boolean
  readonly dryRun: boolean
}

interface Flag {
  readonly name: string
  readonly value?: string
}

const words = (text: string): string[] => text.split(' ')

const SHORT = new Map(
  Object.entries({
    n: 'namespace',
    l: 'selector',
    s: 'server',
    f: 'filename',
    k: 'kustomize',
    o: 'output',
    R: 'recursive',
  }),
)
const ELSEWHERE = words('context cluster server kubeconfig')
const CONNECTION_SWITCHES = words('insecure-skip-tls-verify match-server-version disable-compression')
const CONNECTION_VALUES = [
  ...ELSEWHERE,
  ...words('user token username password as as-group as-uid as-user-extra request-timeout cache-dir'),
  ...words('certificate-authority client-certificate client-key tls-server-name'),
]
const WHOLE_SET = words('prune all prune-allowlist prune-whitelist applyset filename kustomize recursive')
/** We read kubectl's output, so its form is ours to choose. */
const DROPPED = words('output template v vmodule show-managed-fields')
const TAKES_VALUE = new Set([
  ...CONNECTION_VALUES,
  ...words('namespace selector filename kustomize prune-allowlist prune-whitelist applyset output template v vmodule'),
  ...words('field-manager grace-period timeout subresource'),
])
/** The flags that restricted mode allows. */
const HARMLESS = words('namespace selector validate server-side request-timeout timeout wait')

/** Throws for a word that is no flag, and in restricted mode for a flag that is not harmless. */
export function parseKubectlArgs(set: ResourceSet, restricted: boolean): KubectlArgs {
  const flags = flagsOf(set)
  const refused = restricted ? flags.find(({ name }) => !HARMLESS.includes(name)) : undefined
  if (refused !== undefined) {
    const hint = `Allowed: ${HARMLESS.map((name) => `--${name}`).join(', ')}.`
    const message = `Restricted mode does not allow --${refused.name} in "args"`
    throw new UserError(message, { at: set.at, set: set.name, hint })
  }
  const last = (wanted: string): Flag | undefined => flags.findLast(({ name }) => name === wanted)
  const isOn = (name: string): boolean =>
    last(name) !== undefined && !['false', 'none'].includes(last(name)?.value ?? '')
  const spell = (keep: (name: string) => boolean): string[] =>
    flags
      .filter(({ name }) => keep(name))
      .map(({ name, value }) => `--${name}${value === undefined ? '' : `=${value}`}`)
  const connection = [...CONNECTION_SWITCHES, ...CONNECTION_VALUES]
  const notWritten = [...connection, ...WHOLE_SET, ...DROPPED, ...words('selector server-side force dry-run')]
  return {
    connection: spell((name) => connection.includes(name)),
    elsewhere: flags.some(({ name }) => ELSEWHERE.includes(name)),
    write: spell((name) => !notWritten.includes(name)),
    wholeSet: spell((name) => WHOLE_SET.includes(name)),
    namespace: last('namespace')?.value || undefined,
    selector: last('selector')?.value,
    managers: ourManagers(last('field-manager')?.value),
    serverSide: isOn('server-side'),
    force: isOn('force'),
    dryRun: isOn('dry-run'),
  }
}

/** The values of the flags that hold credentials. */
export function credentialsIn({ connection }: KubectlArgs): string[] {
  return connection.flatMap((flag) => /^--(?:token|password)=(.+)/s.exec(flag)?.slice(1) ?? [])
}

function flagsOf({ args, at, name: set }: ResourceSet): Flag[] {
  const flags: Flag[] = []
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? ''
    const [, spelled, attached] =
      /^--([a-z][\w-]*)(?:=(.*))?$/s.exec(word) ?? /^-([a-zA-Z])(?:=?(.+))?$/s.exec(word) ?? []
    if (spelled === undefined) {
      const hint = 'Write each flag as one item, such as "--namespace=shop".'
      throw new UserError(`Item ${index + 1} of "args" is not a kubectl flag`, { at, set, hint })
    }
    // kubectl reads "_" in a flag's name as "-".
    const name = SHORT.get(spelled) ?? spelled.replaceAll('_', '-')
    const value = attached ?? (TAKES_VALUE.has(name) ? args[++index] : undefined)
    if (value === undefined && TAKES_VALUE.has(name))
      throw new UserError(`--${name} in "args" needs a value`, { at, set })
    flags.push({ name, value })
  }
  return flags
}

/** What the `--validate` in a set's `args` has the server do about an unknown field. */
export function fieldValidationOf({ write }: KubectlArgs): 'Strict' | 'Warn' | 'Ignore' {
  const flag = write.findLast((word) => /^--validate(=|$)/.test(word)) ?? ''
  const [, value = ''] = flag.toLowerCase().split('=')
  return value === 'warn' ? 'Warn' : ['ignore', 'false', 'f', '0'].includes(value) ? 'Ignore' : 'Strict'
}
