export interface Location {
  /** Relative to the workspace, with forward slashes; absolute when outside it; a URL without credentials when remote. */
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
  /** Set where later code must know the problem again, which it never does by the message. */
  readonly code?: 'not-an-object' | 'repeated-key' | 'empty-secret'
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

/** Lets a caught `UserError` pass, and throws anything else again. */
export function rethrowIfBug(error: unknown): asserts error is UserError {
  if (!(error instanceof UserError)) throw error
}

/** The problems of a caught `UserError`, with `context` where they have none of their own. Rethrows a bug. */
export function problemsOf(error: unknown, context: Pick<Problem, 'at' | 'set'> = {}): Problem[] {
  rethrowIfBug(error)
  return error.problems.map((problem) => ({
    ...problem,
    at: problem.at ?? context.at,
    set: problem.set ?? context.set,
  }))
}

export function throwIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new UserError(problems)
}

export function formatLocation({ file, line, column }: Location): string {
  if (line === undefined) return file
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`
}

/** Gives the faults of `work` a place, where they have none. */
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
