import { describe, expect, test } from '@jest/globals'
import { stringify } from 'yaml'
import { chartFiles, inFolder } from '../support/charts.js'
import { diff } from '../support/run.js'
import { makeAgeKey, sopsFor } from '../support/sops.js'
import { HELMS } from './helm.js'

const [SECRET, OTHER] = ['Planted!9x/Qz', 'Another(7k+Wv']
const key = await makeAgeKey()
const encrypt = await sopsFor(key)
const SOPS = { 'secrets.yaml': encrypt({ token: 'Sealed-Token-5' }) }

describe.each(HELMS)('with Helm $major', ({ helm }) => {
  /** The review of a chart whose ConfigMap has these lines as its data. */
  function review(data, { secret = SECRET, chart = {}, sops = false, env = {} } = {}) {
    const set = { name: 'shop', helm: { chart: 'chart', valuesFiles: ['values.yaml'] } }
    const config = `apiVersion: v1\nkind: ConfigMap\nmetadata: { name: shop }\ndata:\n  open: plain\n  ${data}\n`
    const files = {
      'cluster.yaml': stringify({
        kubernetes: '1.33',
        include: [set],
        ...(sops && { sops, import: ['secrets.yaml'] }),
      }),
      'values.yaml': `pw: {{ quote .pw }}\n${sops ? 'token: {{ quote .token }}' : ''}`,
      ...(sops && SOPS),
      ...inFolder('chart', chartFiles('1.0.0', { 'templates/config.yaml': config, ...chart })),
    }
    return diff({}, files, [`--helm=${helm}`, `--secret-var=pw=${secret}`], env)
  }

  test.each([
    'urlquery .Values.pw',
    'b32enc .Values.pw',
    'upper .Values.pw',
    'printf "%x" .Values.pw',
    'trunc 9 .Values.pw',
    'splitList "" .Values.pw | reverse | join ""',
    'printf "db://app:%s@db" (urlquery .Values.pw) | b64enc',
    'printf "db://app:%s@db?session=%s" (b32enc .Values.pw) (randAlphaNum 20)',
  ])('%s is masked, and does not decide the digest', async (expression) => {
    const [one, other] = await Promise.all(
      [SECRET, OTHER].map((secret) => review(`url: {{ ${expression} | quote }}`, { secret })),
    )
    expect([one.errors, one.after.shop.data, one.artifact]).toEqual([[], { open: 'plain', url: '***' }, []])
    expect(one.report.digest).toBe(other.report.digest)
  })

  test('the rest of such a field still decides the digest', async () => {
    const [one, other] = await Promise.all(['a', 'b'].map((host) => review(`url: "{{ urlquery .Values.pw }}@${host}"`)))
    expect(one.report.digest).not.toBe(other.report.digest)
  })

  test('a key that is made of the secret is masked', async () => {
    expect((await review('{{ b32enc .Values.pw | trimAll "=" }}: x')).after.shop.data).toEqual({
      open: 'plain',
      '***': '***',
    })
  })

  test('a chart that checks the form of its value gets a stand-in of that form', async () => {
    const chart = { 'values.schema.json': JSON.stringify({ properties: { pw: { type: 'string', maxLength: 13 } } }) }
    const results = await Promise.all(
      [SECRET, OTHER].map((secret) => review('url: {{ b32enc .Values.pw }}', { secret, chart })),
    )
    expect([results[0].notices, results[0].after.shop.data.url]).toEqual([[], '***'])
    expect(results[0].report.digest).toBe(results[1].report.digest)
  })

  test('a chart that takes no stand-in gets a notice, and its text is searched', async () => {
    const chart = { 'values.schema.json': JSON.stringify({ properties: { pw: { pattern: '^Plant' } } }) }
    const { notices, after } = await review('url: "db://{{ urlquery .Values.pw }}@db"', { chart })
    expect([notices, after.shop.data.url]).toEqual([
      [expect.stringContaining('does not render with stand-ins')],
      'db://***@db',
    ])
  })

  test('beside SOPS, the digest is the same with and without the key', async () => {
    const data = 'url: {{ b32enc .Values.pw }}\n  token: {{ b32enc .Values.token }}'
    const withKey = await review(data, { sops: true, env: { SOPS_AGE_KEY: key.identity } })
    const without = await review(data, { sops: true, secret: OTHER })
    for (const { after } of [withKey, without])
      expect(after.shop.data).toEqual({ open: 'plain', url: '***', token: '***' })
    expect(withKey.report.digest).toBe(without.report.digest)
  })
})
