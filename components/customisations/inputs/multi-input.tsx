import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeRule } from '@/domain/pricing/describe-rule';
import { shownRule } from '@/domain/pricing/shown-rule';
import { FieldGroup } from '../../ui/field';
import type { InputProps } from './input-props';
import { Tile, TILE_GRID } from './tile';
import { useSuggestedFirst } from './use-suggested-first';

export function MultiInput({ option, form, name, values, onChange, field }: InputProps): ReactNode {
  const t = useTranslator();
  const { values: onOffer, suggested } = useSuggestedFirst(option, values);
  // A retired value is still shown while it is ticked, so that only the shopper removes it.
  const choices = [
    ...onOffer,
    ...option.values.filter(({ key, retired }) => retired && values.includes(key)),
  ];
  return (
    <FieldGroup
      {...field}
      aside={option.maxChoices ? t('options.upTo', { max: option.maxChoices }) : field.aside}
    >
      <input type="hidden" name={name} value="" />
      <div className={TILE_GRID}>
        {choices.map(({ key, label, price, prices, swatch, retired }) => (
          <Tile
            key={key}
            type="checkbox"
            name={name}
            value={key}
            label={label}
            note={
              retired
                ? t('options.noLongerOffered')
                : t.say(describeRule(shownRule({ price, prices }, form.product.priceList), form.context))
            }
            swatch={swatch}
            suggested={suggested.some((value) => value.key === key)}
            checked={values.includes(key)}
            onChange={({ target }) =>
              onChange(target.checked ? [...values, key] : values.filter((other) => other !== key))
            }
          />
        ))}
      </div>
    </FieldGroup>
  );
}
