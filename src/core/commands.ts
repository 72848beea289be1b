export const COMMANDS = ['template', 'validate', 'diff', 'apply', 'create', 'replace', 'delete'] as const
export type Command = (typeof COMMANDS)[number]

/** The kubectl command that writes a rendered object. */
export type Verb = 'apply' | 'create' | 'replace'

/** What a command needs. The stages decide by this, and never by the command's name. */
export interface CommandNeeds {
  readonly cluster: boolean
  /** It changes the cluster, unless it is a dry run. */
  readonly writes: boolean
  /** It judges the objects and changes nothing, so it goes on without a SOPS key or the right to write. */
  readonly isReview: boolean
  /** Its objects must be fit for a cluster. To print or delete an object, it need not be. */
  readonly checks: boolean
  /** How it writes the objects, or how the deploy that it previews would. */
  readonly verb?: Verb
  /** It takes the rendered objects out of the cluster. */
  readonly removes?: boolean
}

const DEPLOYS = { cluster: true, writes: true, isReview: false, checks: true }

const NEEDS: Readonly<Record<Command, CommandNeeds>> = {
  template: { cluster: false, writes: false, isReview: false, checks: false },
  validate: { cluster: false, writes: false, isReview: true, checks: true },
  diff: { cluster: true, writes: false, isReview: true, checks: true, verb: 'apply' },
  apply: { ...DEPLOYS, verb: 'apply' },
  create: { ...DEPLOYS, verb: 'create' },
  replace: { ...DEPLOYS, verb: 'replace' },
  delete: { cluster: true, writes: true, isReview: false, checks: false, removes: true },
}

/** A run that compares with a `base` commit needs no cluster. */
export function commandNeeds({ command, base }: { readonly command: Command; readonly base?: string }): CommandNeeds {
  return base === undefined ? NEEDS[command] : { ...NEEDS[command], cluster: false }
}

export function commandsThat(need: keyof CommandNeeds): Command[] {
  return COMMANDS.filter((command) => NEEDS[command][need])
}
