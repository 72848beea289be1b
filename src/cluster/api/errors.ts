import { listAt, numberAt, textAt, type Json } from '../../core/json.js'
import { MIB } from '../../core/limits.js'
import type { MaybeTransient } from '../../core/retry.js'

export type Reason =
  /** A webhook or an admission policy refused it, in its author's own words. */
  | 'denied'
  /** The account lacks the right. */
  | 'forbidden'
  | 'unauthorized'
  | 'webhook-down'
  | 'dry-run-unsupported'
  | 'not-found'
  | 'namespace-missing'
  /** The cluster does not serve the kind in that version. */
  | 'not-served'
  | 'already-exists'
  /** The object has changed since it was read. */
  | 'conflict'
  /** Server-side apply would change fields that another manager owns. */
  | 'field-conflict'
  | 'invalid'
  | 'throttled'
  /** The server, or something in front of it, is out of order for now. */
  | 'unavailable'
  /** The connection failed or timed out, so the request may or may not have been carried out. */
  | 'no-answer'
  /** kubectl could not log in, or did not make the request. */
  | 'kubectl'
  /** The run was stopped before the request was sent. */
  | 'not-sent'
  /** The answer has more bytes than the request allows. */
  | 'answer-too-large'
  | 'refused'

/** One of the fields for which the server refused an object. */
export interface FieldCause {
  /** `FieldValueInvalid`, `FieldValueForbidden`, `FieldManagerConflict`... */
  readonly type: string
  readonly field: string
  /** The server's own words, without the value that it quotes: "field is immutable". */
  readonly detail: string
  /** For a conflict, the other manager. */
  readonly manager?: string
}

/** Why an operation failed. It is returned, not thrown, so that no caller can forget it. */
export class ApiError implements MaybeTransient {
  retryAfterMs?: number
  /** The write may have been carried out, by this attempt or by an earlier one whose answer was lost. */
  readonly mayHaveLanded: boolean = false

  constructor(
    readonly reason: Reason,
    /** Without the objects and patches that the server quotes: they hold Secret data. */
    readonly message: string,
    readonly code?: number,
    readonly causes: readonly FieldCause[] = [],
  ) {}

  is(...reasons: Reason[]): boolean {
    return reasons.includes(this.reason)
  }

  /** A copy of this error for a write that may have been carried out. */
  asPossiblyLanded(): ApiError {
    return Object.assign(new ApiError(this.reason, this.message), this, { mayHaveLanded: true })
  }

  /** Whether a write that got this error can have been stored. The server converts an object after storing it too. */
  get leavesOutcomeOpen(): boolean {
    return this.is('no-answer', 'unavailable', 'kubectl', 'answer-too-large') || CONVERSION_FAILURE.test(this.detail)
  }

  /** The message without the words that only name the object. */
  get detail(): string {
    return this.message.replace(PREAMBLE, '')
  }

  /** Whether the same request may well succeed in a moment. A webhook that is down is a case of its own. */
  get isTransient(): boolean {
    return this.is('throttled', 'unavailable', 'no-answer')
  }

  /** Whether a read has failed on the way, and was not refused by the server. */
  get isFailedRead(): boolean {
    return this.isTransient || this.isAboutConnection || this.is('kubectl', 'answer-too-large')
  }

  /** Whether the failure is the connection's, and says nothing about the object. */
  get isAboutConnection(): boolean {
    return this.is('no-answer', 'unauthorized', 'not-sent')
  }
}

export const NOT_SENT = new ApiError('not-sent', 'the run was stopped')

export function answerTooLarge(maxBytes: number): ApiError {
  return new ApiError('answer-too-large', `the answer exceeds the limit of ${Math.ceil(maxBytes / MIB)} MiB`)
}

export function hasReason(result: unknown, ...reasons: Reason[]): boolean {
  return result instanceof ApiError && result.is(...reasons)
}

/** `configmaps "settings" is forbidden: `, `pods is forbidden: `, `Internal error occurred: ` */
const PREAMBLE = /^(?:\S+ (?:"(?:[^"\\]|\\.)*" )?is forbidden: |Internal error occurred: )+/

/** Newer servers put `StorageError: corrupt object, ...` in front, although the object is sound. */
const CONVERSION_FAILURE = /^(?:StorageError: .*?)?conversion webhook for [^:]* failed/

// A Status has no field for these reasons, so the start of its message decides. Users' text only comes later in it.
const REASON_BY_OPENING: readonly (readonly [RegExp, Reason])[] = [
  [/^admission webhook "[^"]*" denied the request/, 'denied'],
  [/^(?:Validating|Mutating)AdmissionPolicy '[^']*' (?:with binding '[^']*' )?denied request/, 'denied'],
  [/^admission webhook "[^"]*" does not support dry run/, 'dry-run-unsupported'],
  [/^failed calling webhook "/, 'webhook-down'],
  [CONVERSION_FAILURE, 'webhook-down'],
  [/^User "(?:[^"\\]|\\.)*" cannot \w+ (?:resource|path)/, 'forbidden'],
  // The server answers 500 for an object that is too large to be stored, and for a patch that it cannot apply.
  [
    /^(?:etcdserver: request is too large|rpc error: code = ResourceExhausted desc = [\w :]*larger than max)/,
    'refused',
  ],
  [/^failed to (?:create typed|create manager|convert|merge config|prune fields|update object|decode)\b/, 'refused'],
  [
    /^(?:map: |The order in patch list|unrecognized type|cannot (?:restore|convert|merge)|unable to find api field)/,
    'refused',
  ],
  [
    /^(?:invalid (?:patch|JSON)|unknown patch type|list element types|json: cannot|illegal base64|quantities must)/,
    'refused',
  ],
  [/^(?:etcdserver: |rpc error: )/, 'unavailable'],
]

const REASON_BY_CODE: Readonly<Record<number, Reason>> = {
  401: 'unauthorized',
  408: 'unavailable',
  429: 'throttled',
  501: 'refused',
  505: 'refused',
}

const REASON_BY_STATUS: Readonly<Record<string, Reason>> = {
  Unauthorized: 'unauthorized',
  AlreadyExists: 'already-exists',
  Conflict: 'conflict',
  Invalid: 'invalid',
  TooManyRequests: 'throttled',
  ServiceUnavailable: 'unavailable',
  InternalError: 'unavailable',
  Timeout: 'unavailable',
  ServerTimeout: 'unavailable',
}

/** From the server's `Status` object. */
export function errorFromStatus(status: Json): ApiError {
  const said = textAt(status, 'message') ?? ''
  const causes = listAt(status, 'details', 'causes').filter((cause) => textAt(cause, 'field'))
  const reason = reasonOf(status, causes)
  const code = numberAt(status, 'code')
  if (reason === 'denied') return new ApiError(reason, said, code)
  // The message of a Status repeats its causes, in a form from which quoted objects cannot be cut safely.
  const lines = reason === 'invalid' && causes.length > 0 ? causes.map(describeCause) : [withoutObjects(said)]
  const message = [...new Set(lines)].join('\n') || `the server answered with status ${code}`
  const error = new ApiError(reason, message, code, causes.map(fieldCause))
  error.retryAfterMs = (numberAt(status, 'details', 'retryAfterSeconds') ?? 0) * 1000 || undefined
  return error
}

/** From an answer that is no `Status`: a load balancer's page, or the server's own for a path that it lacks. */
export function errorFromCode(code: number, text: string): ApiError {
  const said = /^\s*</.test(text) ? '' : (text.trim().split('\n', 1)[0]?.slice(0, 200) ?? '')
  const reason = code === 404 ? 'not-served' : reasonOfCode(code)
  return new ApiError(reason, `the server answered with status ${code}${said && `: ${said}`}`, code)
}

function reasonOfCode(code: number = 0): Reason {
  return REASON_BY_CODE[code] ?? (code >= 500 ? 'unavailable' : 'refused')
}

function reasonOf(status: Json, causes: readonly Json[]): Reason {
  const [said = '', name = ''] = [textAt(status, 'message'), textAt(status, 'reason')]
  const opening = said.replace(PREAMBLE, '')
  const known = REASON_BY_OPENING.find(([pattern]) => pattern.test(opening))
  if (known !== undefined) return known[1]
  if (causes.some((cause) => textAt(cause, 'reason') === 'FieldManagerConflict')) return 'field-conflict'
  if (name !== 'NotFound')
    return (Object.hasOwn(REASON_BY_STATUS, name) && REASON_BY_STATUS[name]) || reasonOfCode(numberAt(status, 'code'))
  if (!textAt(status, 'details', 'name')) return 'not-served'
  return textAt(status, 'details', 'kind') === 'namespaces' ? 'namespace-missing' : 'not-found'
}

/** `Invalid value: "text": `, `Invalid value: {"a": 1}: `, `Invalid value: core.PodSpec{...}: `, `Forbidden: ` */
const CAUSE_OPENING = /^[A-Z][a-z ]+: (?:"(?:[^"\\]|\\.)*": |(?:&?[\w.]*(?:\[\]\S*)?\{|\[|map\[).*[}\]]: |[\w.-]+: )?/

function fieldCause(cause: Json): FieldCause {
  const [type = '', field = '', message = ''] = ['reason', 'field', 'message'].map((key) => textAt(cause, key))
  // conflict with "kubectl-edit" using apps/v1
  const manager = /^conflict with "([^"]*)"/.exec(message)?.[1]
  return { type, field, detail: withoutObjects(message.replace(CAUSE_OPENING, '')), manager }
}

function describeCause(cause: Json): string {
  const { field, detail } = fieldCause(cause)
  // The value that is invalid in a "patch" is the whole patched object.
  return field === 'patch' ? detail : `${field}: ${withoutObjects(textAt(cause, 'message') ?? '')}`
}

function withoutObjects(message: string): string {
  return (
    message
      .replace(/(patch: Invalid value): "(?:[^"\\]|\\.)*"/g, '$1')
      // Invalid value: {"containers": [...]}: field is immutable
      .replace(/Invalid value: (?:&?[\w.]*(?:\[\]\S*)?\{|\[|"?map\[).*[}\]"](?=: )/g, 'Invalid value')
      // The refusal of a change to a Pod ends in a diff of its spec.
      .replace(/\n(?:\s+core\.PodSpec\{|@@ -\d)[^]*/, '')
      .trim()
  )
}
