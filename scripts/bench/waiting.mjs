import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { Agent, request } from 'node:https'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse } from 'yaml'
import { startCluster } from '../../__tests__/tools/control-plane/start.mjs'
import { printRow, usageOf } from './measure.mjs'

const API = '/apis/example.com/v1'
const SCHEMA = { openAPIV3Schema: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true } }
const CRD = {
  metadata: { name: 'widgets.example.com' },
  spec: {
    group: 'example.com',
    scope: 'Namespaced',
    names: { kind: 'Widget', plural: 'widgets' },
    versions: [{ name: 'v1', served: true, storage: true, subresources: { status: {} }, schema: SCHEMA }],
  },
}

/** Each set is one custom resource, and every second set needs the one before it. */
function widgets(parent, count, namespace) {
  const folder = mkdtempSync(join(parent, 'widgets-'))
  const include = Array.from({ length: count }, (_, index) => ({
    name: `w${index}`,
    needs: index % 2 ? [`w${index - 1}`] : [],
  }))
  for (const { name } of include) {
    mkdirSync(join(folder, name))
    const text = `apiVersion: example.com/v1\nkind: Widget\nmetadata: { name: ${name}, namespace: ${namespace} }\n`
    writeFileSync(join(folder, name, 'widget.yaml'), text)
  }
  const ready = [{ apiVersion: 'example.com/v1', current: "status.phase == 'Up'" }]
  writeFileSync(join(folder, 'cluster.yaml'), JSON.stringify({ ready, include }))
  return folder
}

function clientFor(kubeconfig) {
  const { clusters, users } = parse(readFileSync(kubeconfig, 'utf8'))
  const agent = new Agent({
    keepAlive: true,
    ca: Buffer.from(clusters[0].cluster['certificate-authority-data'], 'base64'),
  })
  return (method, path, body) =>
    new Promise((resolve, reject) => {
      const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json'
      const headers = { authorization: `Bearer ${users[0].user.token}`, 'content-type': type }
      const outgoing = request(clusters[0].cluster.server + path, { method, headers, agent }, (answer) =>
        resolve(json(answer)),
      )
      outgoing.on('error', reject).end(JSON.stringify(body))
    })
}

/** Makes one widget after the other ready, 50 a second, so that ten times the sets also take ten times as long. */
async function control(send, namespace, signal) {
  const path = `${API}/namespaces/${namespace}/widgets`
  while (!signal.aborted) {
    const { items } = await send('GET', path)
    for (const { metadata } of items.filter(({ status }) => !status?.phase)) {
      await Promise.all([send('PATCH', `${path}/${metadata.name}/status`, { status: { phase: 'Up' } }), sleep(20)])
    }
    await sleep(200)
  }
}

export async function waitingRows({ cli, env, folder }) {
  const cluster = await startCluster(['-bare'])
  const send = clientFor(cluster.kubeconfig)
  const deploy = async (count) => {
    const [namespace, running] = [`widgets-${count}`, new AbortController()]
    await send('POST', '/api/v1/namespaces', { metadata: { name: namespace } })
    const controlling = control(send, namespace, running.signal)
    const settings = {
      cwd: widgets(folder, count, namespace),
      env: { ...env, PATH: `${cluster.bin}:${env.PATH}`, KUBECONFIG: cluster.kubeconfig },
    }
    const usage = await usageOf([...cli, 'apply', 'cluster.yaml', '--wait', '--verbose'], settings).finally(() =>
      running.abort(),
    )
    await controlling
    return { ...usage, requests: usage.stderr.match(/^debug: [A-Z]+ \//gm).length }
  }
  try {
    await send('POST', '/apis/apiextensions.k8s.io/v1/customresourcedefinitions', CRD)
    while (!(await send('GET', `${API}/widgets`).catch(() => ({}))).items) await sleep(200)
    const [hundred, thousand] = [await deploy(100), await deploy(1000)]
    const target = { mb: thousand.mb, baseline: '100 sets', atMost: 12, underMb: 500 }
    printRow('`apply --wait`, 1,000 sets, CPU time', { ...target, ms: thousand.cpuMs, baselineMs: hundred.cpuMs })
    const isMet = thousand.requests <= 12 * hundred.requests
    const cells = [
      thousand.requests,
      '',
      `100 sets: ${hundred.requests}`,
      `${(thousand.requests / hundred.requests).toFixed(2)}×`,
    ]
    console.log(`| The same, requests | ${cells.join(' | ')} | at most 12× | ${isMet ? 'yes' : 'NO'} |`)
    if (!isMet) process.exitCode = 1
  } finally {
    await cluster.stop()
  }
}
