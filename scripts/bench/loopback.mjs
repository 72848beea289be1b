import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startCluster } from '../../__tests__/tools/control-plane/start.mjs'
import { fleetOnCluster } from './fleet-on-cluster.mjs'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const ROUNDS = 3

export async function loopbackRows(bench) {
  const cluster = await startCluster(['-bare', '-context', 'fleet'])
  const thousand = bench.fleet(1000)
  const { env, rendered, ours, kubectl, newNamespace, withNewImages } = fleetOnCluster(bench, cluster, bench.fleet(100))
  /** What Kontemplate does, less its rendering. */
  const loop = async (vars) => {
    const [output, sets] = [rendered(vars), new Map()]
    for (const name of readdirSync(output)) {
      const set = name.replace(/-[a-z]+\.yaml$/, '')
      sets.set(set, (sets.get(set) ?? '') + readFileSync(join(output, name), 'utf8'))
    }
    let ms = 0
    for (const input of sets.values())
      ms += (await timeProcess(['kubectl', 'apply', '--filename=-'], { env, input })).ms
    return { ms }
  }
  /** Times `run` in turns with the baselines, and prints a row for each of those. A slow baseline runs only once. */
  const compare = async (work, run, baselines) => {
    const jobsOf = (list) => Object.fromEntries(list.map(({ baseline, job }) => [baseline, job]))
    const quick = {
      ours: async () => timeProcess(...(await run())),
      ...jobsOf(baselines.filter(({ isSlow }) => !isSlow)),
    }
    const ms = {
      ...(await medians(quick, ROUNDS)),
      ...(await medians(jobsOf(baselines.filter(({ isSlow }) => isSlow)), 1)),
    }
    const mb = await peakMegabytes(...(await run()))
    for (const target of baselines) printRow(work, { ...target, ms: ms.ours, mb, baselineMs: ms[target.baseline] })
  }

  try {
    // Each way of applying has its own objects, so that none pays for taking over from another.
    const [mine, looped, onServer, large] = await Promise.all([1, 2, 3, 4].map(newNamespace))
    for (const vars of [mine, looped]) await timeProcess(...ours('apply', vars))
    await kubectl(['apply', '--server-side'], onServer)

    await compare('`diff`, every image changed', () => ours('diff', withNewImages(mine)), [
      { baseline: '`kubectl diff`', isSlow: true, job: () => kubectl(['diff'], withNewImages(mine), 1), faster: 10 },
    ])
    await compare('`apply`, nothing changed', () => ours('apply', mine), [
      { baseline: 'the loop', isSlow: true, job: () => loop(looped), faster: 30 },
      {
        baseline: '`kubectl apply --server-side`',
        job: () => kubectl(['apply', '--server-side'], onServer),
        faster: 1,
      },
    ])
    await compare('`apply`, every image changed', () => ours('apply', withNewImages(mine)), [
      { baseline: 'the loop', isSlow: true, job: () => loop(withNewImages(looped)), faster: 15 },
    ])
    await compare('`apply`, empty namespace', async () => ours('apply', await newNamespace()), [
      { baseline: 'the loop', isSlow: true, job: async () => loop(await newNamespace()), faster: 4 },
    ])
    await timeProcess(...ours('apply', large, thousand))
    await compare('`diff`, 1,000 sets, every image changed', () => ours('diff', withNewImages(large), thousand), [
      { baseline: '100 sets', job: () => timeProcess(...ours('diff', withNewImages(mine))), atMost: 12, underMb: 500 },
    ])
  } finally {
    await cluster.stop()
  }
}
