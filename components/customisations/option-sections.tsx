import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describe, shownValue } from '@/domain/customisations/customisation';
import { kindOf } from '@/domain/customisations/kind-of';
import { offered, type ProductOption } from '@/domain/customisations/option';
import type { Translator } from '@/domain/words/translator';
import { Icon } from '../ui/icon';
import { OptionField } from './option-field';
import type { OptionForm } from './use-option-form';

interface Section {
  name?: string;
  options: ProductOption[];
}

function toSections(options: ProductOption[]): Section[] {
  const sections: Section[] = [];
  for (const option of options) {
    const last = sections.at(-1);
    if (last && last.name === option.group) last.options.push(option);
    else sections.push({ name: option.group, options: [option] });
  }
  return sections;
}

function summarise(t: Translator, options: ProductOption[], form: OptionForm): string {
  const parts = describe(options, form.configuration.customisations).map(({ option, label, ...answer }) =>
    options.some(({ key, kind }) => key === option && kindOf({ kind }).isYesOrNo)
      ? label
      : t.say(shownValue(answer)),
  );
  return parts.join(' · ') || t('options.nothingChosen');
}

/** Every option of a product. Groups fold up to one line each, which keeps a dozen options short on a phone. */
export function OptionSections({ form, refused = [] }: { form: OptionForm; refused?: string[] }): ReactNode {
  const t = useTranslator();
  return toSections(offered(form.product.options)).map(({ name, options }, index) => {
    const fields = (
      <div key={index} className={`flex flex-col gap-6 pb-6 ${name ? '' : 'border-t pt-6'}`}>
        {options.map((option) => (
          <OptionField key={option.id} option={option} form={form} />
        ))}
      </div>
    );
    if (!name) return fields;
    const hasError = options.some(({ key }) => form.errorOf(key));
    return (
      <details
        key={index}
        open={index === 0 || options.some(({ key }) => refused.includes(key))}
        className="group/section border-t"
      >
        <summary className="flex min-h-16 items-center justify-between gap-4 py-3">
          <span className="min-w-0">
            <span className="block font-serif text-xl">{name}</span>{' '}
            <span
              className={`block truncate text-sm group-open/section:hidden ${hasError ? 'font-medium text-bad' : 'text-muted'}`}
            >
              {hasError ? t('options.needsAttention') : summarise(t, options, form)}
            </span>
          </span>
          <Icon name="chevron" className="size-5 transition-transform group-open/section:rotate-180" />
        </summary>
        {fields}
      </details>
    );
  });
}
