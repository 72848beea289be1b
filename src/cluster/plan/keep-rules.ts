// Which fields of an object keep their live value: those that `keepLive` names, a chart generates, or we cannot decrypt.
import { carryOver } from '../../charts/render/generated-text.js'
import type { KeepLiveRule } from '../../config/keep-live.js'
import type { Path } from '../../core/data.js'
import { dig, isEqual, type JsonObject, objectAt, own, replaceAt, textsIn } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { isSecret, isType } from '../../kubernetes/kinds.js'
import { appliedFields } from '../../kubernetes/ownership.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { LiveState } from '../read.js'
import type { Placed } from '../target.js'
import { type FieldPattern, keepingLive, valuesAt } from './kept-fields.js'

type Subject = Placed & LiveState
type NameTest = (name: string) => boolean

export class KeepRules {
  private constructor(
    private readonly nameTests: ReadonlyMap<KeepLiveRule, NameTest>,
    private readonly subjects: readonly Subject[],
  ) {}

  static async of(subjects: readonly Subject[], rules: Iterable<KeepLiveRule>): Promise<KeepRules> {
    const nameTests = new Map<KeepLiveRule, NameTest>()
    for (const rule of new Set(rules)) nameTests.set(rule, await nameTestOf(rule))
    return new KeepRules(nameTests, subjects)
  }

  patternsFor(subject: Subject): FieldPattern[] {
    const patterns = this.alwaysKeptIn(subject)
    const checksums = generatedIn(subject).filter(isPodAnnotation)
    return checksums.length === 0 || this.configurationChanges(subject) ? patterns : [...patterns, ...checksums]
  }

  /** Names the rules that match no field. In a filtered run, a rule may match no object for good reason. */
  unusedRuleNotices({ isFiltered }: { isFiltered: boolean }): Problem[] {
    return [...this.nameTests.keys()].flatMap((rule): Problem[] => {
      const matched = this.subjects.filter((subject) => this.rulesFor(subject).includes(rule))
      const holds = ({ manifest: { object }, live }: Subject): boolean =>
        [object, live].some((version) => valuesAt(version, patternOf(rule, object)).length > 0)
      if (matched.some(holds) || (isFiltered && matched.length === 0)) return []
      const message = `"keepLive" matches no ${matched.length === 0 ? 'object for' : 'field at'} ${rule.text}`
      return [{ message, at: rule.at, hint: 'Check its "kind", "name" and "path".', severity: 'notice' }]
    })
  }

  private alwaysKeptIn(subject: Subject): FieldPattern[] {
    const { object, undecrypted = [] } = subject.manifest
    return [
      ...this.rulesFor(subject).map((rule) => patternOf(rule, object)),
      ...generatedIn(subject).filter((path) => !isPodAnnotation(path)),
      ...undecrypted.filter((path) => path.length > 0),
    ]
  }

  private rulesFor({ id, manifest }: Subject): KeepLiveRule[] {
    const fits = (rule: KeepLiveRule): boolean =>
      (rule.kind ?? id.kind).toLowerCase() === id.kind.toLowerCase() && (this.nameTests.get(rule)?.(id.name) ?? true)
    return manifest.file.set.keepLive.filter(fits)
  }

  /** A generated annotation of a pod template is mostly a checksum, which must change when the set's configuration does. */
  private configurationChanges({ manifest }: Subject): boolean {
    const changes = (other: Subject): boolean => {
      if (other.unreadable !== undefined) return false
      if (other.live === undefined) return true
      const wanted = keepingLive(other.manifest.object, other.live, this.alwaysKeptIn(other))
      return ['data', 'binaryData'].some((field) => dataChanges(field, wanted, other))
    }
    return this.subjects
      .filter((other) => other.manifest.file.set === manifest.file.set && other.manifest.hook === undefined)
      .some((other) => isType(other.id, 'ConfigMap', 'Secret') && changes(other))
  }
}

/** Puts the live words into the texts that are generated only in part, so that the rest of each is applied like any other value. */
export function withGeneratedWordsKept<T extends Subject>(subject: T, secrets: Secrets): T {
  const { manifest, live } = subject
  if (live === undefined || !manifest.generatedTexts?.length) return subject
  let { object, generated = [] } = manifest
  for (const text of manifest.generatedTexts) {
    const merged = carryOver(text, dig(keepingLive(object, live, [text.path]), ...text.path))
    if (merged === undefined) continue
    for (const word of merged.carried) if (secrets.holds(text.renders[0])) secrets.add(word)
    object = replaceAt(object, text.path, merged.value)
    generated = generated.filter((path) => String(path) !== String(text.path))
  }
  return { ...subject, manifest: { ...manifest, object, generated } }
}

/** A live value that stands in for a generated one is secret if the generated one is. An undecrypted field is hidden by its path. */
export function learnKeptSecrets({ manifest }: Placed, wanted: JsonObject, secrets: Secrets): void {
  const { object, generated = [] } = manifest
  const isSecretAt = (path: Path): boolean =>
    valuesAt(object, path).some((value) => [...textsIn(value)].some((text) => secrets.holds(text)))
  for (const path of generated.filter(isSecretAt)) {
    for (const value of valuesAt(wanted, path)) if (typeof value === 'string' && !isSecret(object)) secrets.add(value)
  }
}

async function nameTestOf({ name = '*' }: KeepLiveRule): Promise<NameTest> {
  if (name === '*') return () => true
  return /[*?[{]/.test(name) ? (await import('../../config/glob.js')).globMatcher(name) : (actual) => actual === name
}

/** A Secret's `stringData` has become `data` by now. */
function patternOf({ path }: KeepLiveRule, object: JsonObject): FieldPattern {
  return isSecret(object) && path[0] === 'stringData' ? ['data', ...path.slice(1)] : path
}

function generatedIn({ manifest }: Placed): Path[] {
  return (manifest.generated ?? []).filter((path) => path.join('.') !== 'metadata.name')
}

function isPodAnnotation(path: Path): boolean {
  return path.join('.').includes('template.metadata.annotations')
}

function dataChanges(field: string, wanted: JsonObject, { live = {}, manifest }: Subject): boolean {
  const keys = Object.keys({
    ...objectAt(appliedFields(live, manifest.args.managers), field),
    ...objectAt(wanted, field),
  })
  return keys.some((key) => !isEqual(own(own(wanted, field), key), own(own(live, field), key)))
}
