/** kubectl's standard error, as the messages in it. */
export interface Messages {
  readonly errors: readonly string[]
  readonly warnings: readonly string[]
}

const START =
  /^(Warning: |Error from server|error: |error (when|validating|parsing) |resource mapping not found|unable to |Unable to connect|The connection to |The \S+( ".*")? is invalid|Apply failed with )/
/** A denial is its author's own text, whose lines may start like any message. Only these surely end it. */
const START_AFTER_DENIAL = /^(Error from server|error when (\w+ "STDIN"|applying patch|retrieving)|Apply failed with )/
const DENIAL = /admission webhook "[^"]*" denied the request|ValidatingAdmissionPolicy '.*' denied request/
const LOG_LINE = /^[EWIF]\d{4} \d\d:\d\d:\d\d/
const NOISE = /failed to migrate|is missing the kubectl.kubernetes.io\/last-applied|which is currently being deleted/
const NETWORK =
  /connection (refused|reset)|was refused|\bEOF\b|broken pipe|i\/o timeout|handshake timeout|http2: |stream error|server closed|no route to host/
const BUSY =
  /\((TooManyRequests|ServiceUnavailable|InternalError|Timeout|ServerTimeout)\)|etcdserver: |the object has been modified|currently unable to handle|too many requests|an error on the server|unable to return a response in the time/i
const WEBHOOK_DOWN = /failed calling webhook|conversion webhook for .* failed/
const ABOUT_THE_CALL =
  /^(Unable to connect|The connection to |error: (unknown (shorthand )?flag|invalid argument|You must be logged in))|failed to download openapi|failed to get API group|couldn't get current server API group list|^kubectl /

export function readMessages(stderr: string): Messages {
  const messages: string[][] = [[]]
  let inDenial = false
  for (const line of stderr.split(/\r?\n/).filter((each) => !LOG_LINE.test(each))) {
    if ((inDenial ? START_AFTER_DENIAL : START).test(line)) {
      messages.push([])
      inDenial = false
    }
    inDenial ||= isDenial(line) && !line.startsWith('Warning: ')
    messages.at(-1)?.push(line)
  }
  const [preamble = '', ...texts] = messages.map((lines) => lines.join('\n').trim())
  const warnings = texts.filter((text) => text.startsWith('Warning: ') && !NOISE.test(text))
  const errors = texts.filter((text) => !text.startsWith('Warning: '))
  // What comes first is a login plugin's or a wrapper's: the cause, when nothing else is said or the login failed.
  if (preamble !== '' && (errors.length === 0 || errors.some(isAboutTheCall))) errors.push(preamble)
  return { errors, warnings: warnings.map((text) => text.slice('Warning: '.length)) }
}

/** Whether it is the call that failed, and no object in particular. */
export function isAboutTheCall(error: string): boolean {
  return ABOUT_THE_CALL.test(error) && !isDenial(error)
}

export function isAboutAnObject(error: string): boolean {
  return !isAboutTheCall(error) && /"STDIN"|^Error from server/.test(error)
}

export function isDenial(error: string): boolean {
  return DENIAL.test(error)
}

export function isWebhookDown(error: string): boolean {
  return WEBHOOK_DOWN.test(error)
}

/** Whether the same call may well succeed in a moment. A webhook that is down is a case of its own. */
export function isPassing(error: string): boolean {
  const cause = causeOf(error)
  if (isWebhookDown(cause) || isDenial(cause) || /is invalid\b/.test(cause)) return false
  return NETWORK.test(cause) || BUSY.test(`${/^Error from server \(\w+\)/.exec(error)?.[0]} ${cause}`)
}

export function isForbidden(error: string): boolean {
  return /is forbidden: User ".*" cannot \w+ resource/.test(error) && !isDenial(error)
}

/** The server's own words, without kubectl's copy of the patch and without quoted objects: both hold Secret data. */
export function causeOf(error: string): string {
  return error
    .replace(/^[^]*?\nfor: "STDIN": /, '')
    .replace(/^error when retrieving current configuration of:[^]*?from server for: "STDIN": /, '')
    .replace(/^[^]*\nfrom server for: "STDIN": /, '')
    .replace(/^(Error from server( \(\w+\))?|error): /, '')
    .replace(/^(error (when \w+|validating) "STDIN": )+/, '')
    .replace(/^(error when (applying|creating) patch.*?):[^]*/, '$1')
    .replace(/ from "STDIN"/, '')
    .replace(
      /(patch: Invalid value): ".*": (?=strict decoding error|json: |unrecognized type|quantities must|illegal base64)/g,
      '$1: ',
    )
    .replace(/(patch: Invalid value): "(?:[^"\\]|\\.)*"/g, '$1')
    .replace(/Invalid value: (?:&?[\w.]*(?:\[\]\S*)?\{|\[|"?map\[).*[}\]"](?=: )/g, 'Invalid value')
    .replace(/\n(?: {2}core\.PodSpec\{|@@ -\d)[^]*/, '')
    .replace(/\n(Please review the fields above|ensure CRDs are installed first)[^]*/, '')
    .trim()
}
