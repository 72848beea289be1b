import { CallError } from '../values/members.js'
import { replaceMatches } from '../values/text-builder.js'
import type { CallContext } from './context.js'
import { deriving, plain, type Family } from './define.js'

/** `DB_PASSWORD`, `APIKEY`, `SENTRY_DSN`, but not `KEYCLOAK_URL` or `BYPASS`. */
const SECRET_NAME =
  /secret|token|passw|passphrase|credential|private|kubeconfig|connection_?string|(key|_pwd)$|(^|_)(keys?|pass|auth|authorization|creds|pat|dsn|salt)(_|\d*$)/i
/** `://app:hunter2@` */
const URL_WITH_PASSWORD = /:\/\/[^\s/:@]*:[^\s/@]+@/

/** `${NAME}`, an unclosed `${`, a shell's one-character name, or `$NAME`. */
const REFERENCE = /\$(?:\{([^}]{0,255})\}|\{|([*#$@!?\d-]|\w+))/g

export const functions: Family = {
  env: plain(['string'], (name, context) => {
    refuseIfRestricted(context)
    return variable(name, context)
  }),
  expandenv: deriving(['string'], (text, context) => {
    refuseIfRestricted(context)
    context.budget.step(text.length)
    return replaceMatches(text, REFERENCE, context.budget, ([, braced, bare]) =>
      variable(braced ?? bare ?? '', context),
    )
  }),
}

export function refuseIfRestricted({ restricted }: CallContext): void {
  if (!restricted) return
  throw new CallError('is turned off in restricted mode and in remote templates', {
    hint: 'Pass the value in "vars" or "secret-vars" instead.',
  })
}

function variable(name: string, { env, secrets, budget }: CallContext): string {
  const value = Object.hasOwn(env, name) ? (env[name] ?? '') : ''
  budget.readText(value.length)
  if (value !== '' && (SECRET_NAME.test(name) || URL_WITH_PASSWORD.test(value))) secrets.addValue(value)
  return value
}
