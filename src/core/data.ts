/**
 * A value read from YAML or JSON. Maps are `Map`s, so `__proto__` is an ordinary key.
 * A number is Go's float64; only a whole number that float64 cannot hold exactly is a `bigint`.
 */
export type Data = null | boolean | number | bigint | string | Data[] | DataMap
export type DataMap = Map<string, Data>

/** The way to a value inside another: map keys and list indexes. */
export type Path = readonly (string | number)[]

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((step, index) => step === path[index])
}

export function valueAt(data: Data | undefined, path: Path): Data | undefined {
  return path.reduce((holder, step) => {
    if (Array.isArray(holder)) return typeof step === 'number' ? holder[step] : undefined
    return holder instanceof Map ? holder.get(String(step)) : undefined
  }, data)
}
