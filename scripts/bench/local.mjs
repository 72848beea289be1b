import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const ROUNDS = 21
/** Kontemplate 1.8.0 takes about this many times `node -e 0` for 1,000 sets. It stands in when no binary is given. */
const KONTEMPLATE_IN_NODE_STARTS = 18

/** The variables with which the runner starts the Action. */
function actionEnv({ root, folder }, cwd) {
  const { inputs } = parse(readFileSync(join(root, 'action.yml'), 'utf8'))
  const defaults = Object.entries(inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(input.default ?? '').replace(/\$\{\{.*/, ''),
  ])
  const files = ['OUTPUT', 'STATE', 'STEP_SUMMARY'].map((name) => [`GITHUB_${name}`, join(folder, name)])
  for (const [, path] of files) writeFileSync(path, '')
  const given = {
    INPUT_COMMAND: 'validate',
    'INPUT_CLUSTER-FILE': 'cluster.yaml',
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: folder,
  }
  return { ...Object.fromEntries([...defaults, ...files]), ...given }
}

export async function localRows(bench) {
  const { node, cli, dist, env, fleet, kontemplate } = bench
  const [ten, hundred, thousand] = [fleet(10), fleet(100), fleet(1000)]
  const ours = (command, cwd, ...flags) => [[...cli, command, 'cluster.yaml', ...flags], { cwd, env }]
  const runs = {
    node: [[node, '-e', '0'], { env }],
    small: ours('template', ten),
    go: ours('template', thousand),
    nunjucks: ours('template', fleet(1000, 'nunjucks')),
    validateSmall: ours('validate', hundred),
    validate: ours('validate', thousand),
    // With a selector, `template` does all that `validate` does but the schema check.
    unchecked: ours('template', thousand, '--selector=app'),
    action: [[node, join(dist, 'action/index.js')], { cwd: ten, env: { ...env, ...actionEnv(bench, ten) } }],
    ...(kontemplate && { kontemplate: [[kontemplate, 'template', 'cluster.yaml'], { cwd: thousand, env }] }),
  }
  const jobs = Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, () => timeProcess(...run)]))
  const ms = await medians(jobs, ROUNDS)
  const row = async (work, name, target) =>
    printRow(work, { ms: ms[name], mb: await peakMegabytes(...runs[name]), ...target })
  const start = { baseline: '`node -e 0`', baselineMs: ms.node }
  const original = kontemplate
    ? { baseline: 'Kontemplate 1.8.0', baselineMs: ms.kontemplate }
    : {
        baseline: `Kontemplate, estimated as ${KONTEMPLATE_IN_NODE_STARTS} × \`node -e 0\``,
        baselineMs: KONTEMPLATE_IN_NODE_STARTS * ms.node,
      }

  await row('`template`, 10 sets', 'small', { ...start, atMost: 3.5 })
  await row('`template`, 1,000 sets, Go', 'go', { ...original, atMost: 1.5 })
  await row('`template`, 1,000 sets, Nunjucks', 'nunjucks', { ...original, atMost: 3 })
  await row('`validate`, 1,000 sets', 'validate', {
    baseline: '100 sets',
    baselineMs: ms.validateSmall,
    atMost: 12,
    underMb: 500,
  })
  await row('The same, for its schema check', 'validate', {
    baseline: 'parsed and not checked',
    baselineMs: ms.unchecked,
    atMost: 1.5,
  })
  await row('The Action, `validate`, 10 sets', 'action', { ...start, atMost: 6 })
}
