import type { Problem, Warn } from './problems.js'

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
