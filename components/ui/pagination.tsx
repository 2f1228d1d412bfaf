import type { ReactNode } from 'react';
import { ButtonLink } from './button';

interface PaginationProps {
  page: number;
  pages: number;
  /** Set when counting stopped early, so that there may be more pages. */
  orMore?: boolean;
  urlOf: (page: number) => string;
}

export function Pagination({ page, pages, orMore, urlOf }: PaginationProps): ReactNode {
  if (pages <= 1) return null;
  return (
    <nav aria-label="Pages" className="mt-12 grid grid-cols-[1fr_auto_1fr] items-center gap-3 sm:gap-6">
      <div className="text-end">
        {page > 1 && (
          <ButtonLink look="secondary" rel="prev" href={urlOf(page - 1)}>
            Previous
          </ButtonLink>
        )}
      </div>
      <p className="text-sm text-muted">
        Page {page} of {pages}
        {orMore && '+'}
      </p>
      <div>
        {page < pages && (
          <ButtonLink look="secondary" rel="next" href={urlOf(page + 1)}>
            Next
          </ButtonLink>
        )}
      </div>
    </nav>
  );
}
