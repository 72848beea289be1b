// The package's entry point would bring its loaders and a file watcher, so we import this one file.
declare module 'nunjucks/src/filters.js' {
  const filters: {
    batch<T>(items: T[], size: number, fill?: T): T[][]
    capitalize(text: string): string
    center(text: string, width: number): string
    escape(text: string): { toString(): string }
    indent(text: string, width: number, first: boolean): string
    nl2br(text: string): string
    replace(text: string, old: string, replacement: string, count?: number): string
    round(number: number, precision: number, method: string): number
    slice<T>(items: T[], count: number, fill?: T): T[][]
    striptags(text: string, keepsLines: boolean): string
    title(text: string): string
    truncate(text: string, length: number, cutsWords: boolean, end: string): string
    urlize(text: string, length: number, nofollow: boolean): string
  }
  export default filters
}
