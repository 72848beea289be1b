import { execFileSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { toBytes } from '../../../src/core/bytes.js'
import { makeFolder, runCli } from '../../support/project.js'
import { render, textOf } from './support.js'

describe('files', () => {
  test('insertFile keeps bytes', async () => {
    const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0xff, 0, 0x0d, 0x0a, 0xc3])
    const settings = { files: { blob: bytes } }
    expect(toBytes(await textOf('{{ insertFile "blob" }}', settings))).toEqual(bytes)
    expect(await textOf('{{ insertFile "blob" | b64enc }}', settings)).toBe(bytes.toString('base64'))
  })

  test('insertTemplate and include render', async () => {
    const template = '{{ define "a" }}{{ . }}{{ end }}{{ insertTemplate "part" | upper }} {{ include "a" "b" | upper }}'
    expect(await textOf(template, { files: { part: '{{ .name }}' }, values: { name: 'api' } })).toBe('API B')
  })
})

describe('gitHEAD', () => {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null' }

  test('is the commit around the cluster file, even for a set in another repository', async () => {
    const root = makeFolder({ '--help/cluster.yaml': 'include: [{name: app}]', '--help/app/a.yaml': '{{ gitHEAD }}' })
    const [outer] = [root, join(root, '--help/app')].map((cwd) => {
      const git = (...args) => execFileSync('git', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
      git('init')
      git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--allow-empty', '-m', cwd)
      return git('rev-parse', 'HEAD')
    })
    expect(await runCli(['template', './--help/cluster.yaml'], { cwd: root })).toMatchObject({ stdout: outer })
  })

  test('is the copied commit when there is one', async () => {
    expect(await textOf('{{ gitHEAD }}', { commit: 'abc123' })).toBe('abc123')
  })

  test.each([
    ['outside a repository', () => ({ env, folder: makeFolder({ '.git': '' }) }), 'gitHEAD: git failed: fatal:'],
    ['without git', () => ({ env: { PATH: makeFolder() }, folder: makeFolder() }), 'git is not installed'],
    ['in a remote set', () => ({ remote: true }), 'has no git repository'],
  ])('fails %s', async (_, settings, message) => {
    expect((await render('{{ gitHEAD }}', settings())).error.message).toContain(message)
  })
})

describe('passLookup', () => {
  function withPass() {
    const script =
      '#!/bin/sh\necho "$1|$2" >> "$0.log"\necho " s3cret-value"\n[ "$2" != gone ] || { echo "not in the store" >&2; exit 1; }\n'
    const folder = makeFolder({ pass: script })
    chmodSync(join(folder, 'pass'), 0o755)
    return { env: { PATH: folder }, calls: () => readFileSync(join(folder, 'pass.log'), 'utf8') }
  }

  test('asks once for a key, and gives a trimmed secret', async () => {
    const { env, calls } = withPass()
    const { text, secrets } = await render('{{ passLookup "a b;c" }}|{{ passLookup "a b;c" }}', { env })
    expect(text).toBe('s3cret-value|s3cret-value')
    expect(secrets.mask(text)).toBe('***|***')
    expect(calls()).toBe('show|a b;c\n')
  })

  test.each([
    ['gone', 'passLookup: pass failed: not in the store'],
    ['--clip', 'passLookup: the key must not be empty or begin with "-"'],
  ])('fails for %s', async (key, message) => {
    expect((await render(`{{ passLookup "${key}" }}`, { env: withPass().env })).error.message).toBe(message)
  })
})

describe('DNS', () => {
  test.each([
    ['lookupIPAddr "localhost" | first', '127.0.0.1'],
    ['getHostByName "localhost"', '127.0.0.1'],
    ['lookupIPAddr "127.0.0.2" | toJson', '["127.0.0.2"]'],
    ['lookupIPAddr "::1"', '[::1]'],
  ])('%s', async (call, output) => {
    expect(await textOf(`{{ ${call} }}`)).toBe(output)
  })

  test('a flag is no host', async () => {
    expect((await render('{{ getHostByName "--version" }}')).error.message).toContain('not a host name')
  })
})

describe.each([{ restricted: true }, { remote: true }])('with %j', (settings) => {
  test.each(['env', 'expandenv', 'passLookup', 'lookupIPAddr', 'getHostByName'])('%s is off', async (name) => {
    const { error } = await render(`{{ ${name} "localhost" }}`, settings)
    expect(error.message).toBe(`${name}: is turned off in restricted mode and in remote templates`)
  })
})
