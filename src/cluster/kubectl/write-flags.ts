import type { Options } from '../../core/options.js'
import type { Manifest } from '../../manifests/model.js'

export type Verb = 'apply' | 'create' | 'replace' | 'delete'

/** One set's `args` serve every command, though kubectl takes some flags on some verbs only. */
const ONLY_FOR: readonly [RegExp, readonly Verb[]][] = [
  [/^--(force-conflicts|overwrite|openapi-patch)\b/, ['apply']],
  [/^--(validate|field-manager|record|save-config)\b/, ['apply', 'create', 'replace']],
  [/^--(cascade|grace-period|ignore-not-found|now)\b/, ['delete']],
  // The waiting is ours.
  [/^--(wait|timeout)\b/, []],
]

export function isServerSide(manifest: Manifest | undefined, options: Options): boolean {
  return options.serverSide || manifest?.args.serverSide === true
}

/** The verb and flags of a call that writes the objects on its standard input. */
export function writeFlags(verb: Verb, manifest: Manifest | undefined, dryRun: boolean, options: Options): string[] {
  const fits = (flag: string): boolean => ONLY_FOR.find(([pattern]) => pattern.test(flag))?.[1].includes(verb) ?? true
  const ofSet = (manifest?.args.write ?? []).filter(fits)
  return [
    verb,
    '--filename=-',
    ...verbFlags(verb, manifest, options),
    ...ofSet,
    ...(dryRun ? ['--dry-run=server'] : []),
  ]
}

function verbFlags(verb: Verb, manifest: Manifest | undefined, options: Options): string[] {
  if (verb === 'delete') return ['--ignore-not-found', '--wait=false']
  const serverSide = isServerSide(manifest, options)
  if (verb !== 'apply') return serverSide ? [] : ['--save-config']
  // By default kubectl parses the OpenAPI document again for each object, which is twenty times slower.
  if (!serverSide) return ['--openapi-patch=false']
  return ['--server-side', '--show-managed-fields', ...(options.forceConflicts ? ['--force-conflicts'] : [])]
}
