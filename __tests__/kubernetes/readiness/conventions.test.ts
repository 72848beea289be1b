import { expect, test } from '@jest/globals'
import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'
import { conditions as c, kind, outcomeOf } from './support.js'

const widget = kind('example.com/v1', 'Widget')

test.each([
  ['no status', undefined, 'possible'],
  ['a null status', null, 'possible'],
  ['a list as the status', [], 'unchecked'],
  ['only a generation', { observedGeneration: 2 }, 'unchecked'],
  ['an unknown phase', { phase: 'Mellow' }, 'unchecked'],
  ['only a first step', c('Accepted'), 'unchecked'],
  ['Ready', c('Ready'), 'ready'],
  ['Ready as a boolean', { conditions: [{ type: 'Ready', status: true }] }, 'ready'],
  ['Ready, with a feature that is not used', c('Ready', 'IngressAvailable=False'), 'ready'],
  ['Ready, with a failed part', c('Ready', 'BackupFailed'), 'unchecked'],
  ['Ready, with a failed member', { ...c('Ready'), members: [{ state: 'Failed' }] }, 'unchecked'],
  ['Ready, with a failure in its history', { ...c('Ready'), history: [{ state: 'Failed' }] }, 'ready'],
  ['Ready, but not Synced', c('Ready', 'Synced=False'), 'pending'],
  ['Ready, but Degraded', c('Ready', 'Degraded'), 'pending'],
  ['Ready, but paused', c('Ready', 'Paused'), 'person'],
  ['Ready after an old stall', c('Ready@2', 'Stalled@1'), 'ready'],
  ['Ready, then not', c('Ready', 'Ready=False'), 'pending'],
  ['an old generation as text', { ...c('Ready'), observedGeneration: '1' }, 'pending'],
  ['an old condition of a part', c('DatabaseReady@1'), 'pending'],
  ['a condition that is written once', { phase: 'Ready', observedGeneration: 2, ...c('Installed@1') }, 'ready'],
  ['Available after a rollout', c('Available', 'Progressing=True/NewReplicaSetAvailable'), 'ready'],
  ['Available during one', c('Available', 'Progressing=True/ReplicaSetUpdated'), 'pending'],
  ['Failed, which may be retried', c('Failed'), 'pending'],
  ['no errors', c('NoErrors', 'Error=False', 'example.com/app-ready'), 'ready'],
  ['one part of two', c('DatabaseReady', 'CacheReady=False'), 'pending'],
  ['complete, but by failing', c('Complete=True/JobFailed'), 'pending'],
  ['a good phase', { phase: 'Running' }, 'ready'],
  ['a good phase with a bad part', { phase: 'Running', ...c('PodsHealthy=False') }, 'pending'],
  ['a negated phase', { state: 'NOT_READY' }, 'pending'],
  ['a phase of two words', { clusterStatus: 'UpdateFailed' }, 'pending'],
  ['a sentence', { currentState: 'Waiting for pods to be ready' }, 'pending'],
  ['nested health', { health: { status: 'Healthy' } }, 'ready'],
  ['a suspended phase', { phase: 'Suspended' }, 'person'],
  ['ready: false', { ready: false, phase: 'Running' }, 'pending'],
  ['ready: true', { ready: true }, 'ready'],
  ['an error', { error: { message: 'no disk' } }, 'pending'],
  ['all replicas', { replicas: 2, readyReplicas: 2 }, 'ready'],
  ['some replicas', { replicas: 2, readyReplicas: 1, phase: 'Running' }, 'pending'],
  ["a vendor's policy", { ancestors: [c('Accepted=False/Invalid@2')] }, 'failed'],
])('%s', (_, status, outcome) => expect(outcomeOf(widget(status))).toBe(outcome))

test('a kind that runs to an end is not ready while it runs', () => {
  expect(outcomeOf(kind('example.com/v1', 'Backup')({ phase: 'Running' }))).toBe('pending')
})

test('the status is one short line with the reason and the message', () => {
  const condition = { type: 'Ready', status: 'False', reason: 'NoDisk', message: `it is\nfull${'!'.repeat(9000)}` }
  const { status } = readinessOf(widget({ conditions: [{ type: 'Reconciling', status: 'True' }, condition] }))
  expect(status).toMatch(/^Ready is False: NoDisk: it is full!{900,1000}…$/)
})
