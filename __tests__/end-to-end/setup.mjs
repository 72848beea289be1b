import { startCluster } from '../control-plane/start.mjs'

export default async function setup() {
  globalThis.testCluster = await startCluster()
  process.env.TEST_CLUSTER_BIN = globalThis.testCluster.bin
  process.env.TEST_CLUSTER_KUBECONFIG = globalThis.testCluster.kubeconfig
}
