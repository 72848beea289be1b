const COMMANDS = [
  ...['add-mask', 'add-matcher', 'add-path', 'debug', 'echo', 'endgroup', 'error', 'group', 'notice'],
  ...['remove-matcher', 'save-state', 'set-env', 'set-output', 'stop-commands', 'warning'],
]
const SEVERITIES = { error: 'Error', warning: 'Warning', notice: 'Notice' }
const ANNOTATIONS_OF_A_KIND = 10
const ANNOTATION_LENGTH = 4096

const ESCAPES = { '%0D': '\r', '%0A': '\n', '%3A': ':', '%2C': ',', '%25': '%' }
const unescapeData = (text) => text.replace(/%(0D|0A|25)/g, (code) => ESCAPES[code])
const unescapeProperty = (text) => text.replace(/%(0D|0A|3A|2C|25)/g, (code) => ESCAPES[code])

/** `::name key=value,key=value::data` after white space, or `##[name key=value;key=value]data` anywhere. */
function parseCommand(line, names) {
  for (const [pattern, separator] of [
    [/^[\s\u0085]*::(.*?)::(.*)$/s, ','],
    [/##\[(.*?)\](.*)$/s, ';'],
  ]) {
    const [, head = '', data] = pattern.exec(line) ?? []
    const [name, ...rest] = head.split(' ')
    if (!names.includes(name.toLowerCase())) continue
    const pairs = rest.join(' ').trim().split(separator)
    const properties = pairs.map((pair) => /^(.+?)=(.*)$/s.exec(pair)).filter(Boolean)
    return {
      name: name.toLowerCase(),
      properties: Object.fromEntries(properties.map(([, key, value]) => [key, unescapeProperty(value)])),
      data: unescapeData(data),
    }
  }
  return undefined
}

/** Reads a step's output as the runner does, except that nothing is masked: tests must see what we wrote. */
export function readRunnerLog(streams) {
  const lines = []
  const commands = []
  const annotations = []
  for (const stream of streams) {
    let resumeToken
    for (const line of stream === '' ? [] : stream.replace(/\r?\n$/, '').split(/\r\n|\r|\n/)) {
      const command = parseCommand(line, resumeToken === undefined ? COMMANDS : [resumeToken])
      if (command === undefined) lines.push(line)
      else if (resumeToken !== undefined) resumeToken = undefined
      else {
        const { name, properties, data } = command
        commands.push(command)
        if (name === 'stop-commands') resumeToken = data.toLowerCase()
        if (name === 'group') lines.push(data)
        if (name in SEVERITIES) {
          lines.push(`${SEVERITIES[name]}: ${data}`)
          if (annotations.filter(({ level }) => level === name).length < ANNOTATIONS_OF_A_KIND) {
            const [line, col] = [properties.line, properties.col].map((text) => text && Number(text))
            annotations.push({ level: name, ...properties, line, col, message: data.slice(0, ANNOTATION_LENGTH) })
          }
        }
      }
    }
  }
  const masks = commands.filter(({ name }) => name === 'add-mask').map(({ data }) => data)
  return { log: lines.join('\n'), annotations, masks, commands }
}

/** The format of GITHUB_OUTPUT and GITHUB_STATE. */
export function readKeyValueFile(text) {
  const entries = text.matchAll(/^([^=\n]+?)(?:=(.*)|<<(.+)\r?\n([^]*?)\r?\n\3)\r?$/gm)
  return Object.fromEntries(Array.from(entries, ([, name, inline, , block]) => [name, inline ?? block]))
}
