import { Advice, type Problem, problemsOf } from '../core/problems.js'
import { maskProblem } from '../report/mask.js'
import type { Masked, Report } from '../report/model.js'
import type { Secrets } from '../secrets/secrets.js'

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

  addTo(report: Report, secrets: Secrets): Report {
    const mask = (problems: readonly Problem[]): Masked<Problem>[] => problems.map((each) => maskProblem(each, secrets))
    const errors = [...report.errors, ...mask(this.errors)]
    // The command gives a notice of an empty secret, of which the Action warns before a deploy.
    const warned = new Set(this.warnings.flatMap(({ code }) => code ?? []))
    return {
      ...report,
      errors: errors.length === 0 && this.failed ? mask([STRICT]) : errors,
      warnings: [...report.warnings, ...mask(this.warnings)],
      notices: [...report.notices.filter(({ code }) => code === undefined || !warned.has(code)), ...mask(this.notices)],
    }
  }
}
