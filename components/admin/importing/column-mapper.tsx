import type { ReactNode } from 'react';
import { isRareField, type Columns, type ImportRun } from '@/domain/importing/run';
import { ActionForm, FormMessages, FormSelect, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

/** Asks what each column is that the format does not know by its heading. */
export function ColumnMapper({
  run: { id, map, state },
  columns: { columns, fields },
  save,
}: {
  run: ImportRun;
  columns: Columns;
  save: FormAction;
}): ReactNode {
  const isOpen = ({ field }: Columns['columns'][number]): boolean => !field || field in map;
  const choices = fields.filter(
    ([name]) => name in map || (!isRareField(name) && !columns.some((column) => column.field === name)),
  );
  const known = columns.filter((column) => !isOpen(column)).map(({ heading }) => heading);
  if (!columns.some(isOpen) || choices.length === 0) return null;
  return (
    <Card
      heading="Other columns"
      intro="We do not know these headings. Say what any of them is, or leave it out. A product needs a name and a regular price."
    >
      <details open={state === 'refused'}>
        <summary className="inline-flex min-h-11 items-center font-medium link">Match the columns</summary>
        <ActionForm
          action={save}
          values={{ id }}
          className="mt-2 grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-3"
        >
          {columns.map(
            (column, place) =>
              isOpen(column) && (
                <div key={place}>
                  <input type="hidden" name={`heading.${place}`} value={column.heading} />
                  <FormSelect
                    label={column.heading}
                    name={`field.${place}`}
                    help={column.sample && `Such as “${column.sample}”`}
                    defaultValue={column.field ?? ''}
                    choices={[['', 'Leave it out'], ...choices]}
                  />
                </div>
              ),
          )}
          <div className="col-span-full space-y-3">
            {known.length > 0 && <p className="text-muted">Known by their headings: {known.join(', ')}.</p>}
            <FormMessages />
            <Submit look="secondary">Check again</Submit>
          </div>
        </ActionForm>
      </details>
    </Card>
  );
}
