import { quote } from '../../validation/refuse';
import { choicesOf, combinationOf, type Choice } from '../products/offer-of';
import { firstCell, optionColumns, rowWith, type Cells, type Field, type ShopifyRow } from './columns';

interface Options {
  options: Choice[];
  /** For each variant row, option key to value key. */
  choices: Record<string, string>[];
}

interface Axis {
  label: string;
  column: Field;
}

/** Turns a product's three pairs of option columns into required choices. */
export function readOptions(rows: ShopifyRow[], variantRows: ShopifyRow[], cells: Cells): Options {
  const axes = findAxes(rows, variantRows, cells);
  reportUnclearRows(axes, variantRows, cells);

  const options = choicesOf(
    axes.map(({ label, column }) => [label, variantRows.map((row) => row.cells[column] ?? '')]),
  );
  return {
    options,
    choices: variantRows.map((row) =>
      combinationOf(
        options,
        axes.map(({ column }) => row.cells[column]),
      ),
    ),
  };
}

function findAxes(rows: ShopifyRow[], variantRows: ShopifyRow[], cells: Cells): Axis[] {
  const axes: Axis[] = [];
  for (const { name, value } of optionColumns) {
    const firstUse = rowWith(variantRows, value);
    if (!firstUse || variantRows.every((row) => isPlaceholder(row.cells[value]))) continue;

    const named = rowWith(rows, name) ?? firstUse;
    const label = firstCell(rows, name);
    if (!label)
      cells.fault(named, name, `The value ${quote(firstUse.cells[value] ?? '')} needs an option name`);
    else if (axes.some((axis) => axis.label === label))
      cells.fault(named, name, `${quote(label)} names two options`);
    axes.push({ label: label ?? '', column: value });
  }
  return axes;
}

/** Shopify gives a product with no options one called "Title". With any other value, that is a real option. */
function isPlaceholder(value: string | undefined): boolean {
  return value === undefined || /^default\s+title$/i.test(value);
}

function reportUnclearRows(axes: Axis[], variantRows: ShopifyRow[], cells: Cells): void {
  const rowByCombination = new Map<string, number>();
  for (const row of variantRows) {
    const blank = axes.find(({ column }) => !row.cells[column]);
    const combination = JSON.stringify(axes.map(({ column }) => row.cells[column]));
    const earlier = rowByCombination.get(combination);
    if (blank) cells.fault(row, blank.column, `Needs a value for ${quote(blank.label)}`);
    else if (earlier)
      cells.fault(row, 'option1Value', `Has the same handle and option values as row ${earlier}`);
    else rowByCombination.set(combination, row.number);
  }
}
