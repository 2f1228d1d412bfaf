/** The named fields, less those that are undefined. */
export function pick<T extends object, Key extends keyof T>(source: T, keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(
    keys.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]])),
  ) as Pick<T, Key>;
}
