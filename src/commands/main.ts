import type { Command } from '../core/commands.js'
import type { Options } from '../core/options.js'
import { throwIfAny } from '../core/problems.js'
import { makesObjects } from '../manifests/render.js'
import type { Invocation } from './invocation.js'
import { outputName } from './output-files.js'
import { type Outcome, Run } from './run.js'

const deploy = async (run: Run): Promise<void> => (await import('./apply.js')).apply(run)

/** A command is loaded only when it runs, so that a plain `template` starts without the objects and the cluster. */
const IMPLEMENTATIONS: Readonly<Record<Command, (run: Run) => Promise<unknown>>> = {
  template,
  validate: async (run) => (await import('./validate.js')).renderObjects(run),
  diff: async (run) => (await import('./diff.js')).diff(run),
  apply: deploy,
  create: deploy,
  replace: deploy,
  delete: async (run) => (await import('./delete.js')).remove(run),
}

/** One run, from the cluster file to the report. Throws only for a bug of ours. */
export function runCommand(options: Options, invocation: Invocation): Promise<Outcome> {
  return new Run(options, invocation).outcomeOf(IMPLEMENTATIONS[options.command])
}

async function template(run: Run): Promise<void> {
  if (makesObjects(run.options)) return void (await (await import('./validate.js')).renderObjects(run))
  const { files, problems } = await run.render()
  throwIfAny(problems)
  run.deliver(files, { files: files.map((file) => ({ name: outputName(file), text: file.text })) })
}
