import type { CatalogueOption } from '../customisations/catalogue-option';
import type { PriceRule } from '../customisations/option-schema';
import { hasUnit, setupOf } from '../customisations/setup-of';
import { fault, within, type Fault } from '../shared/faults';

type Grid = Extract<PriceRule, { grid: unknown }>['grid'];
type Options = Map<string, CatalogueOption>;

/** Checks the price of `owner`, or of one of its values, against the product's options. */
export function checkPriceRule(
  rule: PriceRule | undefined,
  owner: CatalogueOption,
  options: Options,
): Fault[] {
  if (typeof rule !== 'object') return [];
  if ('per' in rule) return rule.per.flatMap((key, index) => checkIsMeasure(['per', index], key, options));
  if ('grid' in rule) return within(['grid'], checkGrid(rule.grid, options));
  if ('perCharacter' in rule && !setupOf(owner.kind).canPriceByCharacter) {
    return [fault(['perCharacter'], 'Only a text option can be priced by the character')];
  }
  return [];
}

function checkIsMeasure(path: Fault['path'], key: string, options: Options): Fault[] {
  const option = options.get(key);
  if (option && hasUnit(option.kind)) return [];
  return [fault(path, `"${key}" is not a measure option of this product`)];
}

function checkGrid(grid: Grid, options: Options): Fault[] {
  return [
    ...checkIsMeasure(['rows'], grid.rows, options),
    ...checkIsMeasure(['columns'], grid.columns, options),
    ...checkAscends('rowsUpTo', grid.rowsUpTo),
    ...checkAscends('columnsUpTo', grid.columnsUpTo),
    ...checkShape(grid),
  ];
}

function checkAscends(field: string, bands: number[]): Fault[] {
  const index = bands.findIndex((band, at) => band <= (bands[at - 1] ?? -Infinity));
  if (index < 0) return [];
  return [fault([field, index], `Bands must ascend, but ${bands[index]} follows ${bands[index - 1]}`)];
}

function checkShape({ prices, rowsUpTo, columnsUpTo }: Grid): Fault[] {
  if (prices.length !== rowsUpTo.length) {
    return [fault(['prices'], `Needs one row for each row band: ${rowsUpTo.length}, not ${prices.length}`)];
  }
  return prices.flatMap((row, index) =>
    row.length === columnsUpTo.length
      ? []
      : fault(
          ['prices', index],
          `Needs one price for each column band: ${columnsUpTo.length}, not ${row.length}`,
        ),
  );
}
