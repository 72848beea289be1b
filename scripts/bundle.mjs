// Builds the Action and the command line. Usage: bundle.mjs [FOLDER], by default dist.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ncc from '@vercel/ncc'
import { recordSources } from './source-hash.mjs'

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)))
const LICENCES = 'licenses.txt'
// ncc finds the licences of packages only.
const SCHEMA_LICENCE = readFileSync(join(ROOT, 'src/kubernetes/schema/bundled/LICENSE'), 'utf8')
// @actions/core imports an HTTP stack for getIDToken(), which we never call. It is a fifth of the Action's start-up.
const WITHOUT_OIDC = { './oidc-utils.js': 'data:text/javascript,export const OidcClient = undefined' }
const output = resolve(process.argv[2] ?? join(ROOT, 'dist'))

// Module ids are hashes of paths from the working folder.
process.chdir(ROOT)

/** Gives the files of a bundle by name: the entry point as index.js, its lazy chunks, and what they need. */
async function build(entry, { esm = true } = {}) {
  const { code, assets, stats } = await ncc(join(ROOT, entry), {
    cache: false,
    esm,
    externals: WITHOUT_OIDC,
    license: LICENCES,
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  })
  const missing = stats.compilation.warnings.map(String).find((text) => text.includes('was not found in'))
  if (missing) throw new Error(missing)
  const files = { 'index.js': code }
  for (const [name, { source }] of Object.entries(assets)) files[name] = source.toString()
  for (const [name, text] of Object.entries(files)) {
    if (text.includes(`${ROOT}/`)) throw new Error(`${name} of ${entry} holds the path of this checkout`)
    if (text.includes('webpackMissingModule')) throw new Error(`${name} of ${entry} imports a module that is missing`)
  }
  return files
}

/**
 * Adds the `yaml` library as a file of its own, a package.json by which src/yaml/full-parser.ts finds it, and the
 * licences that ncc cannot see.
 */
function withYamlAndLicences(files, yaml) {
  return {
    ...files,
    'yaml.cjs': yaml['index.js'],
    'package.json': `${JSON.stringify({ type: 'module', imports: { '#yaml': './yaml.cjs' } }, null, 2)}\n`,
    [LICENCES]: [files[LICENCES], yaml[LICENCES], SCHEMA_LICENCE].join('\n\n'),
  }
}

function write(folder, files) {
  rmSync(join(output, folder), { recursive: true, force: true })
  for (const [name, text] of Object.entries(files)) {
    const path = join(output, folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}

try {
  const yaml = await build('node_modules/yaml/dist/index.js', { esm: false })
  const cli = withYamlAndLicences(await build('src/cli/main.ts'), yaml)
  const action = withYamlAndLicences(await build('src/action/main.ts'), yaml)
  const post = await build('src/action/post.ts')
  write('cli', { ...cli, 'index.js': `#!/usr/bin/env node\n${cli['index.js']}` })
  write('action', { ...action, 'post.js': post['index.js'] })
  recordSources(output)
} catch (error) {
  // Left to Node, the message would start with ncc's minified source.
  console.error(error.message)
  process.exitCode = 1
}
