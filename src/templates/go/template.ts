import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { joinHints, otherToolHint } from '../hints.js'
import { quoted, type Source } from '../source.js'
import type { Rendering, Template } from '../template.js'
import type { Budget } from '../values/budget.js'
import type { Value } from '../values/value.js'
import { Executor } from './executor.js'
import { Parser } from './parser.js'
import { Variables } from './variables.js'

const STEPS_PER_CALL = 2

export function parseGoTemplate(source: Source, budget: Budget): Template {
  const fileName = source.path.slice(source.path.lastIndexOf('/') + 1)
  const parser = new Parser(source, budget)
  const templates = parser.parseFile(fileName)

  const run = (rendering: Rendering, name: string, data: Value): void => {
    const body = templates.get(name)
    if (body === undefined) {
      const near = didYouMean(name, templates.keys()) ?? 'A "define" counts only in its own file.'
      const hint = joinHints(near, otherToolHint(source, rendering.offset, 'go'))
      throw new UserError(`No template named ${quoted(name)}`, { hint })
    }
    rendering.budget.step(STEPS_PER_CALL)
    rendering.budget.readText(name.length)
    new Executor(rendering, new Variables(data)).run(body, data)
  }

  const render = (rendering: Rendering): void => {
    rendering.named = (name, data) => rendering.call(source, () => run(rendering, name, data))
    run(rendering, fileName, rendering.context.values)
  }
  return { source, needs: parser.needs, render }
}
