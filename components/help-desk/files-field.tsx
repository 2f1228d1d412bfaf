import type { ReactNode } from 'react';
import { ATTACHMENT_RULE } from '@/domain/help-desk/ticket';
import { FormText } from '../ui/action-form';

export function FilesField({ rule = ATTACHMENT_RULE }: { rule?: string }): ReactNode {
  return (
    <FormText
      label="Photos or files"
      aside="Optional"
      help={`You can attach ${rule}.`}
      name="files"
      type="file"
      multiple
      required={false}
    />
  );
}
