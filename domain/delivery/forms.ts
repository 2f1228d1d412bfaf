import { z } from 'zod';
import { keyOf, name, ticked } from '../shared/form-fields';
import { readId } from '../shared/ids';
import { formatDecimal } from '../shared/money';
import { fail, ok, type Result } from '../shared/result';
import { readAmount, readBy, readNumber, typedCount, typedMoneyOrNone } from '../shared/typed-numbers';
import { typedLine } from '../shared/typed-text';
import { parseClosures } from './closures';
import { methodKinds, type DeliveryMethod, type WeightBand } from './delivery';

export const closuresForm = z.object({ closures: readBy(parseClosures) });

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

export function hasBandsIfNeeded({ kind, bands }: { kind: string; bands: WeightBand[] }): boolean {
  return kind !== 'weight' || bands.length > 0;
}

export const NEEDS_BANDS = { path: ['bands'], error: 'Give at least one weight and its price.' };

const commonFields = z.object({
  zoneId: z.string().transform(readId),
  name,
  transitDays: typedCount(0, 365),
  taxClass: typedLine('Choose a class.'),
  taxFollowsGoods: ticked,
  note: typedLine(undefined, 300),
});

type MethodForm = Omit<DeliveryMethod, 'id' | 'key'> & { zoneId: number };

/** The form of a method that a plug-in prices, without the plug-in's own settings. */
export function calculatedMethodForm(
  currency: string,
): z.ZodType<Omit<MethodForm, 'kind' | 'price' | 'bands'>> {
  return commonFields.extend({ freeFrom: typedMoneyOrNone(currency) });
}

export function methodForm(currency: string): z.ZodType<MethodForm> {
  return commonFields
    .extend({
      kind: keyOf(methodKinds),
      price: typedMoneyOrNone(currency).transform((price) => price ?? 0),
      bands: readBy((text) => parseBands(text, currency)),
      freeFrom: typedMoneyOrNone(currency),
    })
    .refine(hasBandsIfNeeded, NEEDS_BANDS);
}
