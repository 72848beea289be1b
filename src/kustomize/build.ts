import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { PackageOutput } from '../charts/render/model.js'
import type { ResourceSet } from '../config/model.js'
import { withTempFolder } from '../core/cleanup.js'
import { type Problem, UserError } from '../core/problems.js'
import type { Kustomization } from '../sources/model.js'
import { type ProgramSettings, runProgram, writeFiles } from '../sources/package-program.js'
import { asStream } from '../yaml/documents.js'

/** Runs `kubectl kustomize` on a private copy of the kustomization's files. */
export function renderKustomization(
  set: ResourceSet,
  kustomization: Kustomization,
  settings: ProgramSettings,
): Promise<PackageOutput> {
  const { at, files, names } = kustomization
  return withTempFolder(settings.options.tempDir, async (temporary) => {
    // kustomize names files by their real paths.
    const folder = realpathSync.native(temporary)
    writeFiles(folder, files)
    const args = ['kustomize', join(folder, kustomization.folder)]
    // Every remote base is in the copy, so git has no business here.
    const env = { GIT_ALLOW_PROTOCOL: 'none', KUBERC: 'off' }
    const { status, stdout, stderr } = await runProgram('kubectl', { args, folder, env }, settings)
    const longestFirst = [...names].sort(([a], [b]) => b.length - a.length)
    const said = longestFirst
      .reduce((text, [copy, name]) => text.replaceAll(join(folder, copy), () => name), stderr)
      .trim()
    if (status !== 0) {
      const hint = /--enable-helm/.test(said) ? 'Make the chart a set of its own, with "helm".' : undefined
      throw new UserError(`kubectl kustomize failed: ${said.replace(/^error: /m, '')}`, { hint })
    }
    const lines = said.split('\n').filter((line) => line.startsWith('# Warning: '))
    const messages = lines.map((line) => `kustomize: ${line.replace('# Warning: ', '')}`)
    const advice = messages.map((message): Problem => ({ message, at, severity: 'notice' }))
    const file = { set, name: 'kustomized.yaml', at, text: asStream([stdout]), templateLine: () => undefined }
    return { files: [file], advice, generatedSecrets: [], respellings: [] }
  })
}
