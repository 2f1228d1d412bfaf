import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { ListedType } from '@/db/repositories/customisations/library';
import { newKey } from '@/domain/catalogue/edit-offer';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { newType } from '@/domain/customisations/library-edit';
import { offered } from '@/domain/customisations/option';
import { hasUnit, hasValues, setupOf } from '@/domain/customisations/setup-of';
import type { UnitSystem } from '@/domain/shared/weights';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { SelectField, TextField } from '../../ui/field';
import { KindFields } from '../customisations/kind-fields';
import { useDraft } from './draft-context';

function optionFrom({
  key,
  label,
  kind,
  unit,
  values,
}: Pick<ListedType, 'key' | 'label' | 'kind' | 'unit' | 'values'>): CatalogueOption {
  return {
    key,
    label,
    kind,
    ...(hasUnit(kind) && { unit }),
    ...(setupOf(kind).startsRequired && { required: true }),
    ...(hasValues(kind) && {
      values: offered(values).map(({ key, label, swatch }) => ({ key, label, swatch })),
    }),
  } as CatalogueOption;
}

/** Restores a retired option, or adds one from the library or from scratch. */
export function AddOption({ units }: { units: UnitSystem }): ReactNode {
  const { offer, edit, archive, library } = useDraft();
  const [typeId, setTypeId] = useState('');
  const isAbsent = ({ key }: { key: string }): boolean => !offer.options.some((option) => option.key === key);
  const retired = archive.options.filter(isAbsent);
  const available = offered(library).filter(
    (type) => isAbsent(type) && !retired.some(({ key, kind }) => key === type.key && kind === type.kind),
  );
  const add = (option: CatalogueOption): void =>
    edit((draft) => ({ ...draft, options: [...draft.options, option] }));

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const picked = available.find(({ id }) => String(id) === typeId);
    const typed = newType.safeParse(Object.fromEntries(new FormData(event.currentTarget))).data;
    // If the typed name is already in the library, use that type, but start with none of its values.
    const sameName = available.find(
      ({ label, kind, unit }) =>
        kind === typed?.kind &&
        (unit ?? typed.unit) === typed.unit &&
        label.toLowerCase() === typed.label.toLowerCase(),
    );
    if (picked) add(optionFrom(picked));
    else if (sameName) add(optionFrom({ ...sameName, values: [] }));
    else if (typed) {
      const takenKeys = [...offer.options, ...archive.options, ...library].map(({ key }) => key);
      add(optionFrom({ ...typed, key: newKey(typed.label, takenKeys), values: [] }));
    }
    setTypeId('');
  }

  return (
    <>
      <ul className="space-y-2 empty:hidden">
        {retired.map((option, index) => (
          <li
            key={index}
            aria-label={option.label}
            className="flex items-center justify-between rounded-xl border px-3 py-1 text-muted"
          >
            <p>
              <span className="mr-1">{option.label}</span> <Badge>Retired</Badge>
            </p>
            <Button look="quiet" onClick={() => add(option)}>
              Restore
            </Button>
          </li>
        ))}
      </ul>
      <form
        key={offer.options.length}
        onSubmit={submit}
        className="flex flex-wrap items-end gap-3 rounded-xl border border-dashed border-edge/60 p-3"
      >
        <SelectField
          label="Add an option"
          value={typeId}
          onChange={({ target }) => setTypeId(target.value)}
          className="min-w-40 flex-1"
        >
          <option value="">A new one</option>
          <optgroup label="From the library">
            {available.map(({ id, label, kind }) => (
              <option key={id} value={id}>
                {label} ({setupOf(kind).name.toLowerCase()})
              </option>
            ))}
          </optgroup>
        </SelectField>
        {!typeId && (
          <>
            <TextField label="Called" name="label" required maxLength={255} className="min-w-32 flex-1" />
            <KindFields units={units} />
          </>
        )}
        <Button look="secondary">Add option</Button>
      </form>
    </>
  );
}
