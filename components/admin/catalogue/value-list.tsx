import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { newKey, offerValue, suggestReplacement } from '@/domain/catalogue/edit-offer';
import { offered } from '@/domain/customisations/option';
import { valuesOf } from '@/domain/customisations/option-parts';
import type { CatalogueValue } from '@/domain/customisations/option-schema';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/field';
import { useOptionDraft, type OptionProps } from './use-option-draft';
import { ValueFields } from './value-fields';

function RetiredValue({ option, value }: OptionProps & { value: CatalogueValue }): ReactNode {
  const { offer, edit, archive } = useOptionDraft(option);
  const current = offer.replacements.find(
    (entry) => entry.option === option.key && entry.value === value.key,
  )?.replacement;
  return (
    <li aria-label={value.label} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-1.5">
      <p className="min-w-36 flex-1 text-muted">
        <span className="mr-1">{value.label}</span> <Badge>Retired</Badge>
      </p>
      <label className="flex items-center gap-2 whitespace-nowrap text-muted">
        Suggest instead
        <select
          value={current ?? ''}
          onChange={({ target }) =>
            edit((draft) => suggestReplacement(draft, option.key, value.key, target.value))
          }
          className="control max-w-40"
        >
          <option value="">Nothing</option>
          {valuesOf(option).map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <Button look="quiet" onClick={() => edit((draft) => offerValue(draft, option, value, archive))}>
        Restore
      </Button>
    </li>
  );
}

export function ValueList({ option }: OptionProps): ReactNode {
  const { edit, archive, library, fault } = useOptionDraft(option);
  const [label, setLabel] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const listId = useId();

  const values = valuesOf(option);
  const isAbsent = ({ key }: CatalogueValue): boolean => !values.some((value) => value.key === key);
  const isThisType = ({ key, kind }: { key: string; kind: string }): boolean =>
    key === option.key && kind === option.kind;
  const retired = archive.options.filter(isThisType).flatMap(valuesOf).filter(isAbsent);
  const inLibrary = library.find(isThisType)?.values ?? [];

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    const isNamed = (value: CatalogueValue): boolean =>
      value.label.toLowerCase() === label.trim().toLowerCase();
    if (values.some(isNamed)) return setRefusal(`${option.label} already has ${label.trim()}.`);
    // Reuse the value that already has this name, so that the lines which chose it stay linked.
    const known = inLibrary.filter(isAbsent).find(isNamed);
    const key =
      known?.key ??
      newKey(
        label,
        [...values, ...retired, ...inLibrary].map((value) => value.key),
      );
    const value = retired.find((each) => isNamed(each) || each.key === key) ?? {
      key,
      label: known?.label ?? label.trim(),
      swatch: known?.swatch,
    };
    edit((offer) => offerValue(offer, option, value, archive));
    setLabel('');
    setRefusal(undefined);
  }

  return (
    <div>
      <ul className="mb-3 divide-y border-y empty:hidden">
        {values.map((value, index) => (
          <ValueFields key={value.key} option={option} value={value} index={index} />
        ))}
        {retired.map((value) => (
          <RetiredValue key={value.key} option={option} value={value} />
        ))}
      </ul>
      <form onSubmit={add} className="flex items-start gap-3">
        <TextField
          label="New value"
          required
          list={listId}
          placeholder="Type a name, or pick from the library"
          value={label}
          error={refusal ?? (values.length === 0 ? fault('values') : undefined)}
          onChange={({ target }) => setLabel(target.value)}
          className="min-w-0 flex-1"
        />
        <Button look="secondary" className="mt-6.5 px-4! whitespace-nowrap">
          Add value
        </Button>
        <datalist id={listId}>
          {offered(inLibrary)
            .filter(isAbsent)
            .map(({ key, label }) => (
              <option key={key} value={label} />
            ))}
        </datalist>
      </form>
    </div>
  );
}
