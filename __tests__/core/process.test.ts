import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { runProcess, startProcess } from '../../src/core/process.js'
import { findProgram } from '../../src/core/programs.js'
import { makeFolder } from '../support/project.js'

const env = { PATH: process.env.PATH }
/** The output stays open for as long as either sleeper lives, so its end shows that both are gone. */
const TWO_SLEEPERS = ['-c', 'sleep 600 & echo ready; sleep 600']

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
  expect(await runProcess('sh', TWO_SLEEPERS, { env, timeoutMs: 50 })).toMatchObject({ status: null, timedOut: true })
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
    await once(running.child.stdout, 'data')
    end(running)
    expect(await once(running.child, 'close')).toEqual([null, 'SIGKILL'])
  })

  test.each(['no-such-tool', '/no/such/tool'])('%s cannot be started', async (program) => {
    await expect(startProcess(program, [], { env })).rejects.toMatchObject({ code: 'ENOENT' })
  })
})
