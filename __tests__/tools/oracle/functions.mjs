// Compares every function that has a fixed result with Go's. Fails on a difference of no documented kind.
import { askOracle } from './client.mjs'
import { CALLS, VALUES } from './function-cases.mjs'
import { kindOfDifference } from './function-differences.mjs'
import { renderOurs } from './ours.mjs'

const ENV = { TZ: process.env.ORACLE_TZ ?? 'UTC', PLACE: 'here' }
const SHOWN_PER_FUNCTION = 5

/** Their results are random, or depend on the clock or the network. `npm test` checks their properties. */
const UNFIXED = /^(rand|gen|shuffle|uuidv4|now|ago|bcrypt|htpasswd|encryptAES|buildCustomCert|getHostByName)/

const callText = ({ name, args }) => [name, ...args].join(' ')
const templateOf = (call) =>
  `{{ $r := ${callText(call)} }}{{ typeOf $r }} {{ $r }}{{ if and (kindIs "slice" $r) (not $r) }} {{ toJson $r }}{{ end }}`
const plain = ({ output, error }) => (error === undefined ? { text: output.toString('latin1') } : { error })

const only = process.argv.slice(2)
const calls = [...new Map(CALLS.map((call) => [callText(call), call])).values()].filter(
  ({ name }) => only.length === 0 || only.includes(name.split('.').at(-1)),
)
const requests = calls.map((call) => ({ template: templateOf(call), values: VALUES }))
const answers = askOracle(requests, ENV)

const counts = new Map()
const shown = new Map()
for (const [index, call] of calls.entries()) {
  const [go, ours] = [answers[index], await renderOurs(requests[index], ENV)].map(plain)
  let kind = go.error === undefined ? 'the same output' : 'both fail'
  if (go.text !== ours.text) kind = kindOfDifference({ ...call, go, ours })
  if (kind === undefined) {
    const name = call.name.split('.').at(-1)
    shown.set(name, (shown.get(name) ?? 0) + 1)
    if (shown.get(name) <= SHOWN_PER_FUNCTION)
      console.log(callText(call), '\n  Go:  ', JSON.stringify(go), '\n  ours:', JSON.stringify(ours))
  }
  counts.set(kind ?? 'UNEXPLAINED', (counts.get(kind ?? 'UNEXPLAINED') ?? 0) + 1)
}

const names = new Set(calls.map(({ name }) => name).filter((name) => /^\w+$/.test(name)))
const sprig = askOracle([{ template: '{{ join " " sprigNames }}' }])[0]
  .output.toString()
  .split(' ')
const absent = []
for (const name of sprig) {
  if ((await renderOurs({ template: `{{ if false }}{{ ${name} }}{{ end }}` })).error) absent.push(name)
}
const missed = only.length > 0 ? [] : sprig.filter((name) => !names.has(name) && !UNFIXED.test(name))
console.log(
  `${calls.length} calls of ${names.size} functions, ${sprig.filter((name) => names.has(name)).length} of them among Sprig's ${sprig.length}`,
)
for (const [kind, count] of counts) console.log(String(count).padStart(8), kind)
if (shown.size > 0) console.log('Unexplained:', Object.fromEntries(shown))
if (missed.length > 0) console.log('Not compared:', missed.join(' '))
if (absent.length > 0) console.log('Not in our library:', absent.join(' '))
process.exitCode = shown.size + missed.length + absent.length > 0 ? 1 : 0
