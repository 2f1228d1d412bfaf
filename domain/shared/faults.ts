/** One thing wrong with a catalogue, and the way to the field that holds it. */
export interface Fault {
  path: (string | number)[];
  message: string;
}

export function fault(path: Fault['path'], message: string): Fault {
  return { path, message };
}

/** Re-addresses the faults of a part from the whole that holds it. */
export function within(path: Fault['path'], faults: Fault[]): Fault[] {
  return faults.map((found) => fault([...path, ...found.path], found.message));
}

/** Every name that was already used earlier in the list, with its position. */
export function repeats(names: string[]): { name: string; index: number }[] {
  const seen = new Set<string>();
  return names.flatMap((name, index) => {
    if (seen.has(name)) return [{ name, index }];
    seen.add(name);
    return [];
  });
}
