import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ClusterFile } from '../../config/model.js'
import { withTempFolder } from '../../core/cleanup.js'
import { type Json, textAt } from '../../core/json.js'
import type { ConnectionOptions } from '../../core/options.js'
import { settleBoth } from '../../core/parallel.js'
import { type Location, UserError } from '../../core/problems.js'
import { Deadline, SlidingDeadline } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import type { Api } from './api.js'
import { Applier } from './apply.js'
import { type Call, Client } from './client.js'
import { DirectTransport } from './direct-transport.js'
import { discover, pathOf } from './discovery.js'
import { ApiError } from './errors.js'
import { findContext, type KubeContext, parseKubeconfig, podContext } from './kubeconfig.js'
import { Kubectl } from './kubectl.js'
import { policyOnlyKuberc } from './kuberc.js'
import { startProxy } from './proxy-process.js'
import { ProxyTransport } from './proxy-transport.js'
import { Relay } from './relay.js'
import { ServerApi } from './server-api.js'
import { flagValue } from './write-flags.js'

export interface Cluster {
  readonly api: Api
  readonly context: KubeContext
}

export interface Clusters {
  /** The cluster that the cluster file names. */
  readonly main: Cluster
  /** The cluster that a set reaches with the connection flags in its `args`. */
  readonly reachedBy: (flags: readonly string[]) => Promise<Cluster>
}

export interface ConnectionSettings extends ConnectionOptions {
  readonly file: Pick<ClusterFile, 'context' | 'contextAt' | 'inventory'>
}

const CONFIG_MAPS = { apiVersion: 'v1', kind: 'ConfigMap', plural: 'configmaps', namespaced: true }
const FIRST_CONTACT_RETRIES_MS = 5000
const FIRST_CONTACT_TIMEOUT_MS = 10_000
/** The first request waits for the login plugin, which may ask a cloud's identity service. */
const LOGIN_TIMEOUT_MS = 30_000
/** The path of a socket may have 104 bytes on macOS, and ours add up to 40 to that of the temporary folder. */
const MAX_SOCKET_PARENT_BYTES = 60
/** Up to this version, `kubectl get --raw` drops the path in the server's URL. */
const LAST_MINOR_THAT_DROPS_PATH = 33

/** Lends `use` the clusters. Processes, sockets, the kubeconfig and any token beside it go on every way out. */
export function withClusters<T>(
  settings: ConnectionSettings,
  run: RunContext,
  use: (clusters: Clusters) => Promise<T>,
): Promise<T> {
  const { tempDir } = settings
  const socketParent =
    Buffer.byteLength(tempDir) <= MAX_SOCKET_PARENT_BYTES || process.platform === 'win32' ? tempDir : '/tmp'
  return withTempFolder(tempDir, (folder) =>
    withTempFolder(socketParent, async (socketFolder) => {
      const connections = new Connections(settings, run, folder, socketFolder)
      try {
        return await use({ main: await connections.reachedBy([]), reachedBy: connections.reachedBy })
      } finally {
        connections.close()
      }
    }),
  )
}

class Connections {
  private readonly clusters = new Map<string, Promise<Cluster>>()
  private readonly opened: { close: () => void }[] = []
  private readonly kubectl: Kubectl
  private readonly givenConfig?: Json
  private minor?: Promise<number | undefined>

  constructor(
    private readonly settings: ConnectionSettings,
    private readonly run: RunContext,
    private readonly folder: string,
    private readonly socketFolder: string,
  ) {
    const { kubeconfig, env, workspace } = settings
    const path = join(folder, 'kubeconfig')
    if (kubeconfig !== undefined) {
      this.givenConfig = parseKubeconfig(kubeconfig, run.secrets)
      writeFileSync(path, kubeconfig, { mode: 0o600 })
    }
    const kubectlEnv = {
      ...env,
      ...(kubeconfig !== undefined && { KUBECONFIG: path }),
      KUBERC: policyOnlyKuberc(env, workspace, folder),
    }
    this.kubectl = new Kubectl(settings.kubectl, kubectlEnv, workspace, run.log.debug)
  }

  readonly reachedBy = (flags: readonly string[]): Promise<Cluster> => {
    const cluster = this.clusters.get(flags.join('\n')) ?? this.connect(flags)
    this.clusters.set(flags.join('\n'), cluster)
    return cluster
  }

  close(): void {
    for (const resource of this.opened) resource.close()
  }

  /** Starting kubectl takes as long as a round trip, so the proxy, the context, the version and discovery overlap. */
  private async connect(setFlags: readonly string[]): Promise<Cluster> {
    const { kubectl, settings } = this
    const { signal, clock, log, warn } = this.run
    const override = flagValue('context', setFlags) ?? settings.context
    const wanted = override ?? settings.file.context
    const contextLookup = this.findContext(setFlags, wanted, override ? undefined : settings.file.contextAt)
    const name = wanted ?? (await contextLookup.then((found) => (found.isInPod ? undefined : found.name)))
    const flags = [...(name === undefined ? [] : [`--context=${name}`]), ...setFlags]
    // A proxy sends nothing by itself, so it may start before its context has been checked.
    const [proxied, context] = await settleBoth(this.openProxy(flags), contextLookup)

    const versionCheck = (this.minor ??= kubectl.checkVersion(warn, signal))
    const server = flagValue('server', setFlags) ?? context.server
    const client = new Client(
      proxied ?? new DirectTransport(kubectl, flags, rawPrefix(server, await versionCheck)),
      log.debug,
      clock,
    )
    const call = this.firstCall(context)
    // Every run reads the inventory next, and its path needs no discovery.
    if (settings.file.inventory && setFlags.length === 0)
      client.prefetch(pathOf(CONFIG_MAPS, settings.file.inventory), { deadline: new Deadline(0, this.run) })
    const [, discovery] = await settleBoth(versionCheck, discover(client, call))
    if (discovery instanceof ApiError) throw unreachable(context, discovery)
    if (settings.verbose) {
      const version = await client.json({ method: 'GET', path: '/version' }, call)
      log.debug(`Kubernetes ${version instanceof ApiError ? 'of unknown version' : textAt(version, 'gitVersion')}`)
    }
    const relay = proxied && new Relay(this.folder, context.namespace)
    if (relay !== undefined) this.opened.push(relay)
    return { api: new ServerApi(client, new Applier(kubectl, flags, client, relay), discovery), context }
  }

  private firstCall({ hasLoginPlugin }: KubeContext): Call {
    const { timeoutMs } = this.run
    return {
      deadline: new SlidingDeadline(FIRST_CONTACT_RETRIES_MS, Math.max(timeoutMs, FIRST_CONTACT_RETRIES_MS), this.run),
      timeoutMs: hasLoginPlugin ? LOGIN_TIMEOUT_MS : FIRST_CONTACT_TIMEOUT_MS,
    }
  }

  private async openProxy(flags: readonly string[]): Promise<ProxyTransport | undefined> {
    const place = { folder: this.folder, socketFolder: this.socketFolder, signal: this.run.signal }
    const start = (): ReturnType<typeof startProxy> => startProxy(this.kubectl, flags, place)
    const proxy = await start()
    const transport = proxy && new ProxyTransport(proxy, start, this.run.clock)
    if (transport !== undefined) this.opened.push(transport)
    return transport
  }

  private async findContext(
    setFlags: readonly string[],
    wanted: string | undefined,
    at: Location | undefined,
  ): Promise<KubeContext> {
    const [{ env }, { signal }] = [this.settings, this.run]
    const given = flagValue('kubeconfig', setFlags) === undefined ? this.givenConfig : undefined
    const config = given ?? (await this.kubectl.ask(['config', 'view', ...setFlags], signal))
    if (config instanceof ApiError) throw new UserError(`kubectl cannot read the kubeconfig: ${config.message}`)
    return (wanted === undefined && podContext(config, env)) || findContext(config, wanted, at)
  }
}

/** The path in the server's URL, if this kubectl drops it from a raw request. */
function rawPrefix(server: string, minor: number = Infinity): string {
  return minor <= LAST_MINOR_THAT_DROPS_PATH && URL.canParse(server) ? new URL(server).pathname.replace(/\/$/, '') : ''
}

function unreachable({ name, hasLoginPlugin }: KubeContext, error: ApiError): UserError {
  const cause = error.is('unauthorized') ? `the credentials were not accepted: ${error.message}` : error.message
  const plugin = hasLoginPlugin && error.is('no-answer') ? ' Its login plugin may be waiting for input.' : ''
  return new UserError(`Cannot reach the cluster of context "${name}": ${cause}`, {
    hint: `Check the kubeconfig's server and credentials, and that this machine can reach that server.${plugin}`,
  })
}
