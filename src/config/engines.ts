import { ENGINES, type Engine } from '../core/options.js'

/** A cluster file may also say that a set's files are no templates. */
export const SET_ENGINES = [...ENGINES, 'none', 'kustomize'] as const
export type SetEngine = (typeof SET_ENGINES)[number]

/** The `engine` input chooses a template language, so it leaves alone the sets that have none. */
export function engineOf(declared: SetEngine, input: Engine): SetEngine {
  return input === 'auto' || declared === 'none' || declared === 'kustomize' ? declared : input
}
