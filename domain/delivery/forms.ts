import { z } from 'zod';
import { keyOf, name, ticked } from '../shared/form-fields';
import { readId } from '../shared/ids';
import { formatDecimal } from '../shared/money';
import { fail, ok, type Result } from '../shared/result';
import { readAmount, readBy, typedCount, typedMoneyOrNone } from '../shared/typed-numbers';
import { typedLine } from '../shared/typed-text';
import { readWeight, stillTyped } from '../shared/typed-weights';
import { inImperial, unitSystems, type UnitSystem } from '../shared/weights';
import { parseClosures } from './closures';
import { methodKinds, type DeliveryMethod, type WeightBand } from './delivery';

export const closuresForm = z.object({ closures: readBy(parseClosures) });

export const unitsForm = z.object({ units: keyOf(unitSystems) });

/** Splits a line into its weight and its price, at a colon, an equals sign or a tab, or else at the last space. */
function splitBand(line: string): [weight: string, price: string] {
  const text = line
    .trim()
    .replace(/^up to/i, '')
    .trim();
  const [, weight = '', price = ''] =
    /^([^:=\t]+)[:=\t](.+)$/.exec(text) ??
    /^([\d.,]+(?: ?(?:kg|g|lbs?|oz))?(?: [\d.]+ ?oz)?) (.+)$/i.exec(text.replace(/ +/g, ' ')) ??
    [];
  return [weight, price.replace(/^[\s:=]+/, '')];
}

/** Reads lines such as "2.5 kg: 6.50" or "5 lb: 8". A weight with no unit is in kilograms or pounds. */
export function parseBands(
  text: string,
  currency: string,
  units: UnitSystem = 'metric',
): Result<WeightBand[]> {
  const isMetricShop = units === 'metric';
  const bands: WeightBand[] = [];
  for (const line of text.split('\n').filter((each) => each.trim())) {
    const [typedWeight, typedPrice] = splitBand(line);
    const [weight, price] = [
      readWeight(typedWeight, isMetricShop ? 'kg' : 'lb'),
      readAmount(typedPrice, currency),
    ];
    if (!weight.ok || !price.ok)
      return fail(
        'invalid',
        `“${line.trim()}” should be a weight and a price, such as 2 ${isMetricShop ? 'kg' : 'lb'}: 5, with no thousands separator.`,
      );
    bands.push({
      upToGrams: weight.value.grams,
      price: price.value,
      ...((weight.value.isImperial || !isMetricShop) && { typedWeight: weight.value.text }),
    });
  }
  return ok(bands.sort((a, b) => a.upToGrams - b.upToGrams));
}

export function describeBands(bands: WeightBand[], currency: string, units: UnitSystem = 'metric'): string {
  const inUsualUnit = (grams: number): string =>
    units === 'metric' ? `${grams / 1_000} kg` : inImperial(grams).text;
  return bands
    .map(({ upToGrams, typedWeight, price }) => {
      const weight = stillTyped(upToGrams, typedWeight)?.text ?? inUsualUnit(upToGrams);
      return `${weight}: ${formatDecimal(price, currency)}`;
    })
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

export function methodForm(currency: string, units?: UnitSystem): z.ZodType<MethodForm> {
  return commonFields
    .extend({
      kind: keyOf(methodKinds),
      price: typedMoneyOrNone(currency).transform((price) => price ?? 0),
      bands: readBy((text) => parseBands(text, currency, units)),
      freeFrom: typedMoneyOrNone(currency),
    })
    .refine(hasBandsIfNeeded, NEEDS_BANDS);
}
