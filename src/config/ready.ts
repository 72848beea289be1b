// Reads the cluster file's `ready` rules. Their expressions are parsed later, by `compileReadyRules`.
import type { Data } from '../core/data.js'
import { coverageOf, type ReadyRule, type RuleExpression } from '../kubernetes/readiness/model.js'
import { isAnchorPlace } from './added-fields.js'
import type { TopFields } from './field-names.js'
import { Fields, type Item, kindOf, type Reading } from './fields.js'

export const READY_FIELDS = ['apiVersion', 'kind', 'current', 'inProgress', 'failed'] as const

const RULE_HINT = `Write a rule as "- { apiVersion: example.com/v1, kind: Widget, current: status.phase == 'Ready' }".`
/** `example.com/v1`, or `v1` for the core group. A group without its version would be taken for the core group. */
const API_VERSION = /^(?:[a-z\d][a-z\d.-]*\/[^\s/]+|v\d\w*)$/

export function readyRulesOf(reading: Reading, fields: TopFields): ReadyRule[] {
  if (!fields.has('ready') || isAnchorPlace(reading, fields, 'ready')) return []
  const { value, at } = fields.nested('ready')
  if (!isMeantAsRules(value)) {
    reading.warn({ message: '"ready" is ignored, as it holds no rules', at, hint: RULE_HINT })
    return []
  }
  const rules = new Map<string, ReadyRule>()
  for (const rule of fields.list('ready').flatMap((item) => ruleOf(reading, item) ?? [])) {
    const earlier = rules.get(coverageOf(rule))
    if (earlier === undefined) rules.set(coverageOf(rule), rule)
    else {
      const message = `This "ready" rule covers the same objects as the one at line ${earlier.at.line}`
      reading.fail({ message, at: rule.at, hint: 'Only the group of "apiVersion" is matched, not the version.' })
    }
  }
  return [...rules.values()]
}

/** An older cluster file may use the key for data of its own, which then has none of a rule's fields. */
function isMeantAsRules(value: Data): boolean {
  const items = Array.isArray(value) ? value : [value]
  const isField = (key: string): boolean => READY_FIELDS.some((field) => field.toLowerCase() === key.toLowerCase())
  return items.length === 0 || items.some((item) => item instanceof Map && [...item.keys()].some(isField))
}

function ruleOf(reading: Reading, { value, path, at }: Item): ReadyRule | undefined {
  if (!(value instanceof Map)) {
    reading.fail({
      message: `Each item of "ready" must be a map, but this one is ${kindOf(value)}`,
      at,
      hint: RULE_HINT,
    })
    return undefined
  }
  const fields = new Fields(reading, value, path, READY_FIELDS)
  for (const name of (['apiVersion', 'current'] as const).filter((each) => !fields.has(each))) {
    reading.fail({ message: `This "ready" rule has no "${name}"`, at, hint: RULE_HINT })
  }
  const apiVersion = fields.text('apiVersion')?.trim()
  if (apiVersion !== undefined && !API_VERSION.test(apiVersion)) {
    fields.fail(
      'apiVersion',
      `must be a group and a version, such as example.com/v1, but is ${JSON.stringify(apiVersion)}`,
    )
  }
  const expressionOf = (name: 'current' | 'inProgress' | 'failed'): RuleExpression | undefined => {
    const text = fields.text(name)
    return text === undefined ? undefined : { text, at: fields.atOf(name) }
  }
  const kind = fields.text('kind')?.trim() || undefined
  const [current, inProgress, failed] = [expressionOf('current'), expressionOf('inProgress'), expressionOf('failed')]
  return apiVersion && current ? { at, apiVersion, kind, current, inProgress, failed } : undefined
}
