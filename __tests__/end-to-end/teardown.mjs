export default function teardown() {
  return globalThis.testCluster.stop()
}
