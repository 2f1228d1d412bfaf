const IGNORE_PREFIX = 'ignore:';

/**
 * The key with which a column map says that a column is to be ignored. As with any key, its value is the column's
 * heading.
 */
export function ignoreKey(heading: string): string {
  return IGNORE_PREFIX + heading;
}

export function isIgnoreKey(name: string): boolean {
  return name.startsWith(IGNORE_PREFIX);
}

/** The entries of a column map that ignore these columns. */
export function ignoreColumns(headings: string[]): Record<string, string> {
  return Object.fromEntries(headings.map((heading) => [ignoreKey(heading), heading]));
}
