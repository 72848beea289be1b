import type { Path } from '../../core/data.js'
import type { Json } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId } from '../identity.js'
import type { Manifest } from '../model.js'
import { isSecret } from '../secret-data.js'
import type { Fault } from './faults.js'

/** A longer value is left out, not cut: masking would not recognise the start of a secret. */
const MAX_QUOTED_LENGTH = 80
/** One slip of indentation can make dozens of fields unknown. */
export const MAX_FAULTS_PER_OBJECT = 10

/** `spec.ports[0].port`, `data[app.conf]`: as the server names a field, and as `Manifest.locate` reads one. */
export function fieldName(path: Path): string {
  const steps = path.map((step) => (typeof step === 'string' && /^[\w-]+$/.test(step) ? `.${step}` : `[${step}]`))
  return steps.join('').replace(/^\./, '')
}

/** Leaves out the faults of fields that hold only a placeholder for a value that could not be decrypted. */
export function certainFaults(faults: readonly Fault[], { undecrypted = [] }: Manifest): Fault[] {
  return faults.filter(({ path }) => !undecrypted.some((field) => field.every((step, index) => step === path[index])))
}

/** A fault as a user reads it, at its line in the template. */
export function faultProblem(fault: Fault, manifest: Manifest): Problem {
  const field = fieldName(fault.path)
  const message = `${describeId(manifest.id)}: ${describeFault(fault, field, manifest)}`
  return { message, at: manifest.locate(field), set: manifest.set, hint: fault.hint }
}

function describeFault({ kind, expected, value = null }: Fault, field: string, { object }: Manifest): string {
  if (kind === 'unknown') return `unknown field "${field}"`
  if (kind === 'missing') return `"${field}" is required`
  // What ought to be base64 is often a key, wherever it stands.
  const found = isSecret(object) || expected === 'base64' ? undefined : describeValue(value)
  return `"${field}" must be ${expected}${found === undefined ? '' : `, but is ${found}`}`
}

function describeValue(value: Json): string {
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map'
  if (typeof value !== 'string') return `the ${typeof value === 'boolean' ? 'boolean' : 'number'} ${value}`
  return value.length > MAX_QUOTED_LENGTH || value.includes('\n') ? 'a long text' : `the text "${value}"`
}

/** What the `--validate` in a set's `args` has the server do about an unknown field. */
export function unknownFieldPolicy({ args }: Manifest): 'refuse' | 'warn' | 'ignore' {
  const flag = args.write.findLast((each) => each.startsWith('--validate')) ?? ''
  return /=(false|ignore)$/.test(flag) ? 'ignore' : flag.endsWith('=warn') ? 'warn' : 'refuse'
}
