import { startsWith } from '../../core/data.js'
import { formatServerPath } from '../../core/field-paths.js'
import type { Json } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId } from '../../kubernetes/identity.js'
import { isSecret } from '../../kubernetes/kinds.js'
import type { Fault } from '../../kubernetes/schema/faults.js'
import type { Manifest } from '../model.js'

/** A longer value is left out, not cut: masking would not recognise the start of a secret. */
const MAX_QUOTED_LENGTH = 80
/** One slip of indentation can make dozens of fields unknown. */
export const MAX_FAULTS_PER_OBJECT = 10

/** Leaves out the faults of fields that hold only a placeholder for a value that could not be decrypted. */
export function certainFaults(faults: readonly Fault[], { undecrypted = [] }: Manifest): Fault[] {
  return faults.filter(({ path }) => !undecrypted.some((field) => startsWith(path, field)))
}

/** The faults of one object as one problem, at the line of the first. */
export function faultsProblem(faults: readonly Fault[], manifest: Manifest): Problem | undefined {
  const [first, ...others] = faults.slice(0, MAX_FAULTS_PER_OBJECT)
  if (first === undefined) return undefined
  const problem = faultProblem(first, manifest)
  const more = others.map(
    (fault) => `${describeFault(fault, manifest)} (line ${manifest.locate(formatServerPath(fault.path)).line})`,
  )
  return { ...problem, message: [problem.message, ...more].join('\n') }
}

/** A fault as a user reads it, at its line in the template. */
export function faultProblem(fault: Fault, manifest: Manifest): Problem {
  const message = `${describeId(manifest.id)}: ${describeFault(fault, manifest)}`
  return {
    message,
    at: manifest.locate(formatServerPath(fault.path)),
    set: manifest.set,
    hint: fault.hint,
    code: 'names-its-object',
  }
}

function describeFault({ kind, path, expected, value }: Fault, { object, secretFields = [] }: Manifest): string {
  const field = formatServerPath(path)
  if (kind === 'unknown') return `unknown field "${field}"`
  if (kind === 'missing') return `"${field}" is required`
  // What ought to be base64 is often a key, wherever it stands.
  const isHidden = isSecret(object) || expected === 'base64' || secretFields.some((each) => startsWith(path, each.path))
  return `"${field}" must be ${expected}${isHidden || value === undefined ? '' : `, but is ${describeValue(value)}`}`
}

function describeValue(value: Json): string {
  if (value === null) return 'null'
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map'
  if (typeof value !== 'string') return `the ${typeof value === 'boolean' ? 'boolean' : 'number'} ${value}`
  return value.length > MAX_QUOTED_LENGTH || value.includes('\n') ? 'a long text' : `the text "${value}"`
}
