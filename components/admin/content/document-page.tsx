import type { ReactNode } from 'react';
import { editUrl } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import { ordersWithUrl } from '@/domain/orders/order-filter';
import { NavLink } from '../../ui/nav-link';
import { AdminPage } from '../admin-page';

/** The frame of every screen about one piece of content. */
export function DocumentPage({
  id,
  name,
  info,
  children,
}: {
  id: number;
  name: string;
  info: TypeInfo;
  children: ReactNode;
}): ReactNode {
  const url = editUrl({ id, type: info.type });
  const tabs = {
    Details: url,
    ...(info.type === 'product' && { 'Options, prices and stock': `/admin/products/${id}` }),
    History: `${url}/history`,
    ...(info.purchasable && { Orders: ordersWithUrl(id) }),
  };
  return (
    <AdminPage heading={name} parent={{ name: info.plural, url: `/admin/content/${info.type}` }}>
      <nav aria-label={info.name} className="-mt-3 mb-6 flex flex-wrap gap-x-3 border-b sm:gap-x-6">
        {Object.entries(tabs).map(([label, href]) => (
          <NavLink
            key={href}
            href={href}
            className="-mb-px flex min-h-11 items-center font-medium text-muted hover:text-ink aria-[current]:border-b-2 aria-[current]:border-accent aria-[current]:text-ink"
          >
            {label}
          </NavLink>
        ))}
      </nav>
      {children}
    </AdminPage>
  );
}
