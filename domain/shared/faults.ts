/** One validation error in a catalogue, with the path to the field that has it. */
export interface Fault {
  path: (string | number)[];
  message: string;
}

export function fault(path: Fault['path'], message: string): Fault {
  return { path, message };
}

/** Puts a parent's path in front of the path of each fault. */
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
