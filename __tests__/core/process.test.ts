import { spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from '@jest/globals'
import { runProcess, startProcess } from '../../src/core/process.js'
import { findProgram } from '../../src/core/programs.js'
import { makeFolder } from '../support/project.js'

const env = { PATH: process.env.PATH }
/** It prints the id of the sleeper in the background. */
const TWO_SLEEPERS = ['-c', 'sleep 600 & echo $!; sleep 600']

/** The arguments for a Node whose child leaves its group and holds its pipes. It prints the child's id, and does `next`. */
const shim = (next, marker = 'none') => [
  '-e',
  `const args = ['-e', 'setTimeout(() => {}, 60000)', process.argv[1]]
  console.log(require('child_process').spawn(process.execPath, args, { stdio: 'inherit', detached: true }).pid); ${next}`,
  marker,
]

/** A zombie has ended too. In a container, nothing may collect it. */
async function expectEnded(output) {
  const stateOf = () => spawnSync('ps', ['-o', 'stat=', '-p', String(output).trim()], { encoding: 'utf8' }).stdout
  expect(String(output)).toMatch(/^\d+\n$/)
  for (let tries = 0; tries < 100 && /^[^Z]/.test(stateOf()); tries++) await sleep(50)
  expect(stateOf()).not.toMatch(/^[^Z]/)
}

function programs(...names) {
  const folder = makeFolder(Object.fromEntries(names.map((name) => [name, '#!/bin/sh\necho "$0"'])))
  for (const name of names) chmodSync(join(folder, name), 0o755)
  return folder
}

describe('programs come from PATH alone', () => {
  test.each(['', '.', './'])('the entry %j does not reach the working folder', async (entry) => {
    const [cwd, installed] = [programs('tool'), programs('tool')]
    const { stdout } = await runProcess('tool', [], { cwd, env: { PATH: `${entry}:${installed}` } })
    expect(stdout).toBe(`${installed}/tool\n`)
    await expect(runProcess('tool', [], { cwd, env: { PATH: entry } })).rejects.toMatchObject({ code: 'ENOENT' })
  })

  test('a folder or a file that cannot run is passed over', () => {
    const folders = [makeFolder({ 'tool/a': '' }), makeFolder({ tool: '' }), programs('tool')]
    expect(findProgram('tool', { PATH: folders.join(':') })).toBe(`${folders[2]}/tool`)
  })

  test('a path is taken as written', async () => {
    expect((await runProcess('./tool', [], { cwd: programs('tool'), env })).stdout).toBe('./tool\n')
  })

  test.each(['git', 'git.exe'])('on Windows, %s is found with its extension in Path', (name) => {
    const [scripts, installed] = [programs('git', 'git.cmd'), programs('git.exe')]
    expect(findProgram(name, { Path: `.\\;;${scripts};"${installed}"` }, 'win32')).toBe(`${installed}/git.exe`)
  })
})

test('a time-out stops the program and what it started', async () => {
  const result = await runProcess('sh', TWO_SLEEPERS, { env, timeoutMs: 500 })
  expect(result).toMatchObject({ status: null, timedOut: true })
  await expectEnded(result.stdout)
})

test('a program that prints too much is stopped', async () => {
  expect(await runProcess('yes', [], { env, maxOutputBytes: 1000 })).toMatchObject({ status: null, overflowed: true })
})

describe('a program whose child holds its pipes', () => {
  test('ends with its own status, and takes the child with it', async () => {
    const { status, stdout } = await runProcess('sh', ['-c', 'sleep 600 & echo $!; exit 3'], { env })
    expect(status).toBe(3)
    await expectEnded(stdout)
  })

  test('ends although the child is out of reach', async () => {
    const { status, stdout } = await runProcess(process.execPath, shim('process.exit(0)'), { env })
    process.kill(Number.parseInt(stdout), 'SIGKILL')
    expect(status).toBe(0)
  })

  test('may leave the work to the child', async () => {
    const result = await runProcess('sh', ['-c', '(sleep 1.5; echo done) &'], { env })
    expect(result).toMatchObject({ status: 0, stdout: 'done\n' })
  })
})

test.each([
  ['before it starts', () => AbortSignal.abort()],
  ['while it runs', () => AbortSignal.timeout(50)],
])('a signal stops it %s', async (_, signal) => {
  const result = await runProcess('sh', TWO_SLEEPERS, { env, signal: signal() })
  expect(result).toMatchObject({ status: null, timedOut: false })
})

describe('a long-lived child', () => {
  test.each([
    ['it is stopped', ({ stop }) => stop()],
    ['it dies', ({ child }) => child.kill('SIGKILL')],
  ])('leaves nothing behind when %s', async (_, end) => {
    const running = await startProcess('sh', TWO_SLEEPERS, { env })
    const [sleeper] = await once(running.child.stdout, 'data')
    end(running)
    expect(await once(running.child, 'close')).toEqual([null, 'SIGKILL'])
    await expectEnded(sleeper)
  })

  test.each([
    { name: 'it is stopped', end: ({ stop }) => stop() },
    { name: 'it dies', end: ({ child }) => child.kill('SIGKILL'), marker: randomUUID() },
  ])('takes a child that has left its group with it when $name', async ({ end, marker }) => {
    const running = await startProcess(process.execPath, shim('', marker), { env, marker })
    const [child] = await once(running.child.stdout, 'data')
    end(running)
    await expectEnded(child)
  })

  test.each(['no-such-tool', '/no/such/tool'])('%s cannot be started', async (program) => {
    await expect(startProcess(program, [], { env })).rejects.toMatchObject({ code: 'ENOENT' })
  })
})
