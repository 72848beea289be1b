// Crossplane and its providers. They try again after every error, so nothing of theirs is final.
import type { JsonObject } from '../../../core/json.js'
import { groupOf, idOf } from '../../identity.js'
import { annotationOf } from '../../live.js'
import { Conditions } from '../conditions.js'
import { byConventions } from '../conventions.js'
import { awaitingPerson, type Readiness, READY } from '../model.js'
import type { Family } from './family.js'

/** Providers have kinds such as `Function` and `Configuration` too, so the group tells Crossplane's own apart. */
const CORE_GROUP = /^(pkg|apiextensions|protection|ops|secrets)\.crossplane\.io$/
const CORE_WITHOUT_STATUS =
  /^(Composition(Revision)?|(Environment|DeploymentRuntime|Controller|Image|Store)Config|Lock)$/

export const CROSSPLANE: Family = {
  groups: ['crossplane.io', 'upbound.io'],
  otherKinds: (object) => (isCore(object) ? coreResource(object) : managedResource(object)),
  withoutStatus: /^(Cluster)?ProviderConfig(Usage)?$|^StoreConfig$/,
  isStatic: (object) => isCore(object) && CORE_WITHOUT_STATUS.test(idOf(object).kind),
  suspension: (object) =>
    annotationOf(object, 'crossplane.io/paused') === 'true' && 'it is paused (crossplane.io/paused)',
}

function isCore(object: JsonObject): boolean {
  return CORE_GROUP.test(groupOf(idOf(object)))
}

function coreResource(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  switch (idOf(object).kind) {
    case 'Provider':
    case 'Configuration':
    case 'Function':
      return conditions.require('Installed', 'Healthy') ?? READY
    case 'CompositeResourceDefinition':
      return conditions.require('Established') ?? conditions.requireIfPresent('Offered') ?? READY
    default:
      return byConventions(object)
  }
}

/** Ready tells of the cloud's resource, and stays true when an update to it fails. Synced tells of that update. */
function managedResource(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const synced = conditions.find('Synced', false)
  if (synced?.reason === 'ReconcilePaused') return awaitingPerson(synced.text)
  return (
    conditions.pendingIf('Synced', false) ??
    conditions.pendingIf('LastAsyncOperation', false) ??
    conditions.pendingIf('AsyncOperation', false) ??
    conditions.require('Ready', 'Synced') ??
    READY
  )
}
