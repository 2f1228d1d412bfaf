import { useState, useSyncExternalStore, type ReactNode } from 'react';
import type { LanguageChoice } from '@/domain/languages/language-choice';
import { suggestLanguage } from '@/domain/languages/suggest-language';
import { Icon } from '../ui/icon';
import { usePageLanguage } from '../ui/language-prefix';
import { LanguageLink } from './language-link';
import { hasChosen, rememberChoice } from './remembered-choice';

function onLanguageChange(listener: () => void): () => void {
  addEventListener('languagechange', listener);
  return () => removeEventListener('languagechange', listener);
}

/** Offers the browser's language. The browser decides this, so everyone is sent the same cached page. */
export function LanguageSuggestion({ choices }: { choices: LanguageChoice[] }): ReactNode {
  const current = usePageLanguage().tag;
  const [isDismissed, setIsDismissed] = useState(false);
  const tags = choices.map(({ tag }) => tag);
  const suggested = useSyncExternalStore(
    onLanguageChange,
    () => (hasChosen() ? undefined : suggestLanguage(tags, current, navigator.languages)),
    () => undefined,
  );
  const choice = choices.find(({ tag }) => tag === suggested);
  if (!choice || isDismissed) return null;
  return (
    <p role="note" lang={choice.tag} className="me-auto flex min-w-0 items-center">
      <LanguageLink
        to={choice}
        className="flex min-h-11 items-center leading-tight link max-sm:text-xs lg:min-h-9"
      >
        {choice.suggestion}
      </LanguageLink>
      <button
        type="button"
        aria-label={choice.dismiss}
        onClick={() => {
          rememberChoice();
          setIsDismissed(true);
        }}
        className="flex size-11 shrink-0 items-center justify-center text-muted hover:text-ink lg:size-9"
      >
        <Icon name="close" className="size-4" />
      </button>
    </p>
  );
}
