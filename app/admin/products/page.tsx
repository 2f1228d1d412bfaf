import Form from 'next/form';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { AdminPage } from '@/components/admin/admin-page';
import { RowLink, Table } from '@/components/admin/table';
import { Photo } from '@/components/content/photo';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Pagination } from '@/components/ui/pagination';
import { listEditable } from '@/db/repositories/editing/find-editable';
import { formatMoney } from '@/domain/money';
import { plural } from '@/domain/plural';
import { ROWS } from '../paging';

export const metadata = { title: 'Products' };

export default async function ProductsPage(props: QueryProps): Promise<ReactNode> {
  await requireRole('editor', '/admin/products');
  const [q, page, shop] = await Promise.all([queryValue(props, 'q'), queryPage(props), currentShop()]);
  const { total, items } = await listEditable(q, page, ROWS);
  const search = (
    <Form action="/admin/products" role="search" className="flex gap-2">
      <input
        type="search"
        name="q"
        defaultValue={q}
        aria-label="Name or SKU"
        placeholder="Name or SKU"
        className="control"
      />
      <Button look="secondary">Search</Button>
    </Form>
  );
  return (
    <AdminPage heading="Products" intro={plural(total, 'product')} actions={search}>
      <Table
        label="Products"
        headings={['Product', 'SKU', 'From', 'Options', 'Variants', 'Stock']}
        empty={q ? 'No product matches that.' : 'No products yet. Bring some in with “bespoke import”.'}
      >
        {items.map(({ id, name, image, active, sku, lowestPrice, options, variants, stock }) => (
          <tr key={id}>
            <td className="flex min-w-56 items-center gap-3">
              <span className="w-9 shrink-0">
                <Photo image={image && { ...image, alt: '' }} className="aspect-square rounded-md" />
              </span>
              <RowLink href={`/admin/products/${id}`}>{name}</RowLink> {!active && <Badge>Draft</Badge>}
            </td>
            <td className="whitespace-nowrap text-muted">{sku}</td>
            <td>{formatMoney(lowestPrice, shop)}</td>
            <td>{options}</td>
            <td>{variants}</td>
            <td>{stock ?? <span className="text-muted">Untracked</span>}</td>
          </tr>
        ))}
      </Table>
      <Pagination
        page={page}
        pages={Math.ceil(total / ROWS)}
        urlOf={(other) => `?${new URLSearchParams({ q, page: String(other) })}`}
      />
    </AdminPage>
  );
}
