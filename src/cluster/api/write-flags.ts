import type { KubectlArgs } from '../../config/kubectl-args.js'
import type { Verb } from '../../core/commands.js'
import type { JsonObject } from '../../core/json.js'
import type { Write } from './write.js'

/** One set's `args` serve every command, though kubectl takes some flags on some verbs only. */
const ONLY_FOR: readonly (readonly [RegExp, readonly Verb[]])[] = [
  [/^--(force-conflicts|overwrite|openapi-patch)\b/, ['apply']],
  // kubectl never gets these: we wait and delete ourselves, and write the namespace into each object.
  [/^--(wait|timeout|cascade|grace-period|ignore-not-found|now|namespace)\b/, []],
]
const PROPAGATION: Readonly<Record<string, string>> = { orphan: 'Orphan', false: 'Orphan', foreground: 'Foreground' }

export function flagValue(name: string, flags: readonly string[]): string | undefined {
  const flag = flags.findLast((each) => each === `--${name}` || each.startsWith(`--${name}=`))
  return flag?.slice(name.length + 3)
}

/** The verb and flags of a call that writes the objects on its standard input. */
export function writeFlags({ verb, args, serverSide, forceConflicts }: Write, dryRun: boolean): string[] {
  const fits = (flag: string): boolean => ONLY_FOR.find(([pattern]) => pattern.test(flag))?.[1].includes(verb) ?? true
  const mode = verb === 'apply' ? serverSide && '--server-side' : !serverSide && '--save-config'
  return [
    verb,
    '--filename=-',
    ...(mode ? [mode] : []),
    ...args.write.filter(fits),
    ...(verb === 'apply' && serverSide && forceConflicts ? ['--force-conflicts'] : []),
    ...(dryRun ? ['--dry-run=server'] : []),
  ]
}

/** By default kubectl parses the OpenAPI document again for each object that it patches: twenty times slower. */
export function fastPatchFlags({ verb, serverSide }: Write): string[] {
  return verb === 'apply' && !serverSide ? ['--openapi-patch=false'] : []
}

export function wholeSetFlags({ wholeSet, selector, namespace }: KubectlArgs): string[] {
  // The selector and the namespace limit what --prune deletes.
  return [
    ...wholeSet,
    ...(selector ? [`--selector=${selector}`] : []),
    ...(namespace ? [`--namespace=${namespace}`] : []),
  ]
}

export function forcesConflicts({ write }: KubectlArgs): boolean {
  return ['', 'true'].includes(flagValue('force-conflicts', write) ?? 'false')
}

/** What `kubectl delete` would make of a set's `args`. */
export function deleteOptionsOf(args: KubectlArgs | undefined): JsonObject {
  const flags = args?.write ?? []
  const given = flagValue('now', flags) === undefined ? Number(flagValue('grace-period', flags) ?? -1) : 1
  return {
    propagationPolicy: PROPAGATION[flagValue('cascade', flags) ?? ''] ?? 'Background',
    // As in kubectl without --force, no grace at all becomes one second.
    ...(given >= 0 && { gracePeriodSeconds: Math.max(1, given) }),
  }
}
