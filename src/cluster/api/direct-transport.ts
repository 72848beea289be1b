import { parseJson, stringifyJson } from '../../core/json.js'
import { applyMergePatch } from '../../core/merge-patch.js'
import { ApiError } from './errors.js'
import type { Kubectl } from './kubectl.js'
import { warningsIn } from './kubectl-errors.js'
import { type HttpRequest, type HttpResponse, type Limits, MAX_ANSWER_BYTES, type Transport } from './transport.js'

const VERBS: Readonly<Record<string, string>> = { GET: 'get', POST: 'create', PUT: 'replace', DELETE: 'delete' }
/** A call includes kubectl's start, its login and whatever leads to it. */
const CALL_OVERHEAD_MS = 10_000

/** One kubectl call for each request: slow, but it works with a kubectl that runs behind ssh or in a container. */
export class DirectTransport implements Transport {
  readonly concurrency = 4

  constructor(
    private readonly kubectl: Kubectl,
    private readonly flags: readonly string[],
    /** The path in the server's URL, where this kubectl would drop it. */
    private readonly prefix: string,
  ) {}

  async send(request: HttpRequest, limits: Limits): Promise<HttpResponse | ApiError> {
    const { method, path, body, maxBytes = MAX_ANSWER_BYTES } = request
    if (method === 'PATCH') return this.patch(request, limits)
    const input = body === undefined ? [] : ['--filename=-']
    const { stdout, stderr, error } = await this.kubectl.run(
      [VERBS[method] ?? method, ...this.flags, ...input, `--raw=${this.prefix}${path}`],
      { input: body, timeoutMs: limits.timeoutMs + CALL_OVERHEAD_MS, signal: limits.signal, maxOutputBytes: maxBytes },
    )
    return error ?? { status: 200, body: Buffer.from(stdout), warnings: warningsIn(stderr) }
  }

  /** `kubectl patch` has no --raw, and would take the patch, Secret data included, on its command line. */
  private async patch({ path, body = '{}' }: HttpRequest, limits: Limits): Promise<HttpResponse | ApiError> {
    const current = await this.send({ method: 'GET', path: path.replace(/\?.*/, '') }, limits)
    if (current instanceof ApiError) return current
    const patched = applyMergePatch(parseJson(current.body.toString()), parseJson(body))
    return this.send({ method: 'PUT', path, body: stringifyJson(patched) }, limits)
  }
}
