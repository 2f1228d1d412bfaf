import type { ReactNode } from 'react';
import { describeClosures } from '@/domain/delivery/closures';
import type { Closure } from '@/domain/shared/dates';
import { ActionForm, FormArea } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

export function ClosuresCard({ closures, save }: { closures: Closure[]; save: FormAction }): ReactNode {
  return (
    <Card
      heading="Holidays"
      intro="The dates that shoppers are promised skip weekends and these days. Paid orders keep theirs."
    >
      <ActionForm action={save} className="grid gap-4">
        <FormArea
          label="Closed on"
          name="closures"
          help="One on each line, such as “25 December” or “5 August to 16 August 2030”. With no year, it holds every year."
          defaultValue={describeClosures(closures)}
        />
        <FormFooter label="Save holidays" />
      </ActionForm>
    </Card>
  );
}
