import type { ReactNode } from 'react';
import { describeDiscount, type Discount } from '@/domain/discounts/discounts';
import type { MoneyFormat } from '@/domain/shared/money';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';

interface CodeFormProps {
  discount: Discount | null;
  /** Why the code gives nothing at the moment. */
  fault?: string;
  format: MoneyFormat;
  setCode: FormAction;
}

/** Folded away, so that a shopper with no code is not sent looking for one. */
export function CodeForm({ discount, fault, format, setCode }: CodeFormProps): ReactNode {
  if (discount)
    return (
      <ActionForm
        key="remove"
        action={setCode}
        values={{ remove: 'true' }}
        className="flex items-center gap-3"
      >
        <Notice tone={fault ? 'info' : 'good'} role="status" className="flex-1">
          {fault ?? `${discount.code}: ${describeDiscount(discount, format).toLowerCase()}`}
        </Notice>
        <Submit look="quiet" aria-label="Remove the code">
          Remove
        </Submit>
      </ActionForm>
    );
  return (
    <ActionForm key="add" action={setCode}>
      <Disclosure label="Add a discount code">
        <div className="flex items-start gap-2">
          <FormText
            label="Discount code"
            name="code"
            autoComplete="off"
            autoCapitalize="characters"
            className="min-w-0 flex-1"
          />
          <Submit look="secondary" className="mt-7.5">
            Apply
          </Submit>
        </div>
        <FormMessages />
      </Disclosure>
    </ActionForm>
  );
}
