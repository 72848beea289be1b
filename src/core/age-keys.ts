/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim

/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
export function ageIdentitiesIn(text: string): string[] {
  return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase())
}
