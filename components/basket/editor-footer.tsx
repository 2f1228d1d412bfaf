import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { money } from '@/domain/shared/phrase';
import type { OptionForm } from '../customisations/use-option-form';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { closeEditor, useRefusal } from './use-line-editor';

interface EditorFooterProps {
  editorId: string;
  form: OptionForm;
  label: string;
  isUnsaved?: boolean;
  onCancel: () => void;
}

export function EditorFooter({ editorId, form, label, isUnsaved, onCancel }: EditorFooterProps): ReactNode {
  const t = useTranslator();
  const problem = useRefusal(editorId)?.problem;
  const { issues, unitPrice } = form.configuration;
  return (
    <div className="space-y-3">
      <input type="hidden" name="editor" value={editorId} />
      {problem && !form.errorOf(problem.field ?? '') && (
        <Notice tone="bad" role="alert">
          {problem.detail}
        </Notice>
      )}
      <div className="flex flex-wrap items-center gap-x-4">
        <Button busy={form.uploading}>{label}</Button>
        <Button
          type="button"
          look="quiet"
          className="noscript:hidden"
          onClick={({ currentTarget }) => {
            onCancel();
            closeEditor(currentTarget);
          }}
        >
          {t('basket.cancel')}
        </Button>
        {Object.keys(issues).length === 0 && (
          <output className="ms-auto text-sm text-muted noscript:hidden">
            {t('pricing.each', { price: money(unitPrice, form.context.currency) })}
          </output>
        )}
      </div>
      {isUnsaved && <p className="text-sm font-medium text-warn">{t('basket.unsaved')}</p>}
    </div>
  );
}
