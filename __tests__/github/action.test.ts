import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { stringify } from 'yaml'
import { runAction } from '../support/action.js'
import { PERSON, pullRequestEvent, startGithub } from '../support/github.js'
import { readMarkdown } from '../support/markdown.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { deployment, times } from '../support/reports.js'

let github
beforeEach(async () => {
  github = await startGithub()
})
afterEach(() => github.close())

const clusterFile = (tag) => `context: prod\nglobal: { tag: "${tag}" }\ninclude:\n  - name: api\n`
function workload(name) {
  const object = deployment(name, { tag: '{{ .tag }}' })
  const labels = { app: name }
  Object.assign(object.spec, { selector: { matchLabels: labels } }).template.metadata = { labels }
  return `---\n${stringify(object)}`
}
const BASE = { 'prod.yaml': clusterFile('1.4'), 'api/main.yaml': workload('api') }

/** A pull request on `base`. The function that it gives commits files to it, and runs `diff` on the merge commit. */
function openPullRequest(base = BASE) {
  const cwd = makeFolder(base)
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, encoding: 'utf8' }).trim()
  const commit = (...parents) => {
    git('add', '-A')
    return git('commit-tree', git('write-tree'), '-m', 'Change', ...parents.flatMap((parent) => ['-p', parent]))
  }
  git('init', '-q')
  const baseCommit = commit()
  return async (files, { inputs, fork } = {}) => {
    writeFiles(cwd, files)
    const head = commit(baseCommit)
    const sha = commit(baseCommit, head)
    git('checkout', '-q', sha)
    const result = await runAction(
      { 'cluster-file': 'prod.yaml', command: 'diff', against: 'base', 'github-token': github.token, ...inputs },
      { cwd, env: github.env, event: pullRequestEvent(7, { sha, head, base: baseCommit, fork }) },
    )
    return { ...result, sha }
  }
}

test('one comment follows a pull request through a change, two faults and a revert', async () => {
  times(120, (i) => github.addComment(7, `Remark ${i}`, PERSON))
  const ours = () => github.comments.slice(120).map(({ body }) => body)
  const push = openPullRequest()

  const { status, outputs, summary, sha } = await push({ 'prod.yaml': clusterFile('1.5') })
  expect([status, outputs['comment-url']]).toEqual([0, github.comments[120].html_url])
  expect(ours()).toEqual([expect.stringContaining(summary.trim())])
  expect(readMarkdown(summary).rows[1]).toEqual(['api', 'Deployment shop/api', '🟡 update', 'image 1.4 → 1.5'])
  expect(summary).toContain(`/acme/shop/blob/${sha}/api/main.yaml#L2`)
  expect(JSON.parse(readFileSync(outputs.plan, 'utf8')).counts.updated).toBe(1)

  for (const broken of [{ 'api/main.yaml': 'a: {{ .tga }}' }, { 'prod.yaml': 'context: [' }]) {
    expect((await push(broken)).status).toBe(1)
    expect(ours()).toEqual([expect.stringContaining(`\`${Object.keys(broken)[0]}:1`)])
    expect(ours()[0]).not.toContain('1.5')
  }

  await push(BASE)
  expect(ours()).toEqual([expect.stringContaining('No changes')])
})

test('matrix jobs name their values in the heading, and no secret among them', async () => {
  const push = openPullRequest()
  for (const region of ['eu', 'us']) {
    const inputs = {
      'comment-key': JSON.stringify({ region, key: 'Planted-1234' }, null, 2),
      'secret-vars': 'key=Planted-1234',
    }
    await push({ 'prod.yaml': clusterFile('1.5') }, { inputs })
  }
  expect(github.comments.map(({ body }) => body.split('\n')[1])).toEqual(
    ['eu', 'us'].map((region) => `### 🟡 1 to update · \`region: ${region}, key: ***\``),
  )
})

test('a change to 2,000 objects fits in the comment, and the summary lists each', async () => {
  const push = openPullRequest({ ...BASE, 'api/main.yaml': times(2000, (i) => workload(`app-${i}`)).join('') })
  const { annotations, summary } = await push({ 'prod.yaml': clusterFile('1.5') })
  expect(annotations).toEqual([])
  const { rows, links } = readMarkdown(github.comments[0].body)
  expect(rows.slice(1)).toEqual([['api', '2,000 objects', '🟡 2,000 to update', 'image 1.4 → 1.5']])
  expect(links).toContain('https://github.localhost/acme/shop/actions/runs/1000')
  expect(readMarkdown(summary).rows.filter(([set]) => set === 'api')).toHaveLength(2000)
})

test('a fork gets the summary and a warning', async () => {
  github.settings.readOnly = true
  const { status, annotations, summary } = await openPullRequest()({ 'prod.yaml': clusterFile('1.5') }, { fork: true })
  expect([status, github.comments]).toEqual([0, []])
  expect(annotations).toMatchObject([{ level: 'warning', message: expect.stringContaining('fork') }])
  expect(summary).toContain('image 1.4 → 1.5')
})

test('a server error is retried, and posts no second comment', async () => {
  github.faults.push({ method: 'POST', status: 502, stored: true })
  const { outputs } = await openPullRequest()({ 'prod.yaml': clusterFile('1.5') })
  expect(github.comments.map(({ html_url }) => html_url)).toEqual([outputs['comment-url']])
})

test('"comment: false" makes no request', async () => {
  const { outputs } = await openPullRequest()({ 'prod.yaml': clusterFile('1.5') }, { inputs: { comment: false } })
  expect([outputs.changed, github.requests]).toEqual(['true', []])
})

test("a ConfigMap's text stays text in the comment and the log", async () => {
  const text = '```\n@someone </details>\n::error::forged\n##[error]forged\n'
  const file = (end) => ({
    'api/main.yaml': JSON.stringify({
      apiVersion: 'v1',
      kind: 'ConfigMap',
      metadata: { name: 'c' },
      data: { a: `${end}\n${text}${end}` },
    }),
  })
  const { annotations, log } = await openPullRequest({ ...BASE, ...file('old') })(file('new'))
  expect(annotations).toEqual([])
  expect(log).toContain('::error::forged')
  const { prose, fences } = readMarkdown(github.comments[0].body)
  expect(prose).not.toContain('@someone')
  expect(fences).toEqual([expect.stringContaining('@someone </details>')])
})
