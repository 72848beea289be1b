import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from '@jest/globals'
import { ProxyTransport } from '../../../src/cluster/api/proxy-transport.js'
import { SYSTEM_CLOCK } from '../../../src/core/time.js'

const KIB = 1024
const DATE = 'Tue, 01 Jan 2030 00:00:00 GMT'

async function withTransport(serve, use) {
  const server = createServer((_, outgoing) => serve(outgoing))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = { host: '127.0.0.1', port: server.address().port }
  const transport = new ProxyTransport(
    { address, prefix: '', hasEnded: () => false, stop() {} },
    undefined,
    SYSTEM_CLOCK,
  )
  try {
    return await use(transport)
  } finally {
    transport.close()
    server.close().closeAllConnections()
  }
}

/** Sends one piece every 50 ms. */
const slowly = (pieceAt) => (outgoing) => {
  let index = 0
  const timer = setInterval(() => {
    const piece = pieceAt(index++)
    return piece === undefined ? outgoing.end() : outgoing.write(piece)
  }, 50)
  outgoing.on('close', () => clearInterval(timer))
}

test.each([
  { name: 'trickles is given up', serve: slowly(() => ' '), result: { reason: 'no-answer' } },
  {
    name: 'is large and keeps coming outlasts the time-out',
    serve: slowly((index) => (index < 30 ? Buffer.alloc(128 * KIB) : undefined)),
    result: { status: 200 },
  },
  {
    name: 'has no end is given up',
    serve: slowly(() => Buffer.alloc(1024 * KIB)),
    result: { reason: 'answer-too-large' },
  },
  {
    name: 'gives Retry-After as a date',
    serve: (outgoing) => outgoing.writeHead(429, { date: DATE, 'retry-after': DATE.replace(':00 ', ':07 ') }).end(),
    result: { status: 429, retryAfterMs: 7000 },
  },
])('an answer that $name', async ({ serve, result }) => {
  const request = { method: 'GET', path: '/', maxBytes: 4096 * KIB }
  expect(await withTransport(serve, (transport) => transport.send(request, { timeoutMs: 1000 }))).toMatchObject(result)
})

test('a stream gives whole lines, wherever its chunks end, and its limit is for one line', async () => {
  const [bytes, lines] = [Buffer.from('one €\ntwo\nthree\n'), []]
  const pieces = [bytes.subarray(0, 5), bytes.subarray(5, 14), bytes.subarray(14)]
  await withTransport(
    slowly((index) => pieces[index]),
    (transport) =>
      transport.stream({ method: 'GET', path: '/', maxBytes: 8 }, { timeoutMs: 10_000 }, (line) => lines.push(line)),
  )
  expect(lines).toEqual(['one €', 'two', 'three'])
})
