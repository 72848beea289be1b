import type { Environment, Options } from './options.js'

/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim

/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
export function ageIdentitiesIn(text: string): string[] {
  return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase())
}

/**
 * The environment of templates and kubectl. Where the cluster file has us decrypt nothing, SOPS_AGE_KEY is not ours:
 * a template may be putting it into a Secret for Flux, or a wrapper of kubectl may be using it.
 */
export function environmentFor({ sops }: { sops: boolean }, { env, ambientAgeKey }: Options): Environment {
  return sops || ambientAgeKey === undefined ? env : { ...env, SOPS_AGE_KEY: ambientAgeKey }
}
