import { createServer } from 'node:http'
import { join } from 'node:path'
import { makeFolder } from './project.js'

export const REPOSITORY = 'acme/shop'
export const ACTIONS_BOT = { login: 'github-actions[bot]', id: 41898282, type: 'Bot' }
export const APP_BOT = { login: 'deployer[bot]', id: 7001, type: 'Bot' }
export const PERSON = { login: 'maintainer', id: 7002, type: 'User' }

const LONGEST_COMMENT = 65_536
const TOO_LONG = {
  message: 'Validation Failed',
  errors: [
    {
      resource: 'IssueComment',
      code: 'unprocessable',
      field: 'data',
      message: 'Body is too long (maximum is 65536 characters)',
    },
  ],
}
const NOT_FOUND = { status: 404, body: { message: 'Not Found' } }

/**
 * GitHub's comment API on loopback, with its paging, limits, authorship and errors.
 *
 * Settings: `user` (whose token it is), `readOnly`, `locked`, and `enterprise` (the API lives under /api/v3). They stay
 * open to change as `github.settings`. To fill in:
 * - `mergedPulls`: `{ number, sha, base = 'main', merged = true }`, the pull requests that hold a commit
 * - `histories`: lists of commits, each oldest first; a commit that is in none gives 404
 * - `pulls`: `{ number, head, label, base }`, open pull requests; one that is not listed gives 404
 * - `faults`: `{ method, path (a RegExp), times = 1, status, message, headers, stored, drop }`, answers that come
 *   first. With `stored` the request takes effect all the same, and with `drop` the connection is cut.
 */
export async function startGithub(settings = {}) {
  const server = createServer(async (incoming, outgoing) => {
    const chunks = []
    for await (const chunk of incoming) chunks.push(chunk)
    const text = Buffer.concat(chunks).toString()
    const url = new URL(incoming.url, github.url)
    const { method, headers } = incoming
    const request = { method, url, path: url.pathname, headers, body: text === '' ? undefined : JSON.parse(text) }
    github.requests.push(request)
    const answer = faultFor(github, request) ?? route(github, request)
    if (answer.drop) return void incoming.socket.destroy()
    outgoing.writeHead(answer.status, { 'content-type': 'application/json; charset=utf-8', ...answer.headers })
    outgoing.end(JSON.stringify(answer.body))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}`
  let lastId = 1000

  const github = {
    url,
    settings: { user: ACTIONS_BOT, ...settings },
    token: 'ghs_standInToken0123456789',
    env: {
      GITHUB_API_URL: settings.enterprise ? `${url}/api/v3` : url,
      GITHUB_GRAPHQL_URL: settings.enterprise ? `${url}/api/graphql` : `${url}/graphql`,
      GITHUB_REPOSITORY: REPOSITORY,
    },
    comments: [],
    requests: [],
    mergedPulls: [],
    pulls: [],
    histories: [],
    faults: [],
    addComment(issue, body, user) {
      const id = ++lastId
      const html_url = `https://github.com/${REPOSITORY}/pull/${issue}#issuecomment-${id}`
      github.comments.push({ id, issue, body, user, html_url })
      return github.comments.at(-1)
    },
    close() {
      server.closeAllConnections()
      return new Promise((resolve) => server.close(resolve))
    },
  }
  return github
}

function faultFor(github, request) {
  const fault = github.faults.find(
    ({ method = request.method, path = /./, times = 1 }) =>
      times > 0 && method === request.method && path.test(request.path),
  )
  if (fault === undefined) return undefined
  fault.times = (fault.times ?? 1) - 1
  if (fault.stored) route(github, request)
  return { ...fault, body: fault.body ?? { message: fault.message ?? 'Server Error' } }
}

function route(github, request) {
  const { user, enterprise } = github.settings
  if (request.headers.authorization?.replace(/^(token|bearer) /i, '') !== github.token) {
    return { status: 401, body: { message: 'Bad credentials' } }
  }
  if (request.method === 'POST' && request.url.href === github.env.GITHUB_GRAPHQL_URL) {
    return { status: 200, body: { data: { viewer: { login: user.login } } } }
  }
  const base = enterprise ? '/api/v3' : ''
  if (request.path === `${base}/user`) return user.type === 'User' ? { status: 200, body: user } : refusal(user)
  for (const [method, pattern, answer] of ROUTES) {
    const match = new RegExp(`^${base}/repos/${REPOSITORY}/${pattern}$`).exec(request.path)
    if (match && method === request.method) return answer(github, request, match[1])
  }
  return NOT_FOUND
}

const ROUTES = [
  ['GET', 'issues/(\\d+)/comments', listComments],
  ['POST', 'issues/(\\d+)/comments', createComment],
  ['PATCH', 'issues/comments/(\\d+)', updateComment],
  ['GET', 'commits/(\\w+)/pulls', listPullsOfCommit],
  ['GET', 'pulls/(\\d+)', getPull],
  ['GET', 'pulls', listPulls],
  ['GET', 'compare/(\\w+\\.\\.\\.\\w+)', compareCommits],
]

function listComments({ comments }, request, number) {
  const thread = comments.filter(({ issue }) => issue === Number(number))
  return page(thread, request)
}

function createComment(github, { body }, number) {
  if (github.settings.locked) {
    return { status: 403, body: { message: 'Unable to create comment because issue is locked.' } }
  }
  const refused = checkWrite(github, body)
  return refused ?? { status: 201, body: github.addComment(Number(number), body.body, github.settings.user) }
}

// As on GitHub, whoever may write can edit anyone's comment.
function updateComment(github, { body }, id) {
  const comment = github.comments.find((candidate) => candidate.id === Number(id))
  if (comment === undefined) return NOT_FOUND
  return checkWrite(github, body) ?? { status: 200, body: Object.assign(comment, { body: body.body }) }
}

function checkWrite({ settings }, { body }) {
  if (settings.readOnly) return refusal(settings.user)
  if (!body) return { status: 422, body: { message: 'Body cannot be blank' } }
  return Buffer.byteLength(body) > LONGEST_COMMENT ? { status: 422, body: TOO_LONG } : undefined
}

function listPullsOfCommit({ mergedPulls }, request, commit) {
  const pulls = mergedPulls
    .filter(({ sha = commit }) => sha === commit)
    .map(({ number, base = 'main', merged = true }) => ({
      number,
      base: { ref: base },
      merged_at: merged ? '2024-01-02T03:04:05Z' : null,
    }))
  return page(pulls, request)
}

function getPull({ pulls }, _, wanted) {
  const pull = pulls.find(({ number }) => number === Number(wanted))
  return pull === undefined ? NOT_FOUND : { status: 200, body: pullJson(pull) }
}

function listPulls({ pulls }, request) {
  const wanted = request.url.searchParams.get('head')
  return page(pulls.filter(({ label }) => wanted === null || label === wanted).map(pullJson), request)
}

function pullJson({ number, head, label, base }) {
  return { number, state: 'open', head: { sha: head, label }, base: { sha: base } }
}

function compareCommits({ histories }, _, range) {
  const [base, head] = range.split('...')
  if (![base, head].every((commit) => histories.flat().includes(commit))) return NOT_FOUND
  const line = histories.find((commits) => commits.includes(base) && commits.includes(head))
  const order = line && Math.sign(line.indexOf(head) - line.indexOf(base))
  return { status: 200, body: { status: ['behind', 'identical', 'ahead'][order + 1] ?? 'diverged' } }
}

function refusal(user) {
  const message = `Resource not accessible by ${user.type === 'User' ? 'personal access token' : 'integration'}`
  return { status: 403, body: { message }, headers: { 'x-accepted-github-permissions': 'pull_requests=write' } }
}

function page(items, { url }) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30))
  const number = Number(url.searchParams.get('page') ?? 1)
  const next = new URL(url)
  next.searchParams.set('page', number + 1)
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {}
  return { status: 200, headers, body: items.slice((number - 1) * size, number * size) }
}

/** `sha` is the test merge commit, and `head` the branch's own. */
export function pullRequestEvent(number, settings = {}) {
  const { name = 'pull_request', sha = 'e'.repeat(40), head = 'a'.repeat(40), base = 'b'.repeat(40) } = settings
  const pull_request = {
    number,
    merged: settings.merged ?? false,
    head: { sha: head, ref: 'topic', repo: { full_name: settings.fork ? 'outsider/shop' : REPOSITORY } },
    base: { sha: base, ref: 'main', repo: { full_name: REPOSITORY } },
  }
  return { name, sha, payload: { action: 'synchronize', number, pull_request } }
}

export function pushEvent({ sha = 'c'.repeat(40), branch = 'main' } = {}) {
  return { name: 'push', sha, payload: { ref: `refs/heads/${branch}`, after: sha } }
}

/** The variables by which the runner tells of an event. */
export function eventEnv({ name, payload, sha }) {
  const path = join(makeFolder({ 'event.json': JSON.stringify(payload) }), 'event.json')
  return { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path, GITHUB_SHA: sha, GITHUB_REPOSITORY: REPOSITORY }
}
