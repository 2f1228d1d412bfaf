import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { findValue } from '@/domain/customisations/option';
import { describeValueOffer } from '@/domain/pricing/describe-value';
import { FieldGroup, SelectField } from '../../ui/field';
import { joinNotes, type InputProps } from './input-props';
import { Dot, Tile, TILE_GRID } from './tile';
import { useSuggestedFirst } from './use-suggested-first';

/** Beyond this many, plain values go in a drop-down. */
const MAX_TILES = 12;

export function ChoiceInput({
  option,
  form,
  name,
  values: [current = ''],
  onChange,
  field,
}: InputProps): ReactNode {
  const t = useTranslator();
  const { values, suggested } = useSuggestedFirst(option, [current]);
  const choices = values.map((value) => ({
    ...value,
    suggested: suggested.includes(value),
    note: t.say(describeValueOffer(form.product, option, value, form.configuration.selections, form.context)),
  }));

  if (choices.length > MAX_TILES && !choices.some(({ swatch }) => swatch)) {
    const known = choices.some(({ key }) => key === current);
    return (
      <SelectField
        {...field}
        name={name}
        value={known ? current : ''}
        onChange={(event) => onChange(event.target.value)}
      >
        <option value="">{t(option.required ? 'options.pleaseChoose' : 'options.none')}</option>
        {choices.map(({ key, label, note, suggested }) => (
          <option key={key} value={key}>
            {joinNotes(label, suggested && t('options.suggested'), note)}
          </option>
        ))}
      </SelectField>
    );
  }

  const asDots =
    option.required &&
    suggested.length === 0 &&
    choices.every(({ swatch, note }) => swatch?.startsWith('#') && !note);
  const Choice = asDots ? Dot : Tile;
  const radio = (key: string) => ({
    type: 'radio',
    name,
    value: key,
    checked: key === current,
    onChange: () => onChange(key),
  });
  return (
    <FieldGroup {...field} aside={asDots ? (findValue(option, current)?.label ?? field.aside) : field.aside}>
      <div className={asDots ? 'flex flex-wrap gap-1' : TILE_GRID}>
        {!option.required && <Tile label={t('options.none')} {...radio('')} />}
        {choices.map(({ key, label, note, suggested, swatch }) => (
          <Choice key={key} label={label} note={note} suggested={suggested} swatch={swatch} {...radio(key)} />
        ))}
      </div>
    </FieldGroup>
  );
}
