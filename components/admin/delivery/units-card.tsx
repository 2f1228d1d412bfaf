import type { ReactNode } from 'react';
import { unitSystems, type UnitSystem } from '@/domain/shared/weights';
import { ActionForm, FormSelect } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

export function UnitsCard({ units, save }: { units: UnitSystem; save: FormAction }): ReactNode {
  return (
    <Card heading="Weights" intro="Nothing gets heavier or lighter when you change this.">
      <ActionForm action={save} className="grid items-start gap-4 sm:grid-cols-2">
        <FormSelect label="Units" name="units" defaultValue={units} choices={Object.entries(unitSystems)} />
        <FormFooter label="Save the units" />
      </ActionForm>
    </Card>
  );
}
