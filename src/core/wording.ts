// Controls, lone surrogates, and characters that are invisible or turn the direction of text. Not tabs or newlines.
const HIDDEN = /[^\P{C}\t\n]|[^\P{Z} ]/gu

/** Spells out every character that a terminal would obey or a reader could not see. */
export function visible(text: string): string {
  return text.replace(HIDDEN, (character) => {
    if (character === '\r') return '␍'
    const code = (character.codePointAt(0) ?? 0).toString(16)
    return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`
  })
}

export function oneLine(text: string): string {
  return visible(text.replace(/\r?\n|\t/g, ' '))
}

/** The lines of a message or a log, where CRLF is just a line's end. */
export function linesOf(text: string): string[] {
  return text.trimEnd().split(/\r?\n/)
}

/** A part of `text`, with `…` where more was cut off. Never halves a surrogate pair. */
export function excerptOf(text: string, start: number, end: number): string {
  const boundary = (index: number): number => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index)
  const part = text.slice(boundary(Math.max(0, start)), boundary(end))
  return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`
}

export function clip(text: string, length: number): string {
  return excerptOf(text, 0, length)
}

/** `2,000`, without the cost of loading Intl. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** The first `most` of `items`, and how many more there are. */
export function listSome(
  items: readonly string[],
  most: number,
  spell: (item: string) => string = String,
  separator = ', ',
): string {
  const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : ''
  const named = items.slice(0, most).map((item) => spell(item))
  return named.join(separator) + rest
}
