import type { Source } from '../source.js'
import type { Budget } from '../values/budget.js'
import { Executor, type NunjucksTemplate } from './executor.js'
import { Parser } from './parser.js'
import { Scope } from './scope.js'

export function parseNunjucksTemplate(source: Source, budget: Budget): NunjucksTemplate {
  const parser = new Parser(source, budget)
  const template: NunjucksTemplate = {
    source,
    file: parser.parseFile(),
    needs: parser.needs,
    render: (rendering) => new Executor(rendering).runFile(template, new Scope()),
  }
  return template
}
