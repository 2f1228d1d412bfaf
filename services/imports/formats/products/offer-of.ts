import type { CatalogueProduct, CatalogueVariant } from '@/domain/catalogue/schema';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { withoutBlanks } from '../draft';
import { makeKeys } from './make-keys';

export type Choice = Extract<CatalogueOption, { kind: 'choice' }>;

type Offer = Pick<
  CatalogueProduct,
  'price' | 'options' | 'variants' | 'sku' | 'stock' | 'backorder' | 'weightGrams'
> &
  Pick<CatalogueVariant, 'salePrice'>;

/** Builds a required choice from each label and the labels of its values. */
export function choicesOf(axes: [label: string, values: string[]][]): Choice[] {
  const keys = makeKeys(axes.map(([label]) => label));
  return axes.map(([label, values]) => {
    const valueKeys = makeKeys(values);
    return {
      key: keys.get(label) ?? '',
      label,
      kind: 'choice',
      required: true,
      values: [...new Set(values)].map((text) => ({ key: valueKeys.get(text) ?? '', label: text })),
    };
  });
}

/** A variant's options, from the label of its value for each choice. */
export function combinationOf(
  choices: Choice[],
  labels: (string | undefined)[],
): CatalogueVariant['options'] {
  return Object.fromEntries(
    choices.map(({ key, values }, index) => [
      key,
      values.find(({ label }) => label === labels[index])?.key ?? '',
    ]),
  );
}

/**
 * The product's price is that of its cheapest variant, and its default is the first variant in stock. A product with
 * no choices takes the fields of its only variant.
 */
export function offerOf(choices: Choice[], listed: CatalogueVariant[]): Offer {
  const variants = listed.map(withoutBlanks);
  const lowest = variants.reduce((least, { price = Infinity }) => Math.min(least, price), Infinity);
  const price = lowest === Infinity ? 0 : lowest;
  if (choices.length === 0) {
    const { options: _none, ...onlyVariant } = variants[0] ?? {};
    return { ...onlyVariant, price };
  }
  const first = variants.find(({ stock }) => stock === undefined || stock > 0) ?? variants[0];
  return {
    price,
    options: choices.map((choice) => ({ ...choice, default: choice.default ?? first?.options[choice.key] })),
    variants,
  };
}
