import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { ContentEditor } from '@/components/admin/content/content-editor';
import { DocumentPage } from '@/components/admin/content/document-page';
import { Editable } from '@/components/admin/ui/editable';
import { Notice } from '@/components/ui/notice';
import { listGroups } from '@/db/repositories/accounts/groups';
import { listTree } from '@/db/repositories/content/tree';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { countSold } from '@/db/repositories/orders/sales';
import { can } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import { flatten } from '@/domain/content/tree';
import { isOn } from '@/domain/settings/appearance';
import { plural } from '@/domain/shared/plural';
import { toEditable } from '@/services/content/to-editable';
import { listPicturesAction } from '../../../media/actions';
import { commandAction, loadAction, saveAction } from '../../actions';
import { openDocument } from '../../open-document';

export const metadata = { title: 'Edit' };

function namesOf(items: { id: number; name: string }[]): Record<number, string> {
  return Object.fromEntries(items.map(({ id, name }) => [id, name]));
}

export default async function EditPage(props: ParamProps<'type' | 'id'>): Promise<ReactNode> {
  const document = await openDocument(props);
  const { row, definition, user } = document;
  const mayEdit = can(user, `${areaOfType(row.type)}:write`);
  const [shop, categoryTree, groups, types, sold, ownTree] = await Promise.all([
    currentShop(),
    listTree('category'),
    listGroups(),
    listEnabledTypes(),
    row.type === 'event' ? countSold(row.id) : 0,
    definition.info.hierarchical ? listTree(row.type) : [],
  ]);
  const categories = flatten(categoryTree).filter(({ id }) => id !== row.id);
  const valueFormat = {
    currency: shop.currency,
    locale: shop.locale,
    names: { categories: namesOf(categories), groups: namesOf(groups) },
  };
  const hidden = [
    ...(isOn(shop, 'tags') ? [] : ['tags']),
    ...(isOn(shop, 'maps') ? [] : ['latitude', 'longitude']),
  ];
  return (
    <DocumentPage
      user={user}
      id={row.id}
      name={String(document.values.name || row.fields.name)}
      info={definition.info}
      languages={shop.languages}
    >
      {sold > 0 && (
        <Notice tone="info" className="mb-6">
          {plural(sold, 'space')} sold. If you move this or take it down, the shop does not tell the buyers.
          They are listed under Orders, above.
        </Notice>
      )}
      <Editable allowed={mayEdit}>
        <ContentEditor
          key={`${row.id} ${row.type}`}
          initial={toEditable(document, shop)}
          tools={{
            valueFormat,
            categories,
            groups,
            units: shop.units,
            readOnly: !mayEdit,
            listPictures: listPicturesAction,
          }}
          types={types}
          hidden={hidden}
          below={ownTree.filter(({ path }) => path.startsWith(`${row.path}/`)).length}
          timeZone={shop.timeZone}
          store={{ load: loadAction, save: saveAction }}
          run={commandAction}
        />
      </Editable>
    </DocumentPage>
  );
}
