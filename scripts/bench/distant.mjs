import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, startCluster } from '../../__tests__/tools/control-plane/start.mjs'
import { placeFarAway } from './far-away.mjs'
import { fleetOnCluster } from './fleet-on-cluster.mjs'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const ROUND_TRIP_MS = 60
const ROUNDS = 3
const OLDER_KUBECTL = '1.33'

/** What users get: a cluster at a distance, and a cluster file with an inventory, so that each deploy locks and records. */
export async function distantRows(bench) {
  const cluster = await startCluster(['-bare', '-context', 'fleet'])
  const kubeconfig = join(bench.folder, 'far-away')
  const stop = await placeFarAway(cluster.kubeconfig, ROUND_TRIP_MS, kubeconfig)
  const [hundred, thousand] = [bench.fleet(100), bench.fleet(1000)]
  for (const fleet of [hundred, thousand])
    appendFileSync(join(fleet, 'cluster.yaml'), '\ninventory: ${namespace}/inventory\n')
  try {
    const current = fleetOnCluster(bench, { bin: cluster.bin, kubeconfig }, hundred)
    await againstServerSide(current, `${ROUND_TRIP_MS} ms away`)
    await bothWaysOfApplying(current)
    const older = fleetOnCluster(bench, { bin: build('old-kubectl', OLDER_KUBECTL), kubeconfig }, hundred)
    await againstServerSide(older, `${ROUND_TRIP_MS} ms away, kubectl ${OLDER_KUBECTL}`)
    await tenfold(current, thousand)
  } finally {
    stop()
    await cluster.stop()
  }
}

async function againstServerSide({ ours, kubectl, newNamespace, withNewImages }, place) {
  const [mine, theirs] = [await newNamespace(), await newNamespace()]
  await timeProcess(...ours('apply', mine))
  // The baseline spends its half minute waiting for one answer after another, so it varies little and runs once.
  const serverSide = async (vars) => (await kubectl(['apply', '--server-side'], vars)).ms
  const [first, same, changed] = [
    await serverSide(theirs),
    await serverSide(theirs),
    await serverSide(withNewImages(theirs)),
  ]
  const rows = [
    ['`apply`, empty namespace', async () => ours('apply', await newNamespace()), first, 4],
    ['`apply`, nothing changed', () => ours('apply', mine), same, 25],
    ['`diff`, every image changed', () => ours('diff', withNewImages(mine)), changed, 12],
    ['`apply`, every image changed', () => ours('apply', withNewImages(mine)), changed, 9],
  ]
  for (const [work, run, baselineMs, faster] of rows) {
    const { ms } = await medians({ ms: async () => timeProcess(...(await run())) }, ROUNDS)
    const mb = await peakMegabytes(...(await run()))
    printRow(`${work}, ${place}`, { ms, mb, baseline: '`kubectl apply --server-side`', baselineMs, faster })
  }
}

/** Our server-side runs against our client-side ones. The two take turns, each in a namespace of its own. */
async function bothWaysOfApplying({ ours, newNamespace, withNewImages }) {
  const flags = { client: [], server: ['--server-side'] }
  const deployed = { client: await newNamespace(), server: await newNamespace() }
  for (const side of ['client', 'server']) await timeProcess(...ours('apply', [...deployed[side], ...flags[side]]))
  const rows = [
    ['`apply`, empty namespace', 'apply', newNamespace],
    ['`apply`, nothing changed', 'apply', (vars) => vars],
    ['`diff`, every image changed', 'diff', withNewImages],
    ['`apply`, every image changed', 'apply', withNewImages],
  ]
  for (const [work, command, change] of rows) {
    const run = async (side) => ours(command, [...(await change(deployed[side])), ...flags[side]])
    const timed = (side) => async () => timeProcess(...(await run(side)))
    const { client, server } = await medians({ client: timed('client'), server: timed('server') }, ROUNDS)
    const mb = await peakMegabytes(...(await run('server')))
    printRow(`${work}, server-side, ${ROUND_TRIP_MS} ms away`, {
      ms: server,
      mb,
      baseline: 'client-side',
      baselineMs: client,
      atMost: 1.5,
    })
  }
}

async function tenfold({ ours, newNamespace, withNewImages }, thousand) {
  const [small, large] = [await newNamespace(), await newNamespace()]
  const rows = [
    ['`apply`, 1,000 sets, empty namespace', 'apply', (vars) => vars, newNamespace],
    ['`diff`, 1,000 sets, every image changed', 'diff', withNewImages],
    ['`apply`, 1,000 sets, every image changed', 'apply', withNewImages],
  ]
  for (const [work, command, change, forMemory = () => change(large)] of rows) {
    const baselineMs = (await timeProcess(...ours(command, change(small)))).ms
    const { ms } = await timeProcess(...ours(command, change(large), thousand))
    const mb = await peakMegabytes(...ours(command, await forMemory(), thousand))
    printRow(`${work}, ${ROUND_TRIP_MS} ms away`, {
      ms,
      mb,
      baseline: '100 sets',
      baselineMs,
      atMost: 12,
      underMb: 500,
    })
  }
}
