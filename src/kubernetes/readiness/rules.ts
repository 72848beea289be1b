// The cluster file's `ready` rules. They have the form and the meaning of Flux's `healthCheckExprs`.
import type { JsonObject } from '../../core/json.js'
import { formatLocation, type Problem, problemsOf, throwIfAny } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { groupOf, type ObjectId } from '../identity.js'
import type { Cel, Evaluate } from './cel.js'
import { withDetail } from './conditions.js'
import { complaintOf } from './conventions.js'
import {
  coverageOf,
  failed,
  type Judge,
  pending,
  type Readiness,
  READY,
  type ReadyRule,
  type ReadyRules,
} from './model.js'
import { detailOf, hasStatus } from './status.js'

/** The first of these that is true decides. */
const FIELDS = ['inProgress', 'failed', 'current'] as const

interface Check {
  readonly field: (typeof FIELDS)[number]
  /** `"current" of the rule at prod.yaml:7` */
  readonly name: string
  readonly evaluate: Evaluate
}

/** Throws for all the expressions that do not parse. */
export async function compileReadyRules(
  rules: readonly ReadyRule[],
  { restricted }: { readonly restricted: boolean },
): Promise<ReadyRules> {
  const judges = new Map<string, Judge>()
  if (rules.length > 0) {
    const { Cel } = await import('./cel.js')
    const cel = new Cel({ restricted })
    const problems: Problem[] = []
    for (const rule of rules) judges.set(coverageOf(rule), judgeBy(checksOf(rule, cel, problems)))
    throwIfAny(problems)
  }
  return {
    judgeOf: (id) => judges.get(coverageOf(id)) ?? judges.get(coverageOf({ apiVersion: id.apiVersion })),
    unmatchedNotices: (ids) => unmatchedNotices(rules, ids),
  }
}

function checksOf(rule: ReadyRule, cel: Cel, problems: Problem[]): Check[] {
  return FIELDS.flatMap((field) => {
    const expression = rule[field]
    if (expression === undefined) return []
    try {
      const name = `"${field}" of the rule at ${formatLocation(expression.at)}`
      return [{ field, name, evaluate: cel.compile(expression.text, `"${field}" of this "ready" rule`) }]
    } catch (error: unknown) {
      problems.push(...problemsOf(error, { at: expression.at }))
      return []
    }
  })
}

function judgeBy(checks: readonly Check[]): Judge {
  return (object) => {
    let unmet = ''
    for (const { field, name, evaluate } of checks) {
      const result = evaluate(object)
      if ('fault' in result) return (result.isFinal ? failed : pending)(`${name} ${result.fault}`)
      if (result.value) return verdictOf(field, `${name} is true`, object)
      unmet = `${name} is false${result.missing ? ` (${result.missing})` : ''}`
    }
    return pending(withDetail(unmet, hasStatus(object) ? ownWordsOf(object) : 'it has no status'))
  }
}

function verdictOf(field: Check['field'], cause: string, object: JsonObject): Readiness {
  if (field === 'current') return READY
  return (field === 'failed' ? failed : pending)(withDetail(cause, ownWordsOf(object)))
}

function ownWordsOf(object: JsonObject): string {
  return complaintOf(object) ?? detailOf(object)
}

function unmatchedNotices(rules: readonly ReadyRule[], ids: readonly ObjectId[]): Problem[] {
  if (rules.length === 0) return []
  const types = new Map(ids.map((id) => [coverageOf(id), id]))
  const groups = new Set(ids.map(groupOf))
  return rules
    .filter((rule) => (rule.kind === undefined ? !groups.has(groupOf(rule)) : !types.has(coverageOf(rule))))
    .map((rule) => {
      const kinds = [...types.values()].filter((id) => groupOf(id) === groupOf(rule)).map(({ kind }) => kind)
      return {
        severity: 'notice',
        message: `The "ready" rule for ${rule.kind ?? 'every kind'} of ${rule.apiVersion} matches no object`,
        at: rule.at,
        hint: kinds.length > 0 ? didYouMean(rule.kind ?? '', kinds) : didYouMean(groupOf(rule), groups),
      }
    })
}
