import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { ActionForm, FormArea, FormMessages, FormText, Submit } from '../ui/action-form';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';

interface PostFormProps {
  entityId: number;
  label: string;
  post: FormAction;
  /** Further fields. */
  children?: ReactNode;
}

export function PostForm({ entityId, label, post, children }: PostFormProps): ReactNode {
  const t = useTranslator();
  return (
    <ActionForm action={post} values={{ entityId }} resets className="mb-5 space-y-2">
      <FormArea label={label} name="body" rows={2} />
      <Disclosure label={t('timeline.addALink')}>
        <FormText label={t('timeline.webAddress')} name="url" inputMode="url" required={false} />
        <FormText
          label={t('timeline.picture')}
          name="picture"
          type="file"
          accept="image/*"
          required={false}
        />
      </Disclosure>
      {children}
      <FormMessages />
      <Submit look="secondary">{t('timeline.post')}</Submit>
    </ActionForm>
  );
}
