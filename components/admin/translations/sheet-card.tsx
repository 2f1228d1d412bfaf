import type { ReactNode } from 'react';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

/** `importSheet` is absent for someone who may not change any translation. */
export function SheetCard({
  language,
  importSheet,
}: {
  language: string;
  importSheet?: FormAction;
}): ReactNode {
  const download = `/admin/translations/export?language=${language}`;
  return (
    <Card
      heading="Work in a spreadsheet"
      intro="Send a translator the file. They fill in its Translation column, and you bring it back here."
    >
      <div className="flex flex-wrap gap-x-5">
        <a href={`${download}&show=to-do`} download className={buttonClass('quiet')}>
          Download what is to do
        </a>
        <a href={download} download className={buttonClass('quiet')}>
          Download everything
        </a>
      </div>
      {importSheet && (
        <ActionForm action={importSheet} className="mt-3 space-y-3 border-t pt-4">
          <FormText
            label="CSV file"
            name="file"
            type="file"
            accept=".csv,.tsv,.txt,text/csv"
            help="It goes live at once. A blank cell changes nothing, and if any row is wrong, nothing changes."
          />
          <FormMessages className="whitespace-pre-line" />
          <div className="flex flex-wrap gap-3">
            <Submit look="secondary" name="previews" value="true">
              Check the file
            </Submit>
            <Submit>Import</Submit>
          </div>
        </ActionForm>
      )}
    </Card>
  );
}
