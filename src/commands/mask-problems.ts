import type { Location, Problem } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import type { Report } from '../report/model.js'

type Problems = Pick<Report, 'errors' | 'warnings' | 'notices'>

export function maskProblems({ errors, warnings, notices }: Problems, secrets: Secrets): Problems {
  const maskAll = (problems: readonly Problem[]): Problem[] => problems.map((each) => maskProblem(each, secrets))
  return { errors: maskAll(errors), warnings: maskAll(warnings), notices: maskAll(notices) }
}

export function maskProblem(problem: Problem, secrets: Secrets): Problem {
  const { message, at, hint } = problem
  return {
    ...problem,
    message: secrets.mask(message),
    at: at && maskLocation(at, secrets),
    hint: hint && secrets.mask(hint),
  }
}

/** A URL may hold a value; a local file's name is in the repository for all to see, and an annotation needs it. */
export function maskLocation(at: Location, secrets: Secrets): Location {
  const file = at.via === undefined ? at.file : secrets.mask(at.file)
  return { ...at, file, excerpt: at.excerpt && secrets.mask(at.excerpt) }
}
