import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { splitArguments } from '../../src/cli/arguments.js'
import { FLAGS } from '../../src/cli/flags.js'
import { readRequest } from '../../src/cli/request.js'
import { problemsOf } from '../../src/core/problems.js'
import { ROOT } from '../support/project.js'

const read = (line, env = {}) =>
  readRequest(splitArguments(Array.isArray(line) ? line : line.split(' ')), { cwd: '/work', tempDir: '/temp', env })

function faultsOf(line) {
  try {
    read(line)
    return []
  } catch (error) {
    return problemsOf(error).map(({ message, hint = '' }) => `${message} ${hint}`)
  }
}

test.each([
  { line: 'template f', options: { command: 'template', clusterFile: 'f', parseOutput: false, wait: false } },
  { line: 'validate f', options: { parseOutput: true, timeoutMs: 300_000, kubectl: 'kubectl' } },
  { line: '-i a template --include b f --include=c -id -i=e', options: { include: ['a', 'b', 'c', 'd', 'e'] } },
  { line: '--dry-run apply f', options: { dryRun: true } },
  { line: 'apply f --no-dry-run', options: { dryRun: false } },
  { line: 'apply --wait=false --prune=true f', options: { wait: false, prune: true } },
  { line: 'template -o out f', options: { outputDir: '/work/out' } },
  { line: 'template --output= f', options: { outputDir: undefined } },
  { line: 'template f --output-dir /out --restricted', options: { outputDir: '/out', restricted: true } },
  { line: 'template -- -f', options: { clusterFile: '-f' } },
  { line: 'template help', options: { clusterFile: 'help' } },
  { line: '--context diff apply f', options: { command: 'apply', context: 'diff' } },
  { line: 'template f --var a=x=y --var=b=', options: { vars: new Map(Object.entries({ a: 'x=y', b: '' })) } },
  { line: 'diff f --base HEAD~1 -lapp=a,tier', options: { base: 'HEAD~1', selector: 'app=a,tier' } },
  { line: 'diff f --allowed-hosts a,b --allowed-hosts c', options: { allowedHosts: ['a', 'b', 'c'] } },
  {
    line: 'apply f --timeout 90s --engine go --simple',
    options: { timeoutMs: 90_000, engine: 'go', restricted: true },
  },
])('$line', ({ line, options }) => {
  expect(read(line)).toMatchObject({ kind: 'run', options })
})

test.each([
  { line: [], request: { kind: 'help' } },
  { line: 'help', request: { kind: 'help' } },
  { line: '--help-long', request: { kind: 'help' } },
  { line: 'help apply', request: { kind: 'help', command: 'apply' } },
  { line: 'apply f --mistake -h', request: { kind: 'help', command: 'apply' } },
  { line: 'version', request: { kind: 'version' } },
  { line: '--version', request: { kind: 'version' } },
])('$line runs nothing', ({ line, request }) => {
  expect(read(line)).toEqual(request)
})

test.each([
  { line: 'aply f', says: 'Unknown command "aply" Did you mean "apply"?' },
  { line: 'prod.yaml', says: 'The commands are template' },
  { line: '--strict', says: 'A command is missing' },
  { line: 'apply', says: 'needs a cluster file' },
  { line: 'apply a b', says: 'Unexpected argument "b"' },
  { line: 'apply f --dryrun', says: 'Unknown flag "--dryrun" Did you mean "--dry-run"?' },
  { line: 'apply f -n x', says: 'Unknown flag "-n"' },
  { line: 'apply f --no-include', says: 'Unknown flag "--no-include"' },
  { line: 'apply f --dry-run=client', says: '--dry-run must be one of true, false' },
  { line: 'apply f --dry-run=', says: '--dry-run is empty' },
  { line: 'apply f -i', says: '-i needs a value' },
  { line: 'apply f -i --dry-run', says: '-i needs a value' },
  { line: 'apply f --include=', says: '--include is empty' },
  { line: 'apply f --expect-digest=', says: '--expect-digest is empty' },
  { line: 'apply f --context a --context b', says: 'only once' },
  { line: 'apply f --base main', says: '--base does not go with "apply" It goes with diff.' },
  { line: 'apply f --force-conflicts', says: 'needs --server-side' },
  { line: 'apply f --timeout soon', says: '--timeout must be a duration' },
  { line: 'template f --engine nunjuks', says: 'Did you mean "nunjucks"?' },
  { line: 'template f --var lonely', says: '--var "lonely" is not of the form NAME=VALUE' },
])('$line is refused', ({ line, says }) => {
  expect(faultsOf(line)).toEqual([expect.stringContaining(says)])
})

test.each([
  { line: 'template f --secret-var planted' },
  { line: 'template f --secret-var =planted' },
  { line: 'template f --secret-var name planted' },
  { line: '--secret-var a=b planted template f' },
  { line: 'template f --secret-var a=b --planted' },
  { line: 'template f --secret-vars=a=planted' },
  { line: 'template f --secretvar a=planted' },
  { line: ['template', 'f', '--secret-var planted=planted'] },
])('$line does not echo the secret', ({ line }) => {
  expect(faultsOf(line)).toEqual([expect.not.stringContaining('planted')])
})

test('credentials for remote sets leave the environment', () => {
  const { options } = read('template f', { KONTEMPLATE_REMOTE_AUTH: 'a=b: c', INPUT_X: 'x', HOME: '/home' })
  expect([options.remoteAuth, options.env]).toEqual(['a=b: c', { HOME: '/home' }])
})

test('docs/command-line.md lists the flags', () => {
  const rows = Object.entries(FLAGS).map(([name, { short, value, only, help, repeats }]) => {
    const spelling = [short && `-${short},`, `--${name}`, value].filter(Boolean).join(' ')
    return `| \`${spelling}\` | ${only?.join(', ') ?? 'all'} | ${help}${repeats ? '; repeatable' : ''} |`
  })
  expect(readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8').match(/^\| `-.*/gm)).toEqual(rows)
})
