import type { ReactNode } from 'react';
import type { Ban } from '@/db/repositories/customers/bans';
import { banKinds } from '@/domain/customers/bans';
import { ActionForm, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { Table } from '../ui/table';

export function BanForm({ add }: { add: FormAction }): ReactNode {
  return (
    <Card
      heading="Ban someone"
      intro="They cannot register, sign in, order, comment or write to the help desk. Administrators are exempt."
    >
      <ActionForm action={add} resets className="grid gap-3 sm:grid-cols-3">
        <FormSelect label="By" name="kind" choices={Object.entries(banKinds)} />
        <FormText label="Value" name="value" />
        <FormText label="Reason" aside="Optional" name="reason" required={false} />
        <FormFooter label="Add ban" />
      </ActionForm>
    </Card>
  );
}

export function BanTable({ bans, lift }: { bans: Ban[]; lift: FormAction }): ReactNode {
  return (
    <Table label="Bans" headings={['Banned', 'By', 'Reason', 'Action']} empty="No bans here.">
      {bans.map(({ id, kind, value, reason }) => (
        <tr key={id}>
          <td className="font-medium">{value}</td>
          <td>{banKinds[kind]}</td>
          <td className="text-muted">{reason}</td>
          <td className="py-0!">
            <ActionForm action={lift} values={{ id }}>
              <Submit look="quiet" aria-label={`Lift the ban on ${value}`}>
                Lift
              </Submit>
            </ActionForm>
          </td>
        </tr>
      ))}
    </Table>
  );
}
