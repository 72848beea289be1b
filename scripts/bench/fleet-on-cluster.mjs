import { execFileSync } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { timeProcess } from './measure.mjs'

let serial = 0

/** The runs that the cluster rows time, with this kubectl and kubeconfig. `vars` are a run's `--var` flags. */
export function fleetOnCluster({ cli, folder, env: base }, { bin, kubeconfig }, cwd) {
  const env = { ...base, PATH: `${bin}${delimiter}${base.PATH}`, KUBECONFIG: kubeconfig }
  const rendered = (vars) => {
    const output = mkdtempSync(join(folder, 'rendered-'))
    execFileSync(cli[0], [cli[1], 'template', 'cluster.yaml', '-o', output, ...vars], { cwd, env })
    return output
  }
  return {
    env,
    rendered,
    /** The arguments of `timeProcess` for a run of ours. */
    ours: (command, vars, inFolder = cwd) => [
      [...cli, command, 'cluster.yaml', ...vars],
      { cwd: inFolder, env, status: command === 'diff' ? 1 : 0 },
    ],
    kubectl: (args, vars, status) => timeProcess(['kubectl', ...args, `--filename=${rendered(vars)}`], { env, status }),
    async newNamespace() {
      const name = `fleet-${++serial}`
      await timeProcess(['kubectl', 'create', 'namespace', name], { env })
      return [`--var=namespace=${name}`]
    },
    withNewImages: (vars) => [...vars, `--var=version=v2.${++serial}`],
  }
}
