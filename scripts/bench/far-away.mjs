import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Puts a cluster on loopback at a distance, and writes a kubeconfig for it to `target`. Each byte takes half the round
 * trip, and a new connection a whole one more, as TCP's handshake would. Gives the function that stops it.
 */
export async function placeFarAway(kubeconfigPath, roundTripMs, target) {
  const kubeconfig = readFileSync(kubeconfigPath, 'utf8')
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(kubeconfig)
  const sockets = new Set()
  const later = (action) => setTimeout(action, roundTripMs / 2)
  const server = createServer({ noDelay: true, pauseOnConnect: true }, async (near) => {
    near.on('error', () => {})
    await sleep(roundTripMs)
    const far = connect({ host: '127.0.0.1', port: Number(port), noDelay: true }).on('error', () => {})
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('data', (bytes) => later(() => to.write(bytes))).on('close', () => later(() => to.end()))
    }
    near.resume()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  writeFileSync(target, kubeconfig.replaceAll(`127.0.0.1:${port}`, `127.0.0.1:${server.address().port}`), {
    mode: 0o600,
  })
  return () => {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
}
