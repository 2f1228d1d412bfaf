import type { ReactNode } from 'react';
import { englishName } from '@/domain/languages/language';
import { ChipLink } from '../../ui/chip-link';

interface LanguageChipsProps {
  /** All of the shop's languages. The first is not translated into. */
  languages: string[];
  current: string;
  urlOf: (language: string) => string;
}

/** Chooses the language to translate into, if there is a choice. */
export function LanguageChips({ languages: [, ...others], current, urlOf }: LanguageChipsProps): ReactNode {
  if (others.length < 2) return null;
  return (
    <nav aria-label="Language to translate into" className="mb-6 flex flex-wrap gap-2">
      {others.map((language) => (
        <ChipLink key={language} href={urlOf(language)} current={language === current}>
          {englishName(language)}
        </ChipLink>
      ))}
    </nav>
  );
}
