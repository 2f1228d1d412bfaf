import type { ReactNode } from 'react';
import { ATTACHMENT_RULE } from '@/domain/help-desk/ticket';
import { FormText } from '../ui/action-form';

export function FilesField(): ReactNode {
  return (
    <FormText
      label="Photos or files"
      aside="Optional"
      help={`You can attach ${ATTACHMENT_RULE}.`}
      name="files"
      type="file"
      multiple
      required={false}
    />
  );
}
