import { closestRule, type Destination, type Place } from '../addresses/places';
import { sumOf } from '../shared/money';
import { STANDARD_CLASS } from '../tax/tax';

export const methodKinds = { flat: 'One price', weight: 'By weight', collection: 'Collection' } as const;

export interface WeightBand {
  upToGrams: number;
  price: number;
}

export interface DeliveryMethod {
  id: number;
  /** Its name in the API, which never changes. */
  key: string;
  name: string;
  kind: keyof typeof methodKinds;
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

function priceOf(method: DeliveryMethod, parcel: Carried[], spend: number): number | undefined {
  const sum = (part: 'weightGrams' | 'surcharge'): number => sumOf(parcel, (goods) => goods[part]);
  const price =
    method.kind === 'weight'
      ? method.bands.find(({ upToGrams }) => sum('weightGrams') <= upToGrams)?.price
      : method.price;
  if (price === undefined) return undefined;
  const free = method.freeFrom !== null && spend >= method.freeFrom;
  return (free ? 0 : price) + (method.kind === 'collection' ? 0 : sum('surcharge'));
}

/** The ways in which goods can reach a destination, collection last. A parcel too heavy for a method is not offered it. */
export function deliveryOptions(
  zones: DeliveryZone[],
  goods: Carried[],
  to: Destination,
  spend: number,
): DeliveryOption[] {
  const parcel = goods.filter(({ delivered }) => delivered);
  if (parcel.length === 0) return [NO_DELIVERY];
  return (closestRule(zones, to)?.methods ?? [])
    .flatMap((method): DeliveryOption[] => {
      const { key, name, transitDays, taxClass, taxFollowsGoods, note } = method;
      const price = priceOf(method, parcel, spend);
      const kind = method.kind === 'collection' ? 'collection' : 'post';
      return price === undefined
        ? []
        : [{ key, name, kind, price, transitDays, taxClass, taxFollowsGoods, note }];
    })
    .sort((a, b) => Number(a.kind === 'collection') - Number(b.kind === 'collection'));
}
