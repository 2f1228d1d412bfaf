import type { DeliveryCalculator, DeliveryPrice, Parcel } from './calculator';

export interface WeightBand {
  upToGrams: number;
  /** The weight as it was typed, such as "5 lb". Absent for kilograms in a metric shop. */
  typedWeight?: string;
  price: number;
}

interface Prices {
  price: number;
  /** Lightest first. */
  bands: WeightBand[];
}

interface Weighed extends Pick<Parcel, 'weightGrams'> {
  /** The same weight, added up from pounds and ounces. Five items of 1 lb are 2,268 g here, and not five times 454. */
  imperialGrams?: number;
}

function fits(
  { weightGrams, imperialGrams = weightGrams }: Weighed,
  { upToGrams, typedWeight = '' }: WeightBand,
): boolean {
  return (/lb|oz/.test(typedWeight) ? imperialGrams : weightGrams) <= upToGrams;
}

/** It answers at once and reads only the weight, so the browser can run it as the shopper types. */
interface BuiltInCalculator extends DeliveryCalculator<Prices> {
  price(parcel: Weighed, call: { settings: Prices }): DeliveryPrice | null;
}

const onePrice: BuiltInCalculator['price'] = (_parcel, { settings }) => ({ price: settings.price });

/** The shop's own calculators. Their settings are columns of the delivery method. */
export const builtInCalculators: Record<'flat' | 'weight' | 'collection', BuiltInCalculator> = {
  flat: { code: 'flat', name: 'One price', price: onePrice },
  weight: {
    code: 'weight',
    name: 'By weight',
    price: (parcel, { settings }) => settings.bands.find((band) => fits(parcel, band)) ?? null,
  },
  collection: { code: 'collection', name: 'Collection', price: onePrice },
};
