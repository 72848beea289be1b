import { existsSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import type { Environment } from '../core/options.js'
import { unlessUserError, UserError } from '../core/problems.js'
import { decodeText } from '../core/text.js'

/** `YXBpVmVyc2lvbg==`, in either alphabet */
const BASE64 = /^[\w+/-]+={0,2}$/
const SERVICE_ACCOUNT_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token'

/** The text of a kubeconfig that was given plain or in base64. No message quotes it. */
export function decodeKubeconfig(input: string, label: string): string {
  const compact = input.replace(/\s+/g, '')
  const text = BASE64.test(compact) ? decodeBase64(compact) : input
  // Every kubeconfig has a key with a colon after it. The only colon in a path is that of a Windows drive.
  if (text.includes(':') && !/^[A-Za-z]:[\\/].*$/.test(text)) return text
  throw new UserError(`${label} is not a kubeconfig, neither plain nor in base64`, {
    hint: 'It takes the text of the file. To use a file on the runner, leave it out and set KUBECONFIG under "env".',
  })
}

function decodeBase64(encoded: string): string {
  return unlessUserError(() => decodeText(Buffer.from(encoded, 'base64'), { file: 'kubeconfig' })) ?? ''
}

/** What kubectl would log in with by itself. Like kubectl, it passes over missing and empty files. */
export function ambientLogin(env: Environment, tokenFile = SERVICE_ACCOUNT_TOKEN): 'kubeconfig' | 'pod' | undefined {
  const files = env.KUBECONFIG ? env.KUBECONFIG.split(delimiter) : [join(env.HOME || homedir(), '.kube', 'config')]
  if (files.some((file) => existsSync(file) && statSync(file).size > 0)) return 'kubeconfig'
  return env.KUBERNETES_SERVICE_HOST && existsSync(tokenFile) ? 'pod' : undefined
}
