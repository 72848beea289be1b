import type { Data } from '../core/data.js'
import type { RenderOptions } from '../core/options.js'
import type { Problem } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { plainScalar } from '../yaml/scalars.js'
import type { LoadedSet } from './model.js'

/** Notices for `vars` and `secret-vars` that do not do what they seem to. */
export function adviceOnInputs(options: RenderOptions, sets: readonly LoadedSet[]): Problem[] {
  const inputs = [
    ...Array.from(options.vars, ([name, text]) => ({ name, text, input: 'vars' })),
    ...Array.from(options.secretVars, ([name, text]) => ({ name, text, input: 'secret-vars' })),
  ]
  if (inputs.length === 0) return []
  const written = [
    ...new Set(sets.flatMap(({ sources }) => sources.filter(({ isInput }) => !isInput).map(({ values }) => values))),
  ]
  const valuesNamed = (name: string): Data[] =>
    written.flatMap((values) => (values.has(name) ? [values.get(name) ?? null] : []))
  const templates = [...new Set(sets.flatMap((set) => set.templates))]
  const isMentioned = (text: string): boolean => templates.some(({ bytes }) => bytes.includes(text))

  const adviceOn = (name: string, text: string, input: string): Problem | undefined => {
    const subject = `"${name}" in "${input}"`
    if (input === 'secret-vars' && text === '') {
      const hint =
        'An unset shell variable gives an empty text, and so does a GitHub secret that this job does not get.'
      return { message: `The value of "${name}" in input "secret-vars" is empty`, hint, code: 'empty-secret' }
    }
    const replaced = valuesNamed(name)
    if (replaced.some((value) => typeof value === 'boolean') && (plainScalar(text) === false || text === '0')) {
      const message = `${subject} replaces a boolean with text, and to a template any text is true`
      return { message, hint: 'Give it in "set", which keeps the type.' }
    }
    if (replaced.length > 0) return undefined
    const [first = '', ...below] = name.split(/[.[]/)
    if (below.length > 0 && valuesNamed(first).some((value) => typeof value === 'object' && value !== null)) {
      const message = `${subject} is one name with a dot in it, and changes nothing inside "${first}"`
      return isMentioned(`"${name}"`) ? undefined : { message, hint: 'Give it in "set" to replace a nested value.' }
    }
    const near = didYouMean(name, new Set(written.flatMap((values) => [...values.keys()])))
    const isUsed = (): boolean => templates.some(({ bytes }) => bytes.includes(name) && wordsOf(bytes).has(name))
    return near === undefined || isUsed()
      ? undefined
      : { message: `${subject} replaces no value, and no template names it`, hint: near }
  }
  return inputs.flatMap(({ name, text, input }) => {
    const advice = adviceOn(name, text, input)
    return advice === undefined ? [] : [{ ...advice, severity: 'notice' }]
  })
}

function wordsOf(bytes: Buffer): Set<string> {
  const text = bytes.toString()
  // A name may have dashes and dots in it if it stands in quotes.
  return new Set([...(text.match(/[\p{L}\p{N}_]+/gu) ?? []), ...(text.match(/(?<=["'`])[^\s"'`]+(?=["'`])/g) ?? [])])
}
