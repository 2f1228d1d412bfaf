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
import { english } from '../words/english';
import { changeIf, retirement, type FoundChange, type Reach } from './found-change';
import { handSetChanges } from './hand-set-prices';

function ruleInEnglish(rule: PriceRule | undefined, format: MoneyFormat): string {
  return english({ locale: format.locale, timeZone: 'UTC' }).say(describeRule(rule, format)) ?? 'no charge';
}

function repriced(
  name: string,
  from: PriceRule | undefined,
  to: PriceRule | undefined,
  reach: Reach,
  format: MoneyFormat,
): FoundChange[] {
  const [was, now] = [from, to].map((rule) => ruleInEnglish(rule, format));
  return changeIf(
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
): FoundChange[] {
  const name = `${option.label}: ${after.label}`;
  const reach = { valueIds: [after.id] };
  if (!before) return changeIf(true, `Added ${name}`);

  const suggestion = findValue(option, after.replacement)?.label;
  if (after.retired) {
    if (!before.retired)
      return retirement(`Retired ${name}${suggestion ? `, suggesting ${suggestion}` : ''}`, reach);
    return changeIf(
      before.replacement !== after.replacement,
      `Now suggests ${suggestion ?? 'nothing'} in place of ${name}`,
    );
  }
  return [
    ...changeIf(before.retired, `Offered ${name} again`, reach),
    ...changeIf(
      before.label !== after.label,
      `Renamed ${option.label}: ${before.label} to ${after.label}`,
      reach,
    ),
    ...repriced(name, before.price, after.price, reach, format),
    ...handSetChanges(name, before.prices, after.prices, reach),
    ...changeIf(before.leadDays !== after.leadDays, `Changed the days that ${name} adds`),
    ...changeIf(
      before.swatch !== after.swatch || before.layer !== after.layer,
      `Changed the look of ${name}`,
    ),
  ];
}

export function isReordered(before: { id: number }[], after: { id: number }[]): boolean {
  const kept = (items: { id: number }[], others: { id: number }[]): number[] =>
    items.map(({ id }) => id).filter((id) => others.some((other) => other.id === id));
  return !same(kept(before, after), kept(after, before));
}

/** When a default is retired, its suggested replacement becomes the default, which may have another price. */
function defaultReplaced(before: ProductOption, after: ProductOption, format: MoneyFormat): FoundChange[] {
  const [was, now] = [before, after].map(currentDefault);
  const value = after.values.find(({ key }) => key === now);
  if (!value || was === now || !same(before.default, after.default)) return [];
  return [
    {
      summary: `${after.label} now starts on ${value.label}, at ${ruleInEnglish(value.price, format)}`,
      caution: 'new-default',
    },
  ];
}

export function optionChanges(
  before: ProductOption | undefined,
  after: ProductOption,
  format: MoneyFormat,
): FoundChange[] {
  const { label } = after;
  const reach = { optionId: after.id };
  const affectsEveryLine = after.required || after.default !== undefined;
  if (!before) return changeIf(true, `Added the option ${label}`, affectsEveryLine ? {} : undefined);
  if (after.retired) return before.retired ? [] : retirement(`Retired the option ${label}`, reach);
  return [
    ...changeIf(before.retired, `Offered the option ${label} again`, affectsEveryLine ? {} : reach),
    ...changeIf(before.label !== label, `Renamed the option ${before.label} to ${label}`, reach),
    ...repriced(label, before.price, after.price, reach, format),
    ...handSetChanges(label, before.prices, after.prices, reach),
    ...changeIf(before.leadDays !== after.leadDays, `Changed the days that ${label} adds`),
    ...changeIf(!same(limitsOf(before), limitsOf(after)), `Changed the limits of ${label}`, reach),
    ...changeIf(
      before.required !== after.required,
      `Made ${label} ${after.required ? 'required' : 'optional'}`,
      after.required ? {} : undefined,
    ),
    // Every line already has a value for a required option, so a new default for one affects no line.
    ...changeIf(
      !same(before.default, after.default),
      `Changed the default of ${label}`,
      after.required || !affectsEveryLine ? undefined : {},
    ),
    ...changeIf(!same(before.when, after.when), `Changed when ${label} is shown`, {}),
    ...changeIf(!same(displayOf(before), displayOf(after)), `Changed how ${label} is presented`),
    ...changeIf(
      isReordered(offered(before.values), offered(after.values)),
      `Reordered the values of ${label}`,
    ),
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
