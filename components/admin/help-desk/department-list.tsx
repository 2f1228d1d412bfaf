import type { ReactNode } from 'react';
import { DEFAULT_DEPARTMENT, type Department } from '@/domain/help-desk/ticket';
import { ActionForm, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';

function DepartmentForm({ department, save }: { department?: Department; save: FormAction }): ReactNode {
  return (
    <ActionForm
      action={save}
      values={{ id: department?.id }}
      resets={!department}
      className="grid gap-3 sm:grid-cols-2"
    >
      <FormText label="Name" name="name" defaultValue={department?.name} />
      <FormText label="E-mail address" name="address" type="email" defaultValue={department?.address} />
      <FormFooter label={department ? 'Save' : 'Add department'} deletes={department && 'department'} />
    </ActionForm>
  );
}

export function DepartmentList({
  departments,
  save,
}: {
  departments: Department[];
  save: FormAction;
}): ReactNode {
  return (
    <Card
      heading="Departments"
      intro={`Mail to a department’s address goes to it, and replies come back there. The rest goes to ${DEFAULT_DEPARTMENT}.`}
    >
      {departments.map((department) => (
        <FoldingRow key={department.id} name={department.name} facts={department.address}>
          <DepartmentForm department={department} save={save} />
        </FoldingRow>
      ))}
      <FoldingRow name="Add a department" adds>
        <DepartmentForm save={save} />
      </FoldingRow>
    </Card>
  );
}
