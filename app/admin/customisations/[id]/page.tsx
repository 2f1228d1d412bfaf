import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { ChangeTable } from '@/components/admin/catalogue/change-table';
import { describeKind } from '@/components/admin/customisations/library-table';
import { TypeEditor } from '@/components/admin/customisations/type-editor';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { RowLink } from '@/components/admin/ui/table';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { findLibraryType, listProductsOffering } from '@/db/repositories/customisations/library';
import { can, readableAreas } from '@/domain/access/actor';
import { readId } from '@/domain/shared/ids';
import { describeCount } from '@/domain/shared/paging';
import { chooseLanguage } from '@/domain/translations/choose-language';
import { translationsUrl } from '@/domain/translations/sections';
import { ROWS } from '../../paging';
import { editLibraryAction } from '../actions';

export const metadata = { title: 'Customisation' };

export default async function TypePage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requirePermission('customisations:read', `/admin/customisations/${id}`);
  const type = (await findLibraryType(id)) ?? notFound();
  const [products, changes, shop] = await Promise.all([
    listProductsOffering(id, ROWS),
    listChanges({ typeId: id, areas: readableAreas(user), size: 20 }),
    currentShop(),
  ]);
  const language = chooseLanguage(shop.languages);
  return (
    <AdminPage
      heading={
        <>
          {type.label} {type.retired && <Badge>Retired</Badge>}
        </>
      }
      intro={`${describeKind(type)}, with the key “${type.key}”`}
      parent={{ name: 'Customisations', url: '/admin/customisations' }}
      actions={
        language && (
          <ButtonLink look="secondary" href={translationsUrl(language, 'shop.options', type.label)}>
            Translate
          </ButtonLink>
        )
      }
    >
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <Editable allowed={can(user, 'customisations:write')}>
          <TypeEditor type={type} editLibrary={editLibraryAction} />
        </Editable>
        <Card
          heading={`On ${describeCount(type.products, 'product')}`}
          intro="Add it to a product, or price it, on that product’s page."
        >
          <ul>
            {products.map(({ id, name }) => (
              <li key={id}>
                {can(user, 'products:read') ? <RowLink href={`/admin/products/${id}`}>{name}</RowLink> : name}
              </li>
            ))}
          </ul>
        </Card>
      </div>
      <h2 className="mt-8 mb-3 text-xl">Latest changes</h2>
      <ChangeTable entries={changes.items} shop={shop} />
    </AdminPage>
  );
}
