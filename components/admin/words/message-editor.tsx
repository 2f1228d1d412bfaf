'use client';

import { useState, type ReactNode } from 'react';
import type { Language } from '@/domain/languages/language';
import type { Placeholder } from '@/domain/words/placeholders';
import type { MessageRow } from '@/domain/words/wordings';
import { ActionForm, FormCheck, Submit, useErrors, useFormAnswer } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Field } from '../../ui/field';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { WordingPreview, type PreviewAction } from './wording-preview';

export interface EditorTools {
  language: Language;
  /** Left out for someone who may only look. */
  save?: FormAction;
  preview: PreviewAction;
}

interface EditorProps extends EditorTools {
  row: MessageRow;
  placeholders: Placeholder[];
}

/** "Order mail" for `orderMail.subject`. */
function placeOf(key: string): string {
  const words = key.replace(/\..*/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function State({ row: { wording, builtIn, fault } }: { row: MessageRow }): ReactNode {
  if (fault) return <Badge tone="bad">Not in use</Badge>;
  if (wording !== undefined) return <Badge tone="good">Yours</Badge>;
  return builtIn === undefined && <Badge tone="warn">Not translated</Badge>;
}

function Facts({ row: { key, english, builtIn }, placeholders, language }: EditorProps): ReactNode {
  const facts: [string, ReactNode][] = [
    ['English', builtIn !== english && english],
    ['Built in', builtIn && <span lang={language.tag}>{builtIn}</span>],
    [
      'Placeholders',
      placeholders.map(({ name, kind }) => (kind === 'tag' ? `<${name}>…</${name}>` : `{${name}}`)).join(' '),
    ],
    ['Key', key],
  ];
  return (
    <dl className="grid gap-x-4 gap-y-1 text-sm sm:grid-cols-[auto_1fr]">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name} className="contents">
              <dt className="text-muted">{name}</dt>
              <dd className="min-w-0 whitespace-pre-line">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** Offered only after a refusal, since a placeholder is far more often left out by mistake. */
function LeaveOutChoice({ placeholders }: { placeholders: Placeholder[] }): ReactNode {
  const isRefused = Boolean(useFormAnswer().problem);
  return (
    isRefused &&
    placeholders.length > 0 && <FormCheck label="Allow placeholders to be left out" name="mayLeaveOut" />
  );
}

function WordsField({
  text,
  onChange,
  row,
  language,
  save,
}: EditorProps & { text: string; onChange: (text: string) => void }): ReactNode {
  return (
    <Field label="Your words" error={useErrors().text ?? (text === row.wording ? row.fault : undefined)}>
      {(control) => (
        <textarea
          {...control}
          name="text"
          value={text}
          onChange={(event) => onChange(event.target.value)}
          readOnly={!save}
          lang={language.tag}
          dir={language.direction}
          rows={Math.min(2 + Math.floor(row.english.length / 70), 8)}
          className="control"
        />
      )}
    </Field>
  );
}

function WordingForm(props: EditorProps): ReactNode {
  const { row, language, save, preview, placeholders } = props;
  const current = row.wording ?? row.builtIn ?? '';
  // What was typed is kept with the text that it started from, so that saving or resetting shows the new one.
  const [draft, setDraft] = useState({ from: current, text: current });
  if (draft.from !== current) setDraft({ from: current, text: current });
  const field = (
    <WordsField {...props} text={draft.text} onChange={(text) => setDraft({ from: current, text })} />
  );
  return (
    <div className="grid gap-5 bg-paper p-3 sm:p-4 lg:grid-cols-2">
      <div className="min-w-0 space-y-4">
        <Facts {...props} />
        {save ? (
          <ActionForm action={save} values={{ language: language.tag, key: row.key }} className="space-y-3">
            {field}
            <LeaveOutChoice placeholders={placeholders} />
            <FormFooter label="Save">
              {row.wording !== undefined && (
                <Submit look="secondary" name="reset" value="true">
                  Reset
                </Submit>
              )}
            </FormFooter>
          </ActionForm>
        ) : (
          field
        )}
      </div>
      <WordingPreview language={language} messageKey={row.key} text={draft.text} preview={preview} />
    </div>
  );
}

/** A message in the list. Its form is made when it is first opened, and then stays, with what was typed. */
export function MessageEditor(props: EditorProps): ReactNode {
  const { row, language } = props;
  const [wasOpened, setWasOpened] = useState(false);
  const own = row.wording ?? row.builtIn;
  return (
    <li aria-label={row.key}>
      <details
        // It may have been opened before the page's script arrived.
        ref={(details) => void (details?.open && setWasOpened(true))}
        onToggle={() => setWasOpened(true)}
        className="group/row"
      >
        <summary className="flex min-h-11 flex-wrap items-center gap-x-3 px-3 py-2 hover:bg-paper sm:px-4">
          <span className="w-full text-sm text-muted sm:w-40">{placeOf(row.key)}</span>
          <bdi lang={own === undefined ? undefined : language.tag} className="line-clamp-2 min-w-0 flex-1">
            {own ?? row.english}
          </bdi>
          <State row={row} />
          <span className="link">
            <span className="group-open/row:hidden">{props.save ? 'Edit' : 'See'}</span>
            <span className="hidden group-open/row:inline">Close</span>
          </span>
        </summary>
        {wasOpened && <WordingForm {...props} />}
      </details>
    </li>
  );
}
