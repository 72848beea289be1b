import { execFileSync, spawn } from 'node:child_process'
import { writeFiles } from '../../support/project.js'

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
const ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' }

export function git(cwd, ...args) {
  return execFileSync('git', [...IDENTITY, ...args], { cwd, env: ENV, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** Writes `files`, commits the whole folder, and returns the commit. */
export function commit(folder, files = {}) {
  writeFiles(folder, files)
  git(folder, 'init', '--initial-branch=main')
  git(folder, 'add', '--all')
  git(folder, 'commit', '--allow-empty', '--message=test')
  return git(folder, 'rev-parse', 'HEAD')
}

/** A request handler that serves the repositories in `root` through git's own HTTP backend. */
export function gitBackend(root) {
  return (request, response) => {
    const [path, query = ''] = request.url.split('?')
    const env = {
      ...ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: path,
      QUERY_STRING: query,
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    request.pipe(backend.stdin.on('error', () => {}))
    const chunks = []
    backend.stdout.on('data', (chunk) => chunks.push(chunk))
    backend.on('close', () => {
      const output = Buffer.concat(chunks)
      const end = output.indexOf('\r\n\r\n')
      const lines = output.toString('latin1', 0, end).split('\r\n')
      const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')))
      response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4))
    })
  }
}
