import type { ReactNode } from 'react';
import { AdminPage } from '@/components/admin/admin-page';
import { ChangeTable } from '@/components/admin/change-table';
import { listChanges } from '@/db/repositories/editing/change-log';
import { getOverview } from '@/db/repositories/editing/overview';
import { currentShop } from '../current-shop';
import { requireRole } from '../viewer';

export default async function OverviewPage(): Promise<ReactNode> {
  await requireRole('editor');
  const [overview, changes, shop] = await Promise.all([
    getOverview(),
    listChanges({ size: 10 }),
    currentShop(),
  ]);
  const figures = {
    'Orders awaiting payment': overview.unpaidOrders,
    'Comments to approve': overview.waitingComments,
    'Open baskets': overview.baskets,
    'Saved orders': overview.savedOrders,
  };
  return (
    <AdminPage
      heading="Overview"
      intro="Rename, reprice and retire freely. You see what a change touches before it is saved, and past orders never change."
    >
      <dl className="grid grid-cols-2 gap-3 md:grid-cols-4">
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name} className="rounded-xl border bg-white p-4">
            <dt className="text-muted">{name}</dt>
            <dd className="mt-1 font-serif text-4xl">{figure}</dd>
          </div>
        ))}
      </dl>
      <h2 className="mt-8 mb-3 text-xl">Latest changes</h2>
      <ChangeTable entries={changes.items} shop={shop} />
    </AdminPage>
  );
}
