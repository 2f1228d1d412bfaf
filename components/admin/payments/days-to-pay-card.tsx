import type { ReactNode } from 'react';
import { ActionForm, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

export function DaysToPayCard({
  daysToPay,
  save,
}: {
  daysToPay: number | null;
  save: FormAction;
}): ReactNode {
  return (
    <Card
      heading="Transfers that never arrive"
      intro="The shopper is reminded half way. When the time is up, the order lapses and its stock goes back on sale."
    >
      <ActionForm action={save} className="grid gap-4">
        <FormText
          label="Days to pay"
          name="daysToPay"
          inputMode="numeric"
          required={false}
          help="Leave it empty to wait until you cancel the order yourself."
          defaultValue={daysToPay ?? ''}
          className="[&_input]:max-w-32"
        />
        <FormFooter label="Set the limit" />
      </ActionForm>
    </Card>
  );
}
