import type { ReactNode } from 'react';
import { Button, ButtonLink } from '../../ui/button';
import { TextField } from '../../ui/field';

/** For a shop that has more rates than the page lists. */
export function RateFinder({ typed = '', error }: { typed?: string; error?: string }): ReactNode {
  return (
    <form role="search" className="flex flex-wrap items-start gap-3">
      <TextField
        label="Find a place"
        name="place"
        type="search"
        help="A postcode or region in your own country, or a place such as Canada / Ontario."
        defaultValue={typed}
        error={error}
        className="min-w-52 flex-1"
      />
      <div className="flex gap-3 sm:mt-6.5">
        <Button look="secondary">Find</Button>
        {typed && (
          <ButtonLink look="quiet" href="/admin/settings/tax">
            Clear
          </ButtonLink>
        )}
      </div>
    </form>
  );
}
