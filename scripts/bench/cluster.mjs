import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { startCluster } from '../../__tests__/control-plane/start.mjs'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const ROUNDS = 3

export async function clusterRows({ cli, folder, fleet, env: base }) {
  const cluster = await startCluster(['-bare', '-context', 'fleet'])
  const env = { ...base, PATH: `${cluster.bin}${delimiter}${base.PATH}`, KUBECONFIG: cluster.kubeconfig }
  const [hundred, thousand] = [fleet(100), fleet(1000)]
  let serial = 0
  const newNamespace = () => {
    execFileSync('kubectl', ['create', 'namespace', `fleet-${++serial}`], { env })
    return [`--var=namespace=fleet-${serial}`]
  }
  const withNewImages = (vars) => [...vars, `--var=version=v2.${++serial}`]
  const ours = (command, vars, cwd = hundred) => [
    [...cli, command, 'cluster.yaml', ...vars],
    { cwd, env, status: command === 'diff' ? 1 : 0 },
  ]
  const rendered = (vars) => {
    const output = mkdtempSync(join(folder, 'rendered-'))
    execFileSync(cli[0], [cli[1], 'template', 'cluster.yaml', '-o', output, ...vars], { cwd: hundred, env })
    return output
  }
  const kubectl = (args, vars, status) =>
    timeProcess(['kubectl', ...args, `--filename=${rendered(vars)}`], { env, status })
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
  /** Times `run` in turns with the baselines, and prints a row for each of those. */
  const compare = async (work, run, baselines) => {
    const jobs = Object.fromEntries(baselines.map(({ baseline, job }) => [baseline, job]))
    const ms = await medians({ ours: () => timeProcess(...run()), ...jobs }, ROUNDS)
    const mb = await peakMegabytes(...run())
    for (const target of baselines) printRow(work, { ...target, ms: ms.ours, mb, baselineMs: ms[target.baseline] })
  }

  try {
    // Each way of applying has its own objects, so that none pays for taking over from another.
    const [mine, looped, onServer, large] = [newNamespace(), newNamespace(), newNamespace(), newNamespace()]
    for (const vars of [mine, looped]) await timeProcess(...ours('apply', vars))
    await kubectl(['apply', '--server-side'], onServer)

    await compare('`diff`, every image changed', () => ours('diff', withNewImages(mine)), [
      { baseline: '`kubectl diff`', job: () => kubectl(['diff'], withNewImages(mine), 1), faster: 10 },
    ])
    await compare('`apply`, nothing changed', () => ours('apply', mine), [
      { baseline: 'the loop', job: () => loop(looped), faster: 30 },
      {
        baseline: '`kubectl apply --server-side`',
        job: () => kubectl(['apply', '--server-side'], onServer),
        faster: 1,
      },
    ])
    await compare('`apply`, every image changed', () => ours('apply', withNewImages(mine)), [
      { baseline: 'the loop', job: () => loop(withNewImages(looped)), faster: 15 },
    ])
    await compare('`apply`, empty namespace', () => ours('apply', newNamespace()), [
      { baseline: 'the loop', job: () => loop(newNamespace()), faster: 4 },
    ])
    await timeProcess(...ours('apply', large, thousand))
    await compare('`diff`, 1,000 sets, every image changed', () => ours('diff', withNewImages(large), thousand), [
      { baseline: '100 sets', job: () => timeProcess(...ours('diff', withNewImages(mine))), atMost: 12, underMb: 500 },
    ])
  } finally {
    await cluster.stop()
  }
}
