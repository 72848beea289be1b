import type { Path } from './data.js'

/** One step on the way into an object: a key, or the label of a list's item. */
export interface Step {
  readonly label: string
  readonly isItem?: boolean
}

/** A key that needs no quotes: `replicas`, `tls-key`. */
const PLAIN_KEY = /^[\w-]+$/

/** `spec.containers[api].env`, `data["app.conf"]` */
export function formatPath(path: readonly Step[]): string {
  const steps = path.map(({ label, isItem }) => {
    if (isItem) return `[${JSON.stringify(label).slice(1, -1)}]`
    return PLAIN_KEY.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`
  })
  return steps.join('').replace(/^\./, '')
}

/** Whether the path leads to a label or the like, of the object or of a template in it. */
export function isInMetadata(path: readonly Step[]): boolean {
  return path.some(({ label }) => label === 'metadata')
}

/** The path without the names of list items, which is the same for one field in any object. */
export function genericPath(path: readonly Step[]): string {
  return formatPath(path.map((step) => (step.isItem ? { label: '*', isItem: true } : step)))
}

/** `db.hosts[0]`, `labels["example.com/tier"]`: as `set` takes it. */
export function describePath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[^\s.[\]"=\\]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  )
  return steps.join('').replace(/^\./, '')
}
