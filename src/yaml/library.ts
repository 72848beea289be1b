import { createRequire } from 'node:module'
import type * as Yaml from 'yaml'

const require = createRequire(import.meta.url)
let library: typeof Yaml | undefined

/**
 * The library is loaded on first use, since plain YAML never needs it. Parsing is synchronous, so `import()` will not
 * do. The nearest package.json says what `#yaml` is: the package here, and a bundle of its own in dist/.
 */
export function yamlLibrary(): typeof Yaml {
  return (library ??= require('#yaml') as typeof Yaml)
}
