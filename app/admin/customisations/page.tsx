import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { KindFields } from '@/components/admin/customisations/kind-fields';
import { LibraryTable } from '@/components/admin/customisations/library-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ActionForm, FormMessages, FormText, Submit } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { listLibrary } from '@/db/repositories/customisations/library';
import { can } from '@/domain/access/actor';
import { addTypeAction } from './actions';

export const metadata = { title: 'Customisations' };

export default async function LibraryPage(): Promise<ReactNode> {
  const user = await requirePermission('customisations:read', '/admin/customisations');
  return (
    <AdminPage
      heading="Customisations"
      intro="The library that products draw their options from. A change here reaches every product that offers it."
    >
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <LibraryTable types={await listLibrary()} />
        {can(user, 'customisations:write') && (
          <Card heading="New customisation">
            <ActionForm action={addTypeAction} className="space-y-3">
              <FormText label="Label" name="label" />
              <KindFields units={(await currentShop()).units} />
              <FormMessages />
              <Submit>Add to the library</Submit>
            </ActionForm>
          </Card>
        )}
      </div>
    </AdminPage>
  );
}
