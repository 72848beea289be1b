import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startCluster } from '../../__tests__/tools/control-plane/start.mjs'
import { fleetOnCluster } from './fleet-on-cluster.mjs'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const ROUNDS = 3
const TEMPLATE = `{{ range 50 }}
---
apiVersion: v1
kind: ConfigMap
metadata: { name: settings-{{ . }}, namespace: {{ $.namespace }} }
data: { key: value }
{{ end }}`

/** A few small objects in a namespace that is full of large ones of the same kind. */
export async function crowdedRows(bench) {
  const cwd = mkdtempSync(join(bench.folder, 'crowded-'))
  mkdirSync(join(cwd, 'app'))
  writeFileSync(join(cwd, 'cluster.yaml'), 'context: fleet\ninclude: [{ name: app }]\n')
  writeFileSync(join(cwd, 'app/main.yaml'), TEMPLATE)
  const cluster = await startCluster(['-bare', '-context', 'fleet'])
  const { env, ours, newNamespace } = fleetOnCluster(bench, cluster, cwd)
  try {
    const [alone, crowded] = [await newNamespace(), await newNamespace()]
    const namespace = crowded[0].split('=').at(-1)
    for (let index = 0; index < 150; index++) {
      const metadata = { name: `foreign-${index}`, namespace }
      const input = JSON.stringify({ apiVersion: 'v1', kind: 'ConfigMap', metadata, data: { a: 'x'.repeat(900_000) } })
      await timeProcess(['kubectl', 'create', `--raw=/api/v1/namespaces/${namespace}/configmaps`, '-f', '-'], {
        env,
        input,
      })
    }
    const jobs = {
      alone: () => timeProcess(...ours('apply', alone)),
      crowded: () => timeProcess(...ours('apply', crowded)),
    }
    for (const deploy of Object.values(jobs)) await deploy()
    const ms = await medians(jobs, ROUNDS)
    printRow('`apply`, 50 unchanged ConfigMaps beside 150 foreign ones of 900 kB', {
      ms: ms.crowded,
      mb: await peakMegabytes(...ours('apply', crowded)),
      baseline: 'by themselves',
      baselineMs: ms.alone,
      atMost: 5,
      underMb: 200,
    })
  } finally {
    await cluster.stop()
  }
}
