/** A size such as "8 x 10 in", or a single measurement such as "30cm". */
export interface Size {
  numbers: string[];
  /** A pattern for every spelling of a single measurement's unit. A size of several numbers matches in any unit. */
  unit?: string;
}

// These patterns mean the same to JavaScript and to PostgreSQL.
const UNITS = [
  'mm|millimet(?:re|er)s?',
  'cm|centimet(?:re|er)s?',
  'm|met(?:re|er)s?',
  `inch(?:es)?|ins?|["”″]|['’′]{2}`,
  `ft|foot|feet|['’′]`,
];
const UNIT = `(?:${UNITS.join('|')})`;
const NUMBER = '\\d+(?:[.,]\\d+)?';
/** What stands between two numbers. The search index turns "×" into "*". The last letter in the class is Cyrillic. */
const TIMES = `\\s*(?:${UNIT}\\.?\\s*)?-?(?:by|[x×✕✖*х])-?\\s*`;

const TYPED_SIZE = new RegExp(
  `(?<![\\p{L}\\p{N}.-])${NUMBER}(?:(?:${TIMES}${NUMBER})+(?:\\s*${UNIT})?|[\\s-]?(?<unit>${UNIT}))(?![\\p{L}\\p{N}]|[.,-]\\p{N}|-\\p{L})`,
  'giu',
);

/** Takes the sizes out of a query, and returns the text that is left around them. */
export function splitSizes(query: string): { sizes: (Size & { text: string })[]; rest: string[] } {
  const sizes = [];
  const rest = [];
  let from = 0;
  for (const { 0: text, index, groups } of query.matchAll(TYPED_SIZE)) {
    const unit = UNITS.find((spellings) => new RegExp(`^(?:${spellings})$`, 'i').test(groups?.unit ?? ''));
    sizes.push({ text, numbers: text.match(new RegExp(NUMBER, 'g')) ?? [], unit });
    rest.push(query.slice(from, index));
    from = index + text.length;
  }
  return { sizes, rest: [...rest, query.slice(from)] };
}

/** A regular expression for a size in lower-case text, however it is written. 8x10 is not part of 18x100. */
export function sizePattern({ numbers, unit }: Size): string {
  const digits = numbers.map((number) => number.replace(/[.,]/, '[.,]')).join(TIMES);
  // In "30 x 40 cm" the unit belongs to the 30 as well.
  const end = unit ? `(?:${TIMES}${NUMBER})*[\\s-]*(?:${unit})(?![a-wyz])` : '(?!\\d|\\.\\d)';
  return `(?<!\\d)(?<!\\d\\.)${digits}${end}`;
}
