import type { ReactNode } from 'react';
import { englishName } from '@/domain/languages/language';
import { ActionForm, FormCheck, FormMessages, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { Card } from '../../ui/card';
import { TextField } from '../../ui/field';
import type { FormAction } from '../../ui/form-state';

/** Without `upload`, the file can only be downloaded. */
export function WordsFile({ language, upload }: { language: string; upload?: FormAction }): ReactNode {
  return (
    <details className="mb-3">
      <summary className={buttonClass('quiet')}>Work in a spreadsheet</summary>
      <Card className="mb-2 grid gap-6 md:grid-cols-2">
        <div className="space-y-3">
          <p>
            The file has every message beside its English. Write the {englishName(language)} in the last
            column, and keep what is in braces as it is.
          </p>
          <a href={`/admin/words/export?language=${language}`} download className={buttonClass('secondary')}>
            Download CSV
          </a>
        </div>
        {upload && (
          <ActionForm action={upload} values={{ language }} resets className="space-y-3">
            <TextField
              label="File to import"
              type="file"
              name="file"
              accept=".csv,.tsv,.txt,.json"
              help="CSV or JSON. An empty cell changes nothing. If any row has a fault, none is imported."
            />
            <FormCheck label="Allow placeholders to be left out" name="mayLeaveOut" />
            <FormMessages className="whitespace-pre-line" />
            <Submit>Import</Submit>
          </ActionForm>
        )}
      </Card>
    </details>
  );
}
