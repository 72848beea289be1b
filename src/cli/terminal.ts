import type { Log } from '../core/log.js'
import { type Problem, UserError } from '../core/problems.js'
import type { Report } from '../report/model.js'
import { type Severity, terminalProblem } from '../report/problem.js'

type Stream = NodeJS.WriteStream

export function hasColour(stream: Stream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

/** Resolves when all is written, or when the reader has left, as `head` does. */
export function print(output: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    ignoreErrorEvents(process.stdout).write(output, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === 'EPIPE') resolve()
      else reject(new UserError(`Cannot write to standard output: ${error.message}`))
    })
  })
}

/** Writes to standard error. A deploy goes on when nobody reads its progress any more. */
export function tell(text: string): void {
  ignoreErrorEvents(process.stderr).write(asLines(text))
}

/** A terminal cannot fold, so stages show only by their times in the debug log. */
export const TERMINAL_LOG: Log = { progress: tell, debug: (line) => tell(`debug: ${line}`), stage: () => {} }

export function asLines(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`
}

export function tellAdvice({ notices, warnings }: Report): void {
  tellProblems(notices, 'notice')
  tellProblems(warnings, 'warning')
}

export function tellProblems(problems: readonly Problem[], severity: Severity): void {
  if (problems.length === 0) return
  const colour = hasColour(process.stderr)
  tell(problems.map((problem) => asLines(terminalProblem(problem, severity, { colour }))).join(''))
}

function ignoreErrorEvents(stream: Stream): Stream {
  return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => {})
}
