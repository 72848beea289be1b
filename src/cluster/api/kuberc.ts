import { readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { type JsonObject, objectAt, stringifyJson, toJson } from '../../core/json.js'
import type { Environment } from '../../core/options.js'
import { splitDocuments } from '../../yaml/documents.js'
import { readYaml } from '../../yaml/read.js'

const OFF = 'off'
const POLICY_PREFIX = 'credentialPlugin'

/**
 * The value of KUBERC for our calls. The default flags and aliases in the user's kuberc would change what they do, but
 * its policy on login plugins must hold. So kubectl gets a copy in `folder` that has the policy alone.
 */
export function policyOnlyKuberc(env: Environment, cwd: string, folder: string): string {
  if (env.KUBERC === OFF) return OFF
  const file = resolve(cwd, env.KUBERC || join(env.HOME || homedir(), '.kube', 'kuberc'))
  const text = readIfPossible(file)
  if (!text.includes(POLICY_PREFIX)) return OFF
  const documents = Array.from(splitDocuments(text, file), (piece) => toJson(readYaml(piece.text, { file }).value))
  const policies = documents.filter(Boolean).map((document) => policyIn(objectAt(document)))
  const copy = join(folder, 'kuberc')
  writeFileSync(copy, policies.map((policy) => `---\n${stringifyJson(policy)}\n`).join(''), { mode: 0o600 })
  return copy
}

function policyIn(preferences: JsonObject): JsonObject {
  const isKept = (key: string): boolean => key === 'apiVersion' || key === 'kind' || key.startsWith(POLICY_PREFIX)
  return Object.fromEntries(Object.entries(preferences).filter(([key]) => isKept(key)))
}

/** Most users have no kuberc. kubectl does not take a policy from a file that it cannot read either. */
function readIfPossible(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}
