// Argo Rollouts, Argo CD, Argo Workflows and Argo Events share one API group.
import {
  dig,
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  numberAt,
  own,
  textAt,
} from '../../../core/json.js'
import { annotationOf } from '../../live.js'
import { Conditions, withDetail } from '../conditions.js'
import { compareGenerations } from '../generation.js'
import { awaitingPerson, failed, OUTDATED, pending, type Readiness, READY, unchecked } from '../model.js'
import { count, describeField, fewer, phaseOf } from '../status.js'
import { byConditions, byPhase, type Family } from './family.js'

/** The fields of an Application's source that choose what is deployed. */
const SOURCE_FIELDS = ['repoURL', 'path', 'chart', 'targetRevision']
const analysisPhase = byPhase({ ready: ['Successful'], failed: ['Failed', 'Error'] })

export const ARGO: Family = {
  groups: ['argoproj.io'],
  kinds: {
    Rollout: rollout,
    AnalysisRun: analysis,
    Experiment: analysis,
    Application: application,
    ApplicationSet: applicationSet,
    Workflow: byPhase({ ready: ['Succeeded'], failed: ['Failed', 'Error'] }),
    CronWorkflow: cronWorkflow,
    EventBus: byConditions('Configured', 'Deployed'),
    EventSource: byConditions('Deployed'),
    Sensor: byConditions('Deployed'),
  },
  withoutStatus: /^(AppProject|WorkflowEventBinding|(Cluster)?(Analysis|Workflow)Template)$/,
  // A CronWorkflow has no status before its first run, and conditions only for errors.
  isStatic: (object) => own(object, 'kind') === 'CronWorkflow' && cronWorkflow(object) === READY,
}

function rollout(object: JsonObject): Readiness {
  const workloadAge = compareGenerations(
    dig(object, 'status', 'workloadObservedGeneration'),
    annotationOf(object, 'rollout.argoproj.io/workload-generation'),
  )
  if (workloadAge === 'outdated') return OUTDATED
  const status = describeField(object, 'phase')
  switch (phaseOf(object)) {
    case 'Healthy':
      return READY
    case 'Degraded':
      return failed(status)
    case 'Paused':
      return pause(object, status)
    case '':
      return rolloutWithoutPhase(object)
    default:
      return pending(status)
  }
}

/** Argo Rollouts writes a phase since its version 1.0. */
function rolloutWithoutPhase(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const progress = conditions.get('Progressing')
  if (progress?.reason === 'RolloutPaused') return pause(object, progress.text)
  const wanted = numberAt(object, 'spec', 'replicas') ?? 1
  return (
    conditions.failedIf('InvalidSpec', true) ??
    conditions.failedIf('Progressing', false) ??
    fewer(object, 'updatedReplicas', wanted, 'replicas are updated') ??
    fewer(object, 'availableReplicas', wanted, 'replicas are ready') ??
    (count(object, 'replicas') > wanted ? pending('the new replicas have not replaced the old ones') : undefined) ??
    conditions.require('Available') ??
    READY
  )
}

function pause(object: JsonObject, status: string): Readiness {
  const strategy = dig(object, 'spec', 'strategy')
  const step = dig(strategy, 'canary', 'steps', count(object, 'currentStepIndex'))
  const blueGreen = own(strategy, 'blueGreen')
  const hasTimer = isObject(blueGreen)
    ? own(blueGreen, 'autoPromotionEnabled') !== false
    : dig(step, 'pause', 'duration') !== undefined
  const isInconclusive = (cause: Json): boolean => textAt(cause, 'reason')?.startsWith('Inconclusive') ?? false
  const isHeld =
    dig(object, 'spec', 'paused') === true || listAt(object, 'status', 'pauseConditions').some(isInconclusive)
  return hasTimer && !isHeld ? pending(status) : awaitingPerson(`it waits to be promoted (${status})`)
}

function analysis(object: JsonObject): Readiness {
  return phaseOf(object) === 'Inconclusive' ? awaitingPerson(describeField(object, 'phase')) : analysisPhase(object)
}

/** Degraded health is not final: it sums up the health of many objects, and includes a database's switchover. */
function application(object: JsonObject): Readiness {
  if (!hasComparedSources(object)) return OUTDATED
  const [sync, health] = ['sync', 'health'].map((key) => textAt(object, 'status', key, 'status') ?? 'Unknown')
  const operation = dig(object, 'status', 'operationState')
  const phase = textAt(operation, 'phase') ?? ''
  const operationText = withDetail(`its sync is ${phase}`, textAt(operation, 'message'))
  if (phase === 'Running' || phase === 'Terminating') return pending(operationText)
  if (isObject(own(object, 'operation'))) return pending('a sync is about to start')
  if ((phase === 'Failed' || phase === 'Error') && isAboutWantedRevision(object)) return failed(operationText)

  // An Application's conditions have no status: each one that is listed holds.
  const error = listAt(object, 'status', 'conditions').find((each) => textAt(each, 'type')?.endsWith('Error'))
  if (error !== undefined) return pending(withDetail(textAt(error, 'type'), textAt(error, 'message')))
  const automated = dig(object, 'spec', 'syncPolicy', 'automated')
  const isManual = !isObject(automated) || own(automated, 'enabled') === false
  const status = withDetail(`it is ${sync} and ${health}`, textAt(object, 'status', 'health', 'message'))
  if (sync === 'OutOfSync' && isManual && health !== 'Degraded') {
    return awaitingPerson(`it waits to be synced by hand (${status})`)
  }
  if (sync === 'Synced' && health === 'Suspended') return awaitingPerson(status)
  return sync === 'Synced' && health === 'Healthy' ? READY : pending(status)
}

/** An Application's status names no generation, but it repeats the sources that it is about. */
function hasComparedSources(object: JsonObject): boolean {
  const choicesIn = (holder: Json | undefined): Json[] => {
    const sources = listAt(holder, 'sources')
    const all = sources.length > 0 ? sources : [own(holder, 'source')].filter(isObject)
    return all.flatMap((source) => SOURCE_FIELDS.map((field) => textAt(source, field) ?? ''))
  }
  const [wanted, compared] = [choicesIn(own(object, 'spec')), choicesIn(dig(object, 'status', 'sync', 'comparedTo'))]
  return wanted.length === 0 || compared.length === 0 || isEqual(wanted, compared)
}

/** The last operation stays in the status until the next one, so its failure may be that of an earlier commit. */
function isAboutWantedRevision(object: JsonObject): boolean {
  const revisionsIn = (...path: string[]): string =>
    [dig(object, 'status', ...path, 'revision'), ...listAt(object, 'status', ...path, 'revisions')]
      .filter((revision) => typeof revision === 'string')
      .join('')
  const [tried, wanted] = [revisionsIn('operationState', 'syncResult'), revisionsIn('sync')]
  return tried === '' || wanted === '' || tried === wanted
}

/** An error stays in the status until the next run, even once it is mended, so waiting would not help. */
function cronWorkflow(object: JsonObject): Readiness {
  const error = new Conditions(object).all.find(({ type, value }) => value && type.endsWith('Error'))
  return error ? unchecked(error.text) : READY
}

function applicationSet(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return (
    conditions.pendingIf('ErrorOccurred', true) ??
    conditions.pendingIf('RolloutProgressing', true) ??
    conditions.require('ResourcesUpToDate') ??
    READY
  )
}
