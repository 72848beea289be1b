import type { ResourceSet } from '../config/model.js'
import type { Environment } from '../core/options.js'
import type { Location, Problem, Warn } from '../core/problems.js'
import type { Print } from '../secrets/excerpts.js'
import type { Secrets } from '../secrets/secrets.js'
import type { Replay } from './draws.js'

export interface RenderSettings {
  readonly restricted: boolean
  readonly env: Environment
  readonly secrets: Secrets
  readonly warn: Warn
  /** What `gitHEAD` gives when the files are a copy of a commit and no work tree. */
  readonly commit?: string
  readonly draws?: Replay
}

export interface RenderedFile {
  readonly set: ResourceSet
  /** The template's name without `.njk`. */
  readonly name: string
  /** The template, without a line. */
  readonly at: Location
  /** It may hold bytes that are not UTF-8, so write it with `toBytes`. */
  readonly text: string
  /** The line of the template that made a line of `text`. Both count from 1. Helm's output has no such lines. */
  readonly templateLine: (renderedLine: number) => number | undefined
  /** The places where a template printed a secret, or a value that YAML may take for a comment. In their order. */
  readonly prints?: readonly Print[]
  /** Whether it is the content of a SOPS file. */
  readonly wasEncrypted?: boolean
}

export function inTemplate(file: RenderedFile, renderedLine: number): Location {
  return { ...file.at, line: file.templateLine(renderedLine) }
}

/** Gives a function that moves a problem from its line in the document that starts at `firstLine` to the template. */
export function placedIn(file: RenderedFile, firstLine: number): (problem: Problem) => Problem {
  return (problem) => {
    const at = inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1)
    return { ...problem, at, set: file.set.name }
  }
}
