/** `script: |+`, a block that keeps the empty lines after it. */
const KEEPS_LINE_BREAKS = /[|>]\d?\+\d? *(?:#.*)?$/m

/** Documents as one file, which means the same when `template` prints an empty line after it. */
export function asStream(documents: readonly string[]): string {
  const end = KEEPS_LINE_BREAKS.test(documents.at(-1) ?? '') ? '---\n' : ''
  return documents.map((text) => `---\n${text}`).join('') + end
}
