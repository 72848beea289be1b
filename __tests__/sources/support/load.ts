import { toJson } from '../../../src/core/json.js'
import { formatLocation, problemsOf } from '../../../src/core/problems.js'
import { load as loadWithPackages } from '../../../src/manifests/render.js'
import { Secrets } from '../../../src/secrets/secrets.js'
import { makeContext } from '../../support/context.js'
import { makeFolder } from '../../support/project.js'

export function optionsFor(workspace, changes = {}) {
  return {
    command: 'template',
    workspace,
    tempDir: makeFolder(),
    env: { PATH: process.env.PATH },
    clusterFile: 'cluster.yaml',
    include: [],
    exclude: [],
    vars: new Map(),
    secretVars: new Map(),
    set: [],
    engine: 'auto',
    restricted: false,
    remoteAuth: '',
    allowedHosts: [],
    ...changes,
  }
}

const describe = ({ at, message, hint }) => [at && `${formatLocation(at)}:`, message, hint].filter(Boolean).join(' ')

/** Loads a repository. Errors, thrown or returned, and warnings come as `file:line: message hint`. */
export async function loadWith(options) {
  const warnings = []
  const secrets = new Secrets()
  const warn = (warning) => warnings.push(describe(warning))
  const { cluster, sets, problems } = await loadWithPackages(options, makeContext({ warn, secrets })).catch(
    (error) => ({
      sets: [],
      problems: problemsOf(error),
    }),
  )
  const [names, values] = [sets.map(({ set }) => set.name), sets.map((set) => toJson(set.values))]
  return { cluster, sets, names, values, secrets, warnings, errors: problems.map(describe) }
}

export function load(files, changes) {
  return loadWith(optionsFor(makeFolder(files), changes))
}
