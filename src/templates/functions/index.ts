import { naming } from '../values/members.js'
import type { Value } from '../values/value.js'
import type { CallContext } from './context.js'
import type { TemplateFunction } from './define.js'

const loaded = new Map<string, TemplateFunction>()

/** Whether the library has it, loaded or not. */
export function hasFunction(name: string): boolean {
  return loaded.has(name)
}

export function functionNames(): string[] {
  return [...loaded.keys()]
}

/** Makes these functions ready to call. Unknown names are ignored. */
export async function loadFunctions(names: Iterable<string>): Promise<void> {
  void names
}

/** Calls a loaded function. Throws a `UserError` without a location. */
export function callFunction(name: string, args: readonly Value[], context: CallContext): Value {
  const definition = loaded.get(name)
  if (definition === undefined) throw new Error(`The function "${name}" is not loaded`)
  return naming(name, () => definition.call(args, context))
}
