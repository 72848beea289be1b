import { randomUUID } from 'node:crypto'
import * as core from '@actions/core'
import type { Log } from '../core/log.js'
import { ageIdentitiesIn, isLong, kubeconfigCredentials, remoteCredentials } from '../secrets/credentials.js'
import { parseVars } from './vars.js'

/** Logs text that may be a user's. The runner obeys `::command::` at the start of a line and `##[command]` anywhere. */
export function logText(text: string): void {
  if (!text.includes('::') && !text.includes('##[')) return core.info(text)
  const token = randomUUID()
  core.info(`::stop-commands::${token}\n${text}\n::${token}::`)
}

/** A log that folds each stage into a group. A stage that logs nothing gets none, and one without a title ends it. */
export function groupedLog(): Log & { stage: (title?: string) => void } {
  let title: string | undefined
  let isOpen = false
  const stage = (next?: string): void => {
    if (isOpen) core.endGroup()
    isOpen = false
    title = next
  }
  const inGroup = (write: (line: string) => void) => (line: string) => {
    if (!isOpen && title !== undefined) core.startGroup(title)
    isOpen = title !== undefined
    write(line)
  }
  return { progress: inGroup(logText), debug: inGroup(core.debug), stage }
}

/**
 * What the runner is to mask in this and later steps. It masks each line of a text by itself, however short, so a
 * kubeconfig gives its credentials and not its `apiVersion: v1`.
 */
export function textsToMask(getInput: (name: string) => string, kubeconfig?: string, ambientAgeKey = ''): string[] {
  const { values, strays } = parseVars(getInput('secret-vars'))
  const encoded = kubeconfig === getInput('kubeconfig') ? [] : getInput('kubeconfig').split(/\s+/)
  const texts = [
    getInput('github-token'),
    ...values.values(),
    ...ageIdentitiesIn(`${getInput('sops-age-key')}\n${ambientAgeKey}`),
    ...[...strays.flatMap(({ text }) => text.split('\n')), ...encoded].filter(isLong),
    ...getInput('remote-auth').split('\n').flatMap(remoteCredentials),
    ...(kubeconfig === undefined ? [] : kubeconfigCredentials(kubeconfig)),
  ]
  return [...new Set(texts.map((text) => text.trim()))].filter((text) => text !== '')
}
