import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'

const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url))

/** Runs a whole process with its output thrown away. Gives its time, and fails unless it ends with `status`. */
export async function timeProcess([program, ...args], { status = 0, input = '', ...settings }) {
  const start = performance.now()
  const child = spawn(program, args, { ...settings, stdio: ['pipe', 'ignore', 'pipe'] })
  child.stdin.on('error', () => {}).end(input)
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
  if (code !== status) throw new Error(`${program} ${args.join(' ')} ended with ${code}, not ${status}:\n${stderr}`)
  return { ms: performance.now() - start, stderr }
}

/** The peak memory and the CPU time of a Node process, without its children. */
export async function usageOf([node, ...args], settings) {
  const { stderr } = await timeProcess([node, '--require', PEAK_MEMORY, ...args], settings)
  const [kilobytes, cpuMs] = /^peak (\d+) cpu (\d+)$/m.exec(stderr).slice(1).map(Number)
  return { mb: Math.round(kilobytes / 1024), cpuMs, stderr }
}

/** In a run of its own, so that measuring memory costs the timed runs nothing. */
export async function peakMegabytes(command, settings) {
  return (await usageOf(command, settings)).mb
}

/** The median time of each job. They take turns, so that a slow spell of the machine falls on all alike. */
export async function medians(jobs, rounds) {
  const samples = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) samples[name].push((await job()).ms)
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, times]) => [name, times.sort((a, b) => a - b)[rounds >> 1]]),
  )
}

const spell = (ms) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`)

export const HEADER = '| Work | Time | Peak memory | Baseline | Result | Target | Met |\n|---|---|---|---|---|---|---|'

/** Prints a row, and fails the benchmark when it misses `atMost` or `faster` times the baseline, or `underMb`. */
export function printRow(work, { ms, mb, baseline, baselineMs, atMost, faster, underMb = Infinity }) {
  const met = mb < underMb && (faster ? baselineMs / ms >= faster : ms / baselineMs <= atMost)
  const result = faster ? `${(baselineMs / ms).toFixed(1)}× faster` : `${(ms / baselineMs).toFixed(2)}× its time`
  const target = faster ? `${faster}× faster` : `at most ${atMost}×${underMb < Infinity ? `, under ${underMb} MB` : ''}`
  console.log(
    `| ${[work, spell(ms), `${mb} MB`, `${baseline}: ${spell(baselineMs)}`, result, target, met ? 'yes' : 'NO'].join(' | ')} |`,
  )
  if (!met) process.exitCode = 1
}
