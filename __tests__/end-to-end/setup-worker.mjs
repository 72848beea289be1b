const kubeconfigs = JSON.parse(process.env.TEST_CLUSTER_KUBECONFIGS)
process.env.TEST_CLUSTER_KUBECONFIG = kubeconfigs[Number(process.env.JEST_WORKER_ID) - 1]
