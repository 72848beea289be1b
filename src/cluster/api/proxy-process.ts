import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import type { Kubectl } from './kubectl.js'

const START_MS = 30_000
const MAX_STDERR_LENGTH = 4000

export type Address = { readonly socketPath: string } | { readonly host: string; readonly port: number }

/** A running `kubectl proxy` that no other user of the machine can use. */
export interface ProxyProcess {
  readonly address: Address
  /** Goes in front of every path. */
  readonly prefix: string
  readonly hasEnded: () => boolean
  /** What a login plugin has printed. */
  readonly stderr: () => string
  readonly stop: () => void
}

/** Gives nothing when the proxy does not start, or listens where we cannot reach it, as behind ssh. */
export async function startProxy(
  kubectl: Kubectl,
  flags: readonly string[],
  { folder, socketFolder, signal }: { folder: string; socketFolder: string; signal?: AbortSignal },
): Promise<ProxyProcess | undefined> {
  const socketPath = process.platform === 'win32' ? undefined : join(socketFolder, `${randomUUID().slice(0, 8)}.sock`)
  const prefix = socketPath === undefined ? `/${randomUUID()}` : ''
  const listening = socketPath === undefined ? ['--port=0', `--api-prefix=${prefix}/`] : [`--unix-socket=${socketPath}`]
  // The default --reject-paths also refuses a ConfigMap "executor" in a namespace "pods".
  const args = ['proxy', ...flags, '--append-server-path', '--reject-paths=^$', ...listening]
  const { child, stop } = await kubectl.start(args, { privateFolders: [folder, socketFolder], marker: socketPath })
  let stderr = ''
  child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-MAX_STDERR_LENGTH)))

  const announced = await new Promise<string | undefined>((resolve) => {
    let stdout = ''
    child.stdout.on('data', (chunk: Buffer) => {
      const [, named] = /Starting to serve on (.+)\n/.exec((stdout += chunk.toString())) ?? []
      if (named !== undefined) resolve(named.trim())
    })
    const giveUp = (): void => resolve(undefined)
    child.on('error', giveUp).on('exit', giveUp)
    signal?.addEventListener('abort', giveUp, { once: true })
    setTimeout(giveUp, START_MS).unref()
  })
  const address =
    socketPath === undefined ? { host: '127.0.0.1', port: Number(announced?.split(':')[1]) } : { socketPath }
  const isUp = announced !== undefined && (await isReachable(address))
  kubectl.debug(`kubectl proxy ${flags.join(' ')}: ${isUp ? 'listening' : `cannot be used. ${stderr.trim()}`}`)
  if (!isUp) return void stop()
  const hasEnded = (): boolean => child.exitCode !== null || child.signalCode !== null
  return { address, prefix, hasEnded, stderr: () => stderr, stop }
}

async function isReachable(address: Address): Promise<boolean> {
  const socket = 'socketPath' in address ? connect(address.socketPath) : connect(address.port, address.host)
  try {
    await once(socket, 'connect')
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
