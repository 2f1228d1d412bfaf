const IGNORE = 'ignore:';

/** The name under which a map says that a column is to be left out. Its value is the heading, as for any field. */
export function ignoreKey(heading: string): string {
  return IGNORE + heading;
}

export function isIgnoreKey(name: string): boolean {
  return name.startsWith(IGNORE);
}

/** The part of a map that leaves these columns out. */
export function ignoreColumns(headings: string[]): Record<string, string> {
  return Object.fromEntries(headings.map((heading) => [ignoreKey(heading), heading]));
}
