import type { ComponentType, ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { OptionKind, ProductOption } from '@/domain/customisations/option';
import { fieldName } from '@/domain/customisations/option-fields';
import { describeCondition, isShown } from '@/domain/customisations/selections';
import { describeRule } from '@/domain/pricing/describe-rule';
import { shownRule } from '@/domain/pricing/shown-rule';
import { ChoiceInput } from './inputs/choice-input';
import { ColourInput } from './inputs/colour-input';
import { DateInput } from './inputs/date-input';
import { joinNotes, type InputProps } from './inputs/input-props';
import { MeasureInput } from './inputs/measure-input';
import { MultiInput } from './inputs/multi-input';
import { TextInput } from './inputs/text-input';
import { ToggleInput } from './inputs/toggle-input';
import { UploadInput } from './inputs/upload-input';
import type { OptionForm } from './use-option-form';

const inputs: Record<OptionKind, ComponentType<InputProps>> = {
  choice: ChoiceInput,
  multi: MultiInput,
  toggle: ToggleInput,
  measure: MeasureInput,
  text: TextInput,
  colour: ColourInput,
  date: DateInput,
  upload: UploadInput,
};

export function OptionField({ option, form }: { option: ProductOption; form: OptionForm }): ReactNode {
  const t = useTranslator();
  const { key, label, help } = option;
  const Input = inputs[option.kind];
  const aside = joinNotes(
    !option.required && t('options.optional'),
    t.say(describeRule(shownRule(option, form.product.priceList), form.context)),
  );

  // Without JavaScript nothing can reveal a conditional option, so it is always shown, with its condition.
  return (
    <div className={isShown(option, form.configuration.selections) ? undefined : 'hidden noscript:block'}>
      <Input
        option={option}
        form={form}
        name={form.scope + fieldName(key)}
        values={[form.fields[key] ?? []].flat().filter((value) => value !== '')}
        onChange={(value) => form.set({ [key]: value })}
        field={{ label, help, aside, error: form.errorOf(key) }}
      />
      {option.when && (
        <p className="mt-1.5 hidden text-sm text-muted noscript:block">
          {t.say(describeCondition(form.product, option))}
        </p>
      )}
    </div>
  );
}
