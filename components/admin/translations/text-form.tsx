'use client';

import { useState, useTransition, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Translated } from '@/domain/languages/translations';
import { plural } from '@/domain/shared/plural';
import type { Problem, Result } from '@/domain/shared/result';
import { describeCounts, type TranslationCounts, type TranslationEdit } from '@/domain/translations/edits';
import type { Translatable } from '@/domain/translations/translatable';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { attempt } from '../ui/attempt';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { TranslationRow, type LanguagePair } from './translation-row';

interface TextFormProps {
  things: Pick<Translatable, 'item' | 'name' | 'texts' | 'translations'>[];
  languages: LanguagePair;
  save: (edits: TranslationEdit[]) => Promise<Result<TranslationCounts>>;
}

function toTranslated({ text, source = '' }: TranslationEdit): Translated | undefined {
  return text ? { text, source } : undefined;
}

/** Translates things that have no versions. Only what was changed is sent, so two people can share a section. */
export function TextForm({ things, languages, save }: TextFormProps): ReactNode {
  const t = useTranslator();
  const [edits, setEdits] = useState<Record<string, TranslationEdit>>({});
  const [answer, setAnswer] = useState<{ problem?: Problem; notice?: string }>({});
  const [saving, startSaving] = useTransition();
  const unsaved = Object.keys(edits).length;
  useLeaveWarning(unsaved > 0);

  function submit(): void {
    startSaving(async () => {
      const result = await attempt(save(Object.values(edits)));
      startSaving(() => {
        if (!result.ok) return setAnswer({ problem: result.problem });
        setAnswer({ notice: `Saved: ${describeCounts(result.value)}.` });
        // What was typed while this was being saved is still to be saved.
        setEdits((now) =>
          Object.fromEntries(Object.entries(now).filter(([place, edit]) => edit !== edits[place])),
        );
      });
    });
  }

  const { problem, notice } = answer;
  const progress = unsaved > 0 ? `${plural(unsaved, 'change')} to save.` : notice;
  return (
    <form
      data-replay-input
      onSubmit={(event) => {
        event.preventDefault();
        if (!saving) submit();
      }}
    >
      <Card>
        <div className="divide-y">
          {things.flatMap(({ item, name, texts, translations }) =>
            texts.map((source) => {
              const place = `${item} ${source.field}`;
              const { into: language } = languages;
              const edit = edits[place];
              const label = source.text === name ? name : `${name} (${source.label.toLowerCase()})`;
              return (
                <TranslationRow
                  key={place}
                  source={source}
                  label={texts.length === 1 && name.includes(': ') ? name : label}
                  translated={edit ? toTranslated(edit) : translations[language]?.[source.field]}
                  languages={languages}
                  error={t.say(problem?.fields?.[place])}
                  onChange={(translated) =>
                    setEdits((now) => ({
                      ...now,
                      [place]: { item, field: source.field, language, text: '', ...translated },
                    }))
                  }
                />
              );
            }),
          )}
        </div>
      </Card>
      <div className="sticky bottom-0 z-20 mt-6 flex items-center gap-4 border-t bg-paper py-3 in-data-read-only:hidden">
        <p
          role="status"
          aria-label="State"
          className={`flex-1 ${problem ? 'font-medium text-bad' : 'text-muted'}`}
        >
          {problem
            ? `Nothing was saved. ${t.say(problem.detail)}`
            : (progress ?? 'What you save here is in the shop at once.')}
        </p>
        <Button busy={saving}>Save</Button>
      </div>
    </form>
  );
}
