import { z } from 'zod';
import { parseClosures } from '../delivery/closures';
import { methodKinds, type DeliveryMethod, type WeightBand } from '../delivery/delivery';
import { normaliseCode, type Discount } from '../discounts/discounts';
import { isCountryCode } from '../shared/countries';
import { isTimeZone } from '../shared/dates';
import { readId } from '../shared/ids';
import { formatDecimal } from '../shared/money';
import { fail, ok, type Result } from '../shared/result';
import {
  readAmount,
  readBy,
  readNumber,
  readPercent,
  typedCount,
  typedDate,
  typedMoneyOrNone,
} from '../shared/typed-numbers';
import { email, typedCode, typedLine, typedText } from '../shared/typed-text';

// What the admin's forms for selling send. Money is as it was typed, so some need the shop's currency.

const ticked = z.stringbool().default(false);
const name = typedLine('Give it a name.', 80);

function keyOf<T extends object>(choices: T): z.ZodType<keyof T & string> {
  return z.enum(Object.keys(choices) as (keyof T & string)[], 'Choose one.');
}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export const businessForm = z.object({
  address: typedText(),
  email: z.union([z.literal(''), email], 'Enter an e-mail address such as name@example.com.'),
  country: z.string().refine(isCountryCode, 'Choose a country.'),
  region: typedCode(),
  postcode: typedCode(undefined, 20),
  currency: z
    .string()
    .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'Choose a currency.'),
  locale: typedCode('Enter a locale.', 35)
    .overwrite((tag) => tag.replaceAll('_', '-'))
    .refine(isLocale, 'Enter a locale such as en-GB or de-DE.'),
  timeZone: typedCode('Choose a time zone.').refine(isTimeZone, 'Choose a time zone.'),
});

const pageId = z.string().transform((text) => readId(text) || null);

export const legalForm = z.object({
  termsPageId: pageId,
  privacyPageId: pageId,
  returnsPageId: pageId,
  imprintPageId: pageId,
  termsTickBox: ticked,
  withdrawalForm: ticked,
  invoiceRetentionYears: typedCount(1, 30).pipe(z.number('Enter a number of years.')),
});

export const taxForm = z.object({
  pricesIncludeTax: z.stringbool(),
  taxName: typedLine('Say what the tax is called.', 30),
  taxNumber: typedCode(undefined, 60),
  types: z.record(typedLine(), typedLine()).default({}),
});

export const closuresForm = z.object({ closures: readBy(parseClosures) });

export const namedForm = z.object({ name });

export const rateForm = z.object({ taxClass: typedLine('Choose a class.'), percent: readBy(readPercent) });

export const untaxedReasonForm = z.object({ taxClass: typedLine('Choose a class.'), reason: typedLine() });

export const bankTransferForm = z.object({ bankTransfer: ticked, bankDetails: typedText() });

export const daysToPayForm = z.object({ daysToPay: typedCount(2, 365) });

export const stripeForm = z.object({
  secretKey: typedCode('Enter the key.', 300).regex(
    /^[sr]k_(test|live)_\w+$/,
    'A secret key starts with sk_ or rk_.',
  ),
  webhookSecret: typedCode('Enter the signing secret.', 300).regex(
    /^whsec_\S+$/,
    'A signing secret starts with whsec_.',
  ),
});

const GRAMS: Record<string, number> = { g: 1, kg: 1_000, lb: 453.592_37, oz: 28.349_523 };

/** Reads lines such as "2.5 kg: 6.50". */
export function parseBands(text: string, currency: string): Result<WeightBand[]> {
  const bands: WeightBand[] = [];
  for (const line of text.split('\n').filter((each) => each.trim())) {
    const [, number = '', unit = 'kg', amount = ''] =
      /^(?:up to)?\s*([\d.,]+)\s*(kg|g|lbs?|oz)?\s*[:=\t ]\s*(.+)$/i.exec(line.trim()) ?? [];
    const [weight, price] = [readNumber(number, 1_000_000), readAmount(amount, currency)];
    if (!weight.ok || !price.ok)
      return fail(
        'invalid',
        `“${line.trim()}” should be a weight and a price, such as 2 kg: 5, with no thousands separator.`,
      );
    bands.push({
      upToGrams: Math.round(weight.value * (GRAMS[unit.toLowerCase().slice(0, 2)] ?? 1)),
      price: price.value,
    });
  }
  return ok(bands.sort((a, b) => a.upToGrams - b.upToGrams));
}

export function describeBands(bands: WeightBand[], currency: string): string {
  return bands
    .map(({ upToGrams, price }) => `${upToGrams / 1_000} kg: ${formatDecimal(price, currency)}`)
    .join('\n');
}

export function methodForm(
  currency: string,
): z.ZodType<Omit<DeliveryMethod, 'id' | 'key'> & { zoneId: number }> {
  return z
    .object({
      zoneId: z.string().transform(readId),
      name,
      kind: keyOf(methodKinds),
      price: typedMoneyOrNone(currency).transform((price) => price ?? 0),
      bands: readBy((text) => parseBands(text, currency)),
      freeFrom: typedMoneyOrNone(currency),
      transitDays: typedCount(0, 365),
      taxClass: typedLine('Choose a class.'),
      taxFollowsGoods: ticked,
      note: typedLine(undefined, 300),
    })
    .refine(({ kind, bands }) => kind !== 'weight' || bands.length > 0, {
      path: ['bands'],
      error: 'Give at least one weight and its price.',
    });
}

export function discountForm(currency: string): z.ZodType<Omit<Discount, 'id' | 'uses'>> {
  const readValue: Record<Discount['kind'], (text: string) => Result<number>> = {
    percent: readPercent,
    fixed: (text) => readAmount(text, currency),
    'free-delivery': () => ok(0),
  };
  const shared = {
    code: typedCode('Enter the code.', 40)
      .overwrite(normaliseCode)
      .regex(/^[\p{L}\p{N}_-]+$/u, 'Use letters, digits and hyphens.'),
    startsOn: typedDate,
    endsOn: typedDate,
    minimumSpend: typedMoneyOrNone(currency),
    maxUses: typedCount(1),
    maxUsesEach: typedCount(1),
    active: ticked,
  };
  const ofKind = (kind: Discount['kind']) =>
    z.object({ ...shared, kind: z.literal(kind), value: readBy(readValue[kind]) });
  return z
    .discriminatedUnion('kind', [ofKind('percent'), ofKind('fixed'), ofKind('free-delivery')], 'Choose one.')
    .refine(({ startsOn, endsOn }) => !startsOn || !endsOn || startsOn <= endsOn, {
      path: ['endsOn'],
      error: 'It cannot end before it starts.',
    });
}
