'use client';

import type { ReactNode } from 'react';

const BOX = 'block size-6 accent-accent';

export function TickAll(): ReactNode {
  return (
    <label
      data-replay-input
      className="flex min-h-11 items-center gap-2 pr-2 pl-2 in-data-read-only:hidden max-sm:order-last max-sm:w-full sm:pl-3"
    >
      <input
        type="checkbox"
        className={BOX}
        onChange={({ target }) => {
          const boxes = target.form?.querySelectorAll<HTMLInputElement>('[name="id"]') ?? [];
          for (const box of boxes) box.checked = target.checked;
        }}
      />
      All on this page
    </label>
  );
}

/** The checkbox that selects one row for a bulk action. */
export function Tick({ id, name }: { id: number; name: string }): ReactNode {
  return <input type="checkbox" name="id" value={id} aria-label={`Select ${name}`} className={BOX} />;
}
