/** Where a run tells what it is doing, a line at a time. The lines hold users' text. */
export interface Log {
  readonly progress: (line: string) => void
  /** Shown only with `verbose`. A line never holds the body of a request or an answer. */
  readonly debug: (line: string) => void
  /** Starts a stage, which lasts until the next one or the end of the run. The Action folds each into a group. */
  readonly stage: (title: string) => void
}
