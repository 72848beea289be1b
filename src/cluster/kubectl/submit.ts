import { groupBy } from '../../core/group.js'
import { hasGeneratedName, idOf, keyOf, typeOf, type ObjectId } from '../../manifests/identity.js'
import { textAt, type JsonObject } from '../../core/json.js'
import type { Deadline } from '../clock.js'
import { asStream, inBatches, objectsIn, passOnWarnings, stubOf, type Batch, type Target } from './batches.js'
import type { Run } from './connect.js'
import type { Answer } from './kubectl.js'
import { isAboutAnObject, isAboutTheCall, isPassing } from './messages.js'
import { writeFlags, type Verb } from './write-flags.js'

const NAMESPACE = /(?:namespaces|Namespace:|in the namespace) "([^"]+)"/

export interface Request<T extends Target> {
  readonly verbOf: (target: T) => Verb
  readonly dryRun: boolean
  /** Until when passing faults are retried. */
  readonly deadline: Deadline
}

export interface Response {
  /** kubectl's whole message, which may hold Secret data: show it through `causeOf`. */
  readonly error?: string
  /** What the server made of it. Absent for a deletion, and after a real apply in whose batch another object failed. */
  readonly object?: JsonObject
}

/** Sends objects to the server, and finds out what became of each. */
export async function submit<T extends Target>(
  targets: readonly T[],
  request: Request<T>,
  run: Run,
): Promise<Map<T, Response>> {
  const responses = new Map<T, Response>()
  const flagsOf = (target: T): string[] =>
    writeFlags(request.verbOf(target), target.manifest, request.dryRun, run.options)
  let pending = targets
  for await (const attempt of request.deadline.attempts()) {
    if (attempt > 0) run.progress(`The server had a passing fault; trying ${pending.length} again`)
    await inBatches(pending, flagsOf, (batch) => new Submission(request.dryRun, run, responses).send(batch))
    pending = pending.filter((target) => mayRepeat(target, responses.get(target)?.error, request.dryRun))
    if (pending.length === 0) break
  }
  return responses
}

/** A request whose answer was lost may have been carried out, and a second `generateName` would make a second object. */
function mayRepeat({ manifest }: Target, error: string | undefined, dryRun: boolean): boolean {
  if (error === undefined || !isPassing(error)) return false
  return dryRun || manifest === undefined || !hasGeneratedName(manifest.object) || error.includes('(TooManyRequests)')
}

class Submission<T extends Target> {
  constructor(
    private readonly dryRun: boolean,
    private readonly run: Run,
    private readonly responses: Map<T, Response>,
  ) {}

  async send(batch: Batch<T>): Promise<void> {
    const [verb] = batch.flags
    const answer = await this.call(batch, verb === 'delete' ? 'name' : 'json')
    const silent = this.record(batch.targets, verb === 'delete' ? [] : objectsIn(answer.stdout))
    if (answer.ok) for (const target of silent) this.responses.set(target, {})
    else if (batch.targets.length === 1 || answer.errors.some(isAboutTheCall)) this.failAll(silent, answer)
    else if (verb === 'apply') await this.sortOutByName(batch, await this.call(batch, 'name'))
    else if (verb === 'delete') await this.sortOutByName(batch, answer)
    else await this.blame({ ...batch, targets: silent }, answer)
  }

  private async call({ cluster, flags, targets }: Batch<T>, output: 'json' | 'name'): Promise<Answer> {
    const documentOf = (target: T): string =>
      flags[0] === 'delete' || !target.manifest ? stubOf(target, false) : target.manifest.text
    const answer = await cluster.kubectl([...flags, `--output=${output}`], { input: asStream(targets.map(documentOf)) })
    passOnWarnings(answer.warnings, targets, this.run.warn)
    return answer
  }

  /** Gives each printed object to its target, and returns the targets that got none. */
  private record(targets: readonly T[], objects: readonly JsonObject[]): T[] {
    const byName = new Map(objects.map((object) => [keyOf(idOf(object)), object]))
    const byPrefix = groupBy(objects, (object) =>
      keyOf({ ...idOf(object), name: `${textAt(object, 'metadata', 'generateName')}*` }),
    )
    return targets.filter((target) => {
      const object = byName.get(keyOf(target.id)) ?? byPrefix.get(keyOf(target.id))?.shift()
      if (object !== undefined) this.responses.set(target, { object })
      return object === undefined
    })
  }

  /** When one object fails, `apply --output=json` prints none. Names are printed, but without their namespace. */
  private async sortOutByName(batch: Batch<T>, answer: Answer): Promise<void> {
    const printed = groupBy(answer.stdout.split(/\r?\n/), (line) => line)
    const namesakes = groupBy(batch.targets, ({ id }) => printedName(id))
    const passed = ({ id }: T): boolean =>
      answer.ok || printed.get(printedName(id))?.length === namesakes.get(printedName(id))?.length
    const accepted = batch.targets.filter(passed)
    for (const target of accepted) this.responses.set(target, {})
    await this.blame({ ...batch, targets: batch.targets.filter((target) => !passed(target)) }, answer)
    const worthAsking = this.dryRun && batch.flags[0] === 'apply' && accepted.length > 0
    if (worthAsking && accepted.length < batch.targets.length) await this.send({ ...batch, targets: accepted })
    else if (worthAsking)
      this.failAll(accepted, { ...answer, errors: ['Error from server (Timeout): two dry runs disagree'] })
  }

  /** An error need not name its object. Errors come in the order of their objects, after those about unknown kinds. */
  private async blame(batch: Batch<T>, answer: Answer): Promise<void> {
    if (answer.errors.some(isAboutTheCall)) return this.failAll(batch.targets, answer)
    const unknownKinds = answer.errors.filter((error) => error.includes('no matches for kind'))
    const errors = answer.errors.filter((error) => !error.includes('no matches for kind'))
    const suspects = batch.targets.filter((target) => {
      const error = unknownKinds.find((each) =>
        each.includes(`kind "${target.id.kind}" in version "${target.id.apiVersion}"`),
      )
      if (error !== undefined) this.responses.set(target, { error: error.slice(error.indexOf('no matches for kind')) })
      return error === undefined
    })
    if (lineUp(errors, suspects)) {
      return suspects.forEach((target, index) => this.responses.set(target, { error: errors[index] }))
    }
    for (const targets of divide(suspects, errors)) if (targets.length > 0) await this.send({ ...batch, targets })
  }

  private failAll(targets: readonly T[], { errors }: Answer): void {
    // When the call broke off, what it had said of single objects is not about all of them.
    const shared = errors.some(isAboutTheCall) ? errors.filter((each) => !isAboutAnObject(each)) : errors
    for (const target of targets) this.responses.set(target, { error: shared.join('\n') })
  }
}

function lineUp(errors: readonly string[], suspects: readonly Target[]): boolean {
  // For an older server kubectl validates by itself, and tells of that first.
  const kinds = new Set(errors.map((error) => error.includes('error validating "STDIN"')))
  return (
    kinds.size <= 1 &&
    suspects.length === errors.length &&
    suspects.every(({ id }, index) => mayBeAbout(errors[index] ?? '', id))
  )
}

/** Namesakes mostly fail by namespace (it is new, or forbidden), and are then told apart in one step. Else in halves. */
function divide<T extends Target>(suspects: readonly T[], errors: readonly string[]): (readonly T[])[] {
  const named = new Set(errors.flatMap((error) => NAMESPACE.exec(error)?.slice(1) ?? []))
  const parts = groupBy(suspects, ({ id }) => named.has(id.namespace ?? ''))
  const half = Math.ceil(suspects.length / 2)
  return parts.size === 2 ? [...parts.values()] : [suspects.slice(0, half), suspects.slice(half)]
}

function printedName(id: ObjectId): string {
  return `${typeOf(id).toLowerCase()}/${id.name}`
}

function mayBeAbout(error: string, { name }: ObjectId): boolean {
  const named = /^Name: "(.*)", Namespace: /m.exec(error) ?? /^[^\n{]*? "([^"]*)" is invalid/.exec(error)
  return named === null || named[1] === name || name.endsWith('*')
}
