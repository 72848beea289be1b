import { type Json, textAt } from '../../core/json.js'

const EVENTS = ['pre-install', 'pre-upgrade', 'post-install', 'post-upgrade'] as const
const DELETE_POLICIES = ['before-hook-creation', 'hook-succeeded', 'hook-failed'] as const

export type TimedHookEvent = (typeof EVENTS)[number]

/** What a chart's annotations say of an object that runs before or after the others. */
export interface Hook {
  readonly events: readonly TimedHookEvent[]
  readonly weight: number
  readonly deletePolicies: readonly (typeof DELETE_POLICIES)[number][]
}

/** Undefined for an ordinary object. A hook that is only for tests, deletion or rollback has no `events`. */
export function hookOf(object: Json): Hook | undefined {
  const annotation = (name: string): string | undefined => textAt(object, 'metadata', 'annotations', `helm.sh/${name}`)
  const listed = <Word extends string>(name: string, words: readonly Word[]): Word[] => {
    const given = (annotation(name) ?? '').split(',').map((word) => word.trim().toLowerCase())
    return words.filter((word) => given.includes(word))
  }
  if (annotation('hook') === undefined) return undefined
  const weight = annotation('hook-weight') ?? ''
  const policies = annotation('hook-delete-policy') ? listed('hook-delete-policy', DELETE_POLICIES) : undefined
  return {
    events: listed('hook', EVENTS),
    weight: /^[-+]?\d+$/.test(weight) ? Number(weight) : 0,
    deletePolicies: policies ?? ['before-hook-creation'],
  }
}

export function runsFirst({ events }: Hook): boolean {
  return events.some((event) => event.startsWith('pre-'))
}
