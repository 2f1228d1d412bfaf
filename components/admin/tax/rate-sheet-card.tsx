import type { ReactNode } from 'react';
import { ActionForm, FormCheck, FormMessages, FormText, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

export function RateSheetCard({ importRates }: { importRates: FormAction }): ReactNode {
  return (
    <Card
      heading="Import and export"
      intro="Bring in a spreadsheet saved as CSV, such as WooCommerce’s export of its taxes. If any row is wrong, nothing changes."
    >
      <ActionForm action={importRates} className="space-y-3 in-data-read-only:hidden">
        <FormText
          label="CSV file"
          name="file"
          type="file"
          accept=".csv,.tsv,.txt,text/csv"
          help="It needs the columns Country code and Rate %. The download below has all the columns."
        />
        <FormCheck label="Remove every other rate from the classes in this file" name="replaces" />
        <FormMessages className="whitespace-pre-line" />
        <div className="flex flex-wrap gap-3">
          <Submit look="secondary" name="previews" value="true">
            Check the file
          </Submit>
          <Submit>Import</Submit>
        </div>
      </ActionForm>
      <a href="/admin/settings/tax/export" download className={buttonClass('quiet', 'mt-2')}>
        Download all as CSV
      </a>
    </Card>
  );
}
