import { UserError } from '../core/problems.js'

export interface Piece {
  /** Ends in a newline, as every line does once kubectl has read it. */
  readonly text: string
  /** Its first line in the whole text, from 1. */
  readonly line: number
}

/** Cuts a stream into documents where kubectl does: at lines that start with `---`, and between JSON objects. */
export function splitDocuments(text: string, file: string): Piece[] {
  const pieces: Piece[] = []
  let lines: string[] = []
  const all = text.split(/\r?\n/)
  if (all.at(-1) === '') all.pop()
  const close = (nextLine: number): void => {
    if (lines.some((line) => line.trim() !== '')) {
      for (const piece of splitJson({ text: `${lines.join('\n')}\n`, line: nextLine - lines.length }))
        pieces.push(piece)
    }
    lines = []
  }
  all.forEach((line, index) => {
    if (!line.startsWith('---')) return void lines.push(line)
    if (!/^---\s*(#|$)/.test(line)) {
      const hint = 'Only a comment may follow "---". A "-}}" or "{{-" nearby may have removed the line break.'
      throw new UserError('Text follows the document separator', { at: { file, line: index + 1 }, hint })
    }
    close(index + 1)
  })
  close(all.length + 1)
  return pieces
}

/** Opens `{…}{…}`. Anything else, such as one object in YAML's flow style, stays whole. */
function splitJson(piece: Piece): Piece[] {
  const { text } = piece
  if (!/^\s*\{\s*"/.test(text)) return [piece]
  const objects: Piece[] = []
  let [depth, start, line, startLine, quoted] = [0, 0, piece.line, piece.line, false]
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '\n') line++
    else if (quoted && character === '\\' && text[index + 1] !== '\n') index++
    else if (depth === 0 && character !== '{' && character.trim() !== '') return [piece]
    else if (character === '"') quoted = !quoted
    else if (!quoted && character === '{' && depth++ === 0) [start, startLine] = [index, line]
    else if (!quoted && character === '}' && --depth === 0) {
      objects.push({ text: `${text.slice(start, index + 1)}\n`, line: startLine })
    }
  }
  return depth === 0 ? objects : [piece]
}
