import type { FieldAdvice, Fields } from './fields.js'

export const TOP_FIELDS = [
  'context',
  'global',
  'import',
  'include',
  'engine',
  'merge',
  'inventory',
  'kubernetes',
  'sops',
  'keepLive',
  'ready',
  'restartOnChange',
] as const
const DEPLOY_FIELDS = ['wait', 'timeout', 'restartOnChange', 'rerun'] as const
const REMOTE_FIELDS = ['location', 'defaultValues', 'hash', 'maxAge'] as const
export const SET_FIELDS = [
  'name',
  'path',
  'values',
  'args',
  'include',
  'engine',
  'needs',
  'keepLive',
  'helm',
  ...DEPLOY_FIELDS,
  ...REMOTE_FIELDS,
] as const
export const MERGES = ['replace', 'deep'] as const

export type TopFields = Fields<(typeof TOP_FIELDS)[number]>
export type SetFields = Fields<(typeof SET_FIELDS)[number]>

const NEEDS_HINT = 'Write "needs" to name the sets that must be ready first.'
const RUN_HINT = 'It belongs on a set or a group. For the whole run, use the input or flag of that name.'
const CHART_HINT = 'The fields of a chart belong under "helm".'

export const TOP_ADVICE: FieldAdvice<(typeof TOP_FIELDS)[number]> = {
  added: ['kubernetes', 'sops', 'keepLive', 'ready', 'restartOnChange'],
  hints: {
    values: 'Values for every set belong under "global".',
    kubeVersion: 'Write "kubernetes" for the version of the cluster.',
    helm: 'A chart is a set: put "helm" into an item of "include".',
    healthCheckExprs: 'Write "ready" for readiness rules.',
    wait: RUN_HINT,
    timeout: RUN_HINT,
  },
}

export const SET_ADVICE: FieldAdvice<(typeof SET_FIELDS)[number]> = {
  added: ['keepLive', 'helm', ...DEPLOY_FIELDS],
  hints: {
    dependsOn: NEEDS_HINT,
    depends: NEEDS_HINT,
    dependencies: NEEDS_HINT,
    requires: NEEDS_HINT,
    after: NEEDS_HINT,
    chart: CHART_HINT,
    repository: CHART_HINT,
    valuesFiles: CHART_HINT,
    ready: '"ready" belongs at the top of the cluster file.',
    kustomize: 'Write "engine: kustomize".',
  },
}
