import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { otherToolHint } from '../hints.js'
import { quoted } from '../source.js'
import type { Rendering } from '../template.js'
import { callMethod, memberNames, naming } from '../values/members.js'
import { describeType, type Value } from '../values/value.js'
import { type Builtin, Call, nameArguments } from './call.js'
import { Callable, type Keywords, Missing, toText } from './coercion.js'
import { methodsOf } from './methods.js'

/** Runs a filter, a test or a method on `subject`. */
export function callBuiltin(
  rendering: Rendering,
  [name, builtin]: readonly [string, Builtin],
  subject: Value,
  [args, keywords]: readonly [readonly Value[], Keywords],
): Value | Missing {
  const result = naming(name, () =>
    builtin.run(new Call(subject, nameArguments(builtin.parameters, args, keywords), rendering.budget)),
  )
  if (result === undefined) {
    const hint = 'Add | default(…) for this case.'
    return new Missing(rendering.offset, () => new UserError(`${name}: has no result for this value`, { hint }))
  }
  const value = builtin.isByChance ? rendering.context.draw([name, subject], () => result) : result
  if (!builtin.derives(subject)) return value
  // Numeric arguments, such as widths, are left out: a secret "2" must not make a secret of the result.
  const texts = [...args, ...keywords.values()].filter((argument) => typeof argument === 'string')
  return rendering.derive([subject, ...texts], value)
}

/** `holder.key` or `holder[key]`: a map's own key, an item, a length, or one of the listed methods. */
export function lookUp(rendering: Rendering, holder: Value, key: Value, isCalled: boolean): Value | Missing {
  const name = toText(key, rendering.budget)
  rendering.budget.readText(name.length)
  const value = holder instanceof Map ? holder.get(name) : memberOf(rendering, holder, name, isCalled)
  if (value !== undefined) return value
  const { source, offset } = rendering
  return new Missing(offset, () => {
    const otherTool = otherToolHint(source, offset, 'nunjucks')
    if (holder instanceof Map) {
      const iterates = isCalled && ['items', 'keys', 'values'].includes(name)
      const hint = iterates
        ? 'Write {% for key, value in map %}, keys(map) or values(map).'
        : rendering.hintForMissing(holder, name)
      return new UserError(`No value named ${quoted(name)}`, { hint: otherTool ?? hint })
    }
    const known = [...(methodsOf(holder)?.keys() ?? memberNames(holder))]
    const hint = didYouMean(name, [...known, 'length']) ?? (isCalled ? `It has: ${known.join(', ')}.` : undefined)
    return new UserError(`There is no ${quoted(name)} in ${describeType(holder)}`, { hint: otherTool ?? hint })
  })
}

function memberOf(rendering: Rendering, holder: Value, name: string, isCalled: boolean): Value | undefined {
  if (typeof holder === 'string' || Array.isArray(holder)) {
    if (name === 'length') return holder.length
    const item = /^\d+$/.test(name) ? holder[Number(name)] : undefined
    if (item !== undefined && typeof holder === 'string') rendering.derive([holder], item)
    if (item !== undefined) return item
  }
  const method = methodsOf(holder)?.get(name)
  if (method !== undefined) {
    return new Callable((...given) => requireValue(rendering, callBuiltin(rendering, [name, method], holder, given)))
  }
  if (!memberNames(holder).includes(name)) return undefined
  // The fields and methods of a time, a version or a certificate: `cert.Key`, `now().Format("2006")`.
  const call = (args: readonly Value[]): Value =>
    rendering.derive([holder, ...args], callMethod(holder, name, args, rendering.budget))
  return isCalled ? new Callable(call) : call([])
}

export function requireValue(rendering: Rendering, value: Value | Missing): Value {
  if (!(value instanceof Missing)) return value
  rendering.offset = value.offset
  throw value.explain()
}
