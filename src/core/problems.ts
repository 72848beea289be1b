export interface Location {
  /** From the workspace, with forward slashes. Absolute if outside it, and a URL without credentials if remote. */
  readonly file: string
  /** From 1. */
  readonly line?: number
  /** From 1. */
  readonly column?: number
  /** The line's text. Only templates are quoted: values and rendered text may hold secrets that we cannot know yet. */
  readonly excerpt?: string
  /** For a remote file, the place in the cluster file that names it. Annotations and links go there. */
  readonly via?: Location
}

/** An error, a warning or a notice, as a user reads it. */
export interface Problem {
  readonly message: string
  readonly at?: Location
  readonly set?: string
  readonly hint?: string
  /** Given to `warn`, a notice is shown like a warning, but `strict` ignores it. All new advice is one. */
  readonly severity?: 'notice'
  /** Lets later code recognise the problem, since no code reads a message. */
  readonly code?: 'not-an-object' | 'repeated-key' | 'empty-secret' | 'names-its-object'
}

export type Warn = (problem: Problem) => void

/** A fault in what the user gave us or in their surroundings. Anything else that is thrown is a bug of ours. */
export class UserError extends Error {
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[])
  constructor(message: string, detail?: Omit<Problem, 'message'>)
  constructor(cause: string | readonly Problem[], detail: Omit<Problem, 'message'> = {}) {
    const problems = typeof cause === 'string' ? [{ message: cause, ...detail }] : cause
    super(problems.map(({ message }) => message).join('\n'))
    this.problems = problems
  }
}

/** Returns if what was caught is a `UserError`, and throws it again if it is anything else. */
export function rethrowIfBug(error: unknown): asserts error is UserError {
  if (!(error instanceof UserError)) throw error
}

/** The problems of a caught `UserError`, with this place and set where they have none. Rethrows a bug. */
export function problemsOf(error: unknown, { at, set }: Pick<Problem, 'at' | 'set'> = {}): Problem[] {
  rethrowIfBug(error)
  return error.problems.map((problem) => ({ ...problem, at: problem.at ?? at, set: problem.set ?? set }))
}

/** Runs `work`. If it throws a `UserError`, each of the problems passes through `change` on its way out. */
export function changingProblems<T>(work: () => T, change: (problem: Problem) => Problem): T {
  try {
    return work()
  } catch (error: unknown) {
    throw new UserError(problemsOf(error).map(change))
  }
}

/** The result of `work`, or undefined if it throws a `UserError`. */
export function unlessUserError<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error: unknown) {
    rethrowIfBug(error)
    return undefined
  }
}

export function throwIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new UserError(problems)
}

export function formatLocation({ file, line, column }: Location): string {
  if (line === undefined) return file
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`
}

/** Gives the problems that `work` throws the location `at`, unless they have one. */
export async function located<Result>(at: Location | undefined, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error: unknown) {
    throw new UserError(problemsOf(error, { at }))
  }
}

/** Collects the warnings and notices of a run, each once. */
export class Advice {
  private readonly problems = new Map<string, Problem>()

  readonly warn: Warn = (problem) => void this.problems.set(JSON.stringify(problem), problem)

  get warnings(): Problem[] {
    return [...this.problems.values()].filter(({ severity }) => severity !== 'notice')
  }

  get notices(): Problem[] {
    return [...this.problems.values()].filter(({ severity }) => severity === 'notice')
  }
}

/** The message for anything thrown that is not a `UserError`. */
export function describeBug(error: unknown): string {
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
  return `This is a bug in kontemplate-action. Please report it, with these lines:\n${detail}`
}
