'use client';

import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Button } from '../ui/button';
import { useApiUrl } from '../ui/language-prefix';
import { Link } from '../ui/link';
import { QueryForm } from '../ui/query-form';
import { useDebounced } from '../ui/use-debounced';

interface Suggestion {
  url: string;
  name: string;
  typeName: string;
}

const MAX_SUGGESTIONS = 6;

/** The arrow keys move between the box and its suggestions. */
function moveFocus(event: KeyboardEvent<HTMLFormElement>): void {
  const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!offset) return;
  event.preventDefault();
  const focusable = [...event.currentTarget.querySelectorAll<HTMLElement>('input[type="search"], a')];
  focusable[focusable.indexOf(event.target as HTMLElement) + offset]?.focus();
}

export function SearchBox({ initial = '', label }: { initial?: string; label: string }): ReactNode {
  const t = useTranslator();
  const [text, setText] = useState(initial);
  const [suggestions, setSuggestions] = useState<Suggestion[]>([]);
  const settled = useDebounced(text, 150).trim();
  const searchUrl = useApiUrl('/search', { q: settled });
  const shouldSuggest = settled !== initial.trim() && settled !== '';

  useEffect(() => {
    if (!shouldSuggest) return;
    const request = new AbortController();
    fetch(searchUrl, request)
      .then((response) => response.json() as Promise<{ items?: Suggestion[] }>)
      .then(({ items = [] }) => setSuggestions(items.slice(0, MAX_SUGGESTIONS)))
      // The box works without suggestions.
      .catch(() => undefined);
    return () => request.abort();
  }, [searchUrl, shouldSuggest]);

  const shown = shouldSuggest ? suggestions : [];
  return (
    <QueryForm data-replay-input action="/search" role="search" aria-label={label} onKeyDown={moveFocus}>
      <div className="flex gap-2">
        <input
          type="search"
          name="q"
          aria-label={t('searchBox.searchFor')}
          placeholder={t('searchBox.examples')}
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
          className="control min-w-0"
        />
        <Button>{t('searchBox.submit')}</Button>
      </div>
      <p role="status" className="sr-only">
        {shown.length > 0 && t('searchBox.suggestionCount', { count: shown.length })}
      </p>
      <ul
        aria-label={t('searchBox.suggestions')}
        className="mt-2 rounded-xl border bg-white p-1.5 empty:hidden"
      >
        {shown.map(({ url, name, typeName }) => (
          <li key={url}>
            <Link
              href={url}
              className="flex min-h-11 items-center justify-between gap-3 rounded-lg px-3 hover:bg-sand"
            >
              {name} <span className="shrink-0 text-sm text-muted">{typeName}</span>
            </Link>
          </li>
        ))}
      </ul>
    </QueryForm>
  );
}
