import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseClusterFile } from '../../../src/config/cluster-file.js'
import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'
import { compileReadyRules } from '../../../src/kubernetes/readiness/rules.js'
import { suggestedRule } from '../../../src/kubernetes/readiness/suggestion.js'
import { fuzzSettings } from '../../support/fuzz.js'
import { kind } from './support.js'

const KINDS =
  `apps/v1:Deployment apps/v1:StatefulSet v1:Pod batch/v1:Job example.com/v1:Widget example.com/v1:constructor
  argoproj.io/v1:Rollout argoproj.io/v1:Application argoproj.io/v1:toString helm.toolkit.fluxcd.io/v2:HelmRelease
  cert-manager.io/v1:Certificate external-secrets.io/v1:ExternalSecret external-secrets.io/v1:ClusterExternalSecret
  gateway.networking.k8s.io/v1:Gateway gateway.networking.k8s.io/v1:HTTPRoute serving.knative.dev/v1:Service
  keda.sh/v1:ScaledObject s3.aws.upbound.io/v1:Bucket postgresql.cnpg.io/v1:Cluster kafka.strimzi.io/v1:Kafka
  elasticsearch.k8s.elastic.co/v1:Elasticsearch flagger.app/v1:Canary cluster.x-k8s.io/v1:Cluster ruled.io/v1:Widget`
    .split(/\s+/)
    .map((text) => kind(...text.split(':')))
const KEYS =
  `conditions type status reason message observedGeneration phase state health ready parents parentRef parentRefs
  ancestors listeners name sync comparedTo source sources operationState replicas readyReplicas nodeSets count strategy
  canary steps currentStepIndex pauseConditions syncedResourceVersion error __proto__ constructor in`.split(/\s+/)
const WORDS = ['True', 'False', 'Ready', 'Accepted', 'Stalled', 'Paused', 'Healthy', 'Failed', '2', 'a\nb', `"'\\`]

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.constantFrom(null, true, false, -1, 2, 0.5, 2n ** 60n, ...WORDS), fc.string({ unit: 'binary' })),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 8 }),
    fc.record({ conditions: fc.array(fc.record({ type: tie('value'), status: tie('value') }), { maxLength: 3 }) }),
  ),
}))

const compile = (entry) => {
  const { ready } = parseClusterFile(`include: [{name: a}]\nready:\n- ${entry}`, 'prod.yaml', () => {})
  return compileReadyRules(ready, { restricted: false })
}
const RULE = `{ apiVersion: ruled.io/v1, current: "status.conditions.exists(c, c.status > 1)" }`

test('a status of any shape gives a verdict on one line, and a rule that parses', async () => {
  const rules = await compile(RULE)
  const property = fc.asyncProperty(value, value, async (status, spec) => {
    for (const make of KINDS) expect(readinessOf(make(status, spec), rules).status).toMatch(/^.+$/)
    await compile(suggestedRule(KINDS[4](status)))
  })
  await fc.assert(property, fuzzSettings())
})

test('a huge status gives a verdict', async () => {
  const rules = await compile(RULE)
  const many = Array.from({ length: 150_000 }, (_, index) => ({ type: `Part${index}Ready`, status: 'False' }))
  const deep = many.reduce((inner) => ({ inner }), {})
  const status = { conditions: many, parents: many, listeners: many, phase: 'A'.repeat(1e6), deep }
  for (const make of KINDS.filter((each) => /Widget|Route|Gateway/.test(each().kind))) {
    expect(readinessOf(make(status), rules).state).toBe('pending')
  }
})
