import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { attachmentLimits } from '@/domain/help-desk/ticket';
import { FormText } from '../ui/action-form';

export function FilesField({ help }: { help?: string }): ReactNode {
  const t = useTranslator();
  return (
    <FormText
      label={t('question.photosOrFiles')}
      aside={t('forms.optional')}
      help={help ?? t('question.youCanAttachAtMost', attachmentLimits)}
      name="files"
      type="file"
      multiple
      required={false}
    />
  );
}
