import { groupBy } from '../../core/collections.js'
import { isEqual, own, type Json } from '../../core/json.js'
import { areNamed, counterpartsOf } from '../../kubernetes/lists.js'
import type { Edit, EditStep } from '../diff/edits.js'

/** One place in an object: as the two commits render it, and in the cluster before and after the apply. */
export interface Versions {
  readonly base?: Json
  readonly head?: Json
  readonly before?: Json
  readonly after?: Json
}

/** When one of these changes, the server fills in or drops fields near it that no commit renders, such as `nodePort`. */
const SWITCHES = ['type', 'sessionAffinity', 'externalTrafficPolicy', 'serviceAccountName']

/** The edits of the live object at places where the base and the head agree. In doubt, an edit is not among them. */
export function agreedEdits(edits: readonly Edit[], here: Versions, depth = 0, isSwitched = false): Edit[] {
  const { base, head } = here
  const switches = isSwitched || SWITCHES.some((key) => differ(own(base, key), own(head, key)))
  const versionsAt = Array.isArray(here.before) ? itemVersions(here) : fieldVersions(here)
  return [...groupBy(edits, ({ path }) => path[depth])].flatMap(([step, below]) => {
    if (step === undefined) return below.filter((edit) => isAgreed(edit, here, isSwitched))
    const versions = versionsAt(step)
    return versions === undefined ? [] : agreedEdits(below, versions, depth + 1, switches)
  })
}

function isAgreed(edit: Edit, { base, head }: Versions, isSwitched: boolean): boolean {
  if (base !== undefined || head !== undefined) return !differ(base, head)
  // A field that no commit renders and that is new is the work of the server or a webhook.
  return !isSwitched && (edit.before !== undefined || edit.moved === true)
}

function fieldVersions({ base, head }: Versions): (step: EditStep) => Versions {
  return ({ label, before, after }) => ({ base: own(base, label), head: own(head, label), before, after })
}

/** Gives the versions of a list's item, or undefined if the item cannot be traced to the commits. */
function itemVersions({ base, head, before, after }: Versions): (step: EditStep) => Versions | undefined {
  const [inBase = [], inHead = [], old = [], now = []] = [base, head, before, after].map((list) =>
    Array.isArray(list) ? list : [],
  )
  const [oldInBase, oldInHead] = [counterpartsOf(old, inBase), counterpartsOf(old, inHead)]
  const [nowInBase, nowInHead] = [counterpartsOf(now, inBase), counterpartsOf(now, inHead)]
  // Items without names are matched by content, which the server's defaults can hide.
  const isBaseTraced = oldInBase.filter((item) => item !== undefined).length === inBase.length
  const isCertain = !differ(base, head) || isBaseTraced || areNamed(old, inBase)
  return ({ from, to = -1, before, after }) => {
    const item = {
      base: from === undefined ? nowInBase[to] : oldInBase[from],
      head: after === undefined ? oldInHead[from ?? -1] : nowInHead[to],
    }
    return item.base === undefined && item.head === undefined && !isCertain ? undefined : { ...item, before, after }
  }
}

function differ(one: Json | undefined, other: Json | undefined): boolean {
  return (one === undefined) !== (other === undefined) || !isEqual(one, other)
}
