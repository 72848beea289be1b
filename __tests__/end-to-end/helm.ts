import { execFile, execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { makeFolder, ROOT } from '../support/project.js'
import { KUBECONFIG_PATH } from './cluster.js'

const bin = execFileSync('sh', [join(ROOT, '__tests__/tools/helm/build')], {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
}).trim()

/** For `describe.each`. */
export const HELMS = [3, 4].map((major) => ({ major, helm: join(bin, `helm${major}`) }))

/** Runs Helm itself, against the test cluster. It does not block, as the stand-in servers run in this process. */
export async function runHelm(helm, args, cwd) {
  const env = { PATH: process.env.PATH, HOME: makeFolder(), KUBECONFIG: KUBECONFIG_PATH }
  return (await promisify(execFile)(helm, args, { cwd, env })).stdout
}

const job = (name, events, weight, policy) => `---
apiVersion: batch/v1
kind: Job
metadata:
  name: ${name}
  annotations:
    helm.sh/hook: ${events}
    helm.sh/hook-weight: "${weight}"
    ${policy ? `helm.sh/hook-delete-policy: ${policy}` : ''}
spec:
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      containers: [{ name: main, image: {{ .Values.hookImage }} }]
`

/** A chart with all that makes charts hard. Its CRD is in the API group `group`. */
export function shopChart(group) {
  return {
    'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\ndependencies: [{ name: db, version: 1.0.0 }]\n',
    'values.yaml': 'image: shop:1\nhookImage: hook\ngreeting: hello\n',
    'values.schema.json': JSON.stringify({ type: 'object', properties: { image: { type: 'string' } } }),
    'crds/widgets.yaml': `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: widgets.${group}
spec:
  group: ${group}
  scope: Namespaced
  names: { kind: Widget, plural: widgets }
  versions:
    - { name: v1, served: true, storage: true, schema: { openAPIV3Schema: { type: object } } }
`,
    'templates/widget.yaml': `apiVersion: ${group}/v1\nkind: Widget\nmetadata:\n  name: shop\n`,
    'templates/secret.yaml': `{{- $certificate := genSelfSignedCertWithKey "shop" nil nil 365 (genPrivateKey "ecdsa") -}}
apiVersion: v1
kind: Secret
metadata:
  name: shop
data:
  password: {{ randAlphaNum 20 | b64enc }}
  tls.crt: {{ b64enc $certificate.Cert }}
  tls.key: {{ b64enc $certificate.Key }}
  greeting: {{ b64enc .Values.greeting }}
`,
    'templates/deployment.yaml': `apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  selector:
    matchLabels: { app: {{ .Release.Name }} }
  template:
    metadata:
      labels: { app: {{ .Release.Name }} }
      annotations:
        checksum/secret: {{ include (print .Template.BasePath "/secret.yaml") . | sha256sum }}
    spec:
      containers:
        - name: main
          env:
            - { name: SESSION_KEY, value: key{{ randAlphaNum 20 }} }
            {{- if eq .Values.image "shop:1" }}
            - { name: LEGACY, value: "1" }
            {{- end }}
          image: {{ .Values.image }}
`,
    'templates/kept.yaml':
      'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: kept\n  annotations: { helm.sh/resource-policy: keep }\n',
    'templates/hook-secret.yaml': `apiVersion: v1
kind: Secret
metadata:
  name: for-hooks
  annotations: { helm.sh/hook: "pre-install,pre-upgrade", helm.sh/hook-weight: "-5" }
stringData:
  token: hook{{ randAlphaNum 20 }}
`,
    'templates/hooks.yaml': [
      job('a-migrate', 'pre-install,pre-upgrade', 10),
      job('b-backup', 'pre-install,pre-upgrade', -1),
      job('seed', 'post-install', 0),
      job('announce', 'post-install,post-upgrade', 1, 'hook-succeeded'),
      job('wipe', 'pre-delete', 0),
      job('probe', 'test', 0),
    ].join(''),
    'charts/db/Chart.yaml': 'apiVersion: v2\nname: db\nversion: 1.0.0\n',
    'charts/db/templates/secret.yaml':
      'apiVersion: v1\nkind: Secret\nmetadata:\n  name: db\nstringData:\n  password: db{{ randAlphaNum 20 }}\n',
  }
}
