'use client';

import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Address } from '@/domain/addresses/address';
import type { Atlas } from '@/domain/addresses/places';
import { AddressFields } from '../addresses/address-fields';
import { FormCheck, FormText, useFormAnswer } from '../ui/action-form';
import { buttonClass } from '../ui/button';
import { sentValue } from '../ui/form-state';

interface BillingFieldsProps {
  initial: { company?: string; vatNumber?: string; billingAddress?: Partial<Address> | null };
  /** The country that a new billing address starts with. */
  country?: string;
  atlas: Atlas;
  taxName: string;
  /** False when nothing is sent, since the order's one address is then its billing address. */
  isDelivered: boolean;
}

/** What only some buyers want on their invoice, kept behind one link so that the usual checkout stays short. */
export function BillingFields({
  initial,
  country,
  atlas,
  taxName,
  isDelivered,
}: BillingFieldsProps): ReactNode {
  const t = useTranslator();
  const answer = useFormAnswer();
  const [isElsewhere, setElsewhere] = useState(
    Boolean(answer.sent ? sentValue(answer, 'billElsewhere') : initial.billingAddress),
  );
  const [startsOpen] = useState(
    isElsewhere ||
      (['company', 'vatNumber'] as const).some((name) => sentValue(answer, name) || initial[name]),
  );
  const hasFault = Object.keys(answer.problem?.fields ?? {}).some((name) =>
    /^(company|vatNumber|billingAddress)/.test(name),
  );
  return (
    <details data-replay-input open={startsOpen || hasFault || undefined} className="-mb-3 open:mb-0">
      <summary className={buttonClass('quiet', 'text-start')}>
        {isDelivered ? t('checkout.addACompanyOrABillingAddress') : t('checkout.addACompany')}
      </summary>
      <div className="space-y-4">
        <div className="grid items-start gap-4 sm:grid-cols-2">
          <FormText
            label={t('checkout.company')}
            aside={t('forms.optional')}
            name="company"
            autoComplete="billing organization"
            required={false}
            defaultValue={initial.company}
          />
          <FormText
            label={t('checkout.taxNumber', { taxName })}
            aside={t('forms.optional')}
            name="vatNumber"
            autoCapitalize="characters"
            required={false}
            defaultValue={initial.vatNumber}
          />
        </div>
        {isDelivered && (
          <FormCheck
            label={t('checkout.sendTheBillSomewhereElse')}
            name="billElsewhere"
            help={<noscript>{t('checkout.weAskWhereLater')}</noscript>}
            defaultChecked={isElsewhere}
            onChange={({ target }) => setElsewhere(target.checked)}
          />
        )}
        {isDelivered && isElsewhere && (
          <fieldset>
            <legend className="mb-3 font-serif text-xl">{t('checkout.billingAddress')}</legend>
            <AddressFields
              name="billingAddress"
              initial={{ country, ...initial.billingAddress }}
              atlas={atlas}
            />
          </fieldset>
        )}
      </div>
    </details>
  );
}
