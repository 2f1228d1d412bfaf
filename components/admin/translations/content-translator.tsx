'use client';

import type { ReactNode } from 'react';
import type { Editable } from '@/domain/content/editing';
import { searchEngineFields } from '@/domain/content/fields';
import { PATH_FIELD, sourceTexts, translationsOf, type SourceText } from '@/domain/content/translate-content';
import { englishName, prefixOf } from '@/domain/languages/language';
import { withTranslated, type Translated } from '@/domain/languages/translations';
import { slugify } from '@/domain/shared/paths';
import { labelsIn } from '@/domain/translations/translatable';
import { Card } from '../../ui/card';
import { ConflictPanel } from '../content/conflict-panel';
import { EditorToolsContext, type EditorTools } from '../content/editor-tools';
import { PublishBar } from '../content/publish-bar';
import { useDocument, type DocumentStore } from '../content/use-document';
import { PathField } from './path-field';
import { TranslationRow, type LanguagePair } from './translation-row';

interface ContentTranslatorProps {
  initial: Editable;
  languages: LanguagePair;
  /** Its path in the first language, and its parent's in the other. It is absent for the home page, which cannot move. */
  paths?: { source: string; parent?: string };
  tools: EditorTools;
  timeZone: string;
  store: DocumentStore;
}

function describeWork(missing: number, outdated: number, language: string): string {
  if (missing + outdated === 0) return `Everything here is translated into ${englishName(language)}.`;
  return [
    missing > 0 && `${missing} missing, where shoppers read the source instead.`,
    outdated > 0 && `${outdated} older than ${outdated === 1 ? 'its' : 'their'} source.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Translates content of any type. It edits the same draft as the Details tab, and publishing publishes both. */
export function ContentTranslator({
  initial,
  languages,
  paths,
  tools,
  timeZone,
  store,
}: ContentTranslatorProps): ReactNode {
  const control = useDocument(initial, store);
  const { saved, edits, resetCount, theirs, edit } = control;
  const { into } = languages;
  const translations = translationsOf({ ...saved.values, ...edits });
  const own = translations[into] ?? {};
  const set = (field: string, translated?: Translated): void =>
    edit({ translations: withTranslated(translations, into, field, translated) });

  const texts = sourceTexts(saved.info, saved.values);
  const isForSearch = ({ field }: SourceText): boolean =>
    searchEngineFields.some(({ name }) => name === field);
  const count = (state: 'missing' | 'outdated'): number =>
    labelsIn(state, { texts, translations }, into).length;
  const nameSlug = slugify(own.name?.text.slice(0, 80) ?? '');

  // A text that is empty in the source is shown only if it had a translation when the page was opened.
  const opened = translationsOf(initial.values)[into] ?? {};
  const renderRows = (shown: SourceText[]): ReactNode => (
    <div className="divide-y">
      {shown.map((source) => (
        <TranslationRow
          key={`${source.field} ${resetCount}`}
          source={source}
          translated={own[source.field]}
          languages={languages}
          onChange={(translated) => set(source.field, translated)}
        />
      ))}
    </div>
  );

  return (
    <EditorToolsContext value={tools}>
      <div data-replay-input>
        {theirs && <ConflictPanel control={control} theirs={theirs} />}
        <div className="space-y-6">
          <Card heading={englishName(into)} intro={describeWork(count('missing'), count('outdated'), into)}>
            {renderRows(texts.filter((each) => !isForSearch(each) && (each.text || each.field in opened)))}
          </Card>
          {paths && (
            <Card heading="Address">
              <PathField
                language={into}
                prefix={saved.info.prefix}
                sourcePath={paths.source}
                suggestion={nameSlug && [paths.parent, nameSlug].filter(Boolean).join('/')}
                path={own[PATH_FIELD]?.text ?? ''}
                onChange={(text) => set(PATH_FIELD, text ? { text, source: '' } : undefined)}
              />
            </Card>
          )}
          <Card heading="Search engines">{renderRows(texts.filter(isForSearch))}</Card>
        </div>
        <PublishBar control={control} timeZone={timeZone} previewPrefix={prefixOf(into)} />
      </div>
    </EditorToolsContext>
  );
}
