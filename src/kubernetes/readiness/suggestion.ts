import { isObject, type Json, type JsonObject, objectAt } from '../../core/json.js'
import { idOf } from '../identity.js'
import { Conditions } from './conditions.js'
import { meaningOfCondition } from './vocabulary.js'

/** A word that needs no escapes in CEL or YAML. Longer texts are messages, which make poor rules. */
const WORD = /^[A-Za-z][\w ./-]{0,62}$/
const IDENTIFIER = /^[A-Za-z_]\w*$/
const RESERVED =
  /^(true|false|null|in|as|break|const|continue|else|for|function|if|import|let|loop|package|namespace|return|var|void|while|constructor|prototype)$/
const TELLING_KEY = /phase|state|status|health|ready|stage|result/i

/** An entry for the cluster file's `ready`, as a YAML map on one line. It takes the present status for the good one. */
export function suggestedRule(object: JsonObject): string {
  const { apiVersion, kind } = idOf(object)
  return `{ apiVersion: ${scalar(apiVersion)}, kind: ${scalar(kind)}, current: "${suggestedExpression(object)}" }`
}

function suggestedExpression(object: JsonObject): string {
  const fields = comparisonsIn(objectAt(object, 'status'), 'status', 2)
  const candidates = new Conditions(object).all.filter(({ type }) => {
    return WORD.test(type) && !['broken', 'busy', 'paused'].includes(meaningOfCondition(type) ?? '')
  })
  const condition = candidates.find(({ value }) => value) ?? candidates[0]
  return (
    fields.find(({ path }) => TELLING_KEY.test(path.slice('status'.length)))?.text ??
    (condition && `status.conditions.exists(c, c.type == '${condition.type}' && c.status == 'True')`) ??
    fields[0]?.text ??
    "status.phase == 'Ready'"
  )
}

/** A comparison for each word and boolean in a map, the shallowest first. */
function comparisonsIn(map: JsonObject, parent: string, depth: number): { path: string; text: string }[] {
  const entries = Object.entries(map)
    .filter(([key]) => WORD.test(key))
    .map(([key, value]): [string, Json] => {
      return [IDENTIFIER.test(key) && !RESERVED.test(key) ? `${parent}.${key}` : `${parent}['${key}']`, value]
    })
  const own = entries.flatMap(([path, value]) => {
    if (typeof value === 'boolean') return [{ path, text: `${path} == ${value}` }]
    return typeof value === 'string' && WORD.test(value) ? [{ path, text: `${path} == '${value}'` }] : []
  })
  if (depth === 1) return own
  return [...own, ...entries.flatMap(([path, value]) => (isObject(value) ? comparisonsIn(value, path, depth - 1) : []))]
}

/** YAML reads a plain `On` or `Null` as something other than text. */
function scalar(text: string): string {
  const isPlain = /^[A-Za-z][\w./-]*$/.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)
  return isPlain ? text : JSON.stringify(text)
}
