import { joinLabels, ofOption, sumPrices, type Customisation } from '../customisations/customisation';
import type { Context, Issue } from '../customisations/kind';
import type { ProductOption } from '../customisations/option';
import type { Issues, OptionInput, Selections } from '../customisations/selections';
import { configure, type Configuration } from '../pricing/configure';
import { signedPrice, unitPrice } from '../pricing/price-rules';
import type { Product, Variant } from '../products/product';
import { formatMoney } from '../shared/money';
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
  message: string;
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
    : [{ code: 'renamed', option, blocking: false, from, to, message: `${from} is now called ${to}.` }];
}

function repriced(subject: string, from: number, to: number, context: Context, option?: string): Change[] {
  const message = `${subject} has gone ${to > from ? 'up' : 'down'} from ${formatMoney(from, context)} to ${formatMoney(to, context)}.`;
  return from === to ? [] : [{ code: 'repriced', option, blocking: false, from, to, message }];
}

function optionChanges(option: ProductOption, line: Line, today: Today, context: Context): Change[] {
  const { key } = option;
  const before = ofOption(line.customisations, option);
  const now = ofOption(today.customisations, option);

  if (!before[0]) {
    const price = sumPrices(now);
    const message = `${option.label} is a new option, set to ${joinLabels(now)}${price ? ` at ${formatMoney(price, context)}` : ''}.`;
    return now[0] ? [{ code: 'option-added', option: key, blocking: false, message }] : [];
  }
  if (!now[0]) {
    const message = `${before[0].label} (${joinLabels(before)}) is no longer offered, and has been left out.`;
    return [{ code: 'option-retired', option: key, blocking: false, message }];
  }
  return [
    ...renamed(before[0].label, option.label, key),
    ...before.flatMap((was) => {
      const same = now.find(({ valueId }) => valueId !== null && valueId === was.valueId);
      return same ? renamed(was.valueLabel, same.valueLabel, key) : [];
    }),
    ...repriced(`${option.label} (${joinLabels(now)})`, sumPrices(before), sumPrices(now), context, key),
  ];
}

function blockingChanges(issues: Issues): Change[] {
  // A missing variant puts the same issue on every option that picks the variant. Report it only once.
  const distinct = Object.entries(issues).filter(
    ([, { message }], index, all) => all.findIndex(([, other]) => other.message === message) === index,
  );
  return distinct.map(([option, { code, message }]) => ({
    code: CHANGE_FOR_ISSUE[code],
    option,
    blocking: true,
    message,
  }));
}

/** Everything that differs between a stored line and the same line today, except for stock. */
export function findDrift(line: Line, product: Product, today: Today, context: Context): Change[] {
  const unavailable: Change = {
    code: 'product-unavailable',
    blocking: true,
    message: `${line.name} is no longer sold.`,
  };
  return [
    ...(product.available ? blockingChanges(today.issues) : [unavailable]),
    ...renamed(line.name, product.name),
    ...repriced('The base price', line.basePrice, today.basePrice, context),
    ...product.options.flatMap((option) => optionChanges(option, line, today, context)),
  ];
}
