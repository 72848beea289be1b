import { UserError } from './problems.js'

const WAYS_TO_INSTALL = {
  helm: 'in a workflow: "uses: azure/setup-helm@v4"; elsewhere: https://helm.sh/docs/intro/install/',
  kubectl: 'in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/',
}

/** A program that has an option of its name. */
export type Tool = keyof typeof WAYS_TO_INSTALL

export function installHint(tool: Tool): string {
  return `Install it (${WAYS_TO_INSTALL[tool]}), or give its path in the "${tool}" option.`
}

/** What to throw when starting `program` has failed with `error`. */
export function notStarted(tool: Tool, program: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException
  if (code === undefined) return error
  const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`
  return new UserError(`${tool} ${cause} "${program}"`, { hint: installHint(tool) })
}
