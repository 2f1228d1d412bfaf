import type { ReactNode } from 'react';
import { Button } from '../../ui/button';

/** Filters the list on the same page. Children are placed between the search box and the button. */
export function SearchForm({
  q,
  label,
  children,
}: {
  q: string;
  label: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <form role="search" className="mb-4 flex flex-wrap gap-2 max-sm:*:grow">
      <input
        type="search"
        name="q"
        defaultValue={q}
        aria-label={label}
        placeholder={label}
        className="control sm:w-auto sm:max-w-xs sm:min-w-40 sm:flex-1"
      />
      {children}
      <Button look="secondary">Search</Button>
    </form>
  );
}
