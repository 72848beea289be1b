import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const [CHARTS, COPIES, ROUNDS] = [10, 10, 5]

/** The example's chart with each template ten times over: 30 objects, of which 10 hold a generated password. */
function writeChart(root, path) {
  const example = join(root, 'examples/platform/charts/cache')
  mkdirSync(join(path, 'templates'), { recursive: true })
  for (const name of ['Chart.yaml', 'values.yaml']) cpSync(join(example, name), join(path, name))
  for (const name of ['deployment', 'secret', 'service']) {
    const text = readFileSync(join(example, `templates/${name}.yaml`), 'utf8')
    for (let copy = 0; copy < COPIES; copy++) {
      writeFileSync(join(path, `templates/${name}-${copy}.yaml`), text.replaceAll('.Name }}', `.Name }}-${copy}`))
    }
  }
}

export async function chartRows({ root, cli, env, folder }) {
  const bin = execFileSync('sh', [join(root, '__tests__/tools/helm/build')], { encoding: 'utf8' }).trim()
  const names = Array.from({ length: CHARTS }, (_, index) => `chart-${index}`)
  for (const name of names) writeChart(root, join(folder, name))
  const include = names.map((name) => ({ name, helm: { chart: name } }))
  writeFileSync(join(folder, 'charts.json'), JSON.stringify({ kubernetes: '1.36', include }))
  const settings = { cwd: folder, env }

  for (const major of [3, 4]) {
    const helm = join(bin, `helm${major}`)
    const command = [...cli, 'template', 'charts.json', `--helm=${helm}`]
    const inTurn = async () => {
      let ms = 0
      for (const name of [...names, ...names]) {
        ms += (await timeProcess([helm, 'template', name, name, '--include-crds', '--kube-version=1.36'], settings)).ms
      }
      return { ms }
    }
    const { ours, theirs } = await medians({ ours: () => timeProcess(command, settings), theirs: inTurn }, ROUNDS)
    printRow(`${CHARTS} charts of ${COPIES * 3} objects, Helm ${major}`, {
      ms: ours,
      mb: await peakMegabytes(command, settings),
      baseline: '`helm template` twice on each',
      baselineMs: theirs,
      atMost: 1.5,
    })
  }
}
