import type { ReactNode } from 'react';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { kindOf } from '@/domain/customisations/kind-of';
import { valuesOf } from '@/domain/customisations/option-parts';
import { CheckField, FieldGroup, SelectField } from '../../ui/field';
import { useOptionDraft, type OptionProps } from './use-option-draft';

/** The answers to an option that a condition can name. */
function answersOf(option: CatalogueOption): { key: string | boolean; label: string }[] {
  if (!kindOf(option).isYesOrNo) return valuesOf(option);
  return [
    { key: true, label: 'On' },
    { key: false, label: 'Off' },
  ];
}

export function ConditionFields({ option }: OptionProps): ReactNode {
  const { offer, patch, fault } = useOptionDraft(option);
  const { when } = option;
  const parent = offer.options.find(({ key }) => key === when?.option);
  const answers = parent ? answersOf(parent) : [];

  function tick(answer: string | boolean, ticked: boolean): void {
    const others = (when?.in ?? []).filter((each) => each !== answer);
    const wanted = ticked ? [...others, answer] : others;
    patch({ when: { option: when?.option, in: wanted.length > 0 ? wanted : undefined } });
  }

  return (
    <div className="space-y-3">
      <SelectField
        label="Shown"
        className="max-w-xs"
        value={when?.option ?? ''}
        error={fault('when')}
        onChange={({ target }) => patch({ when: target.value ? { option: target.value } : undefined })}
      >
        <option value="">Always</option>
        {when && !parent && <option value={when.option}>Only with a retired option</option>}
        {offer.options.map(
          ({ key, label }) =>
            key !== option.key && (
              <option key={key} value={key}>
                Only with {label}
              </option>
            ),
        )}
      </SelectField>
      {answers.length > 0 && (
        <FieldGroup label={`When ${parent?.label} is`} help="With none ticked, any answer shows it.">
          <div className="flex flex-wrap gap-x-5">
            {answers.map(({ key, label }) => (
              <CheckField
                key={String(key)}
                label={label}
                checked={when?.in?.includes(key) ?? false}
                onChange={({ target }) => tick(key, target.checked)}
              />
            ))}
          </div>
        </FieldGroup>
      )}
    </div>
  );
}
