import { functions as builtIns } from './built-ins.js'
import { functions as comparisons } from './comparisons.js'
import { functions as conversions } from './conversions.js'
import { functions as defaults } from './defaults.js'
import type { Family } from './define.js'
import { functions as dicts } from './dicts.js'
import { functions as encodings } from './encodings.js'
import { functions as environment } from './environment.js'
import { functions as files } from './files.js'
import { functions as json } from './json.js'
import { functions as lists } from './lists.js'
import { functions as maths } from './maths.js'
import { functions as printing } from './printing.js'
import { functions as reflection } from './reflection.js'
import { functions as sequences } from './sequences.js'
import { functions as strings } from './strings.js'

/** The functions that are always loaded: most templates use them, and they need no library. */
export const CORE_FAMILIES: readonly Family[] = [
  builtIns,
  comparisons,
  conversions,
  defaults,
  dicts,
  encodings,
  environment,
  files,
  json,
  lists,
  maths,
  printing,
  reflection,
  sequences,
  strings,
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
  { names: 'add1f addf divf mulf subf', load: () => import('./decimals.js') },
  { names: 'adler32sum sha1sum sha256sum sha512sum', load: () => import('./hashes.js') },
  { names: 'bcrypt decryptAES derivePassword encryptAES htpasswd', load: () => import('./passwords.js') },
  { names: 'base clean dir ext isAbs osBase osClean osDir osExt osIsAbs', load: () => import('./paths.js') },
  { names: 'getHostByName gitHEAD lookupIPAddr passLookup', load: () => import('./programs.js') },
  {
    names: 'randAlpha randAlphaNum randAscii randBytes randInt randNumeric shuffle uuidv4',
    load: () => import('./random.js'),
  },
  {
    names:
      'mustRegexFind mustRegexFindAll mustRegexMatch mustRegexReplaceAll mustRegexReplaceAllLiteral mustRegexSplit ' +
      'regexFind regexFindAll regexMatch regexQuoteMeta regexReplaceAll regexReplaceAllLiteral regexSplit',
    load: () => import('./regexes.js'),
  },
  { names: 'urlJoin urlParse', load: () => import('./urls.js') },
  { names: 'semver semverCompare', load: () => import('./versions.js') },
  {
    names: 'abbrev abbrevboth camelcase initials kebabcase nospace snakecase swapcase title untitle wrap wrapWith',
    load: () => import('./words.js'),
  },
  { names: 'fromYaml toYaml', load: () => import('./yaml/index.js') },
]
