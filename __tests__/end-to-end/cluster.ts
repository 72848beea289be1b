import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse, stringify } from 'yaml'
import { startAction } from '../support/action.js'
import { makeFolder, writeFiles } from '../support/project.js'

const { TEST_CLUSTER_BIN: bin, TEST_CLUSTER_KUBECONFIG: kubeconfigPath } = process.env
if (!bin || !kubeconfigPath) throw new Error('These tests need their cluster: run "npm run test:cluster"')

export const KUBECONFIG_PATH = kubeconfigPath
export const ADMIN = readFileSync(kubeconfigPath, 'utf8')
/** For the product, whose kubectl may be an older one than the tests' own. */
export const PATH = `${process.env.TEST_KUBECTL_BIN}${delimiter}${process.env.PATH}`
const HOME = makeFolder()

export function kubectl(args, input) {
  const settings = {
    env: { PATH, HOME, KUBECONFIG: kubeconfigPath },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  }
  return execFileSync(join(bin, 'kubectl'), typeof args === 'string' ? args.split(' ') : args, { ...settings, input })
}

export const asYaml = (objects) =>
  objects
    .map(
      (each) =>
        `---\n${typeof each === 'string' ? each : stringify(each, { version: '1.1', aliasDuplicateObjects: false })}`,
    )
    .join('')
export const unique = (prefix) => `${prefix}-${randomBytes(4).toString('hex')}`

export function editKubeconfig(change, text = ADMIN) {
  const config = parse(text)
  change(config)
  return stringify(config)
}

export async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check()
    } catch (error) {
      if (tries === 150) throw error
      await sleep(200)
    }
  }
}

/** The path of a shell script with this body. */
export function script(body) {
  const path = join(makeFolder({ script: `#!/bin/sh\n${body}\n` }), 'script')
  chmodSync(path, 0o755)
  return path
}

/** The command lines of the processes that have `text` in theirs, or in their environment. */
export function processesWith(text) {
  const lines = execFileSync('ps', ['axeww', '-o', 'pid,command'], { encoding: 'utf8', maxBuffer: 1 << 26 }).split('\n')
  return lines.filter((line) => line.includes(text))
}

/** A namespace of its own, and a repository whose objects go there unless they name another. */
export function project({ createNamespace = true } = {}) {
  const namespace = unique('test')
  if (createNamespace) kubectl(`create namespace ${namespace}`)
  const kubeconfig = editKubeconfig((config) => (config.contexts[0].context.namespace = namespace))
  const self = {
    namespace,
    kubeconfig,
    cwd: makeFolder(),
    /** `sets` maps names to lists of objects. `fields` goes into the cluster file, and `fields.sets[name]` into a set. */
    write(sets, { sets: ofSets = {}, file = 'cluster.yaml', ...fields } = {}) {
      const include = Object.keys(sets).map((name) => ({ name, ...ofSets[name] }))
      const templates = Object.entries(sets).map(([name, objects]) => [`${name}/main.yaml`, asYaml(objects)])
      writeFiles(self.cwd, {
        [file]: stringify({ context: 'test', ...fields, include }),
        ...Object.fromEntries(templates),
      })
    },
    start(command, inputs = {}, { env, ...settings } = {}) {
      const all = { 'cluster-file': 'cluster.yaml', command, kubeconfig, timeout: '60s', ...inputs }
      return startAction(all, { cwd: self.cwd, env: { PATH, HOME, ...env }, ...settings })
    },
    async run(command, inputs, settings) {
      return self.read(await self.start(command, inputs, settings).finished)
    },
    /** What a run that has finished tells in its plan and its annotations. */
    read(result) {
      if (!result.outputs.plan) throw new Error(`The Action wrote no plan:\n${result.log}`)
      const planText = readFileSync(result.outputs.plan, 'utf8')
      const plan = JSON.parse(planText)
      const at = (level) => result.annotations.filter((each) => each.level === level)
      return {
        ...result,
        plan,
        planText,
        actions: Object.fromEntries(plan.changes.map((change) => [`${change.kind}/${change.name}`, change.action])),
        change: (name) => plan.changes.find((change) => `${change.kind}/${change.name}` === name),
        errors: at('error'),
        warnings: at('warning'),
        notices: at('notice'),
      }
    },
    /** Runs a command that must succeed. */
    async ok(command, inputs, settings) {
      const result = await self.run(command, inputs, settings)
      if (result.status !== 0) throw new Error(`${command} failed:\n${result.log}\n${JSON.stringify(result.errors)}`)
      return result
    },
    kubectl: (args, input) =>
      kubectl([`--namespace=${namespace}`, ...(typeof args === 'string' ? args.split(' ') : args)], input),
    create: (...objects) => self.kubectl('apply --filename=-', asYaml(objects)),
    /** Undefined when it does not exist. */
    get(name) {
      const text = self.kubectl(`get ${name} --ignore-not-found --output=json --show-managed-fields`)
      return text === '' ? undefined : JSON.parse(text)
    },
    setStatus: (name, status) =>
      self.kubectl(['patch', name, '--subresource=status', '--type=merge', '-p', JSON.stringify({ status })]),
    /** The kubeconfig of an account that has these rules in the namespace, and no others. */
    accountWith(rules) {
      const name = unique('account')
      self.kubectl(`create serviceaccount ${name}`)
      self.create({ apiVersion: 'rbac.authorization.k8s.io/v1', kind: 'Role', metadata: { name }, rules })
      self.kubectl(`create rolebinding ${name} --role=${name} --serviceaccount=${namespace}:${name}`)
      const token = self.kubectl(`create token ${name}`).trim()
      return editKubeconfig((config) => (config.users[0].user.token = token), kubeconfig)
    },
  }
  return self
}
