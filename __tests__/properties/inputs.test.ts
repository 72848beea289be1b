import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readInputs } from '../../src/action/inputs.js'
import { textsToMask } from '../../src/action/log.js'
import { parseVars } from '../../src/action/vars.js'
import { splitArguments } from '../../src/cli/arguments.js'
import { FLAG_NAMES } from '../../src/cli/flags.js'
import { readRequest } from '../../src/cli/request.js'
import { COMMANDS } from '../../src/core/commands.js'
import { parseTimeout, splitList } from '../../src/core/inputs.js'
import { problemsOf } from '../../src/core/problems.js'
import { METADATA } from '../support/action.js'
import { fuzzSettings } from '../support/fuzz.js'

const check = (...parts) => fc.assert(fc.property(...parts), fuzzSettings())
const textOf = (...pieces) =>
  fc.string({ unit: fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.string({ unit: 'binary' })) })
const word = fc.stringMatching(/^[a-z][\w.-]{0,8}$/)
const padding = fc.constantFrom('', ' ', '\t ')
const lineBreak = fc.constantFrom('\n', '\r\n', '\n\n', ' \r\n \r\n')
const noise = textOf(
  ...'= << END \n \r , { } # : - / \\ ~ 5 m s true auto diff __proto__ token: users: ['.split(' '),
  ' ',
)
const readFlags = (argv) => readRequest(splitArguments(argv), { cwd: '/work', tempDir: '/temp', env: {} })

function faultsOf(work) {
  try {
    work()
    return []
  } catch (error) {
    return problemsOf(error)
  }
}

test('any inputs give options, or faults that name an input', () => {
  check(fc.dictionary(fc.constantFrom(...Object.keys(METADATA.inputs)), noise), (given) => {
    const getInput = (name) => (given[name] ?? '').trim()
    const step = { getInput, env: { HOME: '/nowhere' }, workspace: '/work', tempDir: '/temp', defaultOutputDir: '/out' }
    const { options, faults } = readInputs(step)
    for (const { message } of faults) expect(METADATA.inputs).toHaveProperty([/nput "(.*?)"/.exec(message)[1]])
    expect(options.timeoutMs).toBeGreaterThan(0)
    expect(textsToMask(getInput, options.kubeconfig)).not.toContain('')
  })
})

test('a token is masked whatever else the kubeconfig holds', () => {
  const field = fc.constantFrom('exec', 'args', 'env', 'name', 'value', 'auth-provider', 'config', 'client-key-data')
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie('any'), { maxLength: 3 }),
      fc.dictionary(field, tie('any'), { maxKeys: 3 }),
    ),
  }))
  check(fc.dictionary(field, any, { maxKeys: 3 }), any, (user, clusters) => {
    const kubeconfig = JSON.stringify({ clusters, users: [{ user: { ...user, token: 'planted-token' } }] })
    expect(textsToMask((name) => (name === 'kubeconfig' ? kubeconfig : ''), kubeconfig)).toContain('planted-token')
  })
})

test('values come back as they were written, on lines or in blocks', () => {
  const value = noise.filter((text) => !text.includes('\r'))
  check(fc.array(fc.tuple(word, value, padding, lineBreak)), (entries) => {
    const written = entries.map(([name, text, space, end]) => {
      const fitsLine = text === text.trim() && !text.includes('\n') && text !== '='
      return space + (fitsLine ? `${name}${space}=${space}${text}` : `${name}<<STOP\n${text}\nSTOP`) + end
    })
    expect(parseVars(written.join(''))).toEqual({ values: new Map(entries), strays: [] })
  })
})

test('lists come back whatever stands between their items', () => {
  check(fc.array(fc.tuple(word, padding, fc.oneof(lineBreak, fc.constant(',')))), (items) => {
    expect(splitList(items.flat().join(''))).toEqual(items.map(([item]) => item))
  })
})

test('a duration is the sum of its parts', () => {
  check(fc.nat(200), fc.nat(999), fc.integer({ min: 1, max: 999 }), (hours, minutes, seconds) => {
    expect(parseTimeout(`${hours}h${minutes}m${seconds}s`, 'timeout')).toBe(
      ((hours * 60 + minutes) * 60 + seconds) * 1000,
    )
  })
})

const flag = fc.constantFrom(...FLAG_NAMES.flatMap((name) => [`--${name}`, `--no-${name}`, `-${name[0]}`]), '--', '-')
const token = fc.oneof(
  flag,
  noise,
  fc.constantFrom(...COMMANDS, 'help', 'version'),
  fc.tuple(flag, noise).map((parts) => parts.join('=')),
)

test('any arguments give a request or an error that leaves out the secret', () => {
  const secret = fc.constantFrom(['--secret-var', 'planted'], ['--secret-var=a=planted'], ['--secret-var', 'a=planted'])
  const tokens = fc.array(token, { maxLength: 4 })
  check(tokens, secret, tokens, (before, given, after) => {
    expect(JSON.stringify(faultsOf(() => readFlags([...before, ...given, ...after])))).not.toContain('planted')
  })
})

test('neither the place nor the spelling of a flag matters', () => {
  check(word, fc.nat(2), fc.nat(3), (set, place, spelling) => {
    const given = [['-i', set], [`-i${set}`], ['--include', set], [`--include=${set}`]][spelling]
    expect(readFlags(['apply', 'f'].toSpliced(place, 0, ...given))).toEqual(readFlags(['apply', 'f', '-i', set]))
  })
})
