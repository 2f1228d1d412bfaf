import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeRule } from '@/domain/pricing/describe-rule';
import { shownRule } from '@/domain/pricing/shown-rule';
import { CheckField } from '../../ui/field';
import type { InputProps } from './input-props';

export function ToggleInput({ option, form, name, values, onChange, field }: InputProps): ReactNode {
  const t = useTranslator();
  return (
    <>
      {/* A browser sends nothing for a box left empty, which would read as "not asked". */}
      <input type="hidden" name={name} value="" />
      <CheckField
        {...field}
        aside={t.say(describeRule(shownRule(option, form.product.priceList), form.context))}
        name={name}
        value="true"
        checked={values.includes('true')}
        onChange={({ target }) => onChange(target.checked ? 'true' : '')}
      />
    </>
  );
}
