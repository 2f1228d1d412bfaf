import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Hit } from '@/db/repositories/search/search';
import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { TypeInfo } from '@/domain/content/fields';
import type { Paged } from '@/domain/content/item';
import { shownPlural } from '@/domain/content/type-words';
import type { TextPiece } from '@/domain/search/search-text';
import type { MoneyFormat } from '@/domain/shared/money';
import { CardRow } from '../content/card-list';
import { ButtonLink } from '../ui/button';
import { ChipLink } from '../ui/chip-link';
import { EmptyState } from '../ui/empty-state';
import { Pagination } from '../ui/pagination';
import { SearchBox } from './search-box';

interface SearchViewProps {
  q: string;
  type: string;
  page: number;
  types: TypeInfo[];
  found: Paged<Hit> & { approximate: boolean };
  format: MoneyFormat;
}

function Highlighted({ pieces }: { pieces: TextPiece[] }): ReactNode {
  return pieces.map(({ text, hit }, index) =>
    hit ? (
      <mark key={index} className="rounded bg-warn-wash px-0.5 text-ink">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

export function SearchView({ q, type, page, types, found, format }: SearchViewProps): ReactNode {
  const t = useTranslator();
  const urlOf = (ofType: string, atPage = 1): string =>
    `/search?${new URLSearchParams({ q, ...(ofType && { type: ofType }), ...(atPage > 1 && { page: String(atPage) }) })}`;
  return (
    <div className="page max-w-4xl pt-8 sm:pt-12">
      <h1 className="mb-6 text-4xl sm:text-5xl">{t('search.heading')}</h1>
      <SearchBox key={q} initial={q} label={t('search.searchAgain')} />
      {q.trim() && (
        <nav
          aria-label={t('search.types')}
          className="-mx-1 mt-4 flex gap-2 overflow-x-auto p-1 sm:flex-wrap"
        >
          {[{ type: '', plural: t('search.everything') }, ...types].map((info) => (
            <ChipLink key={info.type} href={urlOf(info.type)} current={info.type === type}>
              {t.say(shownPlural(info))}
            </ChipLink>
          ))}
        </nav>
      )}
      {found.total > 0 ? (
        <>
          <p className="my-5 text-muted">
            {found.approximate
              ? t('search.closeResults', { words: q })
              : t('search.results', { count: found.total, words: q })}
          </p>
          <ul>
            {found.items.map((hit) => (
              <CardRow
                key={hit.id}
                card={hit}
                heading="h2"
                format={format}
                showType
                title={<Highlighted pieces={hit.title} />}
                text={<Highlighted pieces={hit.snippet} />}
              />
            ))}
          </ul>
          <Pagination
            page={page}
            pages={Math.ceil(found.total / PAGE_SIZE)}
            urlOf={(other) => urlOf(type, other)}
          />
        </>
      ) : (
        <EmptyState
          icon="search"
          heading={t(q.trim() ? 'search.nothingFound' : 'search.prompt')}
          action={
            <ButtonLink look="secondary" href="/products">
              {t('search.browse')}
            </ButtonLink>
          }
        >
          {t(q.trim() ? 'search.nothingFoundAdvice' : 'search.promptAdvice')}
        </EmptyState>
      )}
    </div>
  );
}
