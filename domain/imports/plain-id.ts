/** Undoes a spreadsheet's formatting of a numeric id, such as 34,414 or 44.0. Any other id is left as it is. */
export function plainId(text: string): string {
  const [, grouped] = /^([1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(text) ?? [];
  return grouped ? grouped.replace(/\D/g, '') : text.replace(/^(\d+)[.,]0+$/, '$1');
}

const MAX_PADDED_LENGTH = 12;

/** The other ways in which a numeric id may have been stored: with or without its leading zeros, or as a spreadsheet's decimal. */
export function otherSpellings(id: string): string[] {
  if (!/^\d+$/.test(id)) return [];
  const bare = id.replace(/^0+(?=\d)/, '');
  const padded = Array.from({ length: MAX_PADDED_LENGTH }, (_, index) => bare.padStart(index + 1, '0'));
  const grouped = [',', '.'].map((mark) => bare.replace(/\B(?=(\d{3})+$)/g, mark));
  return [...new Set([...padded, ...grouped, `${bare}.0`, `${bare}.00`])].filter((other) => other !== id);
}
