import { limits } from '../../shared/limits';
import { parseMoney, type DecimalMark } from '../../shared/parse-money';
import { fail, ok, type Result } from '../../shared/result';
import { isRecord, readAnswers, cleanText, type Answer } from './read-answers';

export interface LegacyLine {
  productId: string;
  name?: string;
  quantity: number;
  /** The unit price that was paid. */
  price: number;
  answers: Answer[];
  /** The SKU or the title may be the only thing that identifies the variant. */
  sku?: string;
  variantTitle?: string;
  /** The line's keys that hold a list or an object, but were not read. */
  unread?: string[];
}

/** The JSON keys under which each field is looked for, unless a column map names another. */
export const cartKeys = {
  product_id: ['product_id', 'productId'],
  quantity: ['quantity', 'qty'],
  price: ['price'],
  product_name: ['name', 'title'],
  customisations: ['customisations', 'customizations', 'properties', 'meta_data', 'customFields', 'options'],
  /** Where the lines are, in a cart that is an object. */
  lines: ['items', 'line_items', 'lines'],
};

export interface CartFormat {
  keys: typeof cartKeys;
  currency: string;
  /** Whether 5200 means 52.00. */
  minorUnits: boolean;
  mark?: DecimalMark;
}

const MAX_LINES = 1_000;
const MAX_ANSWERS = 200;
const MAX_LABEL_LENGTH = 255;
const MAX_VALUE_LENGTH = limits.textLength * 12;
const MAX_QUANTITY = 999_999;
const NON_CUSTOMISATION_KEY = /^_|tax|discount|price|image|categor|payment/i;

function firstValueOf(record: Record<string, unknown>, names: string[]): unknown {
  return names
    .map((name) => (Object.hasOwn(record, name) ? record[name] : undefined))
    .find((value) => value !== undefined && value !== null);
}

/** Parses JSON that may have been encoded several times over. */
function parseNestedJson(text: string): unknown {
  let value: unknown = text;
  for (let times = 0; typeof value === 'string' && times < 4; times++) value = JSON.parse(value);
  return value;
}

export function readAmount(
  value: unknown,
  { currency, minorUnits, mark }: Omit<CartFormat, 'keys'>,
): Result<number> {
  // The yen has no decimal places, so parsing as yen leaves minor units as they are.
  const amount = parseMoney(
    String(value),
    minorUnits ? 'JPY' : currency,
    typeof value === 'number' ? '.' : mark,
  );
  return amount.ok && amount.value < 0 ? fail('invalid', 'Is negative') : amount;
}

/** In Snipcart, `id` identifies the product and not the line, and `price` leaves out the custom fields. */
function withUsualKeys(item: Record<string, unknown>): Record<string, unknown> {
  return 'uniqueId' in item || 'customFields' in item
    ? { ...item, productId: item.productId ?? item.id, price: item.unitPrice ?? item.price }
    : item;
}

function shortText(value: unknown): string | undefined {
  return typeof value === 'string' ? [...cleanText(value)].slice(0, 120).join('') : undefined;
}

function unreadKeys(item: Record<string, unknown>, read: string[]): string[] | undefined {
  const keys = Object.entries(item)
    .filter(
      ([key, value]) =>
        value instanceof Object &&
        Object.keys(value).length > 0 &&
        !read.includes(key) &&
        !NON_CUSTOMISATION_KEY.test(key),
    )
    .map(([key]) => shortText(key) ?? '');
  return keys.length > 0 ? keys.slice(0, MAX_ANSWERS) : undefined;
}

function readLine(given: unknown, format: CartFormat): Result<LegacyLine> {
  const { keys } = format;
  if (!isRecord(given)) return fail('invalid', 'A line of the cart is not an object');
  const item = withUsualKeys(given);
  const [id, quantity, paid, name] = [keys.product_id, keys.quantity, keys.price, keys.product_name].map(
    (names) => firstValueOf(item, names),
  );
  const productId =
    typeof id === 'string' || Number.isSafeInteger(id) ? cleanText(String(id)).slice(0, 200) : '';
  const price = readAmount(paid, format);
  if (!productId) return fail('invalid', `A line of the cart has no "${keys.product_id[0]}"`);
  if (Number(quantity) > MAX_QUANTITY)
    return fail('invalid', `A line of the cart has a "${keys.quantity[0]}" over ${MAX_QUANTITY}`);
  if (!/^[1-9]\d*(\.0+)?$/.test(String(quantity).trim()))
    return fail('invalid', `A line of the cart has no whole "${keys.quantity[0]}"`);
  if (!price.ok)
    return fail(
      'invalid',
      `A line of the cart has no "${keys.price[0]}" that can be read as ${format.currency}`,
    );
  const answers = keys.customisations
    .map((key) => firstValueOf(item, [key]))
    .flatMap((value) =>
      readAnswers(typeof value === 'string' && /^\s*[[{]/.test(value) ? parseNestedJson(value) : value),
    );
  if (answers.length > MAX_ANSWERS)
    return fail('invalid', `A line of the cart has more than ${MAX_ANSWERS} customisations`);
  if (answers.some(({ label, value }) => label.length > MAX_LABEL_LENGTH || value.length > MAX_VALUE_LENGTH))
    return fail(
      'invalid',
      `A line of the cart has too much text: a label may have ${MAX_LABEL_LENGTH} characters, and a value ${MAX_VALUE_LENGTH}`,
    );
  return ok({
    productId,
    name: shortText(name),
    quantity: Number(quantity),
    price: price.value,
    answers,
    sku: shortText(item.sku) || undefined,
    variantTitle: shortText(item.variant_title) || undefined,
    unread: unreadKeys(item, keys.customisations),
  });
}

/**
 * Parses a cart. The error message is the same for every cart with the same fault, so the review queue can group
 * them.
 */
export function readCart(text: string, format: CartFormat): Result<LegacyLine[]> {
  try {
    const cart = parseNestedJson(text);
    const inner = isRecord(cart)
      ? (firstValueOf(cart, format.keys.lines) ??
        (firstValueOf(cart, format.keys.product_id) ? [cart] : cart))
      : cart;
    const items = isRecord(inner) ? Object.values(inner) : inner;
    if (!Array.isArray(items) || items.length === 0) return fail('invalid', 'The cart has no lines');
    if (items.length > MAX_LINES) return fail('invalid', `The cart has more than ${MAX_LINES} lines`);
    const lines = items.map((item) => readLine(item, format));
    return lines.find((line) => !line.ok) ?? ok(lines.flatMap((line) => (line.ok ? [line.value] : [])));
  } catch {
    return fail('invalid', text.trim() ? 'The cart is not JSON' : 'The cart has no lines');
  }
}
