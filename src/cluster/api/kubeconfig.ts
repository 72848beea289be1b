import { existsSync, readFileSync } from 'node:fs'
import { type Json, listAt, own, textAt, toJson } from '../../core/json.js'
import type { Environment } from '../../core/options.js'
import { type Location, problemsOf, UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { kubeconfigCredentials } from '../../secrets/credentials.js'
import type { Secrets } from '../../secrets/secrets.js'
import { readYaml } from '../../yaml/read.js'

export interface KubeContext {
  readonly name: string
  readonly namespace: string
  readonly server: string
  /** Whether kubectl runs a program to log in, which may be slow. */
  readonly hasLoginPlugin?: boolean
  /** True when there is no kubeconfig, and kubectl uses the service account of the pod in which we run. */
  readonly isInPod?: boolean
}

const POD_NAMESPACE_FILE = '/var/run/secrets/kubernetes.io/serviceaccount/namespace'

/** Reads the `kubeconfig` option, and makes its credentials secret. No error quotes it. */
export function parseKubeconfig(text: string, secrets: Secrets): Json {
  for (const credential of kubeconfigCredentials(text)) secrets.add(credential)
  const hint = 'Give the text of the file, plain or base64, not its path. For a file, set KUBECONFIG instead.'
  let config: Json
  try {
    config = toJson(readYaml(text, { file: 'kubeconfig' }).value)
  } catch (error: unknown) {
    const line = problemsOf(error)[0]?.at?.line ?? 1
    throw new UserError(`The "kubeconfig" input is not a kubeconfig: it is not valid YAML at line ${line}`, { hint })
  }
  if (listAt(config, 'clusters').length === 0) {
    throw new UserError('The "kubeconfig" input is not a kubeconfig: it has no "clusters"', { hint })
  }
  return config
}

/** The context called `wanted`, or the current one when none is asked for. Never another: it may be production. */
export function findContext(config: Json, wanted: string | undefined, at: Location | undefined): KubeContext {
  const contexts = listAt(config, 'contexts')
  const names = contexts.map((context) => textAt(context, 'name') ?? '')
  const name = wanted ?? textAt(config, 'current-context') ?? ''
  const context = contexts.find((each) => own(each, 'name') === name)
  if (context === undefined) {
    const missing = name === '' ? 'no current context, and the cluster file names none' : `no context "${name}"`
    const has = names.length === 0 ? 'It has none at all.' : `It has ${names.map((each) => `"${each}"`).join(', ')}.`
    const hint = [has, didYouMean(name, names), 'Set "context" in the cluster file, or the "context" option.']
    throw new UserError(`The kubeconfig has ${missing}`, { at, hint: hint.filter(Boolean).join(' ') })
  }
  // For a context without a server, kubectl would try localhost:8080.
  const clusterName = textAt(context, 'context', 'cluster')
  const cluster = listAt(config, 'clusters').find((each) => own(each, 'name') === clusterName)
  const server = textAt(cluster, 'cluster', 'server')
  if (!server) throw new UserError(`The kubeconfig has no server for its context "${name}"`)
  const user = listAt(config, 'users').find((each) => own(each, 'name') === textAt(context, 'context', 'user'))
  const hasLoginPlugin = textAt(user, 'user', 'exec', 'command') !== undefined
  return { name, server, hasLoginPlugin, namespace: textAt(context, 'context', 'namespace') || 'default' }
}

/** With no kubeconfig, kubectl in a pod uses that pod's account and namespace. */
export function podContext(config: Json, env: Environment): KubeContext | undefined {
  if (listAt(config, 'contexts').length > 0 || !env.KUBERNETES_SERVICE_HOST) return undefined
  const mounted = existsSync(POD_NAMESPACE_FILE) ? readFileSync(POD_NAMESPACE_FILE, 'utf8').trim() : ''
  return { name: 'in-cluster', server: '', namespace: env.POD_NAMESPACE || mounted || 'default', isInPod: true }
}
