import type { Address } from '@/domain/addresses/address';
import { linesOf, subtotalOf, type LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { isRecord, cleanText } from '@/domain/imports/legacy/read-answers';
import { readAmount, readCart, type CartFormat } from '@/domain/imports/legacy/read-cart';
import { plainId } from '@/domain/imports/plain-id';
import type { OrderStatus } from '@/domain/orders/states';
import { countryCodeOf } from '@/domain/shared/countries';
import { instantIn } from '@/domain/shared/dates';
import { fail, ok, type Result } from '@/domain/shared/result';
import { email } from '@/domain/shared/typed-text';
import { inEnglish } from '@/domain/words/english';
import { readPostcode } from '../../addresses/check-address';
import { isScientific, meaningOf, SHORTENED_ID_MESSAGE, YES_OR_NO } from '../table/cell-reader';
import { readDate } from '../table/read-date';
import type { Row } from '../table/read-table';
import { quote } from '../validation/refuse';
import type { Column, MigrationSettings } from './settings';

export interface OrderFormat
  extends CartFormat, Pick<MigrationSettings, 'table' | 'prefix' | 'dayFirst' | 'minorTotal'> {
  /** The shop's time zone and country, which apply where an order does not state its own. */
  timeZone: string;
  country: string;
}

type Cells = Row<Column>['cells'];

const MAX_ID_LENGTH = 200;

/** PostgreSQL writes t and f. */
const SAVED_VALUES = { ...YES_OR_NO, t: true, f: false };

function readInstant(text: string, { timeZone, dayFirst }: OrderFormat): Result<string> {
  if (/^\d{9,10}(\d{3})?$/.test(text))
    return ok(new Date(Number(text) * (text.length > 10 ? 1 : 1_000)).toISOString());
  const written = readDate(text, dayFirst);
  if (!written.ok) return written;
  const { date, time, offset } = written.value;
  const instant = offset
    ? Date.parse(`${date}T${time}${offset}`)
    : instantIn(timeZone, date, time.slice(0, 5)).getTime() + Number(time.slice(6)) * 1_000;
  return ok(new Date(instant).toISOString());
}

function parseJsonAddress(text: string): Partial<Record<string, string>> | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return isRecord(parsed)
      ? Object.fromEntries(
          Object.entries(parsed).map(([name, value]) => [name, cleanText(String(value ?? ''))]),
        )
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Reads a postal address from a JSON object, or from lines that may end with a postcode and a country. No part of
 * the address is dropped.
 */
function readAddress(cells: Cells, shopCountry: string): Address {
  const name = cells.customer_name ?? '';
  const parts = cells.address?.startsWith('{') ? parseJsonAddress(cells.address) : undefined;
  if (parts) {
    const [line1 = '', line2, city = '', postcode = ''] = [
      ['line1', 'address1', 'address_1', 'street'],
      ['line2', 'address2', 'address_2'],
      ['city', 'town'],
      ['postcode', 'zip', 'postal_code', 'postalCode'],
    ].map((names) => names.map((each) => parts[each]).find(Boolean));
    return {
      name: parts.name || name,
      line1: line1 || cells.address || '',
      line2,
      city,
      postcode,
      country: countryCodeOf(parts.country_code ?? parts.country ?? '') ?? shopCountry,
    };
  }
  const lines = (cells.address ?? '')
    .split(/[,\n]/)
    .map((line) => line.trim())
    .filter(Boolean);
  const last = lines.at(-1) ?? '';
  // Two letters at the end are as likely to be a state as a country.
  const stated = lines.length > 1 && (last.length > 2 || last === 'UK') ? countryCodeOf(last) : undefined;
  if (stated) lines.pop();
  const country = countryCodeOf(cells.country ?? '') ?? stated ?? shopCountry;
  const hasPostcode =
    !cells.postcode &&
    lines.length > 1 &&
    /\d/.test(lines.at(-1) ?? '') &&
    readPostcode(lines.at(-1) ?? '', country);
  const postcode = cells.postcode?.replace(/^(\d{3,})\.0$/, '$1') ?? (hasPostcode ? lines.pop() : '') ?? '';
  const city = cells.city ?? (lines.length > 1 ? lines.pop() : '') ?? '';
  return {
    name,
    line1: lines[0] ?? '',
    line2: lines.slice(1).join(', ') || undefined,
    city,
    postcode,
    country,
  };
}

/**
 * An old order is always finished: shipped, refunded or cancelled. Returns undefined for a status that is not
 * recognised.
 */
export function readStatus(text = 'shipped'): OrderStatus | undefined {
  if (/^(wc-)?refunded$/i.test(text)) return 'refunded';
  if (
    /cancel|void|fail|pending|unpaid|on.hold|awaiting.payment|draft|trash|expired|abandoned|declined/i.test(
      text,
    )
  )
    return 'cancelled';
  return /^(wc-)?(completed?|closed|delivered|dispatched|done|fulfilled|paid|processed|sent|shipped)$/i.test(
    text,
  )
    ? 'shipped'
    : undefined;
}

/**
 * An order with a faulty cart is still read, and goes to the review queue. A faulty id, date or total makes the row
 * fail.
 */
export function readOrder({ number, cells }: Row<Column>, format: OrderFormat): Result<LegacyOrder> {
  const fault = (column: Column, cause: string): Result<never> => {
    const subject = cells[column]
      ? `${quote(cells[column])} ${cause.charAt(0).toLowerCase()}${cause.slice(1)}`
      : 'Is empty';
    return fail(
      'invalid',
      `Row ${number}, column ${quote(format.table.columns[column][0] ?? '')}: ${subject}`,
    );
  };
  const { id = '', cart = '' } = cells;
  if (!id || id.length > MAX_ID_LENGTH) return fault('id', `Has more than ${MAX_ID_LENGTH} characters`);
  if (isScientific(id)) return fault('id', SHORTENED_ID_MESSAGE);
  const placedAt = readInstant(plainId(cells.created_at ?? ''), format);
  if (!placedAt.ok)
    return fault(
      'created_at',
      inEnglish(placedAt.problem.detail).replace(
        'year-month-day',
        'year-month-day, or set "day_first" in a map',
      ),
    );
  const saved = cells.saved ? meaningOf(cells.saved, SAVED_VALUES) : false;
  if (saved === undefined) return fault('saved', 'Is not true or false');
  if (/^[a-z]{3}$/i.test(cells.currency ?? '') && cells.currency?.toUpperCase() !== format.currency)
    return fault('currency', `Is not the shop’s currency, ${format.currency}`);
  const lines = readCart(cart, format);
  const total = cells.total
    ? readAmount(cells.total, { ...format, minorUnits: format.minorTotal })
    : ok(subtotalOf(linesOf({ lines })));
  if (!total.ok) return fault('total', inEnglish(total.problem.detail));

  return ok({
    saved,
    cart,
    lines,
    id: format.prefix + plainId(id),
    email: email.safeParse(cells.email).data ?? '',
    address: readAddress(cells, format.country),
    paymentType: cells.payment_type ?? '',
    placedAt: placedAt.value,
    status: readStatus(cells.status) ?? 'shipped',
    total: total.value,
  });
}
