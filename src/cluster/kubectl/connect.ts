import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ClusterFile } from '../../config/model.js'
import { withTempFolder } from '../../core/cleanup.js'
import type { Options } from '../../core/options.js'
import { UserError, type Warn } from '../../core/problems.js'
import type { Secrets } from '../../core/secrets.js'
import { listAt, type Json } from '../../core/json.js'
import { readCatalog, type Catalog } from './catalog.js'
import { findContext, parseKubeconfig, type Context } from './kubeconfig.js'
import { createKubectl, type Kubectl, type KubectlSettings } from './kubectl.js'
import { causeOf } from './messages.js'

/** What every step on a cluster may use. */
export interface Run {
  readonly options: Options
  readonly secrets: Secrets
  readonly warn: Warn
  readonly progress: (line: string) => void
}

export interface Cluster {
  readonly kubectl: Kubectl
  readonly context: Context
  readonly catalog: Catalog
}

export interface Clusters {
  /** The cluster file's. */
  readonly main: Cluster
  /** The one that a set reaches with the connection flags in its `args`. */
  readonly reachedBy: (flags: readonly string[]) => Promise<Cluster>
}

/** One call may take this long even under a short `timeout`, which is meant for waiting. */
const SHORTEST_CALL_LIMIT_MS = 120_000
const POD_NAMESPACE_FILE = '/var/run/secrets/kubernetes.io/serviceaccount/namespace'

/** Lends `use` the cluster. The kubeconfig, and any token that a login plugin leaves beside it, go on every way out. */
export function withClusters<T>(run: Run, file: ClusterFile, use: (clusters: Clusters) => Promise<T>): Promise<T> {
  const { options } = run
  const given = options.kubeconfig === undefined ? undefined : parseKubeconfig(options.kubeconfig, run.secrets)
  return withTempFolder(options.tempDir, async (folder) => {
    const path = join(folder, 'kubeconfig')
    if (options.kubeconfig !== undefined) writeFileSync(path, options.kubeconfig, { mode: 0o600 })
    const env = given === undefined ? options.env : { ...options.env, KUBECONFIG: path }
    const timeoutMs = Math.max(options.timeoutMs, SHORTEST_CALL_LIMIT_MS)
    const settings = { program: options.kubectl, env, cwd: options.workspace, folder, timeoutMs }

    const connect = async (flags: readonly string[]): Promise<Cluster> => {
      const ownFile = valueOf('kubeconfig', flags)
      const config = ownFile === undefined && given !== undefined ? given : await viewConfig({ ...settings, flags })
      const override = valueOf('context', flags) ?? options.context
      const wanted = override ?? file.context
      const inPod = wanted === undefined && listAt(config, 'contexts').length === 0 && env.KUBERNETES_SERVICE_HOST
      const context = inPod ? podContext(options) : findContext(config, wanted, override ? undefined : file.contextAt)
      const kubectl = createKubectl({ ...settings, flags: inPod ? flags : [`--context=${context.name}`, ...flags] })
      return { kubectl, context, catalog: await readCatalog(kubectl, context.name) }
    }
    const connected = new Map<string, Promise<Cluster>>()
    const reachedBy = (flags: readonly string[]): Promise<Cluster> => {
      const cluster = connected.get(flags.join('\n')) ?? connect(flags)
      connected.set(flags.join('\n'), cluster)
      return cluster
    }
    return use({ main: await reachedBy([]), reachedBy })
  })
}

async function viewConfig(settings: KubectlSettings): Promise<Json> {
  const answer = await createKubectl(settings)(['config', 'view', '--output=json'])
  try {
    if (answer.ok) return JSON.parse(answer.stdout) as Json
  } catch {
    throw new UserError(`"${settings.program}" does not answer as kubectl does`, {
      hint: 'Check the "kubectl" option.',
    })
  }
  throw new UserError(`kubectl cannot read the kubeconfig: ${answer.errors.map(causeOf).join('\n')}`)
}

/** With no kubeconfig, kubectl in a pod uses that pod's account and namespace. */
function podContext({ env }: Options): Context {
  const mounted = existsSync(POD_NAMESPACE_FILE) ? readFileSync(POD_NAMESPACE_FILE, 'utf8').trim() : ''
  return { name: 'in-cluster', namespace: env.POD_NAMESPACE || mounted || 'default' }
}

function valueOf(name: string, flags: readonly string[]): string | undefined {
  return flags.findLast((flag) => flag.startsWith(`--${name}=`))?.slice(name.length + 3)
}
