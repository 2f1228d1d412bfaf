import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeCode, type Discount } from '@/domain/discounts/discounts';
import type { MoneyFormat } from '@/domain/shared/money';
import type { Phrase } from '@/domain/shared/phrase';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';

interface CodeFormProps {
  discount: Discount | null;
  /** Why the code gives nothing at the moment. */
  fault?: Phrase;
  format: MoneyFormat;
  setCode: FormAction;
}

/** Folded away, so that a shopper with no code is not sent looking for one. */
export function CodeForm({ discount, fault, format, setCode }: CodeFormProps): ReactNode {
  const t = useTranslator();
  if (discount)
    return (
      <ActionForm
        key="remove"
        action={setCode}
        values={{ remove: 'true' }}
        className="flex items-center gap-3"
      >
        <Notice tone={fault ? 'info' : 'good'} role="status" className="flex-1">
          {t.say(fault ?? describeCode(discount, format.currency))}
        </Notice>
        <Submit look="quiet" aria-label={t('discounts.removeCode')}>
          {t('discounts.remove')}
        </Submit>
      </ActionForm>
    );
  return (
    <ActionForm key="add" action={setCode}>
      <Disclosure label={t('discounts.add')}>
        <div className="flex items-start gap-2">
          <FormText
            label={t('discounts.code')}
            name="code"
            autoComplete="off"
            autoCapitalize="characters"
            className="min-w-0 flex-1"
          />
          <Submit look="secondary" className="mt-7.5">
            {t('discounts.apply')}
          </Submit>
        </div>
        <FormMessages />
      </Disclosure>
    </ActionForm>
  );
}
