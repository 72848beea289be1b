// Compares our Go templates with Go's on generated ones. Usage: templates.mjs [COUNT] [SEED]
import { askOracle } from './client.mjs'
import { renderOurs } from './ours.mjs'
import { generateTemplates, VALUES } from './templates-generator.mjs'

const [count = 20_000, seed = 1] = process.argv.slice(2).map(Number)
const MOST_SHOWN = 15

/** What docs/from-kontemplate.md lists, told by Go's error, else by ours, else by Go's output. */
const DOCUMENTED = {
  'a whole number is an integer': /expected int\w*; got float64|can't iterate over -?\d+$|with type float64$/,
  'integers of all types are one': /expected int\w*; got u?int\d*$/,
  'integers and decimals compare': /incompatible types for comparison: (u?int\d* and float64|float64 and u?int\d*)/,
  'a number is text':
    /expected string; (got (u?int\d*|float64)|found [-+.\d'].*)$|type (u?int\d*|float64); should be string$/,
  'no exponent in whole numbers': /\de\+(0[6-9]|1\d|20)/i,
  'no garbage from printf': /%!|^printf: /,
}

const requests = []
for (const template of generateTemplates(count, seed)) {
  const request = { template, values: VALUES }
  const ours = await renderOurs(request)
  // Go has no such limits, and might never answer.
  if (!ours.error?.includes(' limit of ')) requests.push({ ...request, ours })
}
const tally = new Map([['beyond our limits, not compared', count - requests.length]])
const differences = []
for (const [index, go] of askOracle(requests).entries()) {
  const { ours } = requests[index]
  let verdict = go.error === undefined ? 'the same output' : 'both fail'
  if (go.error === undefined ? !ours.output?.equals(go.output) : ours.error === undefined) {
    const evidence = go.error ?? ours.error ?? go.output.toString()
    verdict = Object.keys(DOCUMENTED).find((name) => DOCUMENTED[name].test(evidence)) ?? 'DIFFERENT'
    if (verdict === 'DIFFERENT')
      differences.push({ ...requests[index], go: go.error ?? `${go.output}`, ours: ours.error ?? `${ours.output}` })
  }
  tally.set(verdict, (tally.get(verdict) ?? 0) + 1)
}

differences.sort((a, b) => a.template.length - b.template.length)
for (const { template, go, ours } of differences.slice(0, MOST_SHOWN)) {
  console.log(`${JSON.stringify(template)}\n  Go:   ${JSON.stringify(go)}\n  ours: ${JSON.stringify(ours)}`)
}
console.log(`${count} templates, seed ${seed}`)
for (const [verdict, times] of tally) console.log(`${String(times).padStart(7)}  ${verdict}`)
process.exitCode = differences.length > 0 ? 1 : 0
