'use client';

import { useState, type ReactNode } from 'react';
import type { LibraryType } from '@/db/repositories/customisations/library';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { hasValues } from '@/domain/customisations/setup-of';
import type { Result } from '@/domain/shared/result';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { TextField } from '../../ui/field';
import { useImpactReview } from '../catalogue/impact-dialog';
import { LabelSwatchForm } from './label-swatch-form';
import { ValueRow, type Propose } from './value-row';

interface TypeEditorProps {
  type: LibraryType;
  editLibrary: (typeId: number, edit: LibraryEdit, confirmed: boolean) => Promise<Result<Impact>>;
}

export function TypeEditor({ type, editLibrary }: TypeEditorProps): ReactNode {
  const { review, save, dialog } = useImpactReview();
  const [label, setLabel] = useState(type.label);
  const propose: Propose = (edit, onSaved) => {
    // A new value is on no product yet, so there is no impact to review.
    const submit = edit.type === 'add-value' ? save : review;
    submit((confirmed) => editLibrary(type.id, edit, confirmed), onSaved);
  };

  return (
    <div data-replay-input className="min-w-0 space-y-5">
      <Card heading="Name" intro="A product that has its own wording keeps it.">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            propose({ type: 'rename', label });
          }}
          className="flex flex-wrap items-end gap-3"
        >
          <TextField
            label="Label"
            required
            value={label}
            onChange={({ target }) => setLabel(target.value)}
            className="min-w-48 flex-1"
          />
          <Button look="secondary">Rename</Button>
          <Button
            type="button"
            look="quiet"
            onClick={() => propose({ type: type.retired ? 'restore' : 'retire' })}
          >
            {type.retired ? 'Restore' : 'Retire from every product'}
          </Button>
        </form>
      </Card>
      {hasValues(type.kind) && (
        <Card heading="Values" intro="Each product picks which of these it offers, and sets its own prices.">
          <ul className="mb-5 divide-y border-y empty:hidden">
            {type.values.map((value) => (
              <ValueRow key={value.id} value={value} siblings={type.values} propose={propose} />
            ))}
          </ul>
          <LabelSwatchForm
            key={type.values.length}
            labelName="New value"
            submit="Add value"
            onSubmit={(fields) => propose({ type: 'add-value', ...fields })}
          />
        </Card>
      )}
      {dialog}
    </div>
  );
}
