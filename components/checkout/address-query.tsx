import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { FormCheck, useErrors, useFormAnswer } from '../ui/action-form';
import { sentValue } from '../ui/form-state';

/** Appears once the server has doubted the address, so that the shopper can say that it is right. */
export function AddressQuery(): ReactNode {
  const t = useTranslator();
  const answer = useFormAnswer();
  const errors = useErrors();
  if (!answer.problem?.fields?.addressIsRight && !sentValue(answer, 'addressIsRight')) return null;
  return (
    <FormCheck label={t('checkout.yesThisIsRight')} name="addressIsRight" error={errors.addressIsRight} />
  );
}
