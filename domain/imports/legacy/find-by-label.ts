import type { ProductOption, ProductValue } from '../../customisations/option';
import { fold } from './read-answers';

/** The id of the library row behind a product's option or value, and every label that the row has had. */
export interface Names {
  libraryId: number;
  aliases: string[];
}

type Item = ProductOption | ProductValue;

export interface Found<T> {
  item?: T;
  /** The label that matched, which may be a former label. */
  label?: string;
}

/** Finds the item that has this text as a label. If several have it, the result has no `item`. */
function findByText<T extends Item>(
  items: T[],
  text: string,
  labelsOf: (item: T) => string[],
): Found<T> | undefined {
  const wanted = fold(text);
  const hits = items.flatMap((item) => {
    const label = labelsOf(item).find((each) => fold(each) === wanted);
    return label === undefined ? [] : [{ item, label }];
  });
  return hits.length > 1 ? {} : hits[0];
}

export function findByLabel<T extends Item>(items: T[], text: string): Found<T> | undefined {
  return findByText(items, text, ({ label }) => [label]);
}

/** Tries a retired item's label, then a former label, then a key. WooCommerce writes a key as "attribute_pa_fabric". */
export function findByOtherName<T extends Item>(
  items: T[],
  text: string,
  names: Record<number, Names>,
): Found<T> | undefined {
  const byKey = (): Found<T> | undefined => {
    const found = findByText(items, text.replace(/^(attribute_)?(pa_)?/, ''), ({ key }) => [key]);
    return found && { item: found.item, label: found.item?.label };
  };
  return findByLabel(items, text) ?? findByText(items, text, ({ id }) => names[id]?.aliases ?? []) ?? byKey();
}
