import type { ReactNode } from 'react';
import { Pagination } from '@/components/ui/pagination';
import { countLimit, describeCount } from '@/domain/shared/paging';
import { queryOf, queryPage, type QueryProps } from '../page-props';

/** Rows on a page of any admin list. */
export const ROWS = 50;

/** Links to a list's other pages, with its search and filters kept. */
export async function Paging({ total, ...props }: QueryProps & { total: number }): Promise<ReactNode> {
  const query = Object.fromEntries(await queryOf(props));
  const page = await queryPage(props);
  return (
    <Pagination
      page={page}
      orMore={total === countLimit(page, ROWS) + 1}
      pages={Math.ceil(total / ROWS)}
      urlOf={(page) => `?${new URLSearchParams({ ...query, page: String(page) })}`}
    />
  );
}

export async function describeTotal(props: QueryProps, total: number, noun: string): Promise<string> {
  return describeCount(total, noun, countLimit(await queryPage(props), ROWS));
}
