import type { DataMap } from '../../core/data.js'
import { readYaml } from '../../core/yaml.js'
import { idOf } from '../../manifests/identity.js'
import { toJsonText } from '../../core/json.js'
import { inNamespace } from '../../manifests/live.js'
import type { Manifest } from '../../manifests/model.js'
import type { Placed } from './entry.js'

/** The object with `namespace` written into it, and without the `--namespace` of its set. */
export function relocated<T extends Placed>(placed: T, namespace: string | undefined): T {
  const { manifest } = placed
  const id = { ...placed.id, namespace }
  const args = { ...manifest.args, write: manifest.args.write.filter((flag) => !flag.startsWith('--namespace=')) }
  const object = inNamespace(manifest.object, id)
  const keepsText = namespace === undefined || idOf(manifest.object).namespace === namespace
  const text = keepsText ? manifest.text : textIn(namespace, manifest)
  return { ...placed, id, manifest: { ...manifest, id, args, object, text } }
}

/** From the text, since the object has lost the last digits of large integers. */
function textIn(namespace: string, { text, at }: Manifest): string {
  // A manifest is known to be a map with a map of metadata.
  const document = readYaml(text, { file: at.file }).value as DataMap
  const metadata = new Map(document.get('metadata') as DataMap).set('namespace', namespace)
  return `${toJsonText(new Map(document).set('metadata', metadata))}\n`
}
