import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { commit } from '../sources/support/git.js'
import { serve } from '../sources/support/remote.js'
import { makeFolder } from '../support/project.js'
import { diff, object, run, runIn } from '../support/run.js'
import { makeAgeKey, sopsFor } from '../support/sops.js'

const [key, otherKey] = [await makeAgeKey(), await makeAgeKey()]
const encrypt = await sopsFor(key)
const WITH_KEY = { SOPS_AGE_KEY: key.identity }

const DB = { user: 'shop', password: 'Planted#9 {{ x }}', port: 80, tls: true }
const SECRET = { apiVersion: 'v1', kind: 'Secret', metadata: { name: 'api' }, stringData: { token: 'Planted{{7' } }
const CLIENT = object(
  'Widget',
  'shop',
  `spec:
  url: {{ printf "db://%s:%s@db:%v" .db.user .db.password .db.port | quote }}
  tls: {{ .db.tls }}
  checksum: {{ sha256sum .db.password }}
  port: 80
  open: true`,
)
const FILES = {
  'cluster.yaml': 'sops: true\nimport: [secrets.yaml]\ninclude: [{name: app}]',
  'secrets.yaml': encrypt({ db: DB }),
  'app/client.yaml': CLIENT,
  'app/secret.yaml': encrypt(SECRET, { regex: '^stringData$' }),
}

describe('with the key', () => {
  test('imports, default files and manifests are decrypted, and are no templates', async () => {
    const files = {
      ...FILES,
      'app/default.json': encrypt({ pin: 7 }, { json: true }),
      'app/z.yaml': object('Widget', 'z', 'spec: {{ .pin }}'),
    }
    const { errors, objects, shown } = await run(files, ['template', '-l', '!none'], WITH_KEY)
    expect(errors).toEqual([])
    expect(objects).toMatchObject([
      { spec: { url: 'db://shop:Planted#9 {{ x }}@db:80', tls: true } },
      SECRET,
      { spec: 7 },
    ])
    expect(shown).not.toContain('Planted')
  })

  test('every encrypted value is hidden where it went, and only there', async () => {
    const { after, shown, artifact } = await diff({}, FILES, [], WITH_KEY)
    expect(after.shop.spec).toEqual({ url: '***', tls: '***', checksum: '***', port: 80, open: true })
    expect([after.api.data, artifact]).toEqual([{ token: '***' }, []])
    expect(shown).not.toMatch(/Planted|AGE-SECRET/)
  })

  test('a manifest that is encrypted as a whole still has its kind and name', async () => {
    const map = { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'settings' }, data: { a: 'Planted9', b: '1' } }
    const { after } = await diff(
      {},
      { 'cluster.yaml': 'sops: true\ninclude: [{name: app}]', 'app/a.yaml': encrypt(map) },
      [],
      WITH_KEY,
    )
    expect(after.settings).toEqual({ ...map, data: { a: '***', b: '***' } })
  })

  test('templates do not see the key, unless the cluster file decrypts nothing', async () => {
    const template = { 'app/a.yaml': object('Widget', 'a', 'spec: {{ env "SOPS_AGE_KEY" | quote }}') }
    const specOf = async (files) => (await run({ ...files, ...template }, ['template'], WITH_KEY)).objects[0].spec
    expect([await specOf(FILES), await specOf({})]).toEqual(['', key.identity])
  })

  const keyFile = `# created: 2026-01-02\n# public key: ${key.recipient}\n${key.identity}\n`
  test.each([
    ['with CRLF and a byte-order mark', `\ufeff${keyFile.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${keyFile}`, 'utf16le')],
    ['folded into one line', keyFile.replaceAll('\n', ' ')],
    ['in quotes, after another', `${otherKey.identity}\n  "${key.identity.toLowerCase()}"`],
  ])('the key file may be saved %s', async (_, text) => {
    const env = { SOPS_AGE_KEY_FILE: join(makeFolder({ keys: text }), 'keys') }
    expect((await run(FILES, ['template'], env)).errors).toEqual([])
  })

  test("the key may stand in the user's config folder", async () => {
    const env = { XDG_CONFIG_HOME: makeFolder({ 'sops/age/keys.txt': keyFile }) }
    expect((await run(FILES, ['template'], env)).errors).toEqual([])
  })

  test.each([
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with its time in another spelling', (text) => text.replace('05Z', '05+00:00')],
    ['with a marker, a comment and no last line break', (text) => `\ufeff---\n# note\n${text.trimEnd()}`],
  ])('an encrypted file may be saved %s', async (_, save) => {
    const saved = {
      ...FILES,
      'secrets.yaml': save(FILES['secrets.yaml']),
      'app/secret.yaml': save(FILES['app/secret.yaml']),
    }
    const [plain, other] = [await run(FILES, ['validate'], WITH_KEY), await run(saved, ['validate'], WITH_KEY)]
    expect([other.errors, other.objects, other.report.digest]).toEqual([[], plain.objects, plain.report.digest])
  })
})

describe('without the key', () => {
  test.each([
    ['db.password', { password: 'Other#1' }],
    ['db.tls', { tls: false }],
  ])('a diff against the base names %s', async (name, change) => {
    const { report, errors, notices } = await diff(FILES, { 'secrets.yaml': encrypt({ db: { ...DB, ...change } }) })
    expect(errors).toEqual([])
    expect(report.encryptedChanges).toMatchObject([{ key: name, change: 'changed', at: { file: 'secrets.yaml' } }])
    expect(notices).toContainEqual(expect.stringMatching(`^secrets.yaml: This file is not decrypted.*${key.recipient}`))
  })

  test('the fields that print a changed value change too', async () => {
    const secret = encrypt({ ...SECRET, stringData: { token: 'new' } }, { regex: '^stringData$' })
    const { after, report } = await diff(FILES, { 'app/secret.yaml': secret })
    expect([report.changes.map(({ action }) => action), after.api.data]).toEqual([
      ['unchanged', 'update'],
      { token: '*** (after)' },
    ])
  })

  test('a stand-in passes as base64, and no object with one is written', async () => {
    const files = {
      ...FILES,
      'app/data.yaml': object('Secret', 'b', 'data: {k: {{ .db.user }}}\nstringData: {j: {{ b64dec .db.user }}}'),
      'app/open.yaml': object('ConfigMap', 'open'),
    }
    const cwd = makeFolder(files)
    expect((await runIn(cwd, ['validate', '-o', 'out'])).errors).toEqual([])
    expect(readdirSync(join(cwd, 'out'))).toEqual(['app-open.yaml'])
  })

  test.each([['template'], ['apply'], ['delete']])('%s is an error that names the recipients', async (command) => {
    const cwd = makeFolder(FILES)
    const { errors } = await runIn(cwd, [command, '-o', 'out'])
    expect(errors).toEqual([
      expect.stringMatching(`^secrets.yaml: .*there is no age key.*${key.recipient}.*sops-age-key`),
    ])
    expect(existsSync(join(cwd, 'out'))).toBe(false)
  })

  test('restricted mode never decrypts', async () => {
    const review = await run(FILES, ['validate', '--simple'], WITH_KEY)
    expect([review.errors, review.objects]).toEqual([[], []])
    expect((await run(FILES, ['template', '--simple'], WITH_KEY)).errors[0]).toContain('restricted mode never decrypts')
  })
})

describe('the digest', () => {
  const digest = async (changes, env) => (await run({ ...FILES, ...changes }, ['validate'], env)).report.digest

  test('is the same with and without the key, so that a keyless review can be approved', async () => {
    const branch = { 'app/b.yaml': object('Widget', 'b', 'spec: {{ if .db.tls }}{on: shop}{{ else }}off{{ end }}') }
    for (const tls of [true, false]) {
      const changes = { ...branch, 'secrets.yaml': encrypt({ db: { ...DB, tls } }) }
      expect(await digest(changes, WITH_KEY)).toBe(await digest(changes))
    }
  })

  test.each([
    [
      'a value in a Secret',
      { 'app/secret.yaml': encrypt({ ...SECRET, stringData: { token: 'x' } }, { regex: '^stringData$' }) },
    ],
    ['a boolean', { 'secrets.yaml': encrypt({ db: { ...DB, tls: false } }) }],
    ['the text around a value', { 'app/client.yaml': CLIENT.replace('@db', '@elsewhere') }],
  ])('notices a change of %s', async (_, changes) => {
    expect(await digest(changes, WITH_KEY)).not.toBe(await digest({}, WITH_KEY))
  })

  test('covers a branch that only the plaintext takes', async () => {
    const branch = (image) => ({
      'app/b.yaml': object('Widget', 'b', `spec: {{ if eq .db.user "shop" }}${image}{{ end }}`),
    })
    expect(await digest(branch('one'), WITH_KEY)).not.toBe(await digest(branch('two'), WITH_KEY))
  })
})

describe('bad input', () => {
  const text = FILES['secrets.yaml']
  const edited = (change) => ({ ...FILES, 'secrets.yaml': change(text) })
  const forCloud = encrypt({ db: DB }, { metadata: { age: [], kms: [{ arn: 'arn:aws:kms:test' }] } })

  test.each([
    [
      'a wrong key',
      FILES,
      { SOPS_AGE_KEY: otherKey.identity },
      `^secrets.yaml: .*none of the age keys fits.*${key.recipient}`,
    ],
    ['a public key', FILES, { SOPS_AGE_KEY: key.recipient }, 'SOPS_AGE_KEY holds no age identity'],
    ['a damaged key', FILES, { SOPS_AGE_KEY: key.identity.slice(0, -3) }, 'An age identity in SOPS_AGE_KEY is damaged'],
    ['a key in place of its path', FILES, { SOPS_AGE_KEY_FILE: key.identity }, 'Cannot read the age key file that'],
    [
      'a removed value',
      edited((all) => all.replace(/ +port.*\n/, '')),
      WITH_KEY,
      '^secrets.yaml: .*its MAC does not match',
    ],
    [
      'a renamed key',
      edited((all) => all.replace('port:', 'part:')),
      WITH_KEY,
      '^secrets.yaml:4: .*moved to another key',
    ],
    [
      'a plain value',
      edited((all) => `extra: Planted9\n${all}`),
      WITH_KEY,
      '^secrets.yaml:1: .*this value is not encrypted',
    ],
    ['no metadata', edited((all) => all.split('sops:')[0]), WITH_KEY, '^secrets.yaml: .*not the "sops" map'],
    [
      'a broken default file',
      { ...FILES, 'app/default.yaml': `a: [\n${text}` },
      WITH_KEY,
      '^app/default.yaml:1: Invalid YAML',
    ],
  ])('%s fails even a review', async (_, files, env, says) => {
    const { errors, shown } = await run(files, ['validate'], env)
    expect(errors).toEqual([expect.stringMatching(says)])
    expect(shown).not.toMatch(/Planted|AGE-SECRET-KEY-1[A-Z\d]/)
  })

  test('a key that needs sops, which is not installed', async () => {
    const [files, env] = [
      { ...FILES, 'secrets.yaml': forCloud },
      { ...WITH_KEY, PATH: makeFolder() },
    ]
    const says = expect.stringMatching(/^secrets.yaml: .*"sops", which is not installed.*kms arn:aws:kms:test/)
    expect((await run(files, ['template'], env)).errors).toEqual([says])
    expect((await run(files, ['validate'], env)).notices).toContainEqual(says)
  })

  test('without "sops: true" an encrypted object is rendered, and never reaches a cluster', async () => {
    const files = { ...FILES, 'cluster.yaml': FILES['cluster.yaml'].replace('sops: true', '') }
    expect((await run(files, ['template'], WITH_KEY)).files[1].text).toBe(FILES['app/secret.yaml'])
    const plain = { ...files, 'app/client.yaml': object('ConfigMap', 'c', 'data: {url: "db://{{ .db.user }}@db"}') }
    expect((await run(plain, ['validate'], WITH_KEY)).errors).toEqual([])
    expect((await run(plain, ['apply', '--kubectl', 'never-run'], WITH_KEY)).errors).toEqual(
      ['client', 'secret'].map((name) =>
        expect.stringMatching(`^app/${name}.yaml:\\d: .* is still encrypted.*"sops: true"`),
      ),
    )
  })

  test("an operator's SopsSecret stays encrypted", async () => {
    const file = encrypt(
      { ...SECRET, apiVersion: 'isindir.github.com/v1alpha3', kind: 'SopsSecret' },
      { regex: '^stringData$' },
    )
    const { files, notices } = await run({ ...FILES, 'app/secret.yaml': file }, ['validate'], WITH_KEY)
    expect([files[1].text, notices.join().includes('still encrypted')]).toEqual([file, false])
  })
})

describe('child programs', () => {
  const forVault = encrypt({ db: DB }, { metadata: { age: [], hc_vault: [{ vault_address: 'http://127.0.0.1:1' }] } })

  /** Runs a command with a stand-in for `name` that fails, and gives the age key that it saw, if it was started. */
  async function keySeenBy(name, files, command) {
    const bin = makeFolder({ [name]: '#!/bin/sh\necho "key=$SOPS_AGE_KEY" > "$0.seen"\nexit 128\n' })
    chmodSync(join(bin, name), 0o755)
    const { errors } = await run(files, [command], { ...WITH_KEY, PATH: bin, HOME: bin })
    const seen = join(bin, `${name}.seen`)
    return { errors, seen: existsSync(seen) ? readFileSync(seen, 'utf8').trim() : undefined }
  }

  test('kubectl gets the age key only where the cluster file decrypts nothing', async () => {
    expect((await keySeenBy('kubectl', FILES, 'apply')).seen).toBe('key=')
    const plain = { 'app/a.yaml': object('ConfigMap', 'a') }
    expect((await keySeenBy('kubectl', plain, 'apply')).seen).toBe(`key=${key.identity}`)
  })

  test('sops gets no age key for a file that has no age recipient', async () => {
    expect((await keySeenBy('sops', { ...FILES, 'secrets.yaml': forVault }, 'template')).seen).toBe('key=')
  })

  test('sops never gets a remote file, which would tell it where to send a token', async () => {
    const { url } = await serve({ '/secrets.yaml': forVault })
    const files = { ...FILES, 'cluster.yaml': FILES['cluster.yaml'].replace('secrets.yaml', `"${url}/secrets.yaml"`) }
    expect(await keySeenBy('sops', files, 'template')).toEqual({
      errors: [expect.stringContaining('a remote file is decrypted only with an age key')],
    })
  })
})

describe.each([
  [
    'Go',
    '{{ randAlphaNum 20 }} {{ uuidv4 }} {{ now | date "05.000000" }} {{ shuffle "abcdefghij" }} {{ htpasswd "a" "b" }}',
  ],
  ['Nunjucks', '{% set n = 20 %}{{ randAlphaNum(n) }} {{ range(0, 5000) | random }}'],
])('what %s makes by chance beside an encrypted import', (_, chance) => {
  const files = { ...FILES, 'app/chance.yaml': object('Widget', 'chance', `spec: "${chance}"`) }

  test.each([WITH_KEY, {}])('is shown and written', async (env) => {
    const { after, objects, errors } = await diff({}, files, [], env)
    expect([errors, after.chance.spec]).toEqual([[], expect.stringMatching(/^\w{20} [^*]+$/)])
    expect(objects).toContainEqual(after.chance)
  })
})

test('what is made by chance of an encrypted value stays hidden', async () => {
  const files = { ...FILES, 'app/hash.yaml': object('Widget', 'hash', 'spec: "{{ bcrypt .db.password }}"') }
  expect((await diff({}, files, [], WITH_KEY)).after.hash.spec).toBe('***')
})

test('a relative SOPS_AGE_KEY_FILE opens the base too', async () => {
  const cwd = makeFolder({ ...FILES, '.gitignore': 'keys', 'keys/age.txt': key.identity })
  commit(cwd)
  commit(cwd, { 'app/new.yaml': object('Widget', 'new') })
  const { report, warnings } = await runIn(cwd, ['diff', '--base', 'HEAD~'], { SOPS_AGE_KEY_FILE: 'keys/age.txt' })
  expect([warnings, report.changes.map(({ action }) => action)]).toEqual([[], ['unchanged', 'create', 'unchanged']])
})
