import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { runProcess, type ProcessResult } from '../../core/process.js'
import { readMessages, type Messages } from './messages.js'

export interface KubectlSettings {
  readonly program: string
  /** For every call: the context, and a set's connection flags. */
  readonly flags: readonly string[]
  readonly env: Environment
  readonly cwd: string
  /** Private, and removed by whoever made it. */
  readonly folder: string
  readonly timeoutMs: number
}

export interface Answer extends Messages {
  readonly ok: boolean
  readonly stdout: string
}

/** The one door to the cluster. A failed call is an answer with at least one error. */
export type Kubectl = (args: readonly string[], call?: { input?: string; timeoutMs?: number }) => Promise<Answer>

export function createKubectl(settings: KubectlSettings): Kubectl {
  // A kuberc file adds default flags, which would change what our calls do.
  const env = { ...settings.env, KUBERC: 'off' }
  return async (args, { input, timeoutMs = settings.timeoutMs } = {}) => {
    const file = input === undefined ? undefined : openInput(settings.folder, input)
    try {
      const call = { env, cwd: settings.cwd, input: file, timeoutMs }
      return answerOf(await runProcess(settings.program, [...args, ...settings.flags], call), timeoutMs)
    } catch (error: unknown) {
      throw notStarted(settings.program, error)
    } finally {
      if (file !== undefined) closeSync(file)
    }
  }
}

let inputs = 0

/**
 * A file with no name, not a pipe: were we killed while writing to a pipe, kubectl would apply the part of a document
 * that it had got.
 */
function openInput(folder: string, text: string): number {
  const path = join(folder, `input-${inputs++}`)
  writeFileSync(path, text, { mode: 0o600 })
  const file = openSync(path, 'r')
  rmSync(path)
  return file
}

function answerOf({ status, timedOut, stdout, stderr }: ProcessResult, timeoutMs: number): Answer {
  const { errors, warnings } = readMessages(stderr)
  if (status === 0) return { ok: true, stdout, errors: [], warnings }
  const ending = timedOut
    ? `got no answer in ${Math.round(timeoutMs / 1000)}s (i/o timeout)`
    : `ended with status ${status}`
  const unexplained = timedOut || status === null || errors.length === 0
  return { ok: false, stdout, errors: unexplained ? [`kubectl ${ending}`, ...errors] : errors, warnings }
}

function notStarted(program: string, error: unknown): unknown {
  const code = (error as NodeJS.ErrnoException).code
  if (code === undefined) return error
  const hint =
    'Install it (in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/), ' +
    'or give its path in the "kubectl" option.'
  const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`
  return new UserError(`kubectl ${cause} "${program}"`, { hint })
}
