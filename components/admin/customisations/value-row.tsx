import { useState, type ReactNode } from 'react';
import type { LibraryValue } from '@/db/repositories/customisations/library';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { offered } from '@/domain/customisations/option';
import { describeCount } from '@/domain/shared/paging';
import { Swatch } from '../../customisations/swatch';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { SelectField } from '../../ui/field';
import { LabelSwatchForm } from './label-swatch-form';

export type Propose = (edit: LibraryEdit, onSaved?: () => void) => void;

export function ValueRow({
  value,
  siblings,
  propose,
}: {
  value: LibraryValue;
  siblings: LibraryValue[];
  propose: Propose;
}): ReactNode {
  const [panel, setPanel] = useState<'edit' | 'retire'>();
  const [replacement, setReplacement] = useState('');
  const valueId = value.id;
  const close = (): void => setPanel(undefined);
  const toggleProps = (which: typeof panel) => ({
    'aria-expanded': panel === which,
    onClick: () => setPanel(panel === which ? undefined : which),
  });

  return (
    <li aria-label={value.label} className="py-1.5">
      <div className="flex items-center gap-3">
        <Swatch swatch={value.swatch ?? '#ffffff'} className="size-7" />
        <p className="min-w-0 flex-1">
          <span className="mr-2 font-medium">{value.label}</span> {value.retired && <Badge>Retired</Badge>}{' '}
          <span className="whitespace-nowrap text-muted">
            {value.products > 0
              ? `On ${describeCount(value.products, 'product')}`
              : !value.retired && 'Not offered'}
          </span>
        </p>
        <Button look="quiet" {...toggleProps('edit')}>
          Edit
        </Button>
        {value.retired ? (
          <Button look="quiet" onClick={() => propose({ type: 'restore-value', valueId })}>
            Restore
          </Button>
        ) : (
          <Button look="quiet" {...toggleProps('retire')}>
            Retire
          </Button>
        )}
      </div>
      {panel && (
        <div className="my-2 rounded-xl bg-paper p-3">
          {panel === 'edit' ? (
            <LabelSwatchForm
              initial={value}
              labelName="Label"
              submit="Review change"
              onSubmit={(fields) => propose({ type: 'change-value', valueId, ...fields }, close)}
            />
          ) : (
            <div className="flex flex-wrap items-end gap-3">
              <SelectField
                label="Suggest instead"
                value={replacement}
                onChange={({ target }) => setReplacement(target.value)}
                className="min-w-48 flex-1"
              >
                <option value="">Nothing</option>
                {offered(siblings).map(
                  ({ id, label }) =>
                    id !== valueId && (
                      <option key={id} value={id}>
                        {label}
                      </option>
                    ),
                )}
              </SelectField>
              <Button
                look="secondary"
                onClick={() =>
                  propose(
                    { type: 'retire-value', valueId, replacementId: Number(replacement) || undefined },
                    close,
                  )
                }
              >
                Review retirement
              </Button>
            </div>
          )}
        </div>
      )}
    </li>
  );
}
