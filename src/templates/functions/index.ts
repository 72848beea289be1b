import { UNREPEATABLE } from '../draws.js'
import { naming } from '../values/members.js'
import type { Value } from '../values/value.js'
import { CORE_FAMILIES, LAZY_FAMILIES } from './catalogue.js'
import type { CallContext } from './context.js'
import type { TemplateFunction } from './define.js'

const loaded = new Map<string, TemplateFunction>(CORE_FAMILIES.flatMap((family) => Object.entries(family)))
const loaders = new Map(LAZY_FAMILIES.flatMap(({ names, load }) => names.split(' ').map((name) => [name, load])))

/** Whether the library has it, loaded or not. */
export function hasFunction(name: string): boolean {
  return loaded.has(name) || loaders.has(name)
}

export function functionNames(): string[] {
  return [...new Set([...loaded.keys(), ...loaders.keys()])].sort()
}

/** Makes these functions ready to call. Unknown names are ignored. */
export async function loadFunctions(names: Iterable<string>): Promise<void> {
  for (const name of names) {
    const load = loaded.has(name) ? undefined : loaders.get(name)
    if (load === undefined) continue
    for (const [member, call] of Object.entries((await load()).functions)) loaded.set(member, call)
  }
}

/** Calls a loaded function. Throws a `UserError` without a location. */
export function callFunction(name: string, args: readonly Value[], context: CallContext): Value {
  const call = loaded.get(name)
  if (call === undefined) throw new Error(`The function "${name}" is not loaded`)
  const make = (): Value => naming(name, () => call(args, context))
  return UNREPEATABLE.test(name) ? context.draw([name, ...args], make) : make()
}
