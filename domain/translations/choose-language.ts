/** The language to translate into: the one asked for, or else the shop's second. A shop with one language has none. */
export function chooseLanguage([, ...others]: string[], wanted?: string | null): string | undefined {
  return others.find((tag) => tag === wanted) ?? others[0];
}
