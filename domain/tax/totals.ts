import { allocate, divideRounded, sumOf } from '../shared/money';
import { thousandths } from '../shared/units';

/** A line, or delivery, at the shop's own prices: with tax if they include it, and otherwise without. */
export interface Taxable {
  amount: number;
  taxPercent: number;
}

/** Money at one rate of tax. `gross` includes `tax`. */
export interface Taxed {
  taxPercent: number;
  tax: number;
  gross: number;
}

export interface Charge extends Taxable, Taxed {
  /** Its share of the order's discount. */
  discount: number;
}

export interface DeliveryCharge extends Charge {
  /** Present when it is split between its goods' rates. The charge is then their sum. */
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

/** Tax is rounded here, once for each line. */
export function chargeOf(
  { amount, taxPercent }: Taxable,
  discount: number,
  pricesIncludeTax: boolean,
): Charge {
  const paid = amount - discount;
  const rate = BigInt(thousandths(taxPercent));
  const tax = divideRounded(BigInt(paid) * rate, 100_000n + (pricesIncludeTax ? rate : 0n));
  return { amount, discount, taxPercent, tax, gross: pricesIncludeTax ? paid : paid + tax };
}

/** One of the shop's own prices, without the tax that it may include. */
export function netOf(amount: number, taxPercent: number, pricesIncludeTax: boolean): number {
  return pricesIncludeTax ? amount - chargeOf({ amount, taxPercent }, 0, true).tax : amount;
}

/** Delivery at one rate of tax, or as the sum of its parts at several. */
export function chargeDelivery(parts: Taxable[], pricesIncludeTax: boolean): DeliveryCharge {
  const charges = parts.map((part) => chargeOf(part, 0, pricesIncludeTax));
  const sum = (field: keyof Charge): number => sumOf(charges, (charge) => charge[field]);
  return {
    amount: sum('amount'),
    discount: 0,
    taxPercent: charges[0]?.taxPercent ?? 0,
    tax: sum('tax'),
    gross: sum('gross'),
    ...(charges.length > 1 && { parts: charges }),
  };
}

/** Splits the price of delivery between the rates of the goods that it carries, in proportion to their value. */
export function splitByRate(amount: number, goods: Taxable[]): Taxable[] {
  const rates = [...new Set(goods.map(({ taxPercent }) => taxPercent))].sort((a, b) => b - a);
  const values = rates.map((rate) => sumOf(goods, (each) => (each.taxPercent === rate ? each.amount : 0)));
  const shares = allocate(amount, values.some(Boolean) ? values : values.map(() => 1));
  return rates
    .map((taxPercent, index) => ({ amount: shares[index] ?? 0, taxPercent }))
    .filter((part) => part.amount > 0);
}

export function partsOfDelivery(delivery: DeliveryCharge): Charge[] {
  return delivery.parts ?? [delivery];
}

export function byRate(parts: Taxed[]): Taxed[] {
  return [...new Set(parts.map(({ taxPercent }) => taxPercent))]
    .sort((a, b) => b - a)
    .map((taxPercent) => {
      const same = parts.filter((part) => part.taxPercent === taxPercent);
      return { taxPercent, tax: sumOf(same, ({ tax }) => tax), gross: sumOf(same, ({ gross }) => gross) };
    })
    .filter(({ gross, tax }) => gross !== 0 || tax !== 0);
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
