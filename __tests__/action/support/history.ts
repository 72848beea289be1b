import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { commit, git } from '../../sources/support/git.js'
import { makeFolder } from '../../support/project.js'
import { configMap, smallRepository } from '../../support/samples.js'

// root - old - tip ---- merge     Each commit adds a ConfigMap of its name, so a diff's counts tell which
//          \           /          commit was its base. The branch is pull request 7.
//           first - second
export const origin = join(makeFolder(), 'shop')
export const commits = {}

const add = (name, files = { [`app/${name}.yaml`]: configMap(name) }) => (commits[name] = commit(origin, files))
add('root', smallRepository())
add('old')
add('tip')
git(origin, 'switch', '-c', 'branch', commits.old)
add('first')
add('second')
git(origin, 'switch', '-c', 'merged', 'main')
git(origin, 'merge', '--no-edit', 'branch')
commits.merge = git(origin, 'rev-parse', 'HEAD')
git(origin, 'update-ref', 'refs/pull/7/head', commits.second)

/** A workspace as actions/checkout leaves it. */
export function checkout(name, { path = '.', depth = ['--depth=1'], url = pathToFileURL(origin).href } = {}) {
  const workspace = makeFolder()
  git(workspace, 'init', '--template=', path)
  const folder = join(workspace, path)
  git(folder, 'fetch', ...depth, pathToFileURL(origin).href, commits[name])
  git(folder, 'checkout', '--detach', commits[name])
  git(folder, 'remote', 'add', 'origin', url)
  return workspace
}

export function pullRequest(name, { sha = 'merge', base = 'old', head = 'second', merged = false } = {}) {
  const pull = { number: 7, merged, head: { sha: commits[head] }, base: { sha: commits[base] } }
  return { name, sha: commits[sha], payload: { pull_request: pull } }
}
