import type { ReactNode } from 'react';
import type { PriceRule } from '@/domain/customisations/option-schema';
import { convert } from '@/domain/price-lists/convert';
import type { HandSetPrices, PriceList } from '@/domain/price-lists/price-list';
import { formatDecimal } from '@/domain/shared/money';
import { NumberField } from '../ui/number-field';
import { useDraft } from './draft-context';

interface HandSetProps {
  /** The price in the shop's currency. */
  price?: PriceRule;
  prices?: HandSetPrices;
  /** Hand-set prices that apply while these are empty, as a product's do to a variant that has no price. */
  inherited?: HandSetPrices;
  faultIn: (key: string) => string | undefined;
  onChange: (prices: HandSetPrices | undefined) => void;
}

interface HandSetFieldProps extends HandSetProps {
  list: PriceList;
  label: ReactNode;
  aside?: string;
  className?: string;
}

/** A price in one list. While it is empty, it shows what the list makes of the shop's price. */
export function HandSetField({
  list,
  price = 0,
  prices,
  inherited,
  faultIn,
  onChange,
  ...field
}: HandSetFieldProps): ReactNode {
  function change(amount: number | undefined): void {
    const { [list.key]: _was, ...others } = prices ?? {};
    const changed = amount === undefined ? others : { ...others, [list.key]: amount };
    onChange(Object.keys(changed).length > 0 ? changed : undefined);
  }
  const otherwise =
    inherited?.[list.key] ?? (Number.isInteger(price) ? convert(Number(price), list) : undefined);
  return (
    <NumberField
      {...field}
      currency={list.currency}
      placeholder={otherwise === undefined ? 'Converted' : formatDecimal(otherwise, list.currency)}
      value={prices?.[list.key]}
      error={faultIn(list.key)}
      onChange={change}
    />
  );
}

/** A field for each price list. A shop that has no lists sees nothing. */
export function HandSetFields({
  className = '',
  ...props
}: HandSetProps & { className?: string }): ReactNode {
  const { priceLists } = useDraft();
  if (priceLists.length === 0) return null;
  return (
    <div className={className}>
      <div className="flex flex-wrap items-start gap-3">
        {priceLists.map((list) => (
          <HandSetField
            key={list.key}
            {...props}
            list={list}
            label={`For ${list.name}`}
            aside={list.currency}
            className="w-52"
          />
        ))}
      </div>
      <p className="mt-1.5 text-sm text-muted">
        {typeof props.price === 'object'
          ? 'Leave empty to convert what the rule comes to. An amount here is charged in place of the whole rule.'
          : 'Leave empty to convert the price at the list’s rate.'}
      </p>
    </div>
  );
}
