'use client';

import type { ReactNode } from 'react';
import { nameChoice, type CurrencyChoice, type CurrencyPreview } from '@/domain/price-lists/currency-changes';
import { describeRate } from '@/domain/price-lists/exchange';
import { currencyExponent, formatMoney } from '@/domain/shared/money';
import { Submit, useFormAnswer, useIsUnsaved } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormState } from '../../ui/form-state';
import { Table } from '../ui/table';

export interface CurrencyFormState extends FormState {
  preview?: CurrencyPreview & { choice: CurrencyChoice };
}

function Row({ name, kind, before, after }: Record<'name' | 'kind' | 'before' | 'after', string>): ReactNode {
  return (
    <tr>
      <td>
        {name} <span className="block text-xs text-muted">{kind}</span>
      </td>
      <td className="text-muted tabular-nums">{before}</td>
      <td className="font-semibold tabular-nums">{after}</td>
    </tr>
  );
}

/** Shows what the enclosing form last previewed, until one of its fields is edited. */
export function CurrencyPreviewCard({ locale }: { locale: string }): ReactNode {
  const { preview }: CurrencyFormState = useFormAnswer();
  if (useIsUnsaved() || !preview) return null;
  const { choice, prices, lists } = preview;
  const { from, to } = choice;
  const keepsFigures = choice.roundTo === null;
  return (
    <Card heading="Preview" intro="These are a few of your prices. Nothing has been changed yet.">
      <div role="status" className="space-y-4">
        <Table
          label="Prices before and after"
          headings={['What', 'Now', 'After']}
          empty="No product has a price."
        >
          {[
            ...prices.map(({ name, kind, amount, after }, index) => (
              <Row
                key={index}
                name={name}
                kind={kind}
                before={formatMoney(amount, { currency: from, locale })}
                after={formatMoney(after, { currency: to, locale })}
              />
            )),
            ...lists.map(({ before, after }) => (
              <Row
                key={before.key}
                name={before.name}
                kind="Price list"
                before={describeRate(before, locale)}
                after={describeRate(after, locale)}
              />
            )),
          ]}
        </Table>
        <ul className="list-disc space-y-1 ps-5 text-muted">
          {keepsFigures && currencyExponent(to) < currencyExponent(from) && (
            <li>{to} has fewer decimals, so a figure that needs more is rounded.</li>
          )}
          {keepsFigures && lists.length > 0 && (
            <li>Price lists keep their rates too. Check them afterwards.</li>
          )}
          <li>Baskets and saved orders move to the new prices.</li>
          <li>
            An amount that you wrote in a page or a note is not changed. Check those, and your bank details.
          </li>
        </ul>
      </div>
      <Submit name="confirm" value={nameChoice(choice)} className="mt-4">
        Change to {to}
      </Submit>
    </Card>
  );
}
