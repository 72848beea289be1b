import { parseJson, textsIn } from '../core/json.js'

const MAX_VALUE_LENGTH = 1000

/**
 * Each text among a chart's values that Helm's `toYaml` has spelled in another way, with that spelling: it doubles a
 * single quote, and folds a long line at its spaces. A secret must be masked in that form too.
 */
export function respellings(values: string, output: string): [value: string, spelling: string][] {
  const texts = new Set(textsIn(parseJson(values)))
  return [...texts].flatMap((value) => {
    if (value.length > MAX_VALUE_LENGTH || value.includes('\n') || !/\S\s+\S|'/.test(value)) return []
    const words = value.trim().split(/\s+/)
    const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/'+/g, "'+")).join('\\s+')
    const found = new Set(output.match(new RegExp(pattern, 'g')))
    return [...found].filter((spelling) => spelling !== value).map((spelling): [string, string] => [value, spelling])
  })
}
