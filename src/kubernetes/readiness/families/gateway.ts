// Gateway API reports on each listener of a Gateway, each parent of a route, and each ancestor of a policy.
import { type Json, type JsonObject, listAt, own, textAt } from '../../../core/json.js'
import { Conditions } from '../conditions.js'
import { failed, pending, type Readiness, READY, unchecked } from '../model.js'
import type { Family } from './family.js'

/** These reasons for not accepting an object go away when another one, such as a certificate, appears. */
const WAITS_FOR_OTHER =
  /^(Pending|NotReconciled|ListenersNotValid|NoMatchingParent|NoResources|TargetNotFound|NoValidCACertificate)$/
/** A reference that is not resolved may be to a Service or a Secret that is still to come, unless its kind is wrong. */
const NEVER_RESOLVES = /^(InvalidKind|InvalidRouteKinds|InvalidCACertificateKind|UnsupportedProtocol)$/

export const GATEWAY_API: Family = {
  groups: ['gateway.networking.k8s.io', 'gateway.networking.x-k8s.io'],
  kinds: {
    GatewayClass: (object) => objectionTo(object, own(object, 'status'), ['Accepted']) ?? READY,
    ...Object.fromEntries(['Gateway', 'ListenerSet', 'XListenerSet'].map((kind) => [kind, gateway])),
    ...Object.fromEntries(['HTTP', 'GRPC', 'TLS', 'TCP', 'UDP'].map((protocol) => [`${protocol}Route`, route])),
    ...Object.fromEntries(['BackendTLS', 'BackendLB', 'XBackendTraffic'].map((topic) => [`${topic}Policy`, policy])),
  },
  withoutStatus: /^ReferenceGrant$/,
}

function gateway(object: JsonObject): Readiness {
  const listeners = listAt(object, 'status', 'listeners').map((listener) => {
    const objection =
      objectionTo(object, listener, []) ?? new Conditions(object, listener).pendingIf('Conflicted', true)
    return about(`listener ${textAt(listener, 'name') ?? ''}`, objection)
  })
  return worstOf([objectionTo(object, own(object, 'status'), ['Accepted', 'Programmed']), ...listeners])
}

/** Controllers leave the entries of former parents behind, so only those of the parents in the spec count. */
function route(object: JsonObject): Readiness {
  const entries = listAt(object, 'status', 'parents')
  const wanted = listAt(object, 'spec', 'parentRefs')
  const references = wanted.length > 0 ? wanted : entries.map((entry) => own(entry, 'parentRef') ?? null)
  if (references.length === 0) return unchecked('it names no parent')
  const keyOf = (reference: Json | undefined, section = textAt(reference, 'sectionName') ?? ''): string => {
    const namespace = textAt(reference, 'namespace') ?? textAt(object, 'metadata', 'namespace')
    return [textAt(reference, 'kind') ?? 'Gateway', namespace, textAt(reference, 'name'), section].join('/')
  }
  const verdicts = new Map<string, Readiness>()
  for (const entry of entries) {
    const key = keyOf(own(entry, 'parentRef'))
    verdicts.set(key, worstOf([verdicts.get(key), objectionTo(object, entry, ['Accepted'])]))
  }
  return worstOf(
    references.map((reference) => {
      // Some controllers report on the whole parent where the route names one of its listeners.
      const verdict = verdicts.get(keyOf(reference)) ?? verdicts.get(keyOf(reference, ''))
      return about(`parent ${textAt(reference, 'name') ?? ''}`, verdict ?? pending('no status yet'))
    }),
  )
}

export function policy(object: JsonObject): Readiness {
  const ancestors = listAt(object, 'status', 'ancestors')
  if (ancestors.length === 0) return pending('no Gateway has reported on it yet')
  return worstOf(
    ancestors.map((entry) =>
      about(`ancestor ${textAt(entry, 'ancestorRef', 'name') ?? ''}`, objectionTo(object, entry, ['Accepted'])),
    ),
  )
}

function objectionTo(object: JsonObject, holder: Json | undefined, required: string[]): Readiness | undefined {
  const conditions = new Conditions(object, holder ?? null)
  const [refusal, unresolved] = [conditions.find('Accepted', false), conditions.find('ResolvedRefs', false)]
  if (refusal && !WAITS_FOR_OTHER.test(refusal.reason)) return failed(refusal.text)
  if (unresolved && NEVER_RESOLVES.test(unresolved.reason)) return failed(unresolved.text)
  return conditions.requireIfPresent('ResolvedRefs', 'Accepted', 'Programmed') ?? conditions.require(...required)
}

function about(part: string, verdict: Readiness | undefined): Readiness | undefined {
  if (verdict === undefined || verdict.state === 'ready') return undefined
  return (verdict.state === 'failed' ? failed : pending)(`${part.trim()}: ${verdict.status}`)
}

function worstOf(verdicts: readonly (Readiness | undefined)[]): Readiness {
  const first = (state: Readiness['state']): Readiness | undefined => verdicts.find((each) => each?.state === state)
  return first('failed') ?? first('pending') ?? READY
}
