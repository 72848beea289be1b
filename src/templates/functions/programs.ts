import { spawnSync } from 'node:child_process'
import { isIP } from 'node:net'
import { fromBytes } from '../../core/bytes.js'
import { LIMITS } from '../../core/limits.js'
import { childEnvironment, findProgram } from '../../core/programs.js'
import { checkoutAround } from '../../sources/git/checkout.js'
import { CallError } from '../values/calls.js'
import { isSpace } from '../values/characters.js'
import { cachePerRun, type CallContext, deriving, type Family, plain } from './define.js'
import { trim } from './strings.js'
import { refuseIfRestricted } from './surroundings.js'

interface Program {
  readonly name: string
  readonly path: string
  readonly timeoutSeconds: number
  readonly steps: number
}

const GIT: Program = { name: 'git', path: 'git', timeoutSeconds: 30, steps: 5000 }
/** The timeout leaves time to type a passphrase. */
const PASS: Program = { name: 'pass', path: 'pass', timeoutSeconds: 120, steps: 5000 }
/** Functions are synchronous and Node's resolver is not, so it runs in a process of its own. */
const RESOLVER: Program = { name: 'the DNS look-up', path: process.execPath, timeoutSeconds: 30, steps: 100_000 }
const RESOLVE = `require('dns').lookup(process.argv[1], { all: true }, (error, found) => {
  if (error) process.stderr.write(error.code), process.exitCode = 1
  else process.stdout.write(found.map(({ address }) => address).join(' '))
})`

export const functions: Family = {
  gitHEAD: plain([], (context) => {
    if (context.commit !== undefined) return context.commit
    if (context.folder === undefined) throw new CallError('a remote resource set has no git repository')
    const env = checkoutAround(context.folder, context.env)?.env ?? context.env
    // The folder is the working directory, and never an argument.
    return run(GIT, ['rev-parse', 'HEAD'], { ...context, env }, context.folder)
  }),
  passLookup: plain(['string'], (key, context) => {
    refuseIfRestricted(context)
    if (!/^[^-\0][^\0]*$/.test(key)) throw new CallError('the key must not be empty or begin with "-"')
    const secret = run(PASS, ['show', key], context)
    context.secrets.addValue(secret)
    return secret
  }),
  lookupIPAddr: deriving(['string'], addressesOf),
  getHostByName: deriving(['string'], (host, context) => addressesOf(host, context)[0] ?? ''),
}

function addressesOf(host: string, context: CallContext): string[] {
  refuseIfRestricted(context)
  if (isIP(host) === 4) return [host]
  if (!/^[\w:][\w.:-]{0,253}$/.test(host)) throw new CallError('argument 1 is not a host name')
  const addresses = new Set(run(RESOLVER, ['-e', RESOLVE, '--', host], context).split(' '))
  // Servers rotate their answers, which would change a manifest on every run.
  return [...addresses].sort((a, b) => isIP(a) - isIP(b) || (a < b ? -1 : 1))
}

const cachedOutput = cachePerRun<string | CallError>()

/** Runs a program and returns its trimmed output. Each distinct command runs only once in a run. */
function run(program: Program, args: string[], context: CallContext, cwd?: string): string {
  const output = cachedOutput([program.name, cwd, ...args].join('\0'), context.budget, () => {
    context.budget.step(program.steps)
    let path: string
    try {
      path = findProgram(program.path, context.env)
    } catch (error: unknown) {
      return startFailure(program, error as NodeJS.ErrnoException)
    }
    const { error, status, stdout, stderr } = spawnSync(path, args, {
      cwd,
      env: childEnvironment(context.env),
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: program.timeoutSeconds * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: LIMITS.fileBytes,
      windowsHide: true,
    })
    if (error !== undefined) return startFailure(program, error)
    if (status === 0) return trim(fromBytes(stdout), isSpace, context.budget)
    // The message never quotes standard output, which may hold a part of the secret.
    return new CallError(`${program.name} failed: ${stderr.toString().trim().slice(0, 1000) || `status ${status}`}`)
  })
  if (output instanceof CallError) throw output
  return output
}

function startFailure({ name, timeoutSeconds }: Program, { code }: NodeJS.ErrnoException): CallError {
  if (code === 'ENOENT')
    return new CallError(`${name} is not installed`, { hint: `Install ${name} and put it on the PATH.` })
  if (code === 'ETIMEDOUT') return new CallError(`${name} did not answer within ${timeoutSeconds} seconds`)
  return new CallError(`${name} could not run: ${code}`)
}
