import { sumOf } from '../shared/money';

/** One of the taxes that are charged together, such as GST beside PST. */
export interface NamedRate {
  /** Empty for the shop's own name for tax. */
  name: string;
  percent: number;
}

export interface TaxComponent extends NamedRate {
  tax: number;
}

export interface Rated {
  /** The sum of its taxes' rates. */
  taxPercent: number;
  /** Absent when there is one tax, and it has no name of its own. */
  taxComponents?: NamedRate[];
}

/** Money at one rate of tax. `gross` includes `tax`, which is the sum of any components. */
export interface Taxed extends Rated {
  tax: number;
  gross: number;
  taxComponents?: TaxComponent[];
}

/** One tax over a whole order or invoice, with the net amount that it is charged on. */
export interface TaxLine extends TaxComponent {
  net: number;
}

/** Equal for amounts that bear the same taxes. 5% with 7% is not the same as one tax of 12%. */
export function rateKey({ taxPercent, taxComponents = [] }: Rated): string {
  return JSON.stringify([taxPercent, ...taxComponents.map(({ name, percent }) => [name, percent])]);
}

/** Its taxes one by one, whether or not it has several. */
export function componentsOf({ taxPercent, tax, taxComponents }: Taxed): TaxComponent[] {
  return taxComponents ?? [{ name: '', percent: taxPercent, tax }];
}

/** Another amount with the same taxes. `taxOf` gives the new amount of each tax from its old one. */
export function withAmounts(
  taxed: Taxed,
  gross: number,
  taxOf: (tax: number, index: number) => number,
): Taxed {
  const components = componentsOf(taxed).map((each, index) => ({ ...each, tax: taxOf(each.tax, index) }));
  return {
    taxPercent: taxed.taxPercent,
    tax: sumOf(components, ({ tax }) => tax),
    gross,
    ...(taxed.taxComponents && { taxComponents: components }),
  };
}

/** The money and taxes of a line or a row, without its other fields. */
export function taxedPart(taxed: Taxed): Taxed {
  return withAmounts(taxed, taxed.gross, (tax) => tax);
}

/** Turns a charge into a credit, or a credit into a charge. */
export function negated<Row extends Taxed>(row: Row): Row {
  return { ...row, ...withAmounts(row, 0 - row.gross, (tax) => 0 - tax) };
}

/** Adds two amounts that bear the same taxes. */
export function addTaxed(first: Taxed, second: Taxed): Taxed {
  const added = componentsOf(second);
  return withAmounts(first, first.gross + second.gross, (tax, index) => tax + (added[index]?.tax ?? 0));
}

/** Each tax with its total, in the order in which they first appear. `taxName` is the shop's own name for tax. */
export function taxLines(amounts: Taxed[], taxName: string): TaxLine[] {
  const lines = new Map<string, TaxLine>();
  for (const amount of amounts) {
    for (const { name: ownName, percent, tax } of componentsOf(amount)) {
      const name = ownName || taxName;
      const line = lines.get(`${percent} ${name}`) ?? { name, percent, tax: 0, net: 0 };
      lines.set(`${percent} ${name}`, {
        ...line,
        tax: line.tax + tax,
        net: line.net + amount.gross - amount.tax,
      });
    }
  }
  return [...lines.values()].filter(({ percent }) => percent > 0);
}
