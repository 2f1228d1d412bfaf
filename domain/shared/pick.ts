/** Copies the named fields, leaving out any that are undefined. */
export function pick<T extends object, Key extends keyof T>(source: T, keys: Key[]): Pick<T, Key> {
  const picked: Partial<T> = {};
  for (const key of keys) if (source[key] !== undefined) picked[key] = source[key];
  return picked as Pick<T, Key>;
}
