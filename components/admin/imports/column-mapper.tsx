import type { ReactNode } from 'react';
import { ignoreKey } from '@/domain/imports/column-map';
import { isRareField, type Columns, type ImportRun } from '@/domain/imports/run';
import { ActionForm, FormMessages, FormSelect, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

type Column = Columns['columns'][number];

/**
 * If a column may affect price, stock or visibility, nothing is preselected, so leaving it out is a deliberate
 * choice.
 */
function ColumnQuestion({
  column: { heading, sample, field, mayBearOn },
  position,
  map,
  choices,
}: {
  column: Column;
  position: number;
  map: ImportRun['map'];
  choices: Columns['fields'];
}): ReactNode {
  const leaveOutKey = ignoreKey(heading);
  const isLeftOut = leaveOutKey in map;
  const leadingChoices: Columns['fields'] = mayBearOn
    ? [
        ['', 'Choose…'],
        [leaveOutKey, 'Leave it out'],
      ]
    : [[isLeftOut ? leaveOutKey : '', 'Leave it out']];
  const help = [mayBearOn && `This may bear on ${mayBearOn}.`, sample && `Such as “${sample}”`];
  return (
    <div>
      <input type="hidden" name={`heading.${position}`} value={heading} />
      <FormSelect
        label={heading}
        name={`field.${position}`}
        help={help.filter(Boolean).join(' ')}
        defaultValue={field ?? (isLeftOut ? leaveOutKey : '')}
        choices={[...leadingChoices, ...choices]}
      />
    </div>
  );
}

/** Asks the user to identify the columns whose headings were not recognised. */
export function ColumnMapper({
  run: { id, map, state },
  columns: { columns, fields },
  save,
}: {
  run: ImportRun;
  columns: Columns;
  save: FormAction;
}): ReactNode {
  const isUnrecognised = ({ field }: Column): boolean => !field || field in map;
  const choices = fields.filter(
    ([name]) => name in map || (!isRareField(name) && !columns.some((column) => column.field === name)),
  );
  const known = columns.filter((column) => !isUnrecognised(column)).map(({ heading }) => heading);
  const mustAsk = columns.some(({ mayBearOn }) => mayBearOn);
  if (!mustAsk && (!columns.some(isUnrecognised) || choices.length === 0)) return null;
  const intro =
    state === 'refused'
      ? 'We do not know these headings. Say what any of them is, or leave it out. A product needs a name and a regular price.'
      : 'Columns that you have matched are imported, and the others are left out. You can still change which.';
  return (
    <Card heading="Other columns" intro={intro}>
      <details open={state === 'refused'}>
        <summary className="inline-flex min-h-11 items-center font-medium link">Match the columns</summary>
        <ActionForm
          action={save}
          values={{ id }}
          className="mt-2 grid items-start gap-4 sm:grid-cols-2 lg:grid-cols-3"
        >
          {columns.map(
            (column, position) =>
              isUnrecognised(column) && (
                <ColumnQuestion
                  key={position}
                  column={column}
                  position={position}
                  map={map}
                  choices={choices}
                />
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
