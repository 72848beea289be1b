import { UNREPEATABLE } from '../draws.js'
import { withCallName } from '../values/calls.js'
import type { Value } from '../values/value.js'
import { functions as builtIns } from './built-ins.js'
import { functions as conversions } from './conversions.js'
import type { CallContext, Family, TemplateFunction } from './define.js'
import { functions as dicts } from './dicts.js'
import { functions as encodings } from './encodings.js'
import { functions as json } from './json.js'
import { functions as lists } from './lists.js'
import { functions as logic } from './logic.js'
import { functions as maths } from './maths.js'
import { functions as printing } from './printing.js'
import { functions as strings } from './strings.js'
import { functions as surroundings } from './surroundings.js'
import { functions as words } from './words.js'

/** The functions that are always loaded: most templates use them, and they need no library. */
const CORE_FAMILIES: readonly Family[] = [
  builtIns,
  conversions,
  dicts,
  encodings,
  json,
  lists,
  logic,
  maths,
  printing,
  strings,
  surroundings,
  words,
]

interface LazyFamily {
  /** The family's function names, with spaces between them. A test keeps them in step with the module. */
  readonly names: string
  readonly load: () => Promise<{ readonly functions: Family }>
}

export const LAZY_FAMILIES: readonly LazyFamily[] = [
  {
    names:
      'buildCustomCert genCA genCAWithKey genPrivateKey genSelfSignedCert genSelfSignedCertWithKey genSignedCert ' +
      'genSignedCertWithKey',
    load: () => import('./certificates/index.js'),
  },
  {
    names:
      'ago date dateInZone dateModify date_in_zone date_modify duration durationRound htmlDate htmlDateInZone ' +
      'mustDateModify mustToDate must_date_modify now toDate unixEpoch',
    load: () => import('./dates.js'),
  },
  { names: 'bcrypt decryptAES derivePassword encryptAES htpasswd', load: () => import('./passwords.js') },
  { names: 'getHostByName gitHEAD lookupIPAddr passLookup', load: () => import('./programs.js') },
  {
    names:
      'adler32sum randAlpha randAlphaNum randAscii randBytes randInt randNumeric sha1sum sha256sum sha512sum ' +
      'shuffle uuidv4',
    load: () => import('./crypto.js'),
  },
  {
    names:
      'mustRegexFind mustRegexFindAll mustRegexMatch mustRegexReplaceAll mustRegexReplaceAllLiteral mustRegexSplit ' +
      'regexFind regexFindAll regexMatch regexQuoteMeta regexReplaceAll regexReplaceAllLiteral regexSplit',
    load: () => import('./regexes.js'),
  },
  { names: 'urlJoin urlParse', load: () => import('./urls.js') },
  { names: 'semver semverCompare', load: () => import('./versions.js') },
  { names: 'fromYaml toYaml', load: () => import('./yaml/index.js') },
]

const loaded = new Map<string, TemplateFunction>(CORE_FAMILIES.flatMap((family) => Object.entries(family)))
const loaders = new Map(LAZY_FAMILIES.flatMap(({ names, load }) => names.split(' ').map((name) => [name, load])))

/** Whether the library has it, loaded or not. */
export function hasFunction(name: string): boolean {
  return loaded.has(name) || loaders.has(name)
}

export function functionNames(): string[] {
  return [...new Set([...loaded.keys(), ...loaders.keys()])].sort()
}

/** Makes these functions ready to call. Unknown names are ignored. */
export async function loadFunctions(names: Iterable<string>): Promise<void> {
  for (const name of names) {
    const load = loaded.has(name) ? undefined : loaders.get(name)
    if (load === undefined) continue
    for (const [member, call] of Object.entries((await load()).functions)) loaded.set(member, call)
  }
}

/** Calls a loaded function. Throws a `UserError` without a location. */
export function callFunction(name: string, args: readonly Value[], context: CallContext): Value {
  const call = loaded.get(name)
  if (call === undefined) throw new Error(`The function "${name}" is not loaded`)
  const make = (): Value => withCallName(name, () => call(args, context))
  return UNREPEATABLE.test(name) ? context.draw([name, ...args], make) : make()
}
