import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generateX25519Identity, identityToRecipient } from 'age-encryption'
import { medians, peakMegabytes, printRow, timeProcess } from './measure.mjs'

const FILES = 100
const VALUES_PER_FILE = 10
const ROUNDS = 11
const MAX_ADDED_MS = 1000

const TEMPLATE = `apiVersion: v1
kind: Secret
metadata: { name: {{ .name }} }
stringData: {{ toJson .secrets }}
`

/** A set for each file, whose default values go into a Secret. The real sops gives each file a data key of its own. */
function repository(folder, encrypt) {
  const cwd = mkdtempSync(join(folder, 'sops-'))
  const names = Array.from({ length: FILES }, (_, index) => `app-${index}`)
  const include = names.map((name) => ({ name, values: { name } }))
  writeFileSync(join(cwd, 'cluster.yaml'), JSON.stringify({ sops: true, include }))
  for (const name of names) {
    mkdirSync(join(cwd, name))
    const lines = Array.from({ length: VALUES_PER_FILE }, (_, index) => `  key${index}: ${crypto.randomUUID()}\n`)
    writeFileSync(join(cwd, name, 'secret.yaml'), TEMPLATE)
    writeFileSync(join(cwd, name, 'default.yaml'), `secrets:\n${lines.join('')}`)
    encrypt?.(join(cwd, name, 'default.yaml'))
  }
  return cwd
}

export async function sopsRows({ root, folder, cli, env }) {
  const sops = join(execFileSync(join(root, '__tests__/tools/sops/build'), { encoding: 'utf8' }).trim(), 'sops')
  const identity = await generateX25519Identity()
  const flags = ['--encrypt', '--in-place', '--age', await identityToRecipient(identity)]
  const validate = (cwd) => [[...cli, 'validate', 'cluster.yaml'], { cwd, env: { ...env, SOPS_AGE_KEY: identity } }]
  const plain = validate(repository(folder))
  const encrypted = validate(repository(folder, (path) => execFileSync(sops, [...flags, path], { env })))
  const ms = await medians({ plain: () => timeProcess(...plain), encrypted: () => timeProcess(...encrypted) }, ROUNDS)
  printRow(`\`validate\`, ${FILES} files that SOPS encrypted`, {
    ms: ms.encrypted,
    mb: await peakMegabytes(...encrypted),
    baseline: 'the same in plain text, and 1 s',
    baselineMs: ms.plain + MAX_ADDED_MS,
    atMost: 1,
  })
}
