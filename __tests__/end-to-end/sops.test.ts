import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parseAllDocuments } from 'yaml'
import { commit } from '../sources/support/git.js'
import { pullRequestEvent, startGithub } from '../support/github.js'
import { makeFolder, ROOT } from '../support/project.js'
import { run } from '../support/run.js'
import { makeAgeKey } from '../support/sops.js'
import { project } from './cluster.js'
import { configMap, deployment, secret } from './objects.js'

const SOPS_FOLDER = execFileSync(join(ROOT, '__tests__/tools/sops/build'), { encoding: 'utf8' }).trim()
const [key, second, third] = [await makeAgeKey(), await makeAgeKey(), await makeAgeKey()]
const BOTH = `${key.identity}\n${second.identity}`
const HOME = makeFolder()

function sops(args, cwd) {
  const env = { HOME, SOPS_AGE_KEY: BOTH, SOPS_DISABLE_VERSION_CHECK: '1' }
  return execFileSync(join(SOPS_FOLDER, 'sops'), args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
}

/** `rule` is one of .sops.yaml's creation rules. */
function encrypt(name, text, rule = {}) {
  const rules = [{ ...(rule.key_groups ? {} : { age: key.recipient }), ...rule }]
  return sops(
    ['--encrypt', name],
    makeFolder({ [name]: text, '.sops.yaml': JSON.stringify({ creation_rules: rules }) }),
  )
}

const decrypt = (name, text) => sops(['--decrypt', name], makeFolder({ [name]: text }))
const documentsOf = (text) =>
  parseAllDocuments(text, { intAsBigInt: true, merge: true }).map((document) => document.toJS())

/** What we make of the file as a manifest. Without `withProgram` there is no sops to fall back on. */
async function ours(name, text, { withProgram = false, identity = BOTH } = {}) {
  const files = { 'cluster.yaml': 'sops: true\ninclude: [{name: app}]', [`app/${name}`]: text }
  const result = await run(files, ['template'], {
    HOME,
    SOPS_AGE_KEY: identity,
    PATH: withProgram ? SOPS_FOLDER : HOME,
  })
  return { ...result, documents: result.files.flatMap((file) => documentsOf(file.text)) }
}

const VALUES = `# a comment
text: "Planted {{ .x }} \\" é 😀" # another
lines: "one\\n\\n  two\\r\\n"
words: [yes, "true", "12", "null", "2024-01-02"]
integers: [0, -12, 1234567890123456789, 0o644]
floats: [1.5, -0.25, 1e-7, 1.5e21]
booleans: [true, False]
times: [2024-01-02, 2024-01-02T03:04:05.10+01:00]
binary: !!binary /wA=
nothing: [null, "", {}, []]
"on": { "a:b": 1, "": 2 }
list:
  # inside a list
  - a
  - [b, { c: d }]
  # at its end
anchor: &a { x: 1 }
merged: { <<: *a, z: 2 }
`
const EVERY_TYPE = `${VALUES}open_unencrypted:\n${VALUES.replace(/^(?=.)/gm, '  ').replaceAll(/([&*])a/g, '$1b')}`
const JSON_TYPES = JSON.stringify({
  text: 'Planted\n😀',
  n: [1, 1.5, 1e21, true, null, ''],
  x_unencrypted: { n: 1e-7, t: 'yes' },
})
const SHARED = { key_groups: [{ age: [key.recipient] }, { age: [second.recipient] }] }

describe('a file of the real sops decrypts to what sops gives', () => {
  test.each([
    ['every type', 'a.yaml', EVERY_TYPE, {}],
    ['JSON', 'a.json', JSON_TYPES, {}],
    ['several documents', 'a.yaml', 'a: 1\n---\n# note\nb: [x]\n---\nc: z\n', {}],
    ['several recipients', 'a.yaml', 'a: 1', { age: `${third.recipient},${key.recipient}` }],
    ['encrypted_regex', 'a.yaml', EVERY_TYPE, { encrypted_regex: '(?i)^(TEXT|list|x)$' }],
    ['unencrypted_regex', 'a.yaml', VALUES, { unencrypted_regex: '^(floats|c)$' }],
    ['encrypted_suffix', 'a.yaml', VALUES, { encrypted_suffix: 's' }],
    ['encrypted_comment_regex', 'a.yaml', 'a: 1\n# seal\nb: 2\n', { encrypted_comment_regex: 'seal' }],
    ['mac_only_encrypted', 'a.yaml', VALUES, { encrypted_regex: '^text$', mac_only_encrypted: true }],
    ['key groups, through the program', 'a.yaml', `${EVERY_TYPE}---\nb: 2\n`, SHARED],
    ['key groups in JSON', 'a.json', JSON_TYPES, SHARED],
  ])('%s', async (_, name, text, rule) => {
    const encrypted = encrypt(name, text, rule)
    const { errors, documents, shown } = await ours(name, encrypted, { withProgram: rule === SHARED })
    const asNumbers = (value) =>
      JSON.stringify(value, (_, each) =>
        typeof each === 'bigint' ? (each > 2n ** 63n ? Number(each) : `${each}n`) : each,
      )
    expect(errors).toEqual([])
    expect(JSON.parse(asNumbers(documents))).toEqual(JSON.parse(asNumbers(documentsOf(decrypt(name, encrypted)))))
    expect(shown).not.toContain('Planted')
  })
})

describe.each([
  ['age', {}],
  ['the program', SHARED],
])('a tampered file is refused, by sops and with %s', (_, rule) => {
  const source = 'a: Planted1\nb: Planted2\nlist: [Planted3, Planted4]\nopen_unencrypted: 1\n---\nc: Planted5\n'
  const encrypted = encrypt('a.yaml', source, rule)
  const [a, b, one, two] = encrypted.match(/ENC\[.*\]/g)
  const flip = (field) => a.replace(new RegExp(`(?<=${field}:).`), (first) => (first === 'A' ? 'B' : 'A'))

  test.each([
    ...['data', 'iv', 'tag'].map((field) => [`a changed ${field}`, (text) => text.replace(a, flip(field))]),
    ["another key's value", (text) => text.replace(a, b)],
    ['a value in plain text', (text) => text.replace(a, 'Planted1')],
    ['a value of another type', (text) => text.replace(a, a.replace('type:str', 'type:int'))],
    ['a removed key', (text) => text.replace(`b: ${b}\n`, '')],
    ['an added key', (text) => `more_unencrypted: x\n${text}`],
    ['swapped items', (text) => text.replace(two, one).replace(one, two)],
    ['an item made a comment', (text) => text.replace(one, one.replace('type:str', 'type:comment'))],
    ['a changed open value', (text) => text.replace('open_unencrypted: 1', 'open_unencrypted: 2')],
    ['a removed document', (text) => text.split('\n---\n')[0]],
    ['an added document', (text) => `${text}---\nd_unencrypted: x\n`],
    ['another date', (text) => text.replace(/lastmodified: "\d/g, 'lastmodified: "1')],
    ['no MAC', (text) => text.replace(/ +mac: .*\n/g, '')],
  ])('%s', async (_, tamper) => {
    expect(() => decrypt('a.yaml', tamper(encrypted))).toThrow()
    const { errors, files, shown } = await ours('a.yaml', tamper(encrypted), { withProgram: rule === SHARED })
    expect([errors, files]).toEqual([
      [expect.stringMatching(/^app\/a\.yaml.* was changed after SOPS encrypted it/)],
      [],
    ])
    expect(shown).not.toContain('Planted')
  })
})

test('too few keys for the program is an error that names the recipients', async () => {
  const { errors } = await ours('a.yaml', encrypt('a.yaml', 'a: 1', SHARED), {
    withProgram: true,
    identity: key.identity,
  })
  expect(errors).toEqual([expect.stringMatching(`sops could not get its key.*${key.recipient}, ${second.recipient}`)])
})

test('a pull request is reviewed without the key, approved by its digest, and deployed with it', async () => {
  const github = await startGithub()
  const app = project()
  const sets = (mode) => ({
    app: [
      secret('db', { password: '{{ .db.password }}' }),
      configMap('settings', { mode, conf: 'port = {{ .db.port }}\nuser = {{ .db.user }}\n' }),
      deployment('web', { container: { env: [{ name: 'USER', value: '{{ .db.user }}' }] } }),
    ],
  })
  const write = (mode) => app.write(sets(mode), { sops: true, import: ['secrets.yaml'] })
  write('slow')
  const base = commit(app.cwd, {
    'secrets.yaml': encrypt('a.yaml', 'db: {password: Planted1, user: Planted2, port: 731}'),
  })
  const withKey = { 'sops-age-key': `# the deploy key\n${key.identity}`, wait: false }
  const first = await app.ok('apply', withKey)
  expect(first.masks).toContain(key.identity)

  sops(['set', 'secrets.yaml', '["db"]["password"]', '"Planted3"'], app.cwd)
  write('fast')
  const head = commit(app.cwd)
  const event = pullRequestEvent(1)
  Object.assign(event.payload.pull_request, { base: { ...event.payload.pull_request.base, sha: base } })
  const review = (inputs) =>
    app.ok('diff', { 'github-token': github.token, ...inputs }, { env: github.env, event: { ...event, sha: head } })
  const [againstBase, againstCluster] = [
    await review({ against: 'base', kubeconfig: '' }),
    await review({ 'comment-key': 'live' }),
  ]
  await github.close()
  expect(againstBase.actions).toEqual({
    'Secret/db': 'update',
    'ConfigMap/settings': 'update',
    'Deployment/web': 'unchanged',
  })
  expect(github.comments[0].body).toContain('db.password')
  expect(github.comments[0].body).not.toContain('db.user')
  expect(againstCluster.actions).toEqual({
    'Secret/db': 'unchanged',
    'ConfigMap/settings': 'update',
    'Deployment/web': 'unchanged',
  })
  expect(againstCluster.summary).toMatch(/not compared/i)

  const deploy = await app.ok('apply', { ...withKey, 'expect-digest': againstCluster.outputs.digest })
  expect(atob(app.get('secret/db').data.password)).toBe('Planted3')
  expect(app.get('configmap/settings').data).toEqual({ mode: 'fast', conf: 'port = 731\nuser = Planted2\n' })
  const texts = [first, againstBase, againstCluster, deploy].flatMap(({ log, summary, planText }) => [
    log,
    summary,
    planText,
  ])
  expect([...texts, ...github.comments.map(({ body }) => body)].join()).not.toMatch(
    /Planted|UGxhbnRlZ|= 731|AGE-SECRET/,
  )
})
