import { Advice, type Problem, problemsOf } from '../core/problems.js'
import type { Report } from '../report/model.js'

const STRICT: Problem = { message: 'There are warnings, and "strict" makes them fail the step' }

/** The errors and advice of the Action's own work before and after the command. */
export class StepProblems extends Advice {
  private readonly errors: Problem[] = []

  constructor(private readonly strict: boolean) {
    super()
  }

  readonly fail = (problem: Problem): void => void this.errors.push(problem)

  get failed(): boolean {
    return this.errors.length > 0 || (this.strict && this.warnings.length > 0)
  }

  /** Notes a `UserError`, so that the rest can still be reported. */
  async attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch (error: unknown) {
      problemsOf(error).forEach(this.fail)
      return undefined
    }
  }

  addTo(report: Report): Report {
    const errors = [...report.errors, ...this.errors]
    return {
      ...report,
      errors: errors.length === 0 && this.failed ? [STRICT] : errors,
      warnings: [...report.warnings, ...this.warnings],
      // The command gives a notice of an empty secret, of which the Action has always warned before a deploy.
      notices: [
        ...report.notices.filter((notice) => !this.warnings.some(({ message }) => message === notice.message)),
        ...this.notices,
      ],
    }
  }
}
