import type { Destination } from '../addresses/places';
import type { DeliveryOption } from '../delivery/delivery';
import { amountOff, type Discount } from '../discounts/discounts';
import { divideRounded, sumOf } from '../shared/money';
import type { ItemRate } from '../tax/calculator';
import { priceAtAddress } from '../tax/follow-address';
import { reverseChargedSupplies, type Supply } from '../tax/reverse-charge';
import { rateFor, type RatedItem, type TaxTerms } from '../tax/tax';
import { splitByRate, type Taxable } from '../tax/totals';
import type { Goods } from './goods';

// Gives goods, delivery and a discount their rates of tax, and the prices that they have at those rates.

/** Everything that decides a rate, besides the thing that is sold. */
export interface Sale {
  terms: TaxTerms;
  /** The shop's own place, if the order is collected. */
  taxedAt: Destination;
  reverseCharged: Supply[];
  /** A plug-in's rates, for each line and then delivery. */
  answered?: ItemRate[] | null;
}

export function saleBy(
  method: DeliveryOption | undefined,
  terms: TaxTerms,
  { to, vatNumber }: { to: Destination; vatNumber?: string },
  answered?: ItemRate[] | null,
): Sale {
  const taxedAt = method?.kind === 'collection' ? terms.home : to;
  return { terms, taxedAt, answered, reverseCharged: reverseChargedSupplies(terms, taxedAt, vatNumber) };
}

/** A ticket is neither, since admission is taxed where the event takes place, whoever buys it. */
export function supplyOf({ delivered, isTicket }: Goods): Supply | undefined {
  if (isTicket) return undefined;
  return delivered ? 'goods' : 'services';
}

function ratesOf(
  item: RatedItem & { supply?: Supply },
  index: number,
  { terms, taxedAt, reverseCharged, answered }: Sale,
): Omit<Taxable, 'amount'> {
  const isReverseCharged = reverseCharged.some((supply) => supply === item.supply);
  const usual = answered ? answered[index] : rateFor(terms.rates, item, taxedAt);
  const { percent = 0, components }: Partial<ItemRate> = isReverseCharged ? {} : (usual ?? {});
  // A shop that leaves every rate to a plug-in has not said what tax its prices include.
  const follows =
    terms.pricesIncludeTax &&
    (terms.taxFollowsAddress || isReverseCharged) &&
    !(answered && terms.rates.length === 0);
  const included = follows ? rateFor(terms.rates, item, terms.home).percent : percent;
  return {
    taxPercent: percent,
    ...(components && { taxComponents: components }),
    ...(included !== percent && { homeTaxPercent: included }),
  };
}

/** The unit price is what is rounded, so that an invoice's line is still its unit price times its quantity. */
export function taxableLines(goods: Goods[], sale: Sale): Taxable[] {
  return goods.map((line, index) => {
    const { amount, quantity = 1, taxClass } = line;
    const rates = ratesOf({ taxClass, supply: supplyOf(line) }, index, sale);
    return { ...rates, amount: priceAtAddress(amount / quantity, rates) * quantity };
  });
}

export function taxableDelivery(method: DeliveryOption, goods: Goods[], sale: Sale): Taxable[] {
  const part = (amount: number, taxClass: string, index: number): Taxable => ({
    amount,
    ...ratesOf({ kind: 'delivery', taxClass, supply: 'goods' }, index, sale),
  });
  const parts = method.taxFollowsGoods
    ? splitByRate(
        method.price,
        goods.flatMap(({ amount, taxClass, delivered }, index) =>
          delivered ? part(amount, taxClass, index) : [],
        ),
      )
    : [part(method.price, method.taxClass, goods.length)];
  return parts.map((each) => ({ ...each, amount: priceAtAddress(each.amount, each) }));
}

/** An amount off includes the shop's own tax as its prices do, so it changes in proportion with them. */
export function discountAtAddress(code: Discount, goods: Goods[], lines: Taxable[]): number {
  const listed = sumOf(goods, ({ amount }) => amount);
  const charged = sumOf(lines, ({ amount }) => amount);
  return code.kind === 'fixed' && listed > 0
    ? divideRounded(BigInt(amountOff(code, listed)) * BigInt(charged), BigInt(listed))
    : amountOff(code, charged);
}
