// Runs the property tests with many cases and a new seed. Usage: npm run fuzz -- [RUNS [SEED]]
import { spawnSync } from 'node:child_process'

const [runs = '100000', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2)
console.log(`${runs} cases a property. To repeat: npm run fuzz -- ${runs} ${seed}`)
const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--selectProjects=slow']
const { status } = spawnSync(
  process.execPath,
  [...jest, '--testTimeout=3600000', '--verbose', '--testPathPatterns=properties/'],
  {
    env: { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed },
    stdio: 'inherit',
  },
)
process.exitCode = status ?? 1
