import { ageIdentitiesIn, isLong, kubeconfigCredentials } from '../secrets/credentials.js'
import { parseVars } from './vars.js'

/**
 * What the runner is to mask in this and later steps. It masks each line of a text by itself, however short, so a
 * kubeconfig gives its credentials and not its `apiVersion: v1`.
 */
export function textsToMask(getInput: (name: string) => string, kubeconfig?: string, ambientAgeKey = ''): string[] {
  const { values, strays } = parseVars(getInput('secret-vars'))
  const encoded = kubeconfig === getInput('kubeconfig') ? [] : getInput('kubeconfig').split(/\s+/)
  const texts = [
    getInput('github-token'),
    ...values.values(),
    ...ageIdentitiesIn(`${getInput('sops-age-key')}\n${ambientAgeKey}`),
    ...[...strays.flatMap(({ text }) => text.split('\n')), ...encoded].filter(isLong),
    ...getInput('remote-auth').split('\n').flatMap(remoteCredentials),
    ...(kubeconfig === undefined ? [] : kubeconfigCredentials(kubeconfig)),
  ]
  return [...new Set(texts.map((text) => text.trim()))].filter((text) => text !== '')
}

/** Lenient on purpose: a line that will be refused still holds a credential. */
function remoteCredentials(line: string): string[] {
  const credential = line.slice(line.indexOf('=') + 1).trim()
  const value = credential.slice(credential.indexOf(':') + 1).trim()
  if (/^basic\s/i.test(credential)) return [value, Buffer.from(credential.slice(6).trim()).toString('base64')]
  return [value.replace(/^(bearer|basic|token)(\s+|$)/i, '')]
}
