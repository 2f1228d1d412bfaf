import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { ReviewedLine } from '@/domain/basket/review';
import { OptionSections } from '../customisations/option-sections';
import { buttonClass } from '../ui/button';
import { EditForm } from './edit-form';
import { EditorFooter } from './editor-footer';
import { useLineEditor, useRefusal } from './use-line-editor';

function DuplicateForm({ reviewed, editorId }: { reviewed: ReviewedLine; editorId: string }): ReactNode {
  const t = useTranslator();
  const { form, current, submit } = useLineEditor(reviewed, editorId);
  const refused = Object.keys(useRefusal(editorId)?.problem.fields ?? {});
  const valid = Object.keys(form.configuration.issues).length === 0;
  return (
    <EditForm
      edit="duplicate"
      lineId={reviewed.line.id}
      onSubmit={(event) => submit(event, valid)}
      className="mt-3 rounded-xl bg-sand p-3 sm:p-4"
    >
      <p className="pb-4 text-sm text-muted">{t('basket.duplicateAdvice')}</p>
      <OptionSections form={form} refused={refused} />
      <EditorFooter
        editorId={editorId}
        form={form}
        label={t('basket.addCopy')}
        onCancel={() => form.set(current)}
      />
    </EditForm>
  );
}

/** Asks what should differ in the copy, because an exact copy would only be joined to the original line. */
export function DuplicateEditor({ reviewed }: { reviewed: ReviewedLine }): ReactNode {
  const t = useTranslator();
  const editorId = `${reviewed.line.id} +`;
  const refusal = useRefusal(editorId);
  // The negative margin puts Duplicate beside Remove. Clicks must pass through to the row that it overlaps.
  return (
    <details open={Boolean(refusal)} className="pointer-events-none -mt-11 *:pointer-events-auto">
      <summary className={buttonClass('quiet', 'ms-auto flex! w-fit')}>{t('basket.duplicate')}</summary>
      <DuplicateForm
        key={JSON.stringify([reviewed.today.selections, refusal?.sent])}
        reviewed={reviewed}
        editorId={editorId}
      />
    </details>
  );
}
