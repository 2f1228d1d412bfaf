import type { ReactNode } from 'react';
import { baseOf, englishName } from '@/domain/languages/language';
import { hasBuiltInWords } from '@/domain/words/built-in';
import { isMissing, type MessageRow } from '@/domain/words/wordings';
import { Notice } from '../../ui/notice';

export function LanguageStatus({ language, rows }: { language: string; rows: MessageRow[] }): ReactNode {
  const missing = rows.filter(isMissing).length;
  const reworded = rows.filter(({ wording }) => wording !== undefined).length;
  const unused = rows.filter(({ fault }) => fault).length;
  const isTranslation = hasBuiltInWords(language) && baseOf(language) !== 'en';
  return (
    <div className="space-y-3">
      <p className="text-muted">
        <strong className="font-semibold text-ink">{englishName(language)}.</strong> {reworded} of{' '}
        {rows.length} messages {reworded === 1 ? 'is' : 'are'} in your own words.{' '}
        {missing > 0 && 'Shoppers see the rest in English.'}
        {isTranslation && 'The built-in translation is model-made and unreviewed, so have a speaker read it.'}
      </p>
      {unused > 0 && (
        <Notice tone="info">
          An upgrade has changed the placeholders of {unused} of yours, so the built-in words are shown
          instead. Choose “In your own words” to find them.
        </Notice>
      )}
    </div>
  );
}
