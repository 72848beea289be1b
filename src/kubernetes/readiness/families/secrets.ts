// The projects that make Secrets: cert-manager, External Secrets and Sealed Secrets.
import { dig, type JsonObject, listAt, own, textAt } from '../../../core/json.js'
import { Conditions } from '../conditions.js'
import { type Age, compareGenerations } from '../generation.js'
import { failed, pending, type Readiness, READY } from '../model.js'
import { describeField } from '../status.js'
import { byConditions, type Family } from './family.js'

export const CERT_MANAGER: Family = {
  groups: ['cert-manager.io'],
  kinds: {
    Certificate: certificate,
    CertificateRequest: certificateRequest,
    Order: acme,
    Challenge: acme,
    Bundle: byConditions('Synced'),
    ClusterBundle: byConditions('Synced'),
  },
  otherKinds: byConditions('Ready'),
}

/** External Secrets tries again after every error, so nothing of it is final. */
export const EXTERNAL_SECRETS: Family = {
  groups: ['external-secrets.io'],
  kinds: { ClusterExternalSecret: clusterExternalSecret },
  otherKinds: byConditions('Ready'),
  isStatic: (object) => textAt(object, 'apiVersion')?.startsWith('generators.') ?? false,
  ageOf: ageOfSync,
}

export const SEALED_SECRETS: Family = {
  groups: ['bitnami.com'],
  kinds: { SealedSecret: sealedSecret },
}

/** After a failed issuance, cert-manager waits an hour or more before the next. */
function certificate(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const hasFailed = textAt(object, 'status', 'lastFailureTime') !== undefined
  return (
    (hasFailed ? conditions.failedIf('Issuing', false) : undefined) ??
    conditions.pendingIf('Issuing', true) ??
    conditions.require('Ready') ??
    READY
  )
}

function certificateRequest(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return (
    conditions.failedIf('Denied', true) ??
    conditions.failedIf('InvalidRequest', true) ??
    (conditions.get('Ready')?.reason === 'Failed' ? conditions.failedIf('Ready', false) : undefined) ??
    conditions.require('Ready') ??
    READY
  )
}

/** In ACME, the state `ready` only means that an order may be finalized. */
function acme(object: JsonObject): Readiness {
  const state = textAt(object, 'status', 'state') ?? ''
  if (state === 'valid') return READY
  return (['invalid', 'expired', 'errored'].includes(state) ? failed : pending)(describeField(object, 'state'))
}

/** Older versions append a true `Ready`, `PartiallyReady` or `NotReady` at each change, so the last one counts. */
function clusterExternalSecret(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const latest = textAt(listAt(object, 'status', 'conditions').at(-1), 'type') ?? 'Ready'
  return (latest === 'Ready' ? undefined : conditions.pendingIf(latest, true)) ?? conditions.require('Ready') ?? READY
}

/** `syncedResourceVersion` is `GENERATION-HASH`. It stays as it is in an object that is synced only once. */
function ageOfSync(object: JsonObject): Age | undefined {
  const spec = own(object, 'spec')
  const policy = textAt(spec, 'refreshPolicy') ?? 'Periodic'
  const isNeverRefreshed = policy === 'Periodic' && /^0[0hms]*$/.test(textAt(spec, 'refreshInterval') ?? '')
  const version = textAt(object, 'status', 'syncedResourceVersion')
  if (!version || policy === 'CreatedOnce' || isNeverRefreshed) return undefined
  return compareGenerations(version.split('-')[0], dig(object, 'metadata', 'generation'))
}

function sealedSecret(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return conditions.failedIf('Synced', false) ?? conditions.require('Synced') ?? READY
}
