import type { ReactNode } from 'react';
import { summariseReport } from '@/domain/imports/report';
import type { ImportRun } from '@/domain/imports/run';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormCheck, FormMessages, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Notice } from '../../ui/notice';
import { AutoRefresh } from '../ui/auto-refresh';
import { Table } from '../ui/table';
import { ColumnMapper } from './column-mapper';

interface RunViewProps {
  run: ImportRun;
  running: boolean;
  checkAgain: FormAction;
  start: FormAction;
}

const headings = {
  checking: 'Checking the file',
  checked: 'Ready to import',
  importing: 'Importing',
  imported: 'Imported',
  refused: 'This file cannot be imported yet',
};

export function RunView({ run, running, checkAgain, start }: RunViewProps): ReactNode {
  const { id, state, percent, outcome } = run;
  if (running)
    return (
      <Card
        heading={headings[state]}
        intro="You can leave this page, and it will go on."
        className="max-w-4xl"
      >
        <progress
          aria-label={headings[state]}
          max={100}
          value={percent || undefined}
          className="w-full accent-accent"
        />
        <AutoRefresh />
      </Card>
    );
  if (!outcome || state === 'checking' || state === 'importing')
    return (
      <Card
        heading="This was interrupted"
        intro="An import is all or nothing, so it is safe to try again."
        className="max-w-4xl"
      >
        <ActionForm action={checkAgain} values={{ id }}>
          <Submit>Check again</Submit>
        </ActionForm>
      </Card>
    );

  const { report, refusal, columns, rows, offers } = outcome;
  const awaitsMap = state === 'refused' && columns?.awaitsMap;
  return (
    <div className="max-w-5xl space-y-6">
      <Card
        heading={awaitsMap ? 'One more step' : headings[state]}
        intro={
          report && `${summariseReport(report)}.${state === 'checked' ? ' Nothing has changed yet.' : ''}`
        }
        className="space-y-3"
      >
        {refusal && (
          <Notice tone={awaitsMap ? 'info' : 'bad'} role="alert">
            <p className="whitespace-pre-line">{refusal}</p>
          </Notice>
        )}
        {report?.warnings.map((warning) => (
          <Notice key={warning} tone="info">
            {warning}
          </Notice>
        ))}
        {state === 'imported' && Boolean(report?.picturesQueued) && (
          <Notice tone="good">
            {plural(report?.picturesQueued ?? 0, 'picture')} will appear as they are fetched. The change log
            names any that fail.
          </Notice>
        )}
        <ActionForm action={start} values={{ id }} className="flex flex-wrap items-center gap-x-5 gap-y-2">
          {state === 'checked' && report?.picturesToFetch !== 0 && (
            <FormCheck
              label="Fetch pictures from their public addresses"
              name="fetchImages"
              className="w-full"
            />
          )}
          {state === 'checked' && <Submit>Import</Submit>}
          <a download href={`/admin/import/${id}/report`} className={buttonClass('quiet')}>
            Download the report by row
          </a>
          <FormMessages className="w-full" />
        </ActionForm>
      </Card>
      {columns && state !== 'imported' && <ColumnMapper run={run} columns={columns} save={checkAgain} />}
      {report && (
        <Table
          label="The first rows, those with notes first"
          headings={['Row', 'Name', 'Result', 'Notes']}
          wideOnly={['Notes']}
          empty="The file has no rows."
        >
          {rows.map(([row, name, url, result, notes], index) => (
            <tr key={index} className="align-top">
              <td className="text-muted">{row}</td>
              <td className="min-w-40">
                {name} <span className="block text-xs text-muted">{url}</span>
                <span className="block text-xs text-muted">{offers?.[url]}</span>
                <span className="block text-muted sm:hidden">{notes}</span>
              </td>
              <td className="sm:whitespace-nowrap">{result}</td>
              <td className="min-w-60 text-muted">{notes}</td>
            </tr>
          ))}
        </Table>
      )}
    </div>
  );
}
