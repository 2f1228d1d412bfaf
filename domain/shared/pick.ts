/** Copies the named fields, leaving out any that are undefined. */
export function pick<T extends object, Key extends keyof T>(source: T, keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(
    keys.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]])),
  ) as Pick<T, Key>;
}
