/** What `kontemplate template` prints: each file and a newline, with `---` where two documents would run together. */
export function joinFiles(files: readonly { text: string }[]): string {
  // JSON objects alone are a stream for kubectl and jq, which a marker would break.
  const isJsonStream = files.every(({ text }) => JSON_OR_BLANK.test(text))
  let output = ''
  let open = false
  for (const { text } of files) {
    const first = edgeLine(text, 'first')
    if (open && !isJsonStream && first !== undefined && !MARKER.test(first)) output += '---\n'
    output += `${text}\n`
    if (first !== undefined) open = !BARE_MARKER.test(edgeLine(text, 'last') ?? '')
  }
  return output
}

/** `---`, `--- text` */
const MARKER = /^---(\s|$)/
/** `---`, `--- # a comment` */
const BARE_MARKER = /^---(\s+#|\s*$)/
/** `{ "kind"`, or nothing but white space */
const JSON_OR_BLANK = /^\s*(\{\s*"|$)/

/** The first or last line that is neither blank nor a comment. */
function edgeLine(text: string, edge: 'first' | 'last'): string | undefined {
  for (let position = edge === 'first' ? 0 : text.length; position >= 0 && position <= text.length;) {
    const start = position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1
    const lineEnd = text.indexOf('\n', position)
    const end = lineEnd === -1 ? text.length : lineEnd
    const line = text.slice(start, end)
    if (/^\s*[^\s#]/.test(line)) return line
    position = edge === 'first' ? end + 1 : start - 1
  }
  return undefined
}
