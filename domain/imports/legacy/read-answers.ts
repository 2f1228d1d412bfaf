import { parseMoney } from '../../shared/parse-money';

/** One thing that a shopper chose in an earlier shop, as that shop wrote it for people to read. */
export interface Answer {
  label: string;
  value: string;
}

const LABEL_KEYS = ['display_key', 'label', 'name', 'key'];
const VALUE_KEYS = ['display_value', 'displayValue', 'value'];

const ENTITIES: Record<string, string> = {
  amp: '&',
  quot: '"',
  lt: '<',
  gt: '>',
  nbsp: ' ',
  pound: '£',
  euro: '€',
  yen: '¥',
  apos: "'",
};

function decodeEntity(entity: string, code?: string, name = ''): string {
  if (code) return String.fromCharCode(Number(code));
  return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? '') : entity;
}

/** Removes the characters that PostgreSQL cannot store, and the markup that WooCommerce wraps a price in. */
export function cleanText(text: string): string {
  return text
    .replace(/<\/?(?:span|bdi|p)\b[^<>]*>/g, '')
    .replace(/&(?:#(\d{2,5})|([a-z]+));/g, decodeEntity)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, '')
    .normalize('NFC')
    .trim();
}

/** Normalises a text for comparison. Case, spacing and Unicode form are ignored, but accents and punctuation count. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function valuesOf(value: unknown): string[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap(valuesOf);
  return [isRecord(value) ? JSON.stringify(value) : String(value)];
}

function pairsOf(item: unknown): [label: string, value: unknown][] {
  if (typeof item === 'string') {
    const colon = item.search(/[:：]/);
    // A label with no value is a ticked box.
    return [colon < 0 ? [item, 'Yes'] : [item.slice(0, colon), item.slice(colon + 1)]];
  }
  if (Array.isArray(item))
    return item.length === 2 && typeof item[0] === 'string' ? [[item[0], item[1]]] : item.flatMap(pairsOf);
  if (!isRecord(item)) return item === null || item === undefined ? [] : [[String(item), 'Yes']];
  const [label, value] = [LABEL_KEYS, VALUE_KEYS].map((keys) => keys.find((key) => item[key] !== undefined));
  if (!label || !value) return Object.entries(item);
  return String(item.key).startsWith('_') ? [] : [[String(item[label]), item[value]]];
}

/** Reads a line's customisations in any of the shapes that shops store them in. Hidden keys and blanks are skipped. */
export function readAnswers(customisations: unknown): Answer[] {
  const items = typeof customisations === 'string' ? customisations.split('\n') : [customisations].flat();
  return items
    .flatMap(pairsOf)
    .flatMap(([label, value]) =>
      valuesOf(value).map((text) => ({
        label: cleanText(label).replace(/\s*:$/, ''),
        value: cleanText(text),
      })),
    )
    .filter(({ label, value }) => label && value && !label.startsWith('_'));
}

const TRAILING_PRICE_PATTERNS = [
  /^([^]*?)\s?[([]\s*([^()[\]]{1,24}?)\s*[)\]]$/,
  /^([^]*?)\s(?:[-–]\s(?=\p{Sc})|(?=\+\s?\p{Sc}|\+.*[.,]\d\d\b))(.{1,24})$/u,
];

const SIGN_OR_CURRENCY = /^[+−-]|\p{Sc}|[A-Z]{3}/u;
const AMOUNT = /^[+−-]?\s*(?:\p{Sc}|[A-Z]{3})?\s*\d[\d.,\s]*(?:%|\p{Sc}|[A-Z]{3})?$/u;

/** Splits "Linen (+£8.00)". A number is a price only if it looks like one, so "Set (2)" and "Mum +2" stay whole. */
export function splitPrice(text: string, currency: string): { text: string; price?: number } {
  for (const pattern of TRAILING_PRICE_PATTERNS) {
    const [, rest, amount = ''] = pattern.exec(text) ?? [];
    if (!rest || !SIGN_OR_CURRENCY.test(amount) || !AMOUNT.test(amount)) continue;
    const price = parseMoney(amount.replace(/^([+−-])\s+/, '$1'), currency);
    if (price.ok || /[%\p{Sc}]/u.test(amount))
      return { text: rest.trim(), price: price.ok ? price.value : undefined };
  }
  return { text };
}
