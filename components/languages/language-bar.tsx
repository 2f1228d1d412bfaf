'use client';

import type { ReactNode } from 'react';
import type { LanguageChoice } from '@/domain/languages/language-choice';
import { Icon } from '../ui/icon';
import { usePageLanguage } from '../ui/language-prefix';
import { Menu } from '../ui/menu';
import { LanguageLink } from './language-link';
import { LanguageSuggestion } from './language-suggestion';

/** More than this many do not fit side by side on a phone, with a suggestion. */
const MOST_IN_A_ROW = 2;

const ROW_CLASS = 'flex min-h-11 items-center gap-1.5 lg:min-h-9';

function LanguageLinks({ choices, className }: { choices: LanguageChoice[]; className: string }): ReactNode {
  return (
    <ul className={className}>
      {choices.map((choice) => (
        <li key={choice.tag} className="flex">
          <LanguageLink
            to={choice}
            className={`${ROW_CLASS} min-w-11 text-muted hover:text-accent aria-[current]:font-semibold aria-[current]:text-ink`}
          >
            {choice.name}
          </LanguageLink>
        </li>
      ))}
    </ul>
  );
}

/** For the strip above the header: each of the shop's languages in its own name. */
export function LanguageBar({ label, choices }: { label: string; choices: LanguageChoice[] }): ReactNode {
  const current = usePageLanguage().tag;
  return (
    <>
      <LanguageSuggestion choices={choices} />
      <nav aria-label={label} translate="no" className="shrink-0">
        {choices.length <= MOST_IN_A_ROW ? (
          <LanguageLinks choices={choices} className="flex gap-4" />
        ) : (
          <Menu
            className="relative"
            summaryClassName={`${ROW_CLASS} font-medium hover:text-accent`}
            summary={
              <>
                <Icon name="globe" className="size-4" />
                {choices.find(({ tag }) => tag === current)?.name}
                <Icon name="chevron" className="size-4 group-open:rotate-180" />
              </>
            }
          >
            <LanguageLinks
              choices={choices}
              className="absolute end-0 top-full z-50 max-h-[70vh] w-max min-w-44 overflow-y-auto rounded-xl border bg-paper px-5 py-2 shadow-xl"
            />
          </Menu>
        )}
      </nav>
    </>
  );
}
