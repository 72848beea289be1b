import { type JsonObject, textAt } from '../core/json.js'
import { UserError } from '../core/problems.js'

export type Selector = (object: JsonObject) => boolean

const NAME = /^[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/
const SYMBOL = /^[!=(),<>]/
const HINT = 'Join terms with commas: key, !key, key=value, key!=value, key in (a,b), key notin (a,b).'

/** Parses a label selector as `kubectl --selector` takes it. */
export function parseSelector(text: string): Selector {
  const tokens = (text.match(/[!=]=|[!=(),<>]|[^\s!=(),<>]+/g) ?? []).reverse()
  const refuse = (cause: string): never => {
    throw new UserError(`The selector "${text}" is not valid: ${cause}`, { hint: HINT })
  }
  const expected = (what: string): never =>
    refuse(`expected ${what} ${tokens.length === 0 ? 'at the end' : `before "${tokens.at(-1)}"`}`)
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined
  const word = (): string => (SYMBOL.test(tokens.at(-1) ?? '') ? '' : (tokens.pop() ?? ''))
  const value = (): string => {
    const found = word()
    return found === '' || NAME.test(found) ? found : refuse(`"${found}" is not a label value`)
  }
  const list = (): string[] => {
    if (!take('(')) expected('"("')
    const values = [value()]
    while (take(',')) values.push(value())
    return take(')') ? values : expected('"," or ")"')
  }
  const condition = (): ((label: string | undefined) => boolean) => {
    const operator = take('=', '==', '!=', 'in', 'notin', '<', '>')
    if (operator === undefined) return (label) => label !== undefined
    if (operator === '<' || operator === '>') {
      const bound = value()
      if (!/^\d+$/.test(bound)) refuse(`"${operator}" needs a whole number`)
      const holds = (label: bigint): boolean => (operator === '<' ? label < BigInt(bound) : label > BigInt(bound))
      return (label = '') => /^\d+$/.test(label) && holds(BigInt(label))
    }
    const values = operator.endsWith('in') ? list() : [value()]
    const negated = operator === '!=' || operator === 'notin'
    return (label) => (label !== undefined && values.includes(label)) !== negated
  }
  const term = (): Selector => {
    const absent = take('!') !== undefined
    const key = word() || expected('a label key')
    if (!isKey(key)) refuse(`"${key}" is not a label key`)
    const holds = absent ? (label: string | undefined): boolean => label === undefined : condition()
    return (object) => holds(textAt(object, 'metadata', 'labels', key))
  }

  const terms = tokens.length === 0 ? [] : [term()]
  while (take(',')) terms.push(term())
  if (tokens.length > 0) expected('an operator or ","')
  return (object) => terms.every((matches) => matches(object))
}

function isKey(key: string): boolean {
  const slash = key.indexOf('/')
  const prefix = slash < 0 ? [] : key.slice(0, slash).split('.')
  return slash <= 253 && prefix.every((label) => DNS_LABEL.test(label)) && NAME.test(key.slice(slash + 1))
}
