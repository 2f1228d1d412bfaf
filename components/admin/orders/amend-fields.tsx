'use client';

import { useState, type ReactNode } from 'react';
import type { Line } from '@/domain/basket/basket';
import { lineToday } from '@/domain/basket/drift';
import type { Context } from '@/domain/customisations/kind';
import { offered } from '@/domain/customisations/option';
import { toLineFields } from '@/domain/customisations/option-fields';
import { isShown } from '@/domain/customisations/selections';
import { amendLine, recharge, type RechargeTerms } from '@/domain/orders/amend';
import type { OrderLine } from '@/domain/orders/order';
import { drawPicture } from '@/domain/products/picture';
import type { Product } from '@/domain/products/product';
import { formatMoney } from '@/domain/shared/money';
import { same } from '@/domain/shared/same';
import { OptionField } from '../../customisations/option-field';
import { optionsToShow } from '../../customisations/options-to-show';
import { useOptionForm } from '../../customisations/use-option-form';
import { LivePicture } from '../../products/live-picture';
import { FormCheck, FormMessages, Submit, useFormAnswer } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { SelectField } from '../../ui/field';
import { useLeaveWarning } from '../ui/use-leave-warning';

interface AmendFieldsProps {
  bought: Line;
  line: OrderLine;
  product: Product;
  context: Context;
  terms: RechargeTerms;
}

/** Shows the picked option, with any that has been changed or that a change has revealed. */
export function AmendFields({ bought, line, product, context, terms }: AmendFieldsProps): ReactNode {
  const today = lineToday(bought, product, context);
  const current = toLineFields(product, today.selections);
  const form = useOptionForm({ product, context, initial: current, answer: useFormAnswer() });
  const options = offered(product.options).filter((option) => isShown(option, today.selections));
  const [key = '', setKey] = useState(options[0]?.key);
  useLeaveWarning(!same(form.fields, current));
  if (options.length === 0)
    return <p className="text-muted">This product has no customisations to correct.</p>;

  const shown = optionsToShow([key], today, form);
  const amended = amendLine(
    bought,
    product,
    Object.fromEntries(shown.map((each) => [each.key, form.fields[each.key] ?? null])),
    form.context,
    line,
  );
  const difference = amended.ok ? recharge(line, amended.value.difference, terms).gross - line.gross : 0;
  return (
    <div data-replay-input className="grid max-w-4xl items-start gap-6 md:grid-cols-[minmax(0,1fr)_16rem]">
      <Card className="space-y-5">
        <SelectField label="What to correct" value={key} onChange={({ target }) => setKey(target.value)}>
          {options.map((option) => (
            <option key={option.key} value={option.key}>
              {option.label}: {line.description.find((each) => each.option === option.key)?.value ?? 'none'}
            </option>
          ))}
        </SelectField>
        {shown.map((option) => (
          <OptionField key={option.id} option={option} form={form} />
        ))}
        <div className="space-y-2 border-t pt-4">
          <output className="block font-semibold">
            {difference === 0
              ? 'No change in price.'
              : `${formatMoney(Math.abs(difference), context)} ${difference > 0 ? 'more for the shopper to pay' : 'less for the shopper to pay'}.`}
          </output>
          {difference !== 0 && <FormCheck label="Keep the price as it was" name="keepPrice" />}
          <FormMessages />
          <Submit>Save the correction</Submit>
        </div>
      </Card>
      <LivePicture
        layers={drawPicture(product, form.configuration.selections, form.context)}
        label={`${line.name}, as corrected`}
        className="rounded-2xl"
      />
    </div>
  );
}
