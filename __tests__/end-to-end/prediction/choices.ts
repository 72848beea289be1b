// A shape is a manifest with choices in it. Each revision makes a few of the choices anew and keeps the others.
import { createHash } from 'node:crypto'

const EDIT_RATE = 0.12
/** An edit of an immutable field hides all other edits of its object, so it is rarer. */
const RARE_EDIT_RATE = 0.04

const fraction = (text) => createHash('md5').update(text).digest().readUInt32BE() / 2 ** 32

class Context {
  constructor(path, revision, rate = EDIT_RATE) {
    Object.assign(this, { path, revision, rate })
  }

  below(step) {
    return new Context(`${this.path}/${step}`, this.revision, this.rate)
  }

  /** A number below 1, which stays as it is until a revision edits this choice. */
  draw() {
    let edited = this.revision
    while (edited > 0 && fraction(`${this.path} edit ${edited}`) >= this.rate) edited--
    return fraction(`${this.path} value ${edited}`)
  }
}

function fill(shape, context) {
  if (typeof shape === 'function') return shape(context)
  if (Array.isArray(shape)) return shape.map((item, index) => fill(item, context.below(index)))
  if (shape === null || typeof shape !== 'object') return shape
  const fields = Object.entries(shape).flatMap(([key, field]) => {
    const value = fill(field, context.below(key))
    return key.startsWith('...') ? Object.entries(value ?? {}) : [[key, value]]
  })
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}

/** A key that starts with `...` spreads the map that it chooses. */
export const revisionOf = (shape, seed, revision) => fill(shape, new Context(seed, revision))

export const oneOf =
  (...shapes) =>
  (context) => {
    const index = Math.floor(context.draw() * shapes.length)
    return fill(shapes[index], context.below(index))
  }

/** One of the shapes, or as often no field at all. */
export const maybe = (...shapes) => oneOf(undefined, oneOf(...shapes))

export const rarely = (shape) => (context) => fill(shape, new Context(context.path, context.revision, RARE_EDIT_RATE))

const itemsOf = (always, optional) => (context) => {
  const items = fill([...always, ...optional.map((shape) => maybe(shape))], context).filter(
    (item) => item !== undefined,
  )
  return context.below('order').draw() < 0.2 ? items.reverse() : items
}

/** A list of any of the items, now and then in reverse. */
export const some = (...items) => itemsOf([], items)
export const firstAndSome = (first, ...items) => itemsOf([first], items)
