import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from '@jest/globals'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
/** The bundle under test, and the Node that runs it. */
export const DIST = process.env.KONTEMPLATE_TEST_DIST ?? join(ROOT, 'dist')
export const NODE = process.env.KONTEMPLATE_TEST_NODE ?? process.execPath

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A temporary folder that holds `files` (path to text or bytes) until the test file ends. */
export function makeFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kontemplate-test-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** Starts Node with an environment of its own, so that nothing finds this machine's kubeconfig, cache or proxy. */
export function startNode(args, { cwd, env = {}, input = '' }) {
  const child = spawn(NODE, args, { cwd, env: { PATH: process.env.PATH, HOME: makeFolder(), TZ: 'UTC', ...env } })
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
    const chunks = []
    stream.on('data', (chunk) => chunks.push(chunk))
    return () => Buffer.concat(chunks).toString()
  })
  child.stdin.on('error', () => {})
  child.stdin.end(input)
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (status, signal) => resolve({ status, signal, stdout: stdout(), stderr: stderr() }))
  })
  return { child, finished }
}

/** Runs the built command line. */
export function runCli(args, settings) {
  return startNode([...(settings.nodeArgs ?? []), join(DIST, 'cli/index.js'), ...args], settings).finished
}
