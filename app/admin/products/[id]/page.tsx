import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { AdminPage } from '@/components/admin/admin-page';
import { ChangeTable } from '@/components/admin/change-table';
import { OfferEditor } from '@/components/admin/offer/offer-editor';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { listChanges } from '@/db/repositories/editing/change-log';
import { findEditable } from '@/db/repositories/editing/find-editable';
import { listLibrary } from '@/db/repositories/editing/library';
import { contextOf } from '@/db/repositories/shop/settings';
import { contentUrl } from '@/domain/content/paths';
import { readId } from '@/domain/ids';
import { saveOfferAction } from './actions';

export const metadata = { title: 'Product' };

export default async function ProductPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  await requireRole('editor', `/admin/products/${id}`);
  const { product, archive } = (await findEditable(id)) ?? notFound();
  const [library, changes, shop] = await Promise.all([
    listLibrary(),
    listChanges({ productId: id, size: 20 }),
    currentShop(),
  ]);
  const view = (
    <ButtonLink look="secondary" href={contentUrl('product', product.path)} target="_blank" prefetch={false}>
      See it in the shop
    </ButtonLink>
  );
  return (
    <AdminPage
      heading={product.name}
      parent={{ name: 'Products', url: '/admin/products' }}
      actions={product.available ? view : <Badge>Draft</Badge>}
    >
      <div>
        <OfferEditor
          product={product}
          archive={archive}
          library={library}
          context={contextOf(shop)}
          saveOffer={saveOfferAction}
        />
      </div>
      <h2 className="mt-8 mb-3 text-xl">Latest changes</h2>
      <ChangeTable entries={changes.items} shop={shop} />
    </AdminPage>
  );
}
