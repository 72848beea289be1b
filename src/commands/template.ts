import { throwIfAny } from '../core/problems.js'
import { makesObjects } from '../manifests/render.js'
import { outputName } from './output-files.js'
import type { Run } from './run.js'

export async function template(run: Run): Promise<void> {
  if (makesObjects(run.options)) return void (await (await import('./validate.js')).renderObjects(run))
  const { files, problems } = await run.render()
  throwIfAny(problems)
  run.deliver(files, { files: files.map((file) => ({ name: outputName(file), text: file.text })) })
}
