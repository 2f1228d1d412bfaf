import type { Terms } from '../basket/quote';
import type { Customisation } from '../customisations/customisation';
import { translateFields, type Dictionary } from '../languages/dictionary';
import type { Product } from '../products/product';

// An order is stored in the shop's first language, which is what staff read. Beside that it keeps the owner's words as
// its buyer read them, so that a later change to a translation does not alter it.

/** The owner's words on an order, such as its delivery method's name, each with what its buyer read in its place. */
export type BuyerWords = Record<string, string>;

/** The translations that an order needs to keep, or undefined if there are none. */
export function buyerWordsOf(
  methodKey: string | undefined,
  { zones, taxName, rates, untaxedReasons = {} }: Terms,
  dictionary: Dictionary,
): BuyerWords | undefined {
  const method = zones.flatMap(({ methods }) => methods).find(({ key }) => key === methodKey);
  const delivery = method && translateFields(method, dictionary, 'delivery', method.id);
  const pairs = [
    [method?.name, delivery?.name],
    [method?.note, delivery?.note],
    [taxName, translateFields({ taxName }, dictionary, 'shop').taxName],
    ...rates.map((rate) => [rate.name, translateFields(rate, dictionary, 'tax', rate.name).name]),
    ...Object.entries(untaxedReasons).map(([key, untaxedReason]) => [
      untaxedReason,
      translateFields({ untaxedReason }, dictionary, 'tax-class', key).untaxedReason,
    ]),
  ].filter(([source, translation]) => source !== translation);
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

interface ChoiceLabels extends Pick<Customisation, 'label' | 'valueLabel'> {
  buyerLabel?: string;
  buyerValueLabel?: string;
}

/** A choice's labels in the first language, and in that of the product if it is translated. The choice may be in either. */
export function labelsInBothLanguages(choice: Customisation, product: Product): ChoiceLabels {
  const option = product.options.find(({ id }) => id === choice.optionId);
  const value = option?.values.find(({ id }) => id === choice.valueId);
  return {
    label: option?.label === choice.label ? (option.sourceLabel ?? option.label) : choice.label,
    valueLabel: value?.label === choice.valueLabel ? (value.sourceLabel ?? value.label) : choice.valueLabel,
    buyerLabel: option?.sourceLabel && option.label,
    buyerValueLabel: value?.sourceLabel && value.label,
  };
}

/** Choices with the labels of a product that has been translated for their buyer. */
export function inBuyersWords(choices: Customisation[], product: Product): Customisation[] {
  return choices.map((choice) => {
    const { buyerLabel = choice.label, buyerValueLabel = choice.valueLabel } = labelsInBothLanguages(
      choice,
      product,
    );
    return { ...choice, label: buyerLabel, valueLabel: buyerValueLabel };
  });
}
