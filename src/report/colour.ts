const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const

export type Colour = keyof typeof CODES
export type Paint = (colour: Colour | undefined, text: string) => string

export interface TerminalSettings {
  readonly colour: boolean
}

export function painter(settings: TerminalSettings): Paint {
  return (colour, text) => (settings.colour && colour !== undefined ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text)
}
