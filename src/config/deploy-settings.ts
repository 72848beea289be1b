// The fields that say how a set is deployed. Older cluster files may use their names for an anchor or for other data.
import { parseTimeout } from '../core/inputs.js'
import { problemsOf } from '../core/problems.js'
import { isAnchorPlace, isOtherData } from './added-fields.js'
import type { SetFields, TopFields } from './field-names.js'
import type { Fields, Reading } from './fields.js'
import type { DeploySettings } from './model.js'

export function topDeploySettings(reading: Reading, fields: TopFields): DeploySettings {
  return { wait: true, restartOnChange: booleanOf(reading, fields, 'restartOnChange') ?? false, rerun: false }
}

export function deploySettingsOf(reading: Reading, fields: SetFields, outer: DeploySettings): DeploySettings {
  return {
    wait: booleanOf(reading, fields, 'wait') ?? outer.wait,
    timeoutMs: timeoutOf(reading, fields) ?? outer.timeoutMs,
    restartOnChange: booleanOf(reading, fields, 'restartOnChange') ?? outer.restartOnChange,
    rerun: booleanOf(reading, fields, 'rerun') ?? outer.rerun,
  }
}

function booleanOf<Name extends string>(reading: Reading, fields: Fields<Name>, name: Name): boolean | undefined {
  if (isIgnored(reading, fields, name, 'true or false')) return undefined
  // Read as text, `yes` and `no` would get a warning that they have changed their spelling.
  const { value } = fields.nested(name)
  if (typeof value === 'boolean') return value
  const choice = fields.choice(name, ['true', 'false'])
  return choice === undefined ? undefined : choice === 'true'
}

function timeoutOf(reading: Reading, fields: SetFields): number | undefined {
  if (isIgnored(reading, fields, 'timeout', 'a duration such as 90s or 5m')) return undefined
  const text = fields.literal('timeout')
  try {
    return text === undefined ? undefined : parseTimeout(text.trim(), '"timeout"')
  } catch (error: unknown) {
    problemsOf(error, { at: fields.atOf('timeout') }).forEach(reading.fail)
    return undefined
  }
}

function isIgnored<Name extends string>(reading: Reading, fields: Fields<Name>, name: Name, form: string): boolean {
  return !fields.has(name) || isAnchorPlace(reading, fields, name) || isOtherData(reading, fields, name, form)
}
