import type { ReactNode } from 'react';
import { Pagination } from '@/components/ui/pagination';
import { queryOf, queryPage, type QueryProps } from '../page-props';

/** Rows on a page of any admin list. */
export const ROWS = 50;

/** Links to a list's other pages, with its search and filters kept. */
export async function Paging({ total, ...props }: QueryProps & { total: number }): Promise<ReactNode> {
  const query = Object.fromEntries(await queryOf(props));
  return (
    <Pagination
      page={await queryPage(props)}
      pages={Math.ceil(total / ROWS)}
      urlOf={(page) => `?${new URLSearchParams({ ...query, page: String(page) })}`}
    />
  );
}
