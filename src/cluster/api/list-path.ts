import { listAt, own, type Json } from '../../core/json.js'

/** The way to a list: keys of maps, and on the way through a list of containers, a container's name. */
export type ListPath = readonly (string | { readonly name: string })[]

export function listAtPath(object: Json | undefined, path: ListPath): Json[] {
  const step = (value: Json | undefined, next: ListPath[number]): Json | undefined =>
    typeof next === 'string' ? own(value, next) : listAt(value).find((item) => own(item, 'name') === next.name)
  return listAt(path.reduce(step, object))
}

/** `spec.template.spec.containers[api].env` */
export function describeListPath(path: ListPath): string {
  return path
    .map((step) => (typeof step === 'string' ? `.${step}` : `[${step.name}]`))
    .join('')
    .slice(1)
}
