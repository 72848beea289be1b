import { rootOf, type Resource } from './discovery.js'

type Query = Readonly<Record<string, string | number | boolean | undefined>>

/** The path of a collection, or with `name` of one object. Names are users' text, so each is escaped. */
export function pathOf(
  { apiVersion, plural, namespaced }: Resource,
  { namespace, name }: { readonly namespace?: string; readonly name?: string },
): string {
  const segments = [...(namespaced && namespace ? ['namespaces', namespace] : []), plural, ...(name ? [name] : [])]
  return `${rootOf(apiVersion)}/${segments.map(encodeURIComponent).join('/')}`
}

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined)
  const text = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString()
  return text === '' ? path : `${path}?${text}`
}
