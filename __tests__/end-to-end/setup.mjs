import { build, startCluster } from '../tools/control-plane/start.mjs'
import checkBundle from '../support/setup.mjs'

/** Each of jest's workers gets a cluster of its own, since a test's webhooks, policies and CRDs bind a whole cluster. */
export default async function setup({ maxWorkers }) {
  checkBundle()
  const bin = build('control-plane')
  const version = process.env.KONTEMPLATE_TEST_KUBECTL
  process.env.TEST_CLUSTER_BIN = bin
  process.env.TEST_KUBECTL_BIN = version ? build('old-kubectl', version) : bin
  globalThis.testClusters = []
  // One after the other, so that no two pick the same free port.
  while (globalThis.testClusters.length < maxWorkers) globalThis.testClusters.push(await startCluster())
  process.env.TEST_CLUSTER_KUBECONFIGS = JSON.stringify(globalThis.testClusters.map(({ kubeconfig }) => kubeconfig))
}
