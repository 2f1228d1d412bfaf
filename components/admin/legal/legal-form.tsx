import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { legalKinds, offersWithdrawal, type LegalKind } from '@/domain/legal/legal';
import { ActionForm, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { choicesOf } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

interface LegalFormProps {
  shop: Shop;
  pages: { id: number; name: string }[];
  save: FormAction;
}

const help: Partial<Record<LegalKind, string>> = {
  terms: 'Each order records the version that was in force.',
  imprint: 'Who runs the shop. Germany and Austria require this page.',
};

export function LegalForm({ shop, pages, save }: LegalFormProps): ReactNode {
  return (
    <ActionForm action={save} className="space-y-6">
      <Card
        heading="Your legal pages"
        intro="Write and publish them under Pages, and pick them here. They are linked in the footer, at the order button and in order mail."
      >
        <div className="grid items-start gap-4 sm:grid-cols-2">
          {(Object.keys(legalKinds) as LegalKind[]).map((kind) => (
            <FormSelect
              key={kind}
              label={legalKinds[kind]}
              name={`${kind}PageId`}
              help={help[kind]}
              defaultValue={shop[`${kind}PageId`] ?? ''}
              choices={choicesOf(pages, 'None')}
            />
          ))}
        </div>
      </Card>
      <Card heading="Ordering and withdrawing">
        <FormCheck
          label="Ask shoppers to tick the terms"
          name="termsTickBox"
          defaultChecked={shop.termsTickBox}
        />
        <FormCheck
          label="Offer a form for withdrawing from an order"
          name="withdrawalForm"
          help="Needed if you sell to consumers in the EU. It sends the buyer a receipt and tells you, but cancels nothing by itself."
          defaultChecked={offersWithdrawal(shop)}
        />
      </Card>
      <Card heading="Keeping invoices">
        <FormText
          label="Years to keep a buyer’s name"
          name="invoiceRetentionYears"
          inputMode="numeric"
          help="After a customer’s data is erased, their invoices keep their name and address for this long, from the end of the year of issue."
          defaultValue={shop.invoiceRetentionYears}
          className="[&_input]:max-w-32"
        />
      </Card>
      <FormFooter label="Save" />
    </ActionForm>
  );
}
