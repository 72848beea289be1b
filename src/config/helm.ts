import type { Fields } from './fields.js'
import type { DeclaredChart, Place } from './model.js'
import { isUrl, withSlashes } from './places.js'

export const HELM_FIELDS = [
  'chart',
  'repository',
  'version',
  'namespace',
  'release',
  'apiVersions',
  'valuesFiles',
  'values',
] as const
type HelmField = (typeof HELM_FIELDS)[number]

/** Hints for the field names that people bring from Flux, Argo CD or Helm's own flags. */
export const HELM_HINTS: Readonly<Record<string, string>> = {
  name: 'Write "chart" for the name of the chart, or "release" for that of the release.',
  repo: 'Did you mean "repository"?',
  url: 'Write "repository" for the URL of a repository, or "chart" for that of an archive.',
  releaseName: 'Did you mean "release"?',
  hash: '"hash" is a field of the set: move it out of "helm".',
}

/** Parses a set's `helm` map. Its URLs and versions are checked later, once each `${name}` is filled in. */
export function parseHelm(fields: Fields<HelmField>): DeclaredChart | undefined {
  const field = (name: HelmField): Place | undefined => {
    // YAML reads an unquoted version 1.10 as the number 1.1.
    const text = fields.literal(name)?.trim()
    return text ? { text, at: fields.atOf(name), takesValues: true } : undefined
  }
  const chart = field('chart')
  if (chart === undefined) {
    const hint = 'Give a name together with "repository", an oci:// or git:: URL, the URL of an archive, or a path.'
    fields.fail('chart', 'is missing under "helm"', hint)
    return undefined
  }
  const valuesFiles = fields.texts('valuesFiles', { orOne: true })
  if (valuesFiles.some(({ text }) => isUrl(text.trim()))) {
    fields.fail('valuesFiles', 'must be paths, not URLs', 'Keep a copy of the file in the repository.')
  }
  return {
    at: fields.at,
    chart,
    repository: field('repository'),
    version: field('version'),
    namespace: field('namespace'),
    release: field('release'),
    apiVersions: fields.texts('apiVersions', { orOne: true }).map(({ text }) => text.trim()),
    valuesFiles: valuesFiles.map(({ text, at }) => ({ text: withSlashes(text), at, takesValues: true })),
    values: fields.values('values'),
  }
}

/** `helm` with `fill` applied to each text that may hold a `${name}`. */
export function fillChart(helm: DeclaredChart, fill: (place: Place) => Place): DeclaredChart {
  const { chart, repository, version, namespace, release, valuesFiles } = helm
  return {
    ...helm,
    chart: fill(chart),
    repository: repository && fill(repository),
    version: version && fill(version),
    namespace: namespace && fill(namespace),
    release: release && fill(release),
    valuesFiles: valuesFiles.map(fill),
  }
}
