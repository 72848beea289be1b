// kubectl's prose is read only where the server's Status is not available: when it made no request, or runs elsewhere.
import type { JsonObject } from '../../core/json.js'
import { ApiError, errorFromStatus } from './errors.js'

/** `E1221 16:20:10.709118 ...` */
const LOG_LINE = /^[EWIF]\d{4} \d\d:\d\d:\d\d/
const NOISE = /^(?:failed to migrate|resource \S+ is missing the kubectl|Detected changes to resource)/
/** The first line of kubectl's own message. What comes before it is a login plugin's or a wrapper's. */
const ERROR_START =
  /^(?:Error from server|error: |Unable to connect|The connection to |The \S+ (?:".*" )?is invalid|Apply failed with )/

export function warningsIn(stderr: string): string[] {
  const lines = linesOf(stderr)
  const end = lines.findIndex((line) => ERROR_START.test(line))
  return (end < 0 ? lines : lines.slice(0, end))
    .flatMap((line) => /^Warning: (.*)/.exec(line)?.slice(1) ?? [])
    .filter((warning) => !NOISE.test(warning))
}

/** The error of a kubectl that was given one object or one request. */
export function errorFromKubectl(stderr: string, exitStatus: number | null): ApiError {
  const lines = linesOf(stderr)
  const start = lines.findIndex((line) => ERROR_START.test(line))
  const preamble = (start < 0 ? lines : lines.slice(0, start)).filter((line) => !line.startsWith('Warning: '))
  const text = start < 0 ? '' : lines.slice(start).join('\n').trim()
  const status = statusIn(text)
  if (status !== undefined) return errorFromStatus(status)
  const said =
    [withoutDumps(withoutKubectlsWords(text)), ...preamble].join('\n').trim() ||
    `kubectl ended with status ${exitStatus}`
  if (text.startsWith('error: You must be logged in')) return new ApiError('unauthorized', said)
  const isNetwork = /^(?:Unable to connect|The connection to |(?:Get|Post|Patch|Put|Delete) "http)/.test(said)
  return new ApiError(isNetwork && !said.includes('getting credentials') ? 'no-answer' : 'kubectl', said)
}

/** Without the lines of kubectl's own log. */
export function linesOf(stderr: string): string[] {
  return stderr.split(/\r?\n/).filter((line) => !LOG_LINE.test(line))
}

/** The Status from which kubectl made its message, as far as the message tells. */
function statusIn(text: string): JsonObject | undefined {
  const message = withoutKubectlsWords(text)
  if (message.startsWith('Apply failed with ')) return { message, details: { causes: conflictsIn(message) } }
  const [opening, reason = 'Invalid'] =
    /^(?:Error from server(?: \((\w+)\))?:|The \S+ (?:".*?" )?is invalid:)/.exec(text) ?? []
  if (opening === undefined) return undefined
  // kubectl names no reason when the Status has none, which is how the server answers an unexpected error.
  if (opening === 'Error from server:') return { message, code: 500 }
  const [, kind = '', name = ''] = /^(\S+) "(.*)" not found$/.exec(message) ?? []
  // The Deployment "web" is invalid: spec.replicas: Invalid value: ..., or each cause on a line after "* ".
  const list = reason === 'Invalid' ? message.replace(/^(?:The )?\S* (?:".*?" )?is invalid:\s*(?:\* |: )?/, '') : ''
  if (/^\S*AdmissionPolicy '/.test(list)) return { reason, message: list }
  const causes = list.split('\n* ').flatMap((line) => {
    const [, field, said] = /^(\S+): ([A-Z][^]*)/.exec(line) ?? []
    const type = said?.startsWith('Forbidden') ? 'FieldValueForbidden' : 'FieldValueInvalid'
    return field && said ? [{ reason: type, field, message: said }] : []
  })
  return { reason, message, details: { kind, name, causes } }
}

/** `conflict with "a" using v1: .data.key`, or `conflicts with "a" using v1:` above lines such as `- .data.key`. */
function conflictsIn(message: string): JsonObject[] {
  return [...message.matchAll(/conflicts? (with "[^"]*")[^:\n]*:((?:\s(?:- )?\.\S+)+)/g)].flatMap(([, whom, fields]) =>
    (fields?.match(/\.\S+/g) ?? []).map((field) => ({
      reason: 'FieldManagerConflict',
      field,
      message: `conflict ${whom}`,
    })),
  )
}

/** kubectl puts its copy of the patch or the object in front of the cause, and both hold Secret data. */
function withoutKubectlsWords(text: string): string {
  return text
    .replace(/^[^]*?\n(?:from server )?for: "STDIN": /, '')
    .replace(/^(?:Error from server(?: \(\w+\))?|error): /, '')
    .replace(/^(?:error (?:when \w+|validating|parsing) "?STDIN"?: )+/, '')
    .replace(/ from "STDIN"/, '')
    .replace(/\n(?:Please review the fields above|ensure CRDs are installed first)[^]*/, '')
    .trim()
}

/** kubectl quotes whole objects in its own errors: `creating patch with:\noriginal:\n{"data":...}\nfor: CAUSE`. */
function withoutDumps(text: string): string {
  const [, what, cause] = /^([^\n:]*):?\n[^]*\nfor: (.*)/.exec(text) ?? []
  return (cause === undefined ? text : `${what}: ${cause}`).replace(/:?\s*(?:\{\\?"|map\[|&\{)[^]*/, '')
}
