import type { DeliveryCalculator, DeliveryPrice, Parcel } from './calculator';

export interface WeightBand {
  upToGrams: number;
  price: number;
}

interface Prices {
  price: number;
  /** Lightest first. */
  bands: WeightBand[];
}

/** It answers at once and reads only the weight, so the browser can run it as the shopper types. */
interface BuiltInCalculator extends DeliveryCalculator<Prices> {
  price(parcel: Pick<Parcel, 'weightGrams'>, call: { settings: Prices }): DeliveryPrice | null;
}

const onePrice: BuiltInCalculator['price'] = (_parcel, { settings }) => ({ price: settings.price });

/** The shop's own calculators. Their settings are columns of the delivery method. */
export const builtInCalculators: Record<'flat' | 'weight' | 'collection', BuiltInCalculator> = {
  flat: { code: 'flat', name: 'One price', price: onePrice },
  weight: {
    code: 'weight',
    name: 'By weight',
    price: ({ weightGrams }, { settings }) =>
      settings.bands.find(({ upToGrams }) => weightGrams <= upToGrams) ?? null,
  },
  collection: { code: 'collection', name: 'Collection', price: onePrice },
};
