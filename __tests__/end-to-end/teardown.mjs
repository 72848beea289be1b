export default function teardown() {
  return Promise.all(globalThis.testClusters.map(({ stop }) => stop()))
}
