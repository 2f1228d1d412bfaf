import type { ComponentProps, ReactNode } from 'react';
import { useTranslator } from '#translator';
import { FormText, useFormAnswer } from '../ui/action-form';
import { buttonClass } from '../ui/button';
import { sentValue } from '../ui/form-state';

/** An optional field that most shoppers leave empty, kept behind a link so that the form stays short. */
export function FoldedField({
  link,
  ...field
}: ComponentProps<typeof FormText> & { link: string }): ReactNode {
  const t = useTranslator();
  const filled = sentValue(useFormAnswer(), field.name) || field.defaultValue;
  return (
    <details open={filled ? true : undefined} className="-mb-3 open:mb-0">
      <summary className={buttonClass('quiet')}>{link}</summary>
      <FormText aside={t('forms.optional')} required={false} {...field} />
    </details>
  );
}
