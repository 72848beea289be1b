// The base is rendered with this run's `vars`, and not with those of its own deploy. So both commits agree on an image
// tag that comes from `version=${{ github.sha }}`, although every merge changes it and nobody has edited it.
import { textsIn, type Json } from '../../core/json.js'
import type { Options } from '../../core/options.js'

const COMMIT_ID = /^[\da-f]{40,64}$/
/** A tag may hold only the start of a commit's id: `sha-9fceb02`. */
const SHORT_COMMIT_LENGTH = 7

/** The values that this run was given from outside the repository. */
export function inputValues({ vars, set, env }: Pick<Options, 'vars' | 'set' | 'env'>): string[] {
  return [...vars.values(), ...set.map(([, value]) => value), env.GITHUB_SHA ?? ''].filter((value) => value !== '')
}

/** Whether a value is one of the inputs, or holds one as a part of its own: `api:1.5` holds `1.5`, but not `5`. */
export function followsInput(value: Json | undefined, inputs: readonly string[]): boolean {
  if (value === undefined || inputs.length === 0) return false
  const texts = typeof value === 'boolean' ? [String(value)] : [...textsIn(value)]
  return texts.some((text) => inputs.some((input) => holds(text, input)))
}

function holds(text: string, input: string): boolean {
  if (COMMIT_ID.test(input)) return text.includes(input.slice(0, SHORT_COMMIT_LENGTH))
  // A `v` may stand before a version.
  const isInWord = (character = ''): boolean => /[\da-uw-z.]/i.test(character)
  for (let start = text.indexOf(input); start >= 0; start = text.indexOf(input, start + 1)) {
    if (!isInWord(text[start - 1]) && !isInWord(text[start + input.length])) return true
  }
  return false
}
