import type { CatalogueVariant } from '@/domain/catalogue/schema';
import type { UnsettledStock } from '@/domain/imports/unstated';

/** What a row says of a variant's stock. */
export interface Stock {
  tracked: 'yes' | 'no' | 'unstated';
  count?: number;
}

export const SOLD_OUT: Stock = { tracked: 'yes', count: 0 };

/** A row that describes a variant, which may be the only variant of a product with no choices. */
export interface VariantRow {
  number: number;
  options: CatalogueVariant['options'];
  stock: Stock;
}

/** The stock that a new variant starts with. It is not tracked unless the row says so and gives a count. */
export function startingStock({ tracked, count }: Stock): number | undefined {
  return tracked === 'yes' ? count : undefined;
}

/** The variants whose stock depends on what the shop has already. */
export function unsettledIn(rows: VariantRow[]): UnsettledStock[] {
  return rows
    .filter(({ stock }) => stock.tracked !== 'no' && startingStock(stock) === undefined)
    .map(({ options, stock }) => ({ options, count: stock.count }));
}

export function lacksCount({ stock }: VariantRow): boolean {
  return stock.tracked === 'yes' && stock.count === undefined;
}

/** The warning for the rows that should have given a count and did not. */
export function uncountedWarning(numbers: number[]): string[] {
  if (numbers.length === 0) return [];
  const where =
    numbers.length === 1 ? `row ${numbers[0]}` : `${numbers.length} rows, such as row ${numbers[0]}`;
  return [
    `The file gives no quantity for the stock in ${where}. What is here already keeps its stock, and the stock of what is new is not tracked.`,
  ];
}
