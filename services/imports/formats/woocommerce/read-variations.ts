import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { limits } from '@/domain/shared/limits';
import { keyword, YES_OR_NO } from '../../table/cell-reader';
import { fold } from '../../table/find-header';
import { choicesOf, combinationOf, type Choice } from '../products/offer-of';
import { SOLD_OUT, type Stock } from '../products/variant-rows';
import { ATTRIBUTE_NUMBERS, listIn, weightColumns, type Cells, type WooRow } from './columns';

export interface Attribute {
  name: string;
  values: string[];
  preset?: string;
}

export function attributesOf({ cells }: WooRow): Attribute[] {
  return ATTRIBUTE_NUMBERS.flatMap((number) => {
    const name = cells[`attributeName${number}`];
    return name
      ? {
          name,
          values: listIn(cells[`attributeValues${number}`]),
          preset: cells[`attributeDefault${number}`],
        }
      : [];
  });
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
  const counted = row.cells.stock?.toLowerCase() === 'parent' ? parent : row;
  return {
    options,
    sku: row.cells.sku,
    price: cells.price(row, 'price'),
    salePrice: cells.price(row, 'salePrice'),
    stock: cells.variantStock(row, options, stock ?? readStock(counted, cells)),
    backorder: cells.word(counted, 'backorder', { ...YES_OR_NO, notify: true }) || undefined,
    weightGrams: weightOf(row, cells),
  };
}

/** A variation's value for an attribute, as its parent spells it. Nothing means any. */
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
  /** The choices that pick a variant, and those that every variation leaves open. */
  axes: Choice[];
  free: Choice[];
  variants: CatalogueVariant[];
  /** The first variation that has the same attributes as another. */
  twin?: WooRow;
}

/** A variation for "any" of an attribute stands for each value that no closer variation names. */
export function readVariations(
  parent: WooRow,
  variations: WooRow[],
  cells: Cells,
  warn: (row: WooRow, text: string) => void,
): Variations {
  const attributes = allAttributes(parent, variations);
  const decisive = attributes.filter((attribute) => variations.some((row) => valueIn(row, attribute)));
  const claims = new Map<string, { labels: string[]; row: WooRow }>();
  const spansSeen = new Set<string>();
  let twin: WooRow | undefined;
  const openness = (row: WooRow): number => decisive.filter((attribute) => !valueIn(row, attribute)).length;
  for (const row of variations.toSorted((a, b) => openness(a) - openness(b))) {
    const spans = decisive.map((attribute) => [valueIn(row, attribute) ?? attribute.values].flat());
    if (spans.reduce((count, { length }) => count * length, 1) > limits.variantsPerProduct) {
      cells.fault(row, 'attributeValues1', `Stands for more than ${limits.variantsPerProduct} variants`);
      continue;
    }
    const fresh = spans
      .reduce<string[][]>(
        (partial, span) => partial.flatMap((labels) => span.map((label) => [...labels, label])),
        [[]],
      )
      .filter((labels) => !claims.has(labels.join('\n')));
    for (const labels of fresh) claims.set(labels.join('\n'), { labels, row });
    if (spansSeen.has(JSON.stringify(spans))) twin ??= row;
    else if (fresh.length === 0) warn(row, 'has a variation here that others cover, which is left out');
    spansSeen.add(JSON.stringify(spans));
    if (row.cells.stock?.toLowerCase() === 'parent' || (row.cells.stock && fresh.length > 1))
      warn(
        row,
        'shares one count of stock between variants. Each now has that count, so please correct them',
      );
  }

  const claimed = [...claims.values()].sort((a, b) => a.row.number - b.row.number);
  const choices = choicesOf(
    attributes.map((attribute) => {
      const used = claimed.map(({ labels }) => labels[decisive.indexOf(attribute)] ?? '');
      return [
        attribute.name,
        decisive.includes(attribute)
          ? [...attribute.values.filter((value) => used.includes(value)), ...used]
          : attribute.values,
      ];
    }),
  ).map((choice, index) => ({
    ...choice,
    default: choice.values.find(({ label }) => label === attributes[index]?.preset)?.key,
  }));
  const axes = choices.filter(({ label }) => decisive.some(({ name }) => name === label));

  const variants = claimed.map(({ labels, row }) => {
    const options = combinationOf(axes, labels);
    if (isPublished(row, cells) || !isPublished(parent, cells))
      return readVariant(row, cells, parent, options);
    warn(row, 'has a variation here that was switched off, which is imported as out of stock');
    return { ...readVariant(row, cells, parent, options, SOLD_OUT), backorder: undefined };
  });
  return { axes, free: choices.filter((choice) => !axes.includes(choice)), variants, twin };
}

/** WooCommerce writes -1 for a draft, 0 for what is private, and 2 for what awaits review. */
export function isPublished(row: WooRow, cells: Cells): boolean {
  return cells.word(row, 'published', { ...YES_OR_NO, '-1': false, 2: false }) ?? true;
}
