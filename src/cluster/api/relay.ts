import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { stringifyJson, type Json } from '../../core/json.js'
import type { ApiError } from './errors.js'
import type { HttpRequest, HttpResponse } from './transport.js'

export type Reply = Pick<HttpResponse, 'status' | 'body' | 'contentType'>
export type Handler = (request: HttpRequest) => Reply | Promise<Reply>

export function jsonReply(value: Json, status: number = 200): Reply {
  return { status, body: Buffer.from(stringifyJson(value)), contentType: 'application/json' }
}

export function statusReply(code: number, reason: string, message: string): Reply {
  return jsonReply({ apiVersion: 'v1', kind: 'Status', status: 'Failure', code, reason, message }, code)
}

export function errorReply(error: ApiError): Reply {
  if (error.is('not-found', 'namespace-missing', 'not-served')) return statusReply(404, 'NotFound', error.message)
  // The request has had its retries, so kubectl gets a status that it does not retry.
  return error.is('conflict')
    ? statusReply(409, 'Conflict', error.message)
    : statusReply(400, 'BadRequest', error.message)
}

/**
 * A server on loopback that kubectl takes for the cluster. Each kubectl gets an unguessable path of its own, in a
 * private file: its command line is open to every user of the machine.
 */
export class Relay {
  private readonly handlers = new Map<string, Handler>()
  private readonly server: Server = createServer((incoming, outgoing) => void this.serve(incoming, outgoing))
  private listening?: Promise<unknown>
  private bug?: unknown

  constructor(
    private readonly folder: string,
    private readonly namespace: string,
  ) {}

  /** Lends `use` the flags that lead a kubectl to `handler`. */
  async session<T>(handler: Handler, use: (flags: readonly string[]) => Promise<T>): Promise<T> {
    await (this.listening ??= once(this.server.listen(0, '127.0.0.1'), 'listening'))
    const secret = randomUUID()
    const folder = mkdtempSync(join(this.folder, 'relay-'))
    const server = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${secret}`
    const config = {
      apiVersion: 'v1',
      kind: 'Config',
      clusters: [{ name: 'relay', cluster: { server } }],
      contexts: [{ name: 'relay', context: { cluster: 'relay', namespace: this.namespace } }],
    }
    writeFileSync(join(folder, 'config'), JSON.stringify(config), { mode: 0o600 })
    this.handlers.set(secret, handler)
    try {
      const result = await use([`--kubeconfig=${join(folder, 'config')}`, '--context=relay', `--cache-dir=${folder}`])
      if (this.bug !== undefined) throw this.bug
      return result
    } finally {
      this.handlers.delete(secret)
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    }
  }

  close(): void {
    this.server.close().closeAllConnections()
  }

  private async serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const [, secret = '', path = ''] = /^\/([^/]*)(\/.*)$/.exec(incoming.url ?? '') ?? []
    const handler = this.handlers.get(secret)
    // A request that was cut off is never passed on.
    const body = handler && (await text(incoming).catch(() => undefined))
    if (handler === undefined || body === undefined) return void outgoing.writeHead(404, { connection: 'close' }).end()
    const { accept, 'content-type': contentType } = incoming.headers
    try {
      const reply = await handler({ method: incoming.method ?? '', path, body: body || undefined, contentType, accept })
      outgoing.writeHead(reply.status, { 'content-type': reply.contentType ?? 'application/json' }).end(reply.body)
    } catch (error: unknown) {
      this.bug ??= error
      outgoing.writeHead(400).end()
    }
  }
}
