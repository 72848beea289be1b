import { listAt, type Json, type JsonObject } from '../../core/json.js'
import { excerptOf } from '../../core/wording.js'

const POD_SPECS = [['spec'], ['spec', 'template', 'spec'], ['spec', 'jobTemplate', 'spec', 'template', 'spec']]
/** Two image names that are longer than this would not fit in one phrase. */
const MAX_NAME_LENGTH = 60
/** The digits of a digest, of which the first twelve are kept: `sha256:9f86d081884c7d659a2f…` */
const LONG_HEX = /([\da-f]{12})[\da-f]{20,}/g

export function containersOf(object: JsonObject, lists = ['containers', 'initContainers']): Json[] {
  return POD_SPECS.flatMap((path) => lists.flatMap((list) => listAt(object, ...path, list)))
}

/** `1.4 → 1.5` if only the tag changes. A long name gets a phrase apart from its tag, so that neither is cut off. */
export function imageChanges(before: string, after: string): string[] {
  const [old, now] = [splitImage(before), splitImage(after)]
  const versions = arrow(old.version || 'untagged', now.version || 'untagged')
  if (old.repository === now.repository && old.version !== '' && now.version !== '') return [versions]
  if ([before, after].every((image) => shortDigest(image).length <= MAX_NAME_LENGTH)) return [arrow(before, after)]
  return [
    ...(old.version === now.version ? [] : [versions]),
    ...(old.repository === now.repository ? [] : [`repository ${repositoryChange(old.repository, now.repository)}`]),
  ]
}

export function shortDigest(image: string): string {
  return image.replace(LONG_HEX, '$1…')
}

function arrow(before: string, after: string): string {
  const short = [before, after].map(shortDigest)
  return (short[0] === short[1] ? [before, after] : short).join(' → ')
}

/** `old → new`. Long names are shown from the path segment where they begin to differ. */
function repositoryChange(before: string, after: string): string {
  let shared = 0
  while (before[shared] === after[shared]) shared++
  const start = Math.max(before.length, after.length) <= MAX_NAME_LENGTH ? 0 : before.lastIndexOf('/', shared) + 1
  return [before, after].map((name) => excerptOf(name, start, start + MAX_NAME_LENGTH)).join(' → ')
}

function splitImage(image: string): { repository: string; version: string } {
  const nameStart = image.lastIndexOf('/') + 1
  const offset = image.slice(nameStart).search(/[:@]/)
  const end = offset < 0 ? image.length : nameStart + offset
  return { repository: image.slice(0, end), version: image.slice(end + 1) }
}
