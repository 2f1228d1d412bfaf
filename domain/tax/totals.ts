import { allocate, divideRounded, sumOf } from '../shared/money';
import { thousandths } from '../shared/units';
import { addTaxed, rateKey, taxedPart, type Rated, type Taxed } from './components';

export type { Taxed };

/** A line, or delivery, at the shop's own prices: with tax if they include it, and otherwise without. */
export interface Taxable extends Rated {
  amount: number;
  /** Set when the catalogue's price included this rate, which has been exchanged for `taxPercent`. */
  homeTaxPercent?: number;
}

export interface Charge extends Omit<Taxable, 'taxComponents'>, Taxed {
  /** Its share of the order's discount. */
  discount: number;
}

export interface DeliveryCharge extends Charge {
  /** Present when it is split between its goods' rates, or its taxes have names. The charge is then their sum. */
  parts?: Charge[];
}

export interface Totals {
  subtotal: number;
  discount: number;
  delivery: number;
  tax: number;
  total: number;
  pricesIncludeTax: boolean;
  /** The total by rate, highest first. */
  taxes: Taxed[];
}

export interface Breakdown extends Totals {
  charges: { lines: Charge[]; delivery: DeliveryCharge };
}

/** Tax is rounded here, once for each tax on each line. */
export function chargeOf(
  { amount, taxPercent, taxComponents, homeTaxPercent }: Taxable,
  discount: number,
  pricesIncludeTax: boolean,
): Charge {
  const paid = amount - discount;
  const whole = BigInt(100_000 + (pricesIncludeTax ? thousandths(taxPercent) : 0));
  const taxAt = (percent: number): number =>
    divideRounded(BigInt(paid) * BigInt(thousandths(percent)), whole);
  const components = taxComponents?.map(({ name, percent }) => ({ name, percent, tax: taxAt(percent) }));
  const tax = components ? sumOf(components, (component) => component.tax) : taxAt(taxPercent);
  return {
    amount,
    discount,
    taxPercent,
    tax,
    gross: pricesIncludeTax ? paid : paid + tax,
    ...(components && { taxComponents: components }),
    ...(homeTaxPercent !== undefined && { homeTaxPercent }),
  };
}

/** One of the shop's own prices, without the tax that it may include. */
export function netOf(amount: number, rates: Rated, pricesIncludeTax: boolean): number {
  return pricesIncludeTax ? amount - chargeOf({ ...rates, amount }, 0, true).tax : amount;
}

/** Delivery at one rate of tax, or as the sum of its parts at several. */
export function chargeDelivery(parts: Taxable[], pricesIncludeTax: boolean): DeliveryCharge {
  const charges = parts.map((part) => chargeOf(part, 0, pricesIncludeTax));
  const sum = (field: 'amount' | 'tax' | 'gross'): number => sumOf(charges, (charge) => charge[field]);
  return {
    amount: sum('amount'),
    discount: 0,
    taxPercent: charges[0]?.taxPercent ?? 0,
    tax: sum('tax'),
    gross: sum('gross'),
    ...((charges.length > 1 || charges[0]?.taxComponents) && { parts: charges }),
  };
}

/** Joins the amounts that have the same key, and puts the highest rate first. */
function joinByRate<Amount extends Rated>(
  amounts: Amount[],
  keyOf: (amount: Amount) => string,
  add: (first: Amount, second: Amount) => Amount,
): Amount[] {
  const joined = new Map<string, Amount>();
  for (const amount of amounts) {
    const earlier = joined.get(keyOf(amount));
    joined.set(keyOf(amount), earlier ? add(earlier, amount) : amount);
  }
  return [...joined.values()].sort((a, b) => b.taxPercent - a.taxPercent);
}

/** Splits the price of delivery between the rates of the goods that it carries, in proportion to their value. */
export function splitByRate(amount: number, goods: Taxable[]): Taxable[] {
  const groups = joinByRate(
    goods,
    (line) => `${rateKey(line)} ${line.homeTaxPercent}`,
    (first, second) => ({ ...first, amount: first.amount + second.amount }),
  );
  const values = groups.map((group) => group.amount);
  const shares = allocate(amount, values.some(Boolean) ? values : values.map(() => 1));
  return groups
    .map((group, index) => ({ ...group, amount: shares[index] ?? 0 }))
    .filter((part) => part.amount > 0);
}

export function partsOfDelivery(delivery: DeliveryCharge): Charge[] {
  return delivery.parts ?? [delivery];
}

export function byRate(parts: Taxed[]): Taxed[] {
  return joinByRate(parts.map(taxedPart), rateKey, addTaxed).filter(
    ({ gross, tax }) => gross !== 0 || tax !== 0,
  );
}

/** Every total is a sum of charges, which is why the parts always add up. */
export function sumCharges(charges: Breakdown['charges'], pricesIncludeTax: boolean): Breakdown {
  const all = [...charges.lines, ...partsOfDelivery(charges.delivery)];
  return {
    subtotal: sumOf(charges.lines, ({ amount }) => amount),
    discount: sumOf(all, ({ discount }) => discount),
    delivery: charges.delivery.amount,
    tax: sumOf(all, ({ tax }) => tax),
    total: sumOf(all, ({ gross }) => gross),
    pricesIncludeTax,
    taxes: byRate(all),
    charges,
  };
}

interface Bill {
  lines: Taxable[];
  delivery: Taxable | Taxable[];
  /** Taken off the lines. It must not exceed their total. */
  discount: number;
  pricesIncludeTax: boolean;
}

export function calculateTotals({ lines, delivery, discount, pricesIncludeTax }: Bill): Breakdown {
  const shares = allocate(
    discount,
    lines.map(({ amount }) => amount),
  );
  return sumCharges(
    {
      lines: lines.map((line, index) => chargeOf(line, shares[index] ?? 0, pricesIncludeTax)),
      delivery: chargeDelivery([delivery].flat(), pricesIncludeTax),
    },
    pricesIncludeTax,
  );
}
