import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { ReviewedLine } from '@/domain/basket/review';
import type { ProductOption } from '@/domain/customisations/option';
import { same } from '@/domain/shared/same';
import { OptionField } from '../customisations/option-field';
import { optionsToShow } from '../customisations/options-to-show';
import { EditForm } from './edit-form';
import { EditorFooter } from './editor-footer';
import { useLineEditor } from './use-line-editor';

interface OptionEditorProps {
  reviewed: ReviewedLine;
  option: ProductOption;
  editorId: string;
}

/** Changes one option. Other options appear only if the change affects them, and only those shown are sent. */
export function OptionEditor({ reviewed, option, editorId }: OptionEditorProps): ReactNode {
  const t = useTranslator();
  const { form, current, submit } = useLineEditor(reviewed, editorId);
  const { line, today } = reviewed;
  const { issues } = form.configuration;
  const shown = optionsToShow([option.key], today, form);
  const isUnsaved = !same(form.configuration.selections, today.selections);

  return (
    <EditForm
      edit="change"
      lineId={line.id}
      data-unsaved={isUnsaved || undefined}
      onSubmit={(event) => submit(event, !shown.some(({ key }) => issues[key]))}
      className="mb-3 space-y-5 rounded-xl bg-sand p-3 sm:p-4"
    >
      {shown.map((each) => (
        <OptionField key={each.id} option={each} form={form} />
      ))}
      <EditorFooter
        editorId={editorId}
        form={form}
        label={t('basket.save')}
        isUnsaved={isUnsaved}
        onCancel={() => form.set(current)}
      />
    </EditForm>
  );
}
