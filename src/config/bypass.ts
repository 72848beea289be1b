/** A list up to this length is copied into the sets that need it. Copying longer ones could take quadratic space. */
const MAX_COPIED = 16

type Graph = ReadonlyMap<string, ReadonlyMap<string, unknown>>

/** A selected set's name, or a long list of links that several sets share. */
type Link = string | Junction

interface Junction {
  readonly id: number
  readonly links: readonly Link[]
}

/** Leads `needs` past the sets that a filter left out. Nothing recurses, since a chain may be thousands of sets long. */
export class Bypass {
  /** For each set that was left out, the links that take its place. */
  private readonly replacements = new Map<string, readonly Link[]>()
  /** By their links, so that the sets of a group that all need the same share one junction. */
  private readonly junctions = new Map<string, Junction>()

  constructor(
    readonly graph: Graph,
    private readonly selected: ReadonlySet<string>,
  ) {}

  selectedNeedsOf(name: string): string[] {
    this.replaceLeftOut(name)
    const seen = new Set<Link>()
    const stack = this.linksOf(name).reverse()
    for (let link = stack.pop(); link !== undefined; link = stack.pop()) {
      if (!seen.has(link) && typeof link !== 'string') for (const next of link.links.toReversed()) stack.push(next)
      seen.add(link)
    }
    return [...seen].filter((link) => typeof link === 'string')
  }

  /** Finds the replacements of all the sets that were left out behind `start`, the farthest first. */
  private replaceLeftOut(start: string): void {
    const isOpen = (name: string): boolean => !this.selected.has(name) && !this.replacements.has(name)
    const stack = this.needsOf(start).filter(isOpen)
    const entered = new Set<string>()
    for (let name = stack.at(-1); name !== undefined; name = stack.at(-1)) {
      if (entered.has(name)) {
        stack.pop()
        if (isOpen(name)) this.replacements.set(name, this.shortened(this.linksOf(name)))
      } else {
        entered.add(name)
        for (const next of this.needsOf(name).filter(isOpen)) stack.push(next)
      }
    }
  }

  private linksOf(name: string): Link[] {
    return [
      ...new Set(
        this.needsOf(name).flatMap((next) => (this.selected.has(next) ? next : (this.replacements.get(next) ?? []))),
      ),
    ]
  }

  private shortened(links: readonly Link[]): readonly Link[] {
    if (links.length <= MAX_COPIED) return links
    const key = JSON.stringify(links.map((link) => (typeof link === 'string' ? link : link.id)))
    const junction = this.junctions.get(key) ?? { id: this.junctions.size, links }
    this.junctions.set(key, junction)
    return [junction]
  }

  private needsOf(name: string): string[] {
    return [...(this.graph.get(name)?.keys() ?? [])]
  }
}
