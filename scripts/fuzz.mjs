// Runs the property tests with many cases, and the cluster's fault test with many histories, from a new seed.
// Usage: npm run fuzz -- [RUNS [SEED [HISTORIES]]]
import { spawnSync } from 'node:child_process'

const [runs = '100000', seed = String(Date.now() % 2 ** 31), histories = '40'] = process.argv.slice(2)
console.log(
  `${runs} cases a property, and ${histories} histories. To repeat: npm run fuzz -- ${runs} ${seed} ${histories}`,
)

function jest(project, pattern, ...more) {
  const args = [
    'node_modules/jest/bin/jest.js',
    `--selectProjects=${project}`,
    `--testPathPatterns=${pattern}`,
    ...more,
  ]
  const { status } = spawnSync(
    process.execPath,
    ['--experimental-vm-modules', ...args, '--testTimeout=3600000', '--verbose'],
    {
      env: { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed, FUZZ_HISTORIES: histories },
      stdio: 'inherit',
    },
  )
  if (status !== 0) process.exitCode = 1
}

jest('slow', 'properties/')
jest('cluster', 'end-to-end/faults.test', '--maxWorkers=1', '--maxConcurrency=3')
