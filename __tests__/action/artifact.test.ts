import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { startArtifactService } from '../support/artifacts.js'
import { makeFolder } from '../support/project.js'
import { configMap, exampleShop, smallRepository } from '../support/samples.js'

let service
beforeEach(async () => void (service = await startArtifactService()))
afterEach(() => service.close())

function run(inputs, files, env) {
  const cwd = makeFolder(smallRepository(files))
  return runAction({ 'cluster-file': 'prod.yaml', ...inputs }, { cwd, env: { ...service.env, ...env } })
}
const names = () => service.artifacts.map(({ name }) => name)
const saying = (level, text) => ({ level, message: expect.stringContaining(text) })

test('the example is uploaded as it was rendered', async () => {
  const inputs = { 'cluster-file': 'staging.yaml', strict: true }
  const { status, outputs, annotations } = await runAction(inputs, { cwd: exampleShop(), env: service.env })
  expect([status, annotations, outputs.objects]).toEqual([0, [], '8'])
  const [{ id, name, files, expiresAt }] = service.artifacts
  const written = readdirSync(outputs.manifests).map((file) => [
    file,
    readFileSync(join(outputs.manifests, file), 'utf8'),
  ])
  expect(files).toEqual(Object.fromEntries(written))
  expect(files['backend-api-deployment.yaml']).toContain('image: registry.example.com/shop/api:1.5.0')
  expect([name, expiresAt]).toEqual([expect.stringMatching(/^manifests-staging-\w+$/), undefined])
  expect(outputs).toMatchObject({
    'artifact-id': String(id),
    'artifact-url': `https://github.localhost/example/shop/actions/runs/1000/artifacts/${id}`,
  })
})

describe('contents', () => {
  test('other files in output-dir stay out', async () => {
    await run({ 'output-dir': 'out' }, { 'out/credentials.yaml': 'planted' })
    expect(Object.keys(service.artifacts[0].files)).toEqual(['app-config.yaml'])
  })

  test('names that GitHub refuses are changed, and stay apart', async () => {
    await run({}, { 'app/a:b.yaml': configMap('one'), 'app/a_b.yaml': configMap('two') })
    expect(service.artifacts[0].files).toMatchObject({
      'app-a_b.yaml': configMap('one'),
      'app-a_b-2.yaml': configMap('two'),
    })
  })

  test('a zip of several blocks arrives whole', async () => {
    const text = `# ${randomBytes(9_000_000).toString('base64')}\n${configMap('large')}`
    await run({}, { 'app/config.yaml': text })
    expect(service.artifacts[0].files['app-config.yaml'] === text).toBe(true)
  })

  const secret = { 'secret-vars': 'password=planted-password' }
  const holdsSecret = configMap('login', '{{ .password | b64enc }}')

  test('an object that holds a secret is left out, with a warning', async () => {
    const { status, annotations, summary } = await run(secret, { 'app/login.yaml': holdsSecret })
    expect([status, annotations]).toMatchObject([0, [{ ...saying('warning', 'login'), file: 'app/login.yaml' }]])
    expect(summary).toContain('login')
    expect(service.artifacts[0].files).toEqual({ 'app-config.yaml': configMap('app') })
  })

  test('strict fails on that warning', async () => {
    const { status, annotations } = await run({ ...secret, strict: true }, { 'app/login.yaml': holdsSecret })
    expect([status, annotations]).toMatchObject([1, [saying('error', 'strict'), saying('warning', 'login')]])
  })

  test('artifact-secrets keeps it', async () => {
    const { annotations } = await run({ ...secret, 'artifact-secrets': true }, { 'app/login.yaml': holdsSecret })
    expect(annotations).toEqual([])
    expect(service.artifacts[0].files['app-login.yaml']).toContain(Buffer.from('planted-password').toString('base64'))
  })

  test('nothing to upload is a warning', async () => {
    const { status, annotations, outputs } = await run(secret, { 'app/config.yaml': holdsSecret })
    expect([status, names(), outputs['artifact-id']]).toEqual([0, [], undefined])
    expect(annotations.at(-1)).toMatchObject(saying('warning', 'No artifact was uploaded'))
  })

  test('a failed render uploads nothing', async () => {
    const { status, annotations } = await run({}, { 'app/other.yaml': '{{ .gone }}' })
    expect([status, names(), annotations.length]).toEqual([1, [], 1])
  })
})

describe('names', () => {
  test('the default differs between matrix jobs, and gets a number where it is taken', async () => {
    for (const key of ['eu', 'us', 'eu']) expect((await run({ 'comment-key': key })).status).toBe(0)
    const [first, second, third] = names()
    expect(second).not.toContain(first)
    expect(third).toBe(`${first}-2`)
  })

  test('a given name that another job holds is an error, in a rerun too', async () => {
    const [inputs, changed] = [{ 'artifact-name': 'shop' }, { 'app/config.yaml': configMap('app', 'two') }]
    await run(inputs)
    expect(await run(inputs, changed, { GITHUB_RUN_ATTEMPT: '2' })).toMatchObject({
      status: 1,
      annotations: [saying('error', 'named "shop"')],
    })
    expect(service.artifacts).toMatchObject([{ files: { 'app-config.yaml': configMap('app') } }])
  })
})

describe('the service', () => {
  test('gets the retention', async () => {
    await run({ command: 'validate', artifact: true, 'retention-days': 7 })
    expect((Date.parse(service.artifacts[0].expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(7, 1)
  })

  test('is asked again after a rate limit', async () => {
    service.refuseNext(429, 'slow down')
    expect([(await run({})).status, names().length]).toEqual([0, 1])
  })

  test('fails the step when it refuses, and the other outputs stay', async () => {
    service.refuseNext(403, 'insufficient usage to create artifact')
    const { status, annotations, outputs } = await run({})
    expect([status, annotations, outputs.objects]).toMatchObject([1, [saying('error', 'quota')], '1'])
  })

  test('is not asked on Enterprise Server', async () => {
    const env = { GITHUB_SERVER_URL: service.env.ACTIONS_RESULTS_URL }
    expect(await run({}, {}, env)).toMatchObject({ status: 0, annotations: [] })
    expect(await run({ artifact: true }, {}, env)).toMatchObject({
      status: 1,
      annotations: [saying('error', 'Enterprise')],
    })
    expect(names()).toEqual([])
  })
})
