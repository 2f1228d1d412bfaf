/** Makes a getter for a map whose keys are all known to be present. A missing key is a bug, so it throws. */
export function lookup<Key, Value>(entries: Iterable<[Key, Value]>): (key: Key) => Value {
  const map = new Map(entries);
  return (key) => {
    const value = map.get(key);
    if (value === undefined) throw new Error(`Nothing is known of ${String(key)}.`);
    return value;
  };
}
