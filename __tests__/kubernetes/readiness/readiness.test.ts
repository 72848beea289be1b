import { expect, test } from '@jest/globals'
import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'

const of = (apiVersion, kind) => (spec, status) => ({
  apiVersion,
  kind,
  metadata: { name: 'a', generation: 2 },
  spec,
  status,
})
const [deployment, statefulSet] = [of('apps/v1', 'Deployment'), of('apps/v1', 'StatefulSet')]
const [widget, pod, job] = [of('example.com/v1', 'Widget'), of('v1', 'Pod'), of('batch/v1', 'Job')]
const rolledOut = { observedGeneration: 2, replicas: 2, updatedReplicas: 2, readyReplicas: 2, availableReplicas: 2 }
const conditions = (type, status, observedGeneration) => ({ conditions: [{ type, status, observedGeneration }] })

test.each([
  ['a rolled-out Deployment', deployment({ replicas: 2 }, rolledOut), 'ready'],
  ["a Deployment's old generation", deployment({ replicas: 2 }, { ...rolledOut, observedGeneration: 1 }), 'pending'],
  [
    'a Deployment whose old pods are the ready ones',
    deployment({ replicas: 2 }, { ...rolledOut, replicas: 4 }),
    'pending',
  ],
  ['a Deployment that no controller has seen', deployment({ replicas: 0 }, {}), 'pending'],
  [
    'a StatefulSet up to its partition',
    statefulSet(
      { replicas: 2, updateStrategy: { rollingUpdate: { partition: 1 } } },
      { ...rolledOut, updatedReplicas: 1 },
    ),
    'ready',
  ],
  ['a StatefulSet halfway', statefulSet({ replicas: 2 }, { ...rolledOut, updatedReplicas: 1 }), 'pending'],
  ['a Job that has only started', job({}, { startTime: '2026-01-01T00:00:00Z' }), 'pending'],
  ['a failed Pod', pod({}, { phase: 'Failed' }), 'failed'],
  ['a custom resource without conditions', widget({}, {}), 'unchecked'],
  ['one that is not ready', widget({}, conditions('Ready', 'False')), 'pending'],
  ['one that was ready a generation ago', widget({}, conditions('Ready', 'True', 1)), 'pending'],
  ['one that is reconciling', widget({}, conditions('Reconciling', 'True')), 'pending'],
  ['one that is stalled', widget({}, conditions('Stalled', 'True')), 'failed'],
  ['one that was stalled a generation ago', widget({}, conditions('Stalled', 'True', 1)), 'pending'],
])('%s', (_name, object, state) => {
  expect(readinessOf(object).state).toBe(state)
})
