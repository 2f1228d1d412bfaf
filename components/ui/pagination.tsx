import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { ButtonLink } from './button';

interface PaginationProps {
  page: number;
  pages: number;
  /** Set when counting stopped early, so that there may be more pages. */
  orMore?: boolean;
  urlOf: (page: number) => string;
}

export function Pagination({ page, pages, orMore, urlOf }: PaginationProps): ReactNode {
  const t = useTranslator();
  if (pages <= 1) return null;
  return (
    <nav
      aria-label={t('ui.pages')}
      className="mt-12 grid grid-cols-[1fr_auto_1fr] items-center gap-3 sm:gap-6"
    >
      <div className="text-end">
        {page > 1 && (
          <ButtonLink look="secondary" rel="prev" href={urlOf(page - 1)}>
            {t('ui.previousPage')}
          </ButtonLink>
        )}
      </div>
      <p className="text-sm text-muted">{t('ui.pageOf', { page, pages: orMore ? `${pages}+` : pages })}</p>
      <div>
        {page < pages && (
          <ButtonLink look="secondary" rel="next" href={urlOf(page + 1)}>
            {t('ui.nextPage')}
          </ButtonLink>
        )}
      </div>
    </nav>
  );
}
