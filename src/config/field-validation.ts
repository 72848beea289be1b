import type { KubectlArgs } from './kubectl-args.js'

/** What the `--validate` in a set's `args` has the server do about an unknown field. */
export function fieldValidationOf({ write }: KubectlArgs): 'Strict' | 'Warn' | 'Ignore' {
  const [, value = ''] =
    write
      .findLast((flag) => /^--validate(=|$)/.test(flag))
      ?.toLowerCase()
      .split('=') ?? []
  return value === 'warn' ? 'Warn' : ['ignore', 'false', 'f', '0'].includes(value) ? 'Ignore' : 'Strict'
}
