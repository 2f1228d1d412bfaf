import {
  describe,
  ofOption,
  shownValue,
  type Customisation,
  type Described,
} from '../customisations/customisation';
import type { Context, Issue } from '../customisations/kind';
import type { ProductOption } from '../customisations/option';
import type { Issues, OptionInput, Selections } from '../customisations/selections';
import { configure, type Configuration } from '../pricing/configure';
import { signedPrice, unitPrice } from '../pricing/price-rules';
import type { Product, Variant } from '../products/product';
import { isSamePhrase, message, money, type Phrase } from '../shared/phrase';
import { basePricesOf, storedInput, type Line } from './basket';

export interface Change {
  code:
    | 'product-unavailable'
    | 'out-of-stock'
    | 'choice-retired'
    | 'out-of-range'
    | 'option-added'
    | 'option-retired'
    | 'repriced'
    | 'renamed';
  /** The option's key. Absent when the change is to the product itself. */
  option?: string;
  blocking: boolean;
  from?: number | string;
  to?: number | string;
  message: Phrase;
}

/** A stored line as it would be sold today. */
export interface Today {
  selections: Selections;
  issues: Issues;
  variant?: Variant;
  basePrice: number;
  shopBasePrice?: number;
  customisations: Customisation[];
  unitPrice: number;
}

const CHANGE_FOR_ISSUE: Record<Issue['code'], Change['code']> = {
  required: 'option-added',
  retired: 'choice-retired',
  'no-variant': 'choice-retired',
  'out-of-range': 'out-of-range',
  invalid: 'out-of-range',
  'below-zero': 'out-of-range',
};

/** A part that cannot be priced today keeps its last price, so that a broken line never shows as free. */
function withLastPrices(line: Line, configuration: Configuration): Today {
  const base = basePricesOf(configuration.variant ? configuration : line);
  const customisations = configuration.customisations.map(
    ({ optionId, valueId, value, label, valueLabel, ...now }) => {
      const last = line.customisations.find(
        (stored) => stored.optionId === optionId && stored.valueId === valueId,
      );
      const { price = 0, shopPrice } = now.price === undefined && last ? last : now;
      return {
        optionId,
        valueId,
        value,
        label,
        valueLabel,
        price,
        ...(shopPrice !== undefined && { shopPrice }),
      };
    },
  );
  const price = signedPrice(base.basePrice, customisations);
  const shown = price < 0 ? unitPrice(line.basePrice, line.customisations) : price;
  return { ...configuration, ...base, customisations, unitPrice: shown };
}

/** Prices a stored line against today's catalogue, with any of its options replaced. */
export function lineToday(
  line: Line,
  product: Product,
  context: Context,
  replacements: OptionInput = {},
): Today {
  return withLastPrices(
    line,
    configure(product, { ...storedInput(line, product), ...replacements }, context),
  );
}

function renamed(from: string, to: string, option?: string): Change[] {
  return from === to
    ? []
    : [
        {
          code: 'renamed',
          option,
          blocking: false,
          from,
          to,
          message: message('drift.renamed', { from, to }),
        },
      ];
}

/** A change to the price of one option's answer or, with none, to the base price. */
function repriced(from: number, to: number, { currency }: Context, answer?: Described): Change[] {
  if (from === to) return [];
  const prices = {
    direction: to > from ? 'up' : 'down',
    from: money(from, currency),
    to: money(to, currency),
  } as const;
  const said = answer
    ? message('drift.optionRepriced', { ...prices, option: answer.label, value: shownValue(answer) })
    : message('drift.baseRepriced', prices);
  return [{ code: 'repriced', option: answer?.option, blocking: false, from, to, message: said }];
}

function added(answer: Described, { currency }: Context): Change {
  const values = { option: answer.label, value: shownValue(answer) };
  const said = answer.price
    ? message('drift.optionAddedAtPrice', { ...values, price: money(answer.price, currency) })
    : message('drift.optionAdded', values);
  return { code: 'option-added', option: answer.option, blocking: false, message: said };
}

function retired(answer: Described): Change {
  const said = message('drift.optionRetired', { option: answer.label, value: shownValue(answer) });
  return { code: 'option-retired', option: answer.option, blocking: false, message: said };
}

function optionChanges(option: ProductOption, line: Line, today: Today, context: Context): Change[] {
  const [before] = describe([option], line.customisations);
  const [now] = describe([option], today.customisations);
  if (!before) return now ? [added(now, context)] : [];
  if (!now) return [retired(before)];

  // Only a value from a list is compared by its label. Any other's label is in the language that it was given in.
  const renamedValues = ofOption(line.customisations, option).flatMap((was) => {
    const same = ofOption(today.customisations, option).find(
      ({ valueId }) => valueId !== null && valueId === was.valueId,
    );
    return same ? renamed(was.valueLabel, same.valueLabel, option.key) : [];
  });
  return [
    ...renamed(before.label, option.label, option.key),
    ...renamedValues,
    ...repriced(before.price, now.price, context, now),
  ];
}

function blockingChanges(issues: Issues): Change[] {
  // A missing variant puts the same issue on every option that picks the variant. Report it only once.
  const distinct = Object.entries(issues).filter(
    ([, issue], index, all) =>
      all.findIndex(([, other]) => isSamePhrase(other.message, issue.message)) === index,
  );
  return distinct.map(([option, issue]) => ({
    code: CHANGE_FOR_ISSUE[issue.code],
    option,
    blocking: true,
    message: issue.message,
  }));
}

/** Everything that differs between a stored line and the same line today, except for stock. */
export function findDrift(line: Line, product: Product, today: Today, context: Context): Change[] {
  const unavailable: Change = {
    code: 'product-unavailable',
    blocking: true,
    message: message('drift.noLongerSold', { product: line.name }),
  };
  return [
    ...(product.available ? blockingChanges(today.issues) : [unavailable]),
    ...renamed(line.name, product.name),
    ...repriced(line.basePrice, today.basePrice, context),
    ...product.options.flatMap((option) => optionChanges(option, line, today, context)),
  ];
}
