/** A map in which every key that will be asked for is known to be present. */
export function lookup<Key, Value>(entries: Iterable<[Key, Value]>): (key: Key) => Value {
  const map = new Map(entries);
  return (key) => {
    const value = map.get(key);
    if (value === undefined) throw new Error(`Nothing is known of ${String(key)}.`);
    return value;
  };
}
