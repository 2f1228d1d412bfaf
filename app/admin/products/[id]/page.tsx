import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { ChangeTable } from '@/components/admin/catalogue/change-table';
import { OfferEditor } from '@/components/admin/catalogue/offer-editor';
import { DocumentPage } from '@/components/admin/content/document-page';
import { Messages } from '@/components/words/messages';
import { OPTION_SECTIONS } from '@/components/words/sections';
import { productType } from '@/db/content-types/product';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { findEditable } from '@/db/repositories/catalogue/find-editable';
import { listLibrary } from '@/db/repositories/customisations/library';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { contextOf } from '@/db/repositories/settings/settings';
import { listTaxClasses } from '@/db/repositories/tax/tax';
import { can } from '@/domain/access/actor';
import { readId } from '@/domain/shared/ids';
import { saveOfferAction } from './actions';

export const metadata = { title: 'Product' };

export default async function ProductPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requirePermission('products:read', `/admin/products/${id}`);
  const { product, archive } = (await findEditable(id)) ?? notFound();
  const [taxClasses, priceLists, library, changes, shop] = await Promise.all([
    listTaxClasses(),
    getPriceLists(),
    listLibrary(),
    listChanges({ productId: id, size: 20 }),
    currentShop(),
  ]);
  return (
    <DocumentPage user={user} id={id} name={product.name} info={productType.info} languages={shop.languages}>
      <div>
        <Messages sections={[...OPTION_SECTIONS, 'product']}>
          <OfferEditor
            product={product}
            archive={archive}
            library={library}
            taxClasses={taxClasses}
            units={shop.units}
            priceLists={priceLists}
            context={contextOf(shop)}
            saveOffer={can(user, 'products:write') ? saveOfferAction : undefined}
          />
        </Messages>
      </div>
      <h2 className="mt-8 mb-3 text-xl">Latest changes</h2>
      <ChangeTable entries={changes.items} shop={shop} />
    </DocumentPage>
  );
}
