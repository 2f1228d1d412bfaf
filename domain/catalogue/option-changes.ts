import {
  currentDefault,
  findValue,
  offered,
  type ProductOption,
  type ProductValue,
} from '../customisations/option';
import { displayOf, limitsOf } from '../customisations/option-parts';
import type { PriceRule } from '../customisations/option-schema';
import { describeRule } from '../pricing/describe-rule';
import type { MoneyFormat } from '../shared/money';
import { same } from '../shared/same';
import { retirement, when, type Found, type Reach } from './found-change';

function repriced(
  name: string,
  from: PriceRule | undefined,
  to: PriceRule | undefined,
  reach: Reach,
  format: MoneyFormat,
): Found[] {
  const [was, now] = [from, to].map((rule) => describeRule(rule, format) ?? 'no charge');
  return when(
    !same(from, to),
    was === now ? `Changed how ${name} is priced` : `Repriced ${name} from ${was} to ${now}`,
    reach,
  );
}

function valueChanges(
  option: ProductOption,
  before: ProductValue | undefined,
  after: ProductValue,
  format: MoneyFormat,
): Found[] {
  const name = `${option.label}: ${after.label}`;
  const reach = { valueIds: [after.id] };
  if (!before) return when(true, `Added ${name}`);

  const suggestion = findValue(option, after.replacement)?.label;
  if (after.retired) {
    if (!before.retired)
      return retirement(`Retired ${name}${suggestion ? `, suggesting ${suggestion}` : ''}`, reach);
    return when(
      before.replacement !== after.replacement,
      `Now suggests ${suggestion ?? 'nothing'} in place of ${name}`,
    );
  }
  return [
    ...when(before.retired, `Offered ${name} again`, reach),
    ...when(
      before.label !== after.label,
      `Renamed ${option.label}: ${before.label} to ${after.label}`,
      reach,
    ),
    ...repriced(name, before.price, after.price, reach, format),
    ...when(before.leadDays !== after.leadDays, `Changed the days that ${name} adds`),
    ...when(before.swatch !== after.swatch || before.layer !== after.layer, `Changed the look of ${name}`),
  ];
}

export function reordered(before: { id: number }[], after: { id: number }[]): boolean {
  const kept = (items: { id: number }[], others: { id: number }[]): number[] =>
    items.map(({ id }) => id).filter((id) => others.some((other) => other.id === id));
  return !same(kept(before, after), kept(after, before));
}

/** A retired default gives way to the value that is suggested for it, and so to that value's price. */
function defaultReplaced(before: ProductOption, after: ProductOption, format: MoneyFormat): Found[] {
  const [was, now] = [before, after].map(currentDefault);
  const value = after.values.find(({ key }) => key === now);
  if (!value || was === now || !same(before.default, after.default)) return [];
  return [
    {
      summary: `${after.label} now starts on ${value.label}, at ${describeRule(value.price, format) ?? 'no charge'}`,
      caution: 'new-default',
    },
  ];
}

export function optionChanges(
  before: ProductOption | undefined,
  after: ProductOption,
  format: MoneyFormat,
): Found[] {
  const { label } = after;
  const reach = { optionId: after.id };
  const appliesUnasked = after.required || after.default !== undefined;
  if (!before) return when(true, `Added the option ${label}`, appliesUnasked ? {} : undefined);
  if (after.retired) return before.retired ? [] : retirement(`Retired the option ${label}`, reach);
  return [
    ...when(before.retired, `Offered the option ${label} again`, appliesUnasked ? {} : reach),
    ...when(before.label !== label, `Renamed the option ${before.label} to ${label}`, reach),
    ...repriced(label, before.price, after.price, reach, format),
    ...when(before.leadDays !== after.leadDays, `Changed the days that ${label} adds`),
    ...when(!same(limitsOf(before), limitsOf(after)), `Changed the limits of ${label}`, reach),
    ...when(
      before.required !== after.required,
      `Made ${label} ${after.required ? 'required' : 'optional'}`,
      after.required ? {} : undefined,
    ),
    // A line always has a value for a required option, so a new default for one reaches none.
    ...when(
      !same(before.default, after.default),
      `Changed the default of ${label}`,
      after.required || !appliesUnasked ? undefined : {},
    ),
    ...when(!same(before.when, after.when), `Changed when ${label} is shown`, {}),
    ...when(!same(displayOf(before), displayOf(after)), `Changed how ${label} is presented`),
    ...when(reordered(offered(before.values), offered(after.values)), `Reordered the values of ${label}`),
    ...after.values.flatMap((value) =>
      valueChanges(
        after,
        before.values.find(({ id }) => id === value.id),
        value,
        format,
      ),
    ),
    ...defaultReplaced(before, after, format),
  ];
}
