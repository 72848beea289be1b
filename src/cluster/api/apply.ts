import { groupBy } from '../../core/collections.js'
import { toJsonText } from '../../core/json.js'
import { mapParallel } from '../../core/parallel.js'
import { hasGeneratedName } from '../../kubernetes/identity.js'
import { patchFailureIn } from './amend.js'
import { type Call, type Client, objectIn } from './client.js'
import type { Discovery } from './discovery.js'
import { ApiError, NOT_SENT } from './errors.js'
import type { Kubectl, KubectlCall } from './kubectl.js'
import { warningsIn } from './kubectl-errors.js'
import type { Relay } from './relay.js'
import { forward, RelaySession, type ResolvedWrite } from './relay-session.js'
import type { ApplyCall, Write, WriteOutcome } from './write.js'
import { fastPatchFlags, wholeSetFlags, writeFlags } from './write-flags.js'

/** kubectl reads a whole batch before it sends the first object. */
const MAX_BATCH = 200
const KUBECTL_CONCURRENCY = 2
/** One kubectl call may take this long even under a short `timeout`, which is meant for waiting. */
const MIN_CALL_LIMIT_MS = 120_000

type Outcomes = Map<Write, Promise<WriteOutcome>>

/** Has kubectl make the writes, so that patches, records and field managers are exactly its own. */
export class Applier {
  constructor(
    private readonly kubectl: Kubectl,
    /** The flags that lead kubectl straight to the cluster. */
    private readonly connectionFlags: readonly string[],
    private readonly client: Client,
    /** Absent once kubectl is known to run where it cannot reach the relay. */
    private relay: Relay | undefined,
  ) {}

  get isRelayed(): boolean {
    return this.relay !== undefined
  }

  async apply(writes: readonly Write[], discovery: Discovery, call: ApplyCall): Promise<Map<Write, WriteOutcome>> {
    const outcomes: Outcomes = new Map()
    const originals = new Map<ResolvedWrite, Write>()
    for (const write of writes) {
      const resource = discovery.exact(write.id)
      if (resource === undefined) outcomes.set(write, failed(discovery.errorFor(write.id)))
      else originals.set({ ...write, resource }, write)
    }
    const byFlags = groupBy(originals.keys(), (write) => writeFlags(write, call.dryRun).join('\n'))
    await mapParallel([...byFlags.values()].flatMap(inBatches), KUBECTL_CONCURRENCY, async (batch) => {
      for (const [write, outcome] of await this.applyBatch(batch, call)) {
        outcomes.set(originals.get(write as ResolvedWrite) ?? write, outcome)
      }
    })
    return new Map(await Promise.all(Array.from(outcomes, async ([write, outcome]) => [write, await outcome] as const)))
  }

  /** Flags such as --prune need the server's true answers, so the relay only passes requests on. */
  async applyWholeSet(writes: readonly Write[], call: Call): Promise<string[] | ApiError> {
    const [first] = writes
    if (first === undefined) return []
    const run = async (flags: readonly string[]): Promise<string[] | ApiError> => {
      const args = [...writeFlags(first, false), ...fastPatchFlags(first), ...wholeSetFlags(first.args), ...flags]
      const { stdout, error } = await this.kubectl.run(args, kubectlCall(writes, call))
      // configmap/old pruned
      return error?.asPossiblyLanded() ?? stdout.match(/^\S+(?= pruned\r?$)/gm) ?? []
    }
    return this.relay?.session((request) => forward(request, this.client, call), run) ?? run(this.connectionFlags)
  }

  /** Objects for which kubectl made no request are tried again with OpenAPI, and then singly, to get each one's error. */
  private async applyBatch(batch: readonly ResolvedWrite[], call: ApplyCall): Promise<Outcomes> {
    const outcomes: Outcomes = new Map()
    const unsent = (): ResolvedWrite[] => batch.filter((write) => !outcomes.has(write))
    await this.throughRelay(batch, call, outcomes, { withOpenApi: false })
    // Without OpenAPI, kubectl cannot patch a field that is newer than itself.
    if (unsent().length > 1) await this.throughRelay(unsent(), call, outcomes, { withOpenApi: true })
    for (const write of unsent()) {
      const error = await this.throughRelay([write], call, outcomes, { withOpenApi: true })
      if (!outcomes.has(write)) outcomes.set(write, error === undefined ? this.directly(write, call) : failed(error))
    }
    return outcomes
  }

  /** Adds the outcome of each request that kubectl makes. Returns the error for the rest, or nothing without a relay. */
  private async throughRelay(
    writes: readonly ResolvedWrite[],
    call: ApplyCall,
    outcomes: Outcomes,
    { withOpenApi }: { withOpenApi: boolean },
  ): Promise<ApiError | undefined> {
    const [first] = writes
    const stopped = (): ApiError | undefined => (call.deadline.signal?.aborted ? NOT_SENT : undefined)
    if (this.relay === undefined || first === undefined || stopped()) return stopped()
    const session = new RelaySession(writes, this.client, call, withOpenApi)
    // kubectl's own validation parses OpenAPI for each object, so the relay asks the server for it instead.
    const flags = [...writeFlags(first, call.dryRun), '--validate=false', ...(withOpenApi ? [] : fastPatchFlags(first))]
    const { error } = await this.relay.session(session.handle, (relayFlags) =>
      this.kubectl.run([...flags, '--output=name', ...relayFlags], kubectlCall(writes, call)),
    )
    for (const [write, outcome] of session.outcomes) outcomes.set(write, outcome)
    if (stopped()) return stopped()
    if (session.wasReached || (await this.reachesRelay(call))) {
      return new ApiError('kubectl', error?.message ?? 'kubectl sent no request for it')
    }
    this.relay = undefined
    return undefined
  }

  /** Tells a kubectl that runs elsewhere from one that gave up before its first request, as for a wrong flag. */
  private async reachesRelay(call: ApplyCall): Promise<boolean> {
    const probe = new RelaySession([], this.client, call, false)
    await this.relay?.session(probe.handle, (flags) =>
      this.kubectl.run(['get', '--raw=/api', ...flags], kubectlCall([], call)),
    )
    return probe.wasReached
  }

  private async directly(write: Write, { deadline, dryRun }: ApplyCall): Promise<WriteOutcome> {
    const args = [...writeFlags(write, dryRun), '--output=json', '--show-managed-fields', ...this.connectionFlags]
    const warnings: string[] = []
    const isUnrepeatable = !dryRun && hasGeneratedName(write.object)
    const result = await this.client.perform('POST', { deadline, isUnrepeatable }, async ({ signal }) => {
      const { stdout, stderr, error } = await this.kubectl.run(args, { ...kubectlCall([write], { deadline }), signal })
      warnings.push(...warningsIn(stderr))
      return error ?? objectIn(stdout)
    })
    const mistake = result instanceof ApiError ? undefined : patchFailureIn(result, write)
    return { result: mistake === undefined ? result : new ApiError('kubectl', mistake).asPossiblyLanded(), warnings }
  }
}

function failed(error: ApiError): Promise<WriteOutcome> {
  return Promise.resolve({ result: error, warnings: [] })
}

function inBatches<T>(items: readonly T[]): T[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / MAX_BATCH))
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}

/** The input is JSON, because YAML that is cut off when we are killed could pass for a whole object. */
function kubectlCall(writes: readonly Write[], { deadline }: Pick<Call, 'deadline'>): KubectlCall {
  const input = writes.map(({ object }) => `${toJsonText(object)}\n`).join('')
  return { input, timeoutMs: Math.max(deadline.remainingMs, MIN_CALL_LIMIT_MS), signal: deadline.signal }
}
