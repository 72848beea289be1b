import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const [SETS, LATENCY_MS, LIMIT_MS, ROUNDS] = [50, 100, 2000, 5]
const TEMPLATE = '---\napiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ .name }}\n'
const defaultsOf = (set) => `name: ${set}\n`

export async function remoteRows({ cli, env, folder }) {
  let requests = 0
  const server = createServer(({ url }, response) => {
    const [, set, file] = url.split('/')
    const body = { 'main.yaml': `# ${set}\n${TEMPLATE}`, 'default.yaml': defaultsOf(set) }[file]
    requests++
    setTimeout(() => response.writeHead(body ? 200 : 404).end(body), LATENCY_MS)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const include = Array.from({ length: SETS }, (_, index) => `set-${index}`).map((name) => ({
    name,
    location: `http://127.0.0.1:${server.address().port}/${name}`,
    hash: createHash('sha256')
      .update(`# ${name}\n${TEMPLATE}${defaultsOf(name)}`)
      .digest('hex'),
  }))
  writeFileSync(join(folder, 'remote.json'), JSON.stringify({ include }))
  const newCache = () => mkdtempSync(join(folder, 'cache-'))
  const run = (cache) => [[...cli, 'template', 'remote.json', `--cache-dir=${cache}`], { cwd: folder, env }]

  const { cold } = await medians({ cold: () => timeProcess(...run(newCache())) }, ROUNDS)
  const coldMb = await peakMegabytes(...run(newCache()))
  printRow(`${SETS} remote sets, ${LATENCY_MS} ms away`, {
    ms: cold,
    mb: coldMb,
    baseline: 'the limit',
    baselineMs: LIMIT_MS,
    atMost: 1,
  })
  const cache = newCache()
  await timeProcess(...run(cache))
  requests = 0
  const { warm } = await medians({ warm: () => timeProcess(...run(cache)) }, ROUNDS)
  const warmMb = await peakMegabytes(...run(cache))
  printRow(`The same, pinned and cached: ${requests} requests`, {
    ms: warm,
    mb: warmMb,
    baseline: 'the first run',
    baselineMs: cold,
    atMost: requests === 0 ? 1 : 0,
  })
  server.close()
}
