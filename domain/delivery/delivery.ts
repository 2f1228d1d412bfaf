import { closestRule, type Destination, type Place } from '../addresses/places';
import { sumOf } from '../shared/money';
import { STANDARD_CLASS } from '../tax/tax';
import { builtInCalculators, type WeightBand } from './built-in';
import type { DeliveryPrice } from './calculator';

export type { WeightBand };

export const methodKinds = {
  flat: builtInCalculators.flat.name,
  weight: builtInCalculators.weight.name,
  collection: builtInCalculators.collection.name,
};

export interface DeliveryMethod {
  id: number;
  /** Its name in the API, which never changes. */
  key: string;
  name: string;
  /** `plugin` is priced by a plug-in's calculator, whose settings are kept apart because they may be secret. */
  kind: keyof typeof builtInCalculators | 'plugin';
  price: number;
  /** Lightest first. */
  bands: WeightBand[];
  /** The value of goods, after any discount, from which it is free. */
  freeFrom: number | null;
  transitDays: number | null;
  taxClass: string;
  /** Taxes it at the rates of the goods that it carries, in place of its class's. */
  taxFollowsGoods?: boolean;
  /** A note for shoppers, such as where to collect. */
  note: string;
}

export interface DeliveryZone {
  id: number;
  name: string;
  places: Place[];
  methods: DeliveryMethod[];
}

/** What delivery needs to know of a line, for its whole quantity. */
export interface Carried {
  /** False for a ticket or a file. */
  delivered: boolean;
  weightGrams: number;
  /** Unrounded, if each item is taken to weigh a round number of pounds or ounces. */
  imperialGrams?: number;
  surcharge: number;
}

/** How an order reaches its buyer. Tickets and files need no delivery. */
export type DeliveryKind = 'post' | 'collection' | 'none';

/** A method, priced for one basket. */
export interface DeliveryOption extends Pick<
  DeliveryMethod,
  'key' | 'name' | 'price' | 'transitDays' | 'taxClass' | 'taxFollowsGoods' | 'note'
> {
  kind: DeliveryKind;
}

const NO_DELIVERY: DeliveryOption = {
  key: 'none',
  name: 'No delivery needed',
  kind: 'none',
  price: 0,
  transitDays: null,
  taxClass: STANDARD_CLASS,
  note: '',
};

/** The ways in which goods can reach a destination, collection last. `pluginPrices` is by the method's key. */
export function deliveryOptions(
  zones: DeliveryZone[],
  goods: Carried[],
  to: Destination,
  spend: number,
  pluginPrices: Partial<Record<string, DeliveryPrice | null>> = {},
): DeliveryOption[] {
  const parcel = goods.filter(({ delivered }) => delivered);
  if (parcel.length === 0) return [NO_DELIVERY];
  const weightGrams = sumOf(parcel, (each) => each.weightGrams);
  const imperialGrams = Math.round(sumOf(parcel, (each) => each.imperialGrams ?? each.weightGrams));
  const surcharge = sumOf(parcel, (each) => each.surcharge);
  const priceOf = (method: DeliveryMethod): DeliveryPrice | null | undefined => {
    if (method.kind !== 'plugin')
      return builtInCalculators[method.kind].price({ weightGrams, imperialGrams }, { settings: method });
    return Object.hasOwn(pluginPrices, method.key) ? pluginPrices[method.key] : null;
  };
  return (closestRule(zones, to)?.methods ?? [])
    .flatMap((method): DeliveryOption[] => {
      const priced = priceOf(method);
      if (!priced) return [];
      const { key, name, taxClass, taxFollowsGoods, note, freeFrom } = method;
      const kind = method.kind === 'collection' ? 'collection' : 'post';
      const isFree = freeFrom !== null && spend >= freeFrom;
      const price = (isFree ? 0 : priced.price) + (kind === 'collection' ? 0 : surcharge);
      const transitDays = priced.transitDays ?? method.transitDays;
      return [{ key, name, kind, price, transitDays, taxClass, taxFollowsGoods, note }];
    })
    .sort((a, b) => Number(a.kind === 'collection') - Number(b.kind === 'collection'));
}
