import type { ReactNode } from 'react';
import type { Customer } from '@/db/repositories/customers/find-customers';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { Card } from '../../ui/card';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';

interface PersonalDataCardProps {
  customer: Customer;
  retentionYears: number;
  erase?: FormAction;
}

export function PersonalDataCard({ customer, retentionYears, erase }: PersonalDataCardProps): ReactNode {
  return (
    <Card
      heading="Personal data"
      intro="For when they ask. Check first that the request came from their address."
    >
      <a href={`${adminCustomerUrl(customer)}/data`} className={buttonClass('secondary')}>
        Download their data
      </a>
      {erase && (
        <ActionForm action={erase} values={{ id: customer.id }} className="mt-2">
          <Disclosure label="Erase their data">
            <p>
              This deletes their {customer.hasAccount && 'account, '}questions, notes and pictures, and takes
              their name and address off their orders. Invoices keep them for {plural(retentionYears, 'year')}
              . It cannot be undone.
            </p>
            <FormMessages />
            <Submit look="secondary">Yes, erase it</Submit>
          </Disclosure>
        </ActionForm>
      )}
    </Card>
  );
}
