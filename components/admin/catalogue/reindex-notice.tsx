import type { ReactNode } from 'react';
import { Notice } from '../../ui/notice';
import { AutoRefresh } from '../ui/auto-refresh';

/** Shown while a job brings search and listings up to date. */
export function ReindexNotice({ done, total }: { done: number; total: number }): ReactNode {
  return (
    <Notice tone="info" className="mb-6">
      <p>
        Updating search and the prices in listings: {done.toLocaleString('en')} of{' '}
        {total.toLocaleString('en')} products done. The shop is open meanwhile, and baskets already use the
        latest prices.
      </p>
      <progress
        aria-label="Products updated"
        max={total}
        value={done}
        className="mt-2 block h-2 w-full appearance-none overflow-hidden rounded-full bg-white [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-white [&::-webkit-progress-value]:bg-accent"
      />
      <AutoRefresh seconds={5} />
    </Notice>
  );
}
