import type { ReactNode } from 'react';
import { issuesCaused } from '@/domain/basket/change-options';
import type { ReviewedLine } from '@/domain/basket/review';
import { offered, type ProductOption } from '@/domain/catalogue/product';
import { isShown } from '@/domain/options/selections';
import { OptionField } from '../options/option-field';
import { EditForm } from './edit-form';
import { EditorFooter } from './editor-footer';
import { useLineEditor } from './use-line-editor';

interface OptionEditorProps {
  reviewed: ReviewedLine;
  option: ProductOption;
  editorId: string;
}

/** Changes one option. Others join it only when the change brings them into play, and only those shown are sent. */
export function OptionEditor({ reviewed, option, editorId }: OptionEditorProps): ReactNode {
  const { form, current, submit } = useLineEditor(reviewed, editorId);
  const { line, product, today } = reviewed;
  const { selections, issues } = form.configuration;
  const caused = issuesCaused(today.issues, issues, { [option.key]: true });

  const drawnIn = offered(product.options).filter(
    (other) =>
      other !== option &&
      isShown(other, selections) &&
      (caused[other.key] ||
        issues[other.key]?.code === 'no-variant' ||
        !isShown(other, today.selections) ||
        String(form.fields[other.key]) !== String(current[other.key])),
  );
  const shown = [option, ...drawnIn];

  return (
    <EditForm
      edit="change"
      lineId={line.id}
      onSubmit={(event) => submit(event, !shown.some(({ key }) => issues[key]))}
      className="mb-3 space-y-5 rounded-xl bg-sand p-3 sm:p-4"
    >
      {shown.map((each) => (
        <OptionField key={each.id} option={each} form={form} />
      ))}
      <EditorFooter editorId={editorId} form={form} label="Save" onCancel={() => form.set(current)} />
    </EditForm>
  );
}
