import type { ReactNode } from 'react';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { editUrl, translateUrl } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import { ordersWithUrl } from '@/domain/orders/order-filter';
import { Tabs } from '../../ui/tabs';
import { AdminPage } from '../ui/admin-page';

/** The frame of every screen about one piece of content. */
export function DocumentPage({
  user,
  id,
  name,
  info,
  languages,
  children,
}: {
  user: PermissionHolder;
  id: number;
  name: string;
  info: TypeInfo;
  /** The shop's. */
  languages: string[];
  children: ReactNode;
}): ReactNode {
  const url = editUrl({ id, type: info.type });
  const tabs = {
    Details: url,
    ...(info.type === 'product' && { 'Options, prices and stock': `/admin/products/${id}` }),
    ...(languages.length > 1 && { Translations: translateUrl({ id, type: info.type }) }),
    History: `${url}/history`,
    ...(info.purchasable && can(user, 'work:read') && { Orders: ordersWithUrl(id) }),
  };
  return (
    <AdminPage heading={name} parent={{ name: info.plural, url: `/admin/content/${info.type}` }}>
      <Tabs
        label={info.name}
        links={Object.entries(tabs).map(([name, href]) => ({ name, href }))}
        className="-mt-3 mb-6"
      />
      {children}
    </AdminPage>
  );
}
