import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { limits } from '@/domain/shared/limits';
import { keyword, YES_OR_NO } from '../../table/cell-reader';
import { fold } from '../../table/match-headings';
import { choicesOf, combinationOf, type Choice } from '../products/offer-of';
import { SOLD_OUT, type Stock } from '../products/variant-rows';
import { ATTRIBUTE_NUMBERS, listIn, weightColumns, type Cells, type WooRow } from './columns';

export interface Attribute {
  name: string;
  values: string[];
  defaultValue?: string;
}

const ATTRIBUTE_FIELDS = ATTRIBUTE_NUMBERS.map(
  (number) => [`attributeName${number}`, `attributeValues${number}`, `attributeDefault${number}`] as const,
);

export function attributesOf({ cells }: WooRow): Attribute[] {
  return ATTRIBUTE_FIELDS.filter(([name]) => cells[name]).map(([name, values, defaultValue]) => ({
    name: cells[name] ?? '',
    values: listIn(cells[values]),
    defaultValue: cells[defaultValue],
  }));
}

export function weightOf(row: WooRow, cells: Cells): number | undefined {
  const [field, unit] = Object.entries(weightColumns).find(([name]) => name in row.cells) ?? [];
  return unit && cells.scaled(row, field as keyof typeof weightColumns, unit.grams);
}

/** WooCommerce leaves the count blank where stock is not tracked. "In stock" alone says nothing of how many. */
function readStock(row: WooRow, cells: Cells): Stock {
  const inStock = cells.word<boolean | 'later'>(row, 'inStock', { ...YES_OR_NO, backorder: 'later' });
  const count = cells.wholeNumber(row, 'stock') ?? (inStock === false ? 0 : undefined);
  if (count !== undefined) return { tracked: 'yes', count };
  return { tracked: cells.has('stock') ? 'no' : 'unstated' };
}

/** A variation may leave its stock to its parent. */
export function readVariant(
  row: WooRow,
  cells: Cells,
  parent = row,
  options: CatalogueVariant['options'] = {},
  stock?: Stock,
): CatalogueVariant {
  const stockRow = row.cells.stock?.toLowerCase() === 'parent' ? parent : row;
  return {
    options,
    sku: row.cells.sku,
    price: cells.price(row, 'price'),
    salePrice: cells.price(row, 'salePrice'),
    stock: cells.variantStock(row, options, stock ?? readStock(stockRow, cells)),
    backorder: cells.word(stockRow, 'backorder', { ...YES_OR_NO, notify: true }) || undefined,
    weightGrams: weightOf(row, cells),
  };
}

/** A variation's value for an attribute, spelt as its parent spells it. Undefined means "any value". */
function valueIn(variation: WooRow, { name, values }: Attribute): string | undefined {
  const own = attributesOf(variation)
    .find((attribute) => keyword(attribute.name) === keyword(name))
    ?.values.join(', ');
  if (!own || values.includes(own)) return own || undefined;
  const alike = values.filter((value) => fold(value) === fold(own));
  return alike.length === 1 ? alike[0] : own;
}

/** The parent's attributes, and any that only its variations name. */
function allAttributes(parent: WooRow, variations: WooRow[]): Attribute[] {
  const byName = new Map<string, Attribute>();
  for (const attribute of [parent, ...variations].flatMap(attributesOf))
    if (!byName.has(keyword(attribute.name))) byName.set(keyword(attribute.name), attribute);
  return [...byName.values()].filter(
    (attribute) => attribute.values.length > 0 || variations.some((row) => valueIn(row, attribute)),
  );
}

interface Variations {
  /** `axes` are the choices that select a variant. `otherChoices` are those that every variation leaves as "any". */
  axes: Choice[];
  otherChoices: Choice[];
  variants: CatalogueVariant[];
  /** The first variation that has the same attributes as another. */
  duplicate?: WooRow;
}

/** A variation with "any" for an attribute covers every value that no more specific variation covers. */
export function readVariations(
  parent: WooRow,
  variations: WooRow[],
  cells: Cells,
  warn: (row: WooRow, text: string) => void,
): Variations {
  const attributes = allAttributes(parent, variations);
  const varying = attributes.filter((attribute) => variations.some((row) => valueIn(row, attribute)));
  const rowByCombination = new Map<string, { labels: string[]; row: WooRow }>();
  const seenValueLists = new Set<string>();
  let duplicate: WooRow | undefined;
  const countAnyValues = (row: WooRow): number =>
    varying.filter((attribute) => !valueIn(row, attribute)).length;
  for (const row of variations.toSorted((a, b) => countAnyValues(a) - countAnyValues(b))) {
    const valueLists = varying.map((attribute) => [valueIn(row, attribute) ?? attribute.values].flat());
    if (valueLists.reduce((count, { length }) => count * length, 1) > limits.variantsPerProduct) {
      cells.fault(row, 'attributeValues1', `Stands for more than ${limits.variantsPerProduct} variants`);
      continue;
    }
    const newCombinations = valueLists
      .reduce<string[][]>(
        (partial, values) => partial.flatMap((labels) => values.map((label) => [...labels, label])),
        [[]],
      )
      .filter((labels) => !rowByCombination.has(labels.join('\n')));
    for (const labels of newCombinations) rowByCombination.set(labels.join('\n'), { labels, row });
    if (seenValueLists.has(JSON.stringify(valueLists))) duplicate ??= row;
    else if (newCombinations.length === 0)
      warn(row, 'has a variation here that others cover, which is left out');
    seenValueLists.add(JSON.stringify(valueLists));
    if (row.cells.stock?.toLowerCase() === 'parent' || (row.cells.stock && newCombinations.length > 1))
      warn(
        row,
        'shares one count of stock between variants. Each now has that count, so please correct them',
      );
  }

  const combinations = [...rowByCombination.values()].sort((a, b) => a.row.number - b.row.number);
  const choices = choicesOf(
    attributes.map((attribute) => {
      const used = combinations.map(({ labels }) => labels[varying.indexOf(attribute)] ?? '');
      return [
        attribute.name,
        varying.includes(attribute)
          ? [...attribute.values.filter((value) => used.includes(value)), ...used]
          : attribute.values,
      ];
    }),
  ).map((choice, index) => ({
    ...choice,
    default: choice.values.find(({ label }) => label === attributes[index]?.defaultValue)?.key,
  }));
  const axes = choices.filter(({ label }) => varying.some(({ name }) => name === label));

  const variants = combinations.map(({ labels, row }) => {
    const options = combinationOf(axes, labels);
    if (isPublished(row, cells) || !isPublished(parent, cells))
      return readVariant(row, cells, parent, options);
    warn(row, 'has a variation here that was switched off, which is imported as out of stock');
    return { ...readVariant(row, cells, parent, options, SOLD_OUT), backorder: undefined };
  });
  return { axes, otherChoices: choices.filter((choice) => !axes.includes(choice)), variants, duplicate };
}

/** WooCommerce writes -1 for a draft, 0 for what is private, and 2 for what awaits review. */
export function isPublished(row: WooRow, cells: Cells): boolean {
  return cells.word(row, 'published', { ...YES_OR_NO, '-1': false, 2: false }) ?? true;
}
