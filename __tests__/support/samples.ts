import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, ROOT } from './project.js'

/** A copy of the example repository. */
export function exampleShop() {
  const folder = makeFolder()
  cpSync(join(ROOT, 'examples/shop'), folder, { recursive: true })
  return folder
}

/** One ConfigMap; `value` is template text, and stands on line 6. */
export function configMap(name, value = 'one') {
  return `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\ndata:\n  key: ${value}\n`
}

/** The files of a repository with one set, `app`, and the cluster file `prod.yaml`. */
export function smallRepository(files = {}) {
  return { 'prod.yaml': 'context: prod\ninclude:\n  - name: app\n', 'app/config.yaml': configMap('app'), ...files }
}
